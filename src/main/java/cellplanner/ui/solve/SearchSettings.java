package cellplanner.ui.solve;

import cellplanner.plant.Plant;
import cellplanner.solver.SolveOptions;
import cellplanner.solver.cp.CpEngine;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;

/** How the user wants searches to run. */
public final class SearchSettings {
    static final List<Duration> TIME_LIMITS = Stream.of(2, 5, 10, 30, 60, 120, 300, 900, 3600)
            .map(Duration::ofSeconds)
            .toList();

    /** Above this, a search runs long and its plans are slow to draw, so the window needs a core of its own. */
    private static final int MANY_PARTS = 500;

    private final ObjectProperty<SolveOptions> options = new SimpleObjectProperty<>(SolveOptions.defaults());
    private final BooleanProperty resolveOnEdit = new SimpleBooleanProperty(true);

    ObjectProperty<SolveOptions> optionsProperty() {
        return options;
    }

    public BooleanProperty resolveOnEditProperty() {
        return resolveOnEdit;
    }

    /** The options for a search of this plant. A number of threads that the user changed is left alone. */
    public SolveOptions optionsFor(Plant plant) {
        return optionsFor(plant.parts().size(), Runtime.getRuntime().availableProcessors());
    }

    SolveOptions optionsFor(int parts, int cores) {
        SolveOptions chosen = options.get();
        boolean spareACore = parts > MANY_PARTS
                && chosen.threads() == SolveOptions.defaults().threads();
        return spareACore ? chosen.withThreads(Math.max(1, Math.min(chosen.threads(), cores - 1))) : chosen;
    }

    /** Why the chosen method cannot take this plant, in the user's words; empty when it can. */
    public Optional<String> objection(Plant plant) {
        return options.get().engine() instanceof CpEngine ? CpEngine.whyUnsuitable(plant) : Optional.empty();
    }

    public void useStandardMethod() {
        options.set(options.get().withEngine(SolveOptions.defaults().engine()));
    }

    void setTimeLimit(Duration limit) {
        options.set(options.get().withTimeLimit(limit));
    }

    /** Moves to the first limit that is at least three times as long. */
    void lengthen() {
        Duration wanted = options.get().timeLimit().multipliedBy(3);
        setTimeLimit(TIME_LIMITS.stream()
                .filter(limit -> limit.compareTo(wanted) >= 0)
                .findFirst()
                .orElse(TIME_LIMITS.get(TIME_LIMITS.size() - 1)));
    }

    /** "30 s" or "5 min". */
    static String words(Duration limit) {
        return limit.toMinutes() == 0 ? limit.toSeconds() + " s" : limit.toMinutes() + " min";
    }
}
