package cellplanner.diagram;

import cellplanner.flow.Figures;
import cellplanner.flow.Flow;
import cellplanner.flow.Line;
import cellplanner.flow.Station;
import cellplanner.flow.Transfer;
import cellplanner.plant.Item;
import cellplanner.plant.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One place's machines in the order of its line, with forward flow above and backtracking below. */
public final class LineDiagram {
    /** More arrows than this cannot be followed by eye. */
    private static final int MOST_ARROWS = 18;

    private static final double WIDEST_STEP = 120;
    private static final double NARROWEST_STEP = 17;
    /** On a narrower block, the arrows get thinner. */
    private static final double ROOMY_BLOCK = 60;

    private static final double PADDING = 4;
    private static final int MOST_LINES = 4;
    private static final double LONGEST_UPRIGHT = 190;
    private static final double HIGHEST_ARC = 84;
    private static final double LOWEST_ARC = 18;
    private static final double BETWEEN_ARCS = 16;
    /** A curve with upright ends rises to this share of the height of its control points. */
    private static final double RISE = 0.75;

    private static final double ROOM_FOR_NUMBER = 12;
    private static final TextStyle NAME = TextStyle.LABEL;
    private static final TextStyle SMALL_NAME = NAME.sized(7.2);

    /** A flow between two positions of the line. */
    private record Arc(int from, int to, double batches) {
        boolean forward() {
            return from < to;
        }

        int span() {
            return Math.abs(to - from);
        }
    }

    private final Pen pen;
    private final Flow flow;
    private final int place;
    private final Line line;
    private final List<Station> stations;
    private final Highlight highlight;
    private final List<Arc> all;
    private final double step;
    private final double blockWidth;
    private final double most;
    private final int longestSpan;
    private final List<Bounds> blocks = new ArrayList<>();

    private LineDiagram(Ruler ruler, Flow flow, int place, @Nullable Item selected, double width) {
        pen = new Pen(ruler);
        this.flow = flow;
        this.place = place;
        line = flow.line(place);
        stations = line.stops().stream().map(Line.Stop::station).toList();
        highlight = Highlight.of(flow.judgement().plant(), flow.planned(), selected);
        all = arcs(flow.planned().transfers(), stations);
        step = Math.max(NARROWEST_STEP, Math.min(WIDEST_STEP, width / Math.max(1, stations.size())));
        blockWidth = step - Math.max(4, step / 10);
        most = all.stream().mapToDouble(Arc::batches).max().orElse(1);
        longestSpan = all.stream().mapToInt(Arc::span).max().orElse(1);
    }

    /** The selected part or machine, if any, is traced. A very long line comes out wider than was asked. */
    public static Drawing of(Ruler ruler, Flow flow, int place, @Nullable Item selected, double width) {
        return new LineDiagram(ruler, flow, place, selected, width).draw(width);
    }

    /** Heaviest first. */
    private static List<Arc> arcs(List<Transfer> transfers, List<Station> stations) {
        return transfers.stream()
                .filter(Transfer::moves)
                .filter(each -> !each.isHandOff() && stations.contains(each.from()) && stations.contains(each.to()))
                .map(each -> new Arc(stations.indexOf(each.from()), stations.indexOf(each.to()), each.batches()))
                .sorted(Comparator.comparingDouble(Arc::batches).reversed())
                .toList();
    }

    private Drawing draw(double asked) {
        double width = Math.max(asked, step * stations.size());
        if (stations.isEmpty()) {
            return pen.finish(width, pen.text("No machine stands here.", TextStyle.NOTE, 0, 0, width));
        }
        boolean tracing = highlight.reaches(place);
        List<Arc> wanted = tracing ? arcs(highlight.transfers(), stations) : all;
        List<Arc> shown = wanted.subList(0, Math.min(MOST_ARROWS, wanted.size()));
        double top = room(true);
        double height = placeBlocks(top);
        for (Arc arc : tracing ? all : all.subList(shown.size(), all.size())) {
            Arrows.faint(pen, curve(arc, List.of(arc), Ink.MUTED));
        }
        Arrows.draw(
                pen,
                shown.stream()
                        .map(arc -> {
                            Ink ink = !arc.forward() ? Ink.WARNING : tracing ? Ink.ACCENT : Ink.MUTED;
                            return new Arrows.Arrow(curve(arc, shown, ink.faded(0.85)), arc.batches(), false, true);
                        })
                        .toList(),
                blocks);
        String legend = flow.describe(line) + "."
                + (all.isEmpty() ? "" : " Arrows show batches in each period: forward above, backtracking below.")
                + (shown.size() < wanted.size()
                        ? " Only the " + shown.size() + " heaviest of " + Words.count(wanted.size(), "flow")
                                + " have arrows. The rest are pale."
                        : "");
        return pen.finish(width, pen.text(legend, TextStyle.NOTE, 0, top + height + room(false) + PADDING, asked));
    }

