package cellplanner.ui.importer;

import atlantafx.base.theme.Styles;
import cellplanner.tables.importing.WorkedLines;
import cellplanner.ui.theme.Nodes;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.function.Function;
import java.util.regex.Pattern;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.scene.Node;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;

/** The assistant's tables. Long names wrap, since the end of a name is often what tells it from the next. */
final class ListTables {
    private static final Pattern DIGITS = Pattern.compile("\\d+");

    /** "Op 2" comes before "Op 10". */
    static final Comparator<String> BY_NAME = Comparator.comparing(
            name -> DIGITS.matcher(name).replaceAll(number -> "%12s".formatted(number.group())),
            String.CASE_INSENSITIVE_ORDER);

    private static final double NUMBER_WIDTH = 76;
    private static final double PADDING = 20;

    private ListTables() {}

    static <T> TableView<T> of(String id, String description) {
        TableView<T> table = new TableView<>();
        table.setId(id);
        table.setAccessibleText(description);
        table.getStyleClass().addAll(Styles.DENSE, Styles.BORDERED);
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        VBox.setVgrow(table, Priority.ALWAYS);
        return table;
    }

    static <T> void text(TableView<T> table, String title, double width, Function<T, String> value) {
        TableColumn<T, String> column = add(table, title, value);
        column.setPrefWidth(width);
        column.setComparator(BY_NAME);
        column.setCellFactory(unused -> new TableCell<>() {
            private final Text text = Nodes.styled(new Text(), "import-wrapped");

            {
                text.wrappingWidthProperty().bind(column.widthProperty().subtract(PADDING));
            }

            @Override
            protected void updateItem(@Nullable String item, boolean empty) {
                super.updateItem(item, empty);
                text.setText(item);
                setGraphic(empty ? null : text);
            }

            @Override
            protected double computePrefHeight(double cellWidth) {
                return text.prefHeight(-1) + PADDING / 2;
            }
        });
    }

    static <T> void hours(TableView<T> table, String title, Function<T, BigDecimal> seconds) {
        number(table, title, seconds, WorkedLines::hours);
    }

    static <T> void number(
            TableView<T> table, String title, Function<T, BigDecimal> value, Function<BigDecimal, String> wording) {
        TableColumn<T, BigDecimal> column = narrow(add(table, title, value), NUMBER_WIDTH);
        column.getStyleClass().add("import-number");
        column.setCellFactory(unused -> new TableCell<>() {
            @Override
            protected void updateItem(@Nullable BigDecimal item, boolean empty) {
                super.updateItem(item, empty);
                setText(item == null ? null : wording.apply(item));
            }
        });
    }

    /** A control in each row, which the keyboard reaches like any other. */
    static <T> void control(TableView<T> table, String title, double width, Function<T, Node> control) {
        TableColumn<T, T> column = narrow(add(table, title, item -> item), width);
        column.setSortable(false);
        column.setCellFactory(unused -> new TableCell<>() {
            @Override
            protected void updateItem(@Nullable T item, boolean empty) {
                super.updateItem(item, empty);
                setGraphic(item == null ? null : control.apply(item));
            }
        });
    }

    private static <T, V> TableColumn<T, V> add(TableView<T> table, String title, Function<T, V> value) {
        TableColumn<T, V> column = new TableColumn<>(title);
        column.setReorderable(false);
        column.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(value.apply(cell.getValue())));
        table.getColumns().add(column);
        return column;
    }

    private static <T, V> TableColumn<T, V> narrow(TableColumn<T, V> column, double width) {
        column.setMinWidth(width);
        column.setMaxWidth(width);
        return column;
    }
}
