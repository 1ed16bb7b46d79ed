package cellplanner.diagram;

/** In points from the top left corner. */
public record Point(double x, double y) {
    /** A share of the way to another point. */
    Point towards(Point other, double share) {
        return new Point(x + (other.x - x) * share, y + (other.y - y) * share);
    }

    double distance(Point other) {
        return Math.sqrt((x - other.x) * (x - other.x) + (y - other.y) * (y - other.y));
    }
}
