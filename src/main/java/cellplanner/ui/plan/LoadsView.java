package cellplanner.ui.plan;

import cellplanner.plan.Judgement;
import cellplanner.plan.Load;
import cellplanner.plant.Kind;
import cellplanner.plant.Words;
import cellplanner.ui.solve.Lane;
import cellplanner.ui.theme.Icons;
import cellplanner.ui.theme.Nodes;
import cellplanner.ui.theme.Rows;
import cellplanner.ui.whatif.Placement;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Who does how much of which RE, and what limits each cell. */
final class LoadsView implements PlanView {
    private static final double ROW_HEIGHT = 46;
    private static final PseudoClass HEADING = PseudoClass.getPseudoClass("heading");
    private static final int LINES_TO_A_PICTURE_COLUMN = 16;
    private static final int MOST_PICTURE_COLUMNS = 4;
    private static final double PICTURE_COLUMN_WIDTH = 560;

    private final ListView<LoadLine> list = new ListView<>();
    private final Selection selection;
    private final Lane wording;
    private boolean following;

    LoadsView(Selection selection, Lane wording) {
        this.selection = selection;
        this.wording = wording;
        list.setId("loads");
        list.setAccessibleText("Loads of machines and workers");
        Rows.install(list, ROW_HEIGHT, Row::new, Row::show);
        list.getSelectionModel().selectedItemProperty().addListener((property, was, line) -> {
            Placement placement = line == null ? null : line.placement();
            if (placement != null && !following) {
                following = true;
                selection.select(placement);
                following = false;
            }
        });
        selection.onChange(() -> follow(true));
    }

    @Override
    public Node node() {
        return list;
    }

    @Override
    public void show(Judgement judgement) {
        wording.compute(() -> LoadLine.of(judgement), lines -> {
            boolean first = list.getItems().isEmpty();
            following = true;
            list.getItems().setAll(lines);
            following = false;
            follow(first);
        });
    }

    /** A column for each cell. A large plant shows the busiest of each, or nothing could be read on a slide. */
    @Override
    public Node picture(Judgement now) {
        GridPane page = Nodes.styled(new GridPane(), "cards");
        Map<Integer, List<LoadLine>> cells = LoadLine.of(now).stream().collect(Collectors.groupingBy(LoadLine::cell));
        cells.forEach((cell, lines) -> {
            List<LoadLine> busiest = lines.stream()
                    .sorted(Comparator.comparingDouble(line -> line.load() == null
                            ? Double.NEGATIVE_INFINITY
                            : -line.load().utilisation()))
                    .limit(LINES_TO_A_PICTURE_COLUMN)
                    .toList();
            VBox column = new VBox();
            column.setPrefWidth(PICTURE_COLUMN_WIDTH);
            for (LoadLine line : lines.stream().filter(busiest::contains).toList()) {
                Row row = new Row();
                row.show(line);
                column.getChildren().add(row);
            }
            if (lines.size() > busiest.size()) {
                column.getChildren()
                        .add(Nodes.label(lines.size() - busiest.size() + " more with a lower load", "note"));
            }
            int index = now.places().indexOf(cell);
            page.add(column, index % MOST_PICTURE_COLUMNS, index / MOST_PICTURE_COLUMNS);
        });
        return page;
    }

    private void follow(boolean scroll) {
        if (following) {
            return;
        }
        following = true;
        int index = selection.indexIn(
                list.getItems().stream().map(LoadLine::placement).toList());
        list.getSelectionModel().clearSelection();
        if (index >= 0) {
            list.getSelectionModel().select(index);
            if (scroll) {
                list.scrollTo(Math.max(0, index - 3));
            }
        }
        following = false;
    }

    private static final class Row extends HBox {
        private final FontIcon icon = Icons.of(Feather.TOOL);
        private final Label title = Nodes.label("", "name");
        private final Label badge = Nodes.fixed(Nodes.label("Bottleneck", "badge", "attention"));
        private final Label detail = Nodes.wholeOnHover(Nodes.label("", "note"));
        private final Label figure = Nodes.label("", "figure");
        private final Label share = Nodes.label("", "share");
        private final LoadBar bar = new LoadBar();
        private final HBox gauge = Nodes.row(Nodes.growing(bar), share);

        Row() {
            title.setGraphic(icon);
            VBox names = Nodes.column("lines", Nodes.row(title, badge), detail);
            getChildren().addAll(Nodes.growing(names), Nodes.column("gauge", gauge, figure));
        }

        void show(LoadLine line) {
            Load load = line.load();
            getStyleClass().setAll("load-line", CellStyle.of(line.cell()));
            pseudoClassStateChanged(HEADING, load == null);
            pseudoClassStateChanged(EntryNode.OVERLOADED, load != null && load.overloaded());
            title.setText(line.title());
            figure.setText(line.figure());
            detail.setText(line.detail());
            Nodes.show(badge, line.bottleneck());
            Nodes.show(gauge, load != null && load.capacity() != null);
            title.setGraphic(load == null ? null : icon);
            if (load != null) {
                icon.setIconCode(load.resource().kind() == Kind.MACHINE ? Feather.TOOL : Feather.USER);
                share.setText(Words.percent(load.utilisation()));
                bar.show(load);
            }
            setAccessibleText(line.title() + (line.bottleneck() ? ", bottleneck, " : ", ") + line.figure() + ". "
                    + line.detail());
        }
    }
}
