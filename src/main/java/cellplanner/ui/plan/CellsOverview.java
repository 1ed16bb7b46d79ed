package cellplanner.ui.plan;

import cellplanner.plan.Headroom;
import cellplanner.plan.Move;
import cellplanner.plant.Kind;
import cellplanner.plant.Words;
import cellplanner.ui.theme.Nodes;
import cellplanner.ui.theme.Paged;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** A row for each place, for a plan with more cards than fit on the screen. A click on a row goes to its card. */
final class CellsOverview extends VBox {
    private static final int PAGE = 40;
    private static final int NAMES_SHOWN = 3;
    private static final PseudoClass TIGHTEST = PseudoClass.getPseudoClass("tightest");
    private static final PseudoClass BROKEN = PseudoClass.getPseudoClass("broken");

    /** @param tightest whether no other place has less headroom */
    record Line(int place, List<String> texts, boolean tightest, boolean broken) {}

    private static final Line HEADINGS = new Line(
            Move.NOWHERE,
            List.of("Cell", "Parts", "Machines", "Workers", "Cost", "Can grow", "Bottleneck"),
            false,
            false);

    private final Paged<Line, Row> rows;

    CellsOverview(IntConsumer open) {
        getStyleClass().add("overview");
        Row headings = new Row();
        headings.show(HEADINGS);
        VBox list = new VBox();
        rows = new Paged<>(list, PAGE, Row::new, (row, line) -> {
            row.show(line);
            row.setOnMouseClicked(event -> open.accept(line.place()));
        });
        getChildren().addAll(headings, list);
    }

    void show(List<CellContent> cells) {
        rows.show(lines(cells), null);
    }

    static List<Line> lines(List<CellContent> cells) {
        double least = cells.stream()
                .map(CellContent::headroom)
                .filter(Objects::nonNull)
                .mapToDouble(Headroom::safeGrowth)
                .min()
                .orElse(0);
        return cells.stream()
                .map(cell -> {
                    Headroom headroom = cell.headroom();
                    return new Line(
                            cell.cell(),
                            List.of(
                                    cell.name().isEmpty() ? cell.title() : (cell.cell() + 1) + " · " + cell.name(),
                                    count(cell, Kind.PART),
                                    count(cell, Kind.MACHINE),
                                    count(cell, Kind.WORKER),
                                    cell.cost().signum() == 0
                                            ? "–"
                                            : cell.units().money(cell.cost()),
                                    headroom == null
                                            ? "–"
                                            : headroom.growth() < 0 ? "Over" : Words.percent(headroom.safeGrowth()),
                                    cell.broken() > 0 ? cell.state() : bottleneck(headroom)),
                            headroom != null && headroom.safeGrowth() == least,
                            cell.broken() > 0);
                })
                .toList();
    }

    /** Who comes first, since the column may have no room for more. */
    private static String bottleneck(@Nullable Headroom headroom) {
        return headroom == null
                ? ""
                : Words.list(headroom.resources(), NAMES_SHOWN) + " (" + Words.list(headroom.res(), NAMES_SHOWN) + ")";
    }

    private static String count(CellContent cell, Kind kind) {
        return cell.count(kind) == 0 ? "–" : Words.number(BigDecimal.valueOf(cell.count(kind)));
    }

    private static final class Row extends HBox {
        private final List<Label> labels = Stream.of("place", "parts", "count", "count", "money", "count", "limit")
                .map(style -> Nodes.wholeOnHover(Nodes.label("", style)))
                .toList();

        Row() {
            Nodes.growing(labels.get(labels.size() - 1));
            getChildren().addAll(labels);
        }

        void show(Line line) {
            getStyleClass()
                    .setAll("overview-line", line.place() == Move.NOWHERE ? "headings" : CellStyle.of(line.place()));
            pseudoClassStateChanged(TIGHTEST, line.tightest());
            pseudoClassStateChanged(BROKEN, line.broken());
            for (int i = 0; i < labels.size(); i++) {
                labels.get(i).setText(line.texts().get(i));
                labels.get(i).setAccessibleHelp(HEADINGS.texts().get(i));
            }
        }
    }
}
