package cellplanner.plan;

import cellplanner.plant.Kind;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Supplier;

/** A {@link Violation} of one place before it is put into words, which costs far more than finding it. */
record Breach(
        Violation.Type type, Kind kind, int place, List<String> names, BigDecimal shortfall, Supplier<String> message) {
    Violation inWords() {
        return new Violation(type, kind, place, names, shortfall, message.get());
    }

    /** Whether nothing here can take some of the work. */
    boolean isAboutWork() {
        return type == Violation.Type.CAPABILITY || type == Violation.Type.CAPACITY;
    }
}
