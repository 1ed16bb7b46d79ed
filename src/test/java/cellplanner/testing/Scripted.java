package cellplanner.testing;

import cellplanner.solver.Engine;
import cellplanner.solver.Search;
import cellplanner.solver.SolveOptions;
import java.util.function.Consumer;

/** An engine that does just what a test tells it to. */
public record Scripted(Consumer<Search> script) implements Engine {
    public static SolveOptions options(Consumer<Search> script) {
        return SolveOptions.defaults().withEngine(new Scripted(script));
    }

    @Override
    public String name() {
        return "scripted";
    }

    @Override
    public void run(Search search) {
        script.accept(search);
    }
}
