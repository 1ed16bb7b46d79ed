package cellplanner.diagram;

import cellplanner.flow.Figures;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Draws arrows as thick as their batches, and puts each number where it touches no other and is least in doubt. */
final class Arrows {
    private static final double THICKEST = 7;
    private static final double THINNEST = 0.8;
    private static final double MARGIN = 1.8;
    private static final double FAINT = 0.18;
    private static final int SAMPLES = 24;
    /** A number this far from every other arrow plainly belongs to its own. */
    private static final double CLEAR = 12;

    private static final TextStyle NUMBER = TextStyle.LABEL.sized(7.5);

    /** The curve runs from tip to tip. */
    record Arrow(Shape.Curve curve, double batches, boolean headAtStart, boolean headAtEnd) {}

    private Arrows() {}

    /** @param most the batches of the thickest arrow */
    static double thickness(double batches, double most) {
        return Math.max(THINNEST, THICKEST * batches / most);
    }

    /** The room across that an arrow's head takes. */
    static double headWidth(double thickness) {
        return 4.5 + 1.4 * thickness;
    }

    /** An arrow with no head and no number, behind those that matter more. */
    static void faint(Pen pen, Shape.Curve curve) {
        pen.add(curve.drawnIn(Ink.MUTED.faded(FAINT), curve.width()));
    }

    /** @param blocks that no number may cover */
    static void draw(Pen pen, List<Arrow> arrows, List<Bounds> blocks) {
        List<Arrow> heaviestFirst = arrows.stream()
                .sorted(Comparator.comparingDouble(Arrow::batches).reversed())
                .toList();
        List<Shape.Curve> shafts =
                heaviestFirst.stream().map(arrow -> shaftAndHeads(pen, arrow)).toList();
        List<List<Point>> samples = shafts.stream()
                .map(shaft -> IntStream.rangeClosed(0, SAMPLES)
                        .mapToObj(n -> shaft.at((double) n / SAMPLES))
                        .toList())
                .toList();
        List<Bounds> taken = new ArrayList<>(blocks);
        for (int n = 0; n < shafts.size(); n++) {
            String number = Figures.text(heaviestFirst.get(n).batches());
            double width = pen.ruler().width(number, NUMBER);
            Bounds place = placeOfNumber(samples, n, width, taken);
            if (place != null) {
                Bounds plate = new Bounds(place.x() - 2, place.y(), width + 4, place.height());
                taken.add(plate);
                pen.add(new Shape.Box(plate, Ink.PAPER, 0, 3));
                pen.add(new Shape.Box(plate, shafts.get(n).ink(), 0.5, 3));
                pen.add(new Shape.Text(number, place, NUMBER, false));
            }
        }
    }

    private static @Nullable Bounds placeOfNumber(
            List<List<Point>> samples, int own, double width, List<Bounds> taken) {
        Bounds best = null;
        double bestScore = Double.NEGATIVE_INFINITY;
        for (int n = 2; n <= SAMPLES - 2; n++) {
            Point at = samples.get(own).get(n);
            double height = NUMBER.lineHeight();
            Bounds bounds = new Bounds(at.x() - width / 2, at.y() - height / 2, width, height);
            double clearance = CLEAR;
            for (int other = 0; other < samples.size(); other++) {
                for (Point point : other == own ? List.<Point>of() : samples.get(other)) {
                    clearance = Math.min(clearance, at.distance(point));
                }
            }
            double score = clearance - 0.3 * Math.abs(n - SAMPLES / 2.0);
            if (score > bestScore && taken.stream().noneMatch(bounds.grown(2.5)::overlaps)) {
                best = bounds;
                bestScore = score;
            }
        }
        return best;
    }

    /** The shaft has a margin of paper, so that it can be followed where it crosses another. */
    private static Shape.Curve shaftAndHeads(Pen pen, Arrow arrow) {
        Shape.Curve curve = arrow.curve();
        Point start = arrow.headAtStart() ? base(curve, curve.start(), curve.firstControl()) : curve.start();
        Point end = arrow.headAtEnd() ? base(curve, curve.end(), curve.secondControl()) : curve.end();
        Shape.Curve shaft =
                new Shape.Curve(start, curve.firstControl(), curve.secondControl(), end, curve.ink(), curve.width());
        pen.add(shaft.drawnIn(Ink.PAPER, shaft.width() + MARGIN));
        pen.add(shaft);
        if (arrow.headAtStart()) {
            head(pen, curve, curve.start(), start);
        }
        if (arrow.headAtEnd()) {
            head(pen, curve, curve.end(), end);
        }
        return shaft;
    }

    /** The middle of a head's base, where the shaft ends. */
    private static Point base(Shape.Curve curve, Point tip, Point behind) {
        return tip.towards(behind, (5 + curve.width() / 2) / tip.distance(behind));
    }

    private static void head(Pen pen, Shape.Curve curve, Point tip, Point base) {
        double length = tip.distance(base);
        double spread = headWidth(curve.width()) / 2 / length;
        double dx = (tip.y() - base.y()) * spread;
        double dy = (base.x() - tip.x()) * spread;
        pen.add(new Shape.Polygon(
                List.of(tip, new Point(base.x() + dx, base.y() + dy), new Point(base.x() - dx, base.y() - dy)),
                curve.ink()));
    }
}
