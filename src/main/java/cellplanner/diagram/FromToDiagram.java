package cellplanner.diagram;

import cellplanner.flow.Figures;
import cellplanner.flow.FromToChart;
import cellplanner.plant.Item;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A from-to chart as a shaded table. */
public final class FromToDiagram {
    private static final double LONGEST_NAME = 150;
    private static final double LONGEST_PLACE = 80;
    private static final double ROW = 14;
    private static final double BAND = 3;
    private static final double PADDING = 4;
    private static final double WIDEST_COLUMN = 64;
    private static final TextStyle NAME = TextStyle.LABEL;
    private static final TextStyle NUMBER = TextStyle.LABEL.sized(7.5);

    private final Pen pen;
    private final FromToChart chart;
    private final List<FromToChart.Heading> headings;
    private final double nameRoom;
    private final double placeRoom;
    private final double left;
    private final double column;
    private final boolean level;
    private final double top;

    private FromToDiagram(Ruler ruler, FromToChart chart, double width) {
        pen = new Pen(ruler);
        this.chart = chart;
        headings = chart.headings();
        int count = headings.size();
        nameRoom = headings.stream()
                .mapToDouble(heading -> Math.min(LONGEST_NAME, ruler.width(heading.name(), NAME.bolder()) + 1))
                .reduce(ROW, Math::max);
        placeRoom = headings.stream()
                .filter(heading -> !heading.place().isEmpty())
                .mapToDouble(heading ->
                        Math.min(LONGEST_PLACE, ruler.width(heading.place(), TextStyle.NOTE) + 1) + PADDING)
                .reduce(0, Math::max);
        left = placeRoom + nameRoom + PADDING + BAND;
        double numberRoom = IntStream.range(0, count * count)
                .mapToDouble(n -> chart.batches(n / count, n % count))
                .filter(batches -> batches > 0)
                .map(batches -> ruler.width(Figures.text(batches), NUMBER) + PADDING)
                .reduce(ROW, Math::max);
        column = Math.max(numberRoom, Math.min(WIDEST_COLUMN, (width - left - 1) / Math.max(1, count)));
        level = nameRoom + PADDING <= column;
        top = (level ? ROW : nameRoom) + PADDING + BAND;
    }

    /** The row and column of the selected machine stand out. A large chart comes out wider than was asked. */
    public static Drawing of(Ruler ruler, FromToChart chart, @Nullable Item selected, double width) {
        return new FromToDiagram(ruler, chart, width).draw(selected, width);
    }

    private Drawing draw(@Nullable Item selected, double asked) {
        int count = headings.size();
        for (int n = 0; n < count; n++) {
            heading(n, headings.get(n).station().item().equals(selected));
        }
        for (int n = 0; n <= count; n++) {
            pen.fill(new Bounds(left, top + n * ROW, count * column, 0.4), Ink.RULE);
            pen.fill(new Bounds(left + n * column, top, 0.4, count * ROW), Ink.RULE);
        }
        for (int from = 0; from < count; from++) {
            for (int to = 0; to < count; to++) {
                entry(from, to);
            }
        }
        double bottom = pen.text(FromToChart.LEGEND, TextStyle.NOTE, 0, top + count * ROW + 2 * PADDING, asked);
        return pen.finish(Math.max(asked, left + count * column + 1), bottom);
    }

    private void heading(int n, boolean marked) {
        FromToChart.Heading heading = headings.get(n);
        TextStyle style = marked ? NAME.bolder().in(Ink.ACCENT) : NAME;
        double x = left + n * column;
        double y = top + n * ROW;
        String name = pen.ruler().shorten(heading.name(), style, nameRoom);
        if (!heading.place().isEmpty() && (n == 0 || headings.get(n - 1).area() != heading.area())) {
            pen.fill(new Bounds(0, y, left, 0.4), Ink.RULE);
            String place = pen.ruler().shorten(heading.place(), TextStyle.NOTE, placeRoom - PADDING);
            pen.text(place, TextStyle.NOTE, 0, y + (ROW - TextStyle.NOTE.lineHeight()) / 2, placeRoom);
        }
        pen.text(name, style, placeRoom, y + (ROW - style.lineHeight()) / 2, nameRoom, Pen.Align.RIGHT);
        if (level) {
            pen.text(name, style, x, PADDING, column, Pen.Align.CENTRE);
        } else {
            pen.upright(name, style, x + column / 2, nameRoom, nameRoom);
        }
        Ink ink = Ink.of(heading.area());
        pen.fill(new Bounds(left - BAND, y, BAND, ROW), ink);
        pen.fill(new Bounds(x, top - BAND, column, BAND), ink);
        pen.fill(new Bounds(x, y, column, ROW), Ink.MUTED.faded(0.25));
        if (marked) {
            pen.add(new Shape.Box(new Bounds(left, y, headings.size() * column, ROW), Ink.ACCENT, 1.2, 0));
            pen.add(new Shape.Box(new Bounds(x, top, column, headings.size() * ROW), Ink.ACCENT, 1.2, 0));
        }
        pen.add(new Shape.Hotspot(new Bounds(0, y, left, ROW), heading.station(), heading.name()));
        pen.add(new Shape.Hotspot(new Bounds(x, 0, column, top), heading.station(), heading.name()));
    }

    private void entry(int from, int to) {
        double batches = chart.batches(from, to);
        if (batches > 0) {
            Bounds bounds = new Bounds(left + to * column, top + from * ROW, column, ROW);
            pen.fill(bounds, Ink.ACCENT.faded(0.05 + 0.45 * chart.shade(batches)));
            double y = bounds.y() + (ROW - NUMBER.lineHeight()) / 2;
            pen.text(Figures.text(batches), NUMBER, bounds.x(), y, column, Pen.Align.CENTRE);
            String tip = Figures.batches(batches) + " from "
                    + headings.get(from).name() + " to " + headings.get(to).name();
            pen.add(new Shape.Hotspot(bounds, headings.get(from).station(), tip));
        }
    }
}
