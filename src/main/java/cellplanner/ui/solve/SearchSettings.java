package cellplanner.ui.solve;

import cellplanner.solver.SolveOptions;
import java.time.Duration;
import java.util.List;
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

    private final ObjectProperty<SolveOptions> options = new SimpleObjectProperty<>(SolveOptions.defaults());
    private final BooleanProperty resolveOnEdit = new SimpleBooleanProperty(true);

    public ObjectProperty<SolveOptions> optionsProperty() {
        return options;
    }

    public BooleanProperty resolveOnEditProperty() {
        return resolveOnEdit;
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
