package cellplanner.plan;

import cellplanner.plant.Kind;
import java.util.List;

/**
 * How far all of a cell's demand can grow before the work can no longer be shared out, and what gives way first.
 *
 * @param growth 0.2 for a fifth more; negative when the cell is overloaded already
 * @param res the REs of the bottleneck
 * @param resources the machines or workers that offer them
 */
public record Headroom(double growth, Kind kind, List<String> res, List<String> resources) {
    /** Keeps a growth of exactly 29%, which a double holds as 28.999…, from being rounded down to 28%. */
    private static final double ROUNDING_SLACK = 1e-9;

    public Headroom {
        res = List.copyOf(res);
        resources = List.copyOf(resources);
    }

    /** The growth rounded down to a whole percentage, so that the work still fits at the figure shown. */
    public double safeGrowth() {
        return Math.floor(growth * 100 + ROUNDING_SLACK) / 100;
    }
}
