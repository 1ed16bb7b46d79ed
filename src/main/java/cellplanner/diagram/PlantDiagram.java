package cellplanner.diagram;

import cellplanner.flow.Figures;
import cellplanner.flow.Flow;
import cellplanner.flow.Traffic;
import cellplanner.plant.Item;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The hand-offs between the places of a plan, with those between today's departments beside them at the same scale. */
public final class PlantDiagram {
    private static final String LEGEND =
            "A hand-off is one batch that crosses a border between two steps. Each arrow is as thick as its batches"
                    + " in one period, both directions together.";
    private static final double GAP = 20;
    private static final double WIDEST_HALF = 460;
    private static final TextStyle HEADING = TextStyle.LABEL.sized(10).bolder();

    private final Ruler ruler;
    private final Flow flow;
    private final @Nullable Item selected;
    private final double most;

    private PlantDiagram(Ruler ruler, Flow flow, @Nullable Item selected) {
        this.ruler = ruler;
        this.flow = flow;
        this.selected = selected;
        most = Stream.of(flow.planned(), flow.today())
                .filter(Objects::nonNull)
                .mapToDouble(AisleDiagram::scale)
                .reduce(Double.MIN_NORMAL, Math::max);
    }

    /** The selected part or machine, if any, is traced. */
    public static Drawing of(Ruler ruler, Flow flow, @Nullable Item selected, double width) {
        PlantDiagram diagram = new PlantDiagram(ruler, flow, selected);
        Pen pen = new Pen(ruler);
        Traffic today = flow.today();
        double half = Math.min(WIDEST_HALF, today == null ? width : (width - GAP) / 2);
        double left = today == null ? 0 : half + GAP;
        double bottom = pen.add(diagram.half("In the plan", flow.planned(), half), left, 0);
        if (today != null) {
            bottom = Math.max(bottom, pen.add(diagram.half("Today", today, half), 0, 0));
            pen.fill(new Bounds(half + GAP / 2, 0, 0.6, bottom), Ink.RULE);
        }
        String legend = LEGEND + (today == null ? " " + Flow.NO_DEPARTMENTS : "");
        return pen.finish(width, pen.text(legend, TextStyle.NOTE, 0, bottom + 8, width));
    }

    private Drawing half(String title, Traffic traffic, double width) {
        Pen pen = new Pen(ruler);
        String count = Figures.text(traffic.handOffs());
        double top =
                pen.text(title + ": " + count + (count.equals("1") ? " hand-off" : " hand-offs"), HEADING, 0, 0, width);
        Highlight highlight = Highlight.of(flow.judgement().plant(), traffic, selected);
        Drawing aisle = new AisleDiagram(ruler, traffic, highlight, width, most).draw(traffic.equals(flow.planned()));
        return pen.finish(width, pen.add(aisle, 0, top + 5));
    }
}
