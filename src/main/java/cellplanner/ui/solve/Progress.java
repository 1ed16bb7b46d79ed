package cellplanner.ui.solve;

import cellplanner.plant.Plant;
import cellplanner.solver.Outcome;
import java.util.List;

/**
 * The course of one search so far.
 *
 * @param seconds since it began; the outcome's own clock stands still between improvements
 * @param bounds each rise of the proved bound
 */
public record Progress(Plant plant, Outcome outcome, double seconds, List<Outcome.Improvement> bounds, Phase phase) {
    public enum Phase {
        RUNNING,
        STOPPED,
        FINISHED
    }

    public Progress {
        bounds = List.copyOf(bounds);
    }

    public boolean running() {
        return phase == Phase.RUNNING;
    }
}
