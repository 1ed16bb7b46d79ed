package cellplanner.diagram;

import cellplanner.flow.Figures;
import cellplanner.flow.Station;
import cellplanner.flow.Traffic;
import cellplanner.flow.Transfer;
import cellplanner.plan.Plan;
import cellplanner.plant.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Areas as blocks on both sides of an aisle, with the hand-offs between them as arrows in the aisle. So no arrow ever
 * crosses a block, however many there are. Both directions between two areas share one arrow.
 */
final class AisleDiagram {
    /** More arrows than this cannot be followed by eye. */
    private static final int MOST_ARROWS = 15;

    private static final int THICK_ARROWS_IN_AISLE = 7;
    private static final double WIDEST_BLOCK = 130;
    /** Of the whole width, for one block. */
    private static final double USUAL_SHARE = 0.28;

    private static final double LARGEST_SHARE = 0.33;
    /** A title shrinks this far before one of its words is broken. */
    private static final double SMALLEST_TITLE = 0.75;

    private static final double PADDING = 4;
    private static final double GAP = 10;
    private static final TextStyle TITLE = TextStyle.LABEL.bolder();

    /** The hand-offs between two areas, by their positions in the list of areas. */
    private record Link(int first, int second, double there, double back) {
        double batches() {
            return there + back;
        }

        boolean touches(int position) {
            return first == position || second == position;
        }

        int other(int position) {
            return first == position ? second : first;
        }
    }

    private record Port(Link link, int position) {}

    private final Pen pen;
    private final Traffic traffic;
    private final Highlight highlight;
    private final List<Integer> areas;
    private final double width;
    private final double most;
    private final double blockWidth;
    private final List<Bounds> blocks = new ArrayList<>();
    private final Map<Port, Point> ports = new HashMap<>();

    /** @param most the batches of the thickest arrow, which sets the scale */
    AisleDiagram(Ruler ruler, Traffic traffic, Highlight highlight, double width, double most) {
        pen = new Pen(ruler);
        this.traffic = traffic;
        this.highlight = highlight;
        this.width = width;
        this.most = most;
        areas = traffic.areas();
        double longestWord = areas.stream()
                .mapToDouble(area -> ruler.longestWord(traffic.title(area), TITLE))
                .reduce(1, Math::max);
        double wanted = Math.max(USUAL_SHARE * width, longestWord + 2 * PADDING + 1);
        blockWidth = Math.min(wanted, Math.min(WIDEST_BLOCK, LARGEST_SHARE * width));
    }

    /** The batches that the thickest possible arrow stands for. Many heavy arrows get thinner, to fit the aisle. */
    static double scale(Traffic traffic) {
        DoubleSummaryStatistics shown = links(traffic.areas(), traffic.betweenAreas()).stream()
                .limit(MOST_ARROWS)
                .mapToDouble(Link::batches)
                .summaryStatistics();
        return Math.max(shown.getMax(), shown.getSum() / THICK_ARROWS_IN_AISLE);
    }

    /** Heaviest first. */
    private static List<Link> links(List<Integer> areas, List<Transfer> transfers) {
        Map<List<Integer>, Link> links = new LinkedHashMap<>();
        for (Transfer each : transfers) {
            int from = areas.indexOf(each.from().area());
            int to = areas.indexOf(each.to().area());
            if (from != to) {
                Link link = from < to ? new Link(from, to, each.batches(), 0) : new Link(to, from, 0, each.batches());
                links.merge(
                        List.of(link.first(), link.second()),
                        link,
                        (a, b) -> new Link(a.first(), a.second(), a.there() + b.there(), a.back() + b.back()));
            }
        }
        return links.values().stream()
                .sorted(Comparator.comparingDouble(Link::batches).reversed())
                .toList();
    }

    /** @param planned whether the areas are the places of a plan, and not departments */
    Drawing draw(boolean planned) {
        List<Link> all = links(areas, traffic.betweenAreas());
        boolean tracing = !highlight.stations().isEmpty();
        List<Link> wanted = tracing ? links(areas, highlight.transfers()) : all;
        List<Link> shown = wanted.subList(0, Math.min(MOST_ARROWS, wanted.size()));
        double bottom = placeBlocks(shown, all);
        for (Link link : tracing ? all : all.subList(shown.size(), all.size())) {
            Arrows.faint(pen, curve(link, middle(link.first()), middle(link.second()), Ink.MUTED));
        }
        for (int position = 0; position < areas.size(); position++) {
            block(position, planned, all);
        }
        Ink ink = tracing ? Ink.ACCENT : Ink.MUTED.faded(0.85);
        Arrows.draw(
                pen,
                shown.stream()
                        .map(link -> new Arrows.Arrow(
                                curve(link, port(link, link.first()), port(link, link.second()), ink),
                                link.batches(),
                                link.back() > 0,
                                link.there() > 0))
                        .toList(),
                blocks);
        if (shown.size() < wanted.size()) {
            String note = "The " + shown.size() + " heaviest of " + Words.count(wanted.size(), "flow")
                    + " have arrows. The rest are pale.";
            bottom = pen.text(note, TextStyle.NOTE, 0, bottom + PADDING, width);
        }
        return pen.finish(width, bottom + 2);
    }

