package cellplanner.flow;

/**
 * The batches that go from one station to the next in each period. Those that stay for their next step have the same
 * station at both ends.
 */
public record Transfer(Station from, Station to, double batches) {
    public boolean moves() {
        return !from.equals(to);
    }

    public boolean touches(int area) {
        return from.area() == area || to.area() == area;
    }

    public boolean isHandOff() {
        return from.area() != to.area();
    }
}
