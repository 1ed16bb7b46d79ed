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
    public Headroom {
        res = List.copyOf(res);
        resources = List.copyOf(resources);
    }
}
