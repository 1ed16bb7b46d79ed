package cellplanner.diagram;

import cellplanner.flow.Station;
import java.util.List;

/** One thing to draw. */
public sealed interface Shape {
    /**
     * A rectangle.
     *
     * @param border the width of its outline, or 0 to fill it
     */
    record Box(Bounds bounds, Ink ink, double border, double radius) implements Shape {}

    /** A cubic Bézier curve. */
    record Curve(Point start, Point firstControl, Point secondControl, Point end, Ink ink, double width)
            implements Shape {
        Curve drawnIn(Ink newInk, double newWidth) {
            return new Curve(start, firstControl, secondControl, end, newInk, newWidth);
        }

        Point at(double share) {
            Point middle = firstControl.towards(secondControl, share);
            return start.towards(firstControl, share)
                    .towards(middle, share)
                    .towards(middle.towards(secondControl.towards(end, share), share), share);
        }
    }

    record Polygon(List<Point> corners, Ink ink) implements Shape {}

    /**
     * One line of text.
     *
     * @param upright whether it is turned, to read from the bottom up
     */
    record Text(String text, Bounds bounds, TextStyle style, boolean upright) implements Shape {
        /** Where its baseline begins. */
        public Point origin() {
            return upright
                    ? new Point(bounds.x() + style.baseline(), bounds.bottom())
                    : new Point(bounds.x(), bounds.y() + style.baseline());
        }
    }

    /** Another drawing, with its top left corner at a point. */
    record Inset(Point corner, double scale, Drawing drawing) implements Shape {}

    /** Is not seen. On screen it explains a machine or a whole area, and selects it when clicked. */
    record Hotspot(Bounds bounds, Station station, String tip) implements Shape {}
}
