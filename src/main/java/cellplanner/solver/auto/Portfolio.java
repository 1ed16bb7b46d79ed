package cellplanner.solver.auto;

import cellplanner.solver.Engine;
import cellplanner.solver.Search;

/** The default engine. */
public final class Portfolio implements Engine {
    @Override
    public String name() {
        return "auto";
    }

    @Override
    public void run(Search search) {}
}