    /** Names are level if every word fits a block, and otherwise upright. Returns the height of the blocks. */
    private double placeBlocks(double top) {
        Ruler ruler = pen.ruler();
        List<String> names = line.stops().stream().map(this::name).toList();
        double room = blockWidth - PADDING;
        Optional<TextStyle> fitting = Stream.of(NAME, SMALL_NAME)
                .filter(each -> names.stream()
                        .allMatch(name -> ruler.wrap(name, each, room).size() <= MOST_LINES
                                && ruler.longestWord(name, each) <= room))
                .findFirst();
        boolean level = fitting.isPresent();
        TextStyle style = fitting.orElse(NAME);
        double inner = names.stream()
                .mapToDouble(name ->
                        level ? pen.height(name, style, room) : Math.min(LONGEST_UPRIGHT, ruler.width(name, style) + 1))
                .reduce(2 * NAME.lineHeight(), Math::max);
        for (int n = 0; n < names.size(); n++) {
            Bounds block = new Bounds(n * step + (step - blockWidth) / 2, top, blockWidth, inner + 2 * PADDING);
            blocks.add(block);
            pen.block(block, Ink.of(place), highlight.stations().contains(stations.get(n)));
            String name = names.get(n);
            if (level) {
                double y = top + PADDING + (inner - pen.height(name, style, room)) / 2;
                pen.text(name, style, block.x() + PADDING / 2, y, room, Pen.Align.CENTRE);
            } else {
                pen.upright(name, style, block.x() + blockWidth / 2, block.bottom() - PADDING, inner);
            }
            pen.add(new Shape.Hotspot(block, stations.get(n), tip(n)));
        }
        return inner + 2 * PADDING;
    }

    private String name(Line.Stop stop) {
        return flow.label(place, stop.station().item());
    }

    private String tip(int position) {
        Station station = stations.get(position);
        double in = 0;
        double out = 0;
        for (Transfer each : flow.planned().transfers()) {
            in += each.moves() && each.to().equals(station) ? each.batches() : 0;
            out += each.moves() && each.from().equals(station) ? each.batches() : 0;
        }
        return name(line.stops().get(position)) + " gets " + Figures.batches(in)
                + " from other machines, and passes on " + Figures.text(out) + ".";
    }

    /** Above the blocks, or below them. */
    private double room(boolean above) {
        return all.stream()
                .filter(arc -> arc.forward() == above)
                .mapToDouble(arc -> rise(arc) + ROOM_FOR_NUMBER)
                .reduce(2, Math::max);
    }

    /** Short arcs are the most common, so they get the most room between them. */
    private double rise(Arc arc) {
        double share = Math.sqrt((arc.span() - 1.0) / Math.max(1, longestSpan - 1));
        return LOWEST_ARC + Math.min((arc.span() - 1) * BETWEEN_ARCS, share * (HIGHEST_ARC - LOWEST_ARC));
    }

    private Shape.Curve curve(Arc arc, List<Arc> neighbours, Ink ink) {
        Bounds block = blocks.get(0);
        double y = arc.forward() ? block.y() : block.bottom();
        double control = y + (arc.forward() ? -1 : 1) * rise(arc) / RISE;
        double start = port(arc, arc.from(), neighbours);
        double end = port(arc, arc.to(), neighbours);
        return new Shape.Curve(
                new Point(start, y),
                new Point(start, control),
                new Point(end, control),
                new Point(end, y),
                ink,
                Arrows.thickness(arc.batches(), most * Math.max(1, ROOMY_BLOCK / blockWidth)));
    }

    /** The ends on one edge of a block are spread along it, with the shortest arcs outermost so that they nest. */
    private double port(Arc arc, int position, List<Arc> neighbours) {
        List<Arc> ends = neighbours.stream()
                .filter(each -> each.forward() == arc.forward() && (each.from() == position || each.to() == position))
                .sorted(Comparator.comparingInt(each ->
                        Math.min(each.from(), each.to()) < position ? each.span() : Integer.MAX_VALUE - each.span()))
                .toList();
        return blocks.get(position).x() + blockWidth * (ends.indexOf(arc) + 0.5) / ends.size();
    }
}
