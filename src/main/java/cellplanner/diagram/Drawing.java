package cellplanner.diagram;

import java.util.List;

/** Shapes within a size in points. Later shapes cover earlier ones. */
public record Drawing(double width, double height, List<Shape> shapes) {
    public Drawing {
        shapes = List.copyOf(shapes);
    }

    /** Shrunk, if it must be, to fit a size. */
    public Drawing within(double mostWidth, double mostHeight) {
        double scale = Math.min(mostWidth / width, mostHeight / height);
        return scale >= 1
                ? this
                : new Drawing(width * scale, height * scale, List.of(new Shape.Inset(new Point(0, 0), scale, this)));
    }
}
