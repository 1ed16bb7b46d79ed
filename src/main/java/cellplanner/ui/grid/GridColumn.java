package cellplanner.ui.grid;

import cellplanner.tables.Role;
import cellplanner.tables.TableId;
import cellplanner.ui.theme.Nodes;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.VBox;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.Text;
import javafx.scene.text.TextAlignment;

/** One column of a grid, with its heading and the unit under it. */
final class GridColumn extends TableColumn<Integer, String> {
    private static final PseudoClass RANGED = PseudoClass.getPseudoClass("ranged");
    private static final PseudoClass PROBLEM = PseudoClass.getPseudoClass("problem");
    private static final Pattern SPACES = Pattern.compile("\\s+");
    private static final int SAMPLED_ROWS = 200;
    private static final double PADDING = 20;
    private static final double WIDEST = 240;

    /** The letters of a unit against those of a heading. */
    private static final double UNIT_SIZE = 0.85;

    private final GridModel model;
    private final GridText text;
    private final int index;
    private final Label title = Nodes.label("", "heading-name");
    private final Label unit = Nodes.label("", "heading-unit");
    private final VBox heading = new VBox(title, unit);
    private final Tooltip tooltip = new Tooltip();

    GridColumn(GridModel model, GridText text, int index) {
        this.model = model;
        this.text = text;
        this.index = index;
        setSortable(false);
        setReorderable(false);
        setResizable(index != GridCell.GUTTER);
        setMinWidth(32);
        title.setWrapText(true);
        unit.managedProperty().bind(unit.textProperty().isNotEmpty());
        unit.setMinHeight(Label.USE_PREF_SIZE);
        heading.getStyleClass().add("grid-heading");
        heading.prefWidthProperty().bind(widthProperty().subtract(1));
        setGraphic(heading);
        if (index != GridCell.GUTTER) {
            Tooltip.install(heading, tooltip);
        }
    }

    int index() {
        return index;
    }

    String title() {
        return title.getText();
    }

    void paintSelection() {
        heading.pseudoClassStateChanged(RANGED, model.cursor().selection().hasColumn(index));
    }

    /** Too slow to do for every keystroke, and needed only for new headings or a new reading. */
    void label() {
        int columns = model.table().columnCount();
        Role role = Role.NUMBER;
        if (index >= columns) {
            ReHours hours = text.hours();
            title.setText(hours == null ? "" : hours.label(ReHours.FIGURES.get(index - columns)));
            tooltip.setText(
                    "The machine work that the parts need, with setups, and the capacity of what the plant owns. ▼ marks too little. For workers, that counts the attendance.");
        } else if (index >= 0) {
            role = model.role(index);
            String problem = text.problem(GridText.HEADING, index);
            title.setText(model.table().header(index));
            unit.setText((text.unit(index) + " " + text.arrangement(index)).strip());
            tooltip.setText(title.getText() + "\n" + Objects.requireNonNullElse(problem, text.help(index)));
            heading.pseudoClassStateChanged(PROBLEM, problem != null);
        }
        boolean words = role == Role.NAME || role == Role.TEXT;
        heading.setAlignment(words ? Pos.CENTER_LEFT : role == Role.MARK ? Pos.CENTER : Pos.CENTER_RIGHT);
        title.setTextAlignment(
                words ? TextAlignment.LEFT : role == Role.MARK ? TextAlignment.CENTER : TextAlignment.RIGHT);
    }

    /** Wide enough for the heading on two lines, and for the entries near the top. */
    void fit() {
        if (index == GridCell.GUTTER) {
            setPrefWidth(PADDING
                    + measure("0"
                            .repeat(Integer.toString(model.order().source().rowCount() + 99)
                                    .length()))
                    - 6);
            return;
        }
        if (index >= model.table().columnCount()) {
            setPrefWidth(96);
            return;
        }
        String header = model.table().header(index);
        double word = Math.max(
                measure(unit.getText()) * UNIT_SIZE,
                SPACES.splitAsStream(header)
                        .mapToDouble(GridColumn::measure)
                        .max()
                        .orElse(0));
        String longest = IntStream.range(0, Math.min(SAMPLED_ROWS, model.table().rowCount()))
                .mapToObj(row -> text.shown(row, index))
                .reduce("", (one, other) -> other.length() > one.length() ? other : one);
        Role role = model.role(index);
        boolean words = role == Role.NAME || role == Role.TEXT;
        double least = index == 0 || (words && model.id() != TableId.RULES) ? 128 : words ? 110 : 70;
        double needed = PADDING + Math.max(Math.max(word, measure(header) * 0.7), measure(longest));
        setPrefWidth(Math.ceil(Math.min(WIDEST, Math.max(least, needed))));
    }

    /** After an edit to many entries. It undoes no width that the user made larger. */
    void widen() {
        double before = getWidth();
        fit();
        setPrefWidth(Math.max(before, getPrefWidth()));
    }

    /** Widens the column for something just typed in it. */
    void makeRoomFor(String entry) {
        double needed = Math.ceil(Math.min(WIDEST, PADDING + measure(entry)));
        if (needed > getWidth()) {
            setPrefWidth(needed);
        }
    }

    private static double measure(String words) {
        Text text = new Text(words);
        text.setFont(Font.font("Inter", FontWeight.BOLD, 12.5));
        return text.getLayoutBounds().getWidth();
    }
}
