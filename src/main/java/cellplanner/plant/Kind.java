package cellplanner.plant;

import java.util.List;
import java.util.Locale;

/** What a cell holds. Machines and workers are both resources and obey the same rules. */
public enum Kind {
    PART("Part"),
    MACHINE("Machine"),
    WORKER("Worker");

    private final String label;

    Kind(String label) {
        this.label = label;
    }

    public static List<Kind> resources() {
        return List.of(MACHINE, WORKER);
    }

    /** As in a heading: "Machine". */
    public String label() {
        return label;
    }

    /** As in a sentence: "machine". */
    public String noun() {
        return label.toLowerCase(Locale.ROOT);
    }

    /** "1 machine" or "3 machines". */
    public String count(long number) {
        return Words.count(number, noun());
    }
}