    /** Each row is as tall as its texts and the ends of its arrows need. Returns where the last row ends. */
    private double placeBlocks(List<Link> shown, List<Link> all) {
        double top = 2;
        for (int left = 0; left < areas.size(); left += 2) {
            int end = Math.min(left + 2, areas.size());
            double height = 0;
            for (int position = left; position < end; position++) {
                double ends =
                        ends(position, shown).stream().mapToDouble(this::room).sum();
                double texts = texts(new Pen(pen.ruler()), position, all, 0, 0);
                height = Math.max(height, Math.max(ends, texts) + 2 * PADDING);
            }
            for (int position = left; position < end; position++) {
                Bounds block = new Bounds(position == left ? 2 : width - blockWidth - 2, top, blockWidth, height);
                blocks.add(block);
                List<Link> ends = ends(position, shown);
                double stretch = (height - PADDING)
                        / ends.stream().mapToDouble(this::room).sum();
                double y = top + PADDING / 2;
                for (Link link : ends) {
                    ports.put(
                            new Port(link, position), new Point(middle(position).x(), y + room(link) * stretch / 2));
                    y += room(link) * stretch;
                }
            }
            top += height + GAP;
        }
        return Math.max(0, top - GAP);
    }

    /** From top to bottom, so that they do not cross: up this side, across the aisle, and down this side. */
    private static List<Link> ends(int position, List<Link> shown) {
        return shown.stream()
                .filter(link -> link.touches(position))
                .sorted(Comparator.<Link>comparingInt(link -> {
                            int other = link.other(position);
                            return other % 2 == position % 2 ? Integer.signum(other - position) : 0;
                        })
                        .thenComparingInt(link -> {
                            int other = link.other(position);
                            return other % 2 == position % 2 ? -other : other;
                        }))
                .toList();
    }

    private double room(Link link) {
        return Math.max(15, Arrows.headWidth(Arrows.thickness(link.batches(), most)) + 2);
    }

    private void block(int position, boolean planned, List<Link> all) {
        Bounds bounds = blocks.get(position);
        int area = areas.get(position);
        pen.block(bounds, planned ? Ink.of(area) : Ink.MUTED, highlight.reaches(area));
        texts(pen, position, all, bounds.x() + PADDING, bounds.y() + PADDING);
        List<String> machines = machines(area);
        pen.add(new Shape.Hotspot(
                bounds,
                new Station(planned ? area : Plan.OUTSIDE, ""),
                traffic.title(area) + (machines.isEmpty() ? "" : ": " + Words.list(machines, 12))));
    }

    private double texts(Pen target, int position, List<Link> all, double x, double top) {
        int area = areas.get(position);
        double in = 0;
        double out = 0;
        for (Link link : all) {
            if (link.touches(position)) {
                in += link.first() == position ? link.back() : link.there();
                out += link.first() == position ? link.there() : link.back();
            }
        }
        double room = blockWidth - 2 * PADDING;
        double fit = (room - 1) / pen.ruler().longestWord(traffic.title(area), TITLE);
        TextStyle title = TITLE.sized(TITLE.size() * Math.max(SMALLEST_TITLE, Math.min(1, fit)));
        double y = target.text(traffic.title(area), title, x, top, room);
        String detail =
                in + out == 0 ? "No hand-offs" : Figures.text(in) + "\u00A0in, " + Figures.text(out) + "\u00A0out";
        return target.text(detail, TextStyle.NOTE.in(Ink.TEXT), x, y, room);
    }

    private List<String> machines(int area) {
        return traffic.stations(area).stream()
                .filter(Station::isMachine)
                .map(Station::machine)
                .toList();
    }

    private Shape.Curve curve(Link link, Point start, Point end, Ink ink) {
        double aisle = width - 2 * blockWidth;
        boolean sameSide = link.first() % 2 == link.second() % 2;
        double reach =
                sameSide ? Math.min(0.8 * aisle, 22 + 0.16 * aisle * (link.second() - link.first()) / 2) : aisle / 2;
        return new Shape.Curve(
                start,
                new Point(start.x() + (link.first() % 2 == 0 ? reach : -reach), start.y()),
                new Point(end.x() + (link.second() % 2 == 0 ? reach : -reach), end.y()),
                end,
                ink,
                Arrows.thickness(link.batches(), most));
    }

    private Point port(Link link, int position) {
        return Objects.requireNonNull(ports.get(new Port(link, position)));
    }

    /** Of the side of a block that faces the aisle. */
    private Point middle(int position) {
        Bounds block = blocks.get(position);
        return new Point(position % 2 == 0 ? block.right() : block.x(), block.y() + block.height() / 2);
    }
}
