package cellplanner.tables;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** The time that each batch takes before it runs, and where that was written. */
record Setup(BigDecimal seconds, Values.Place place) {
    /** Null for none, and for one that cannot be read. */
    static @Nullable Setup read(Values.Place place, Scale scale, Values values) {
        BigDecimal seconds = place.isEmpty() ? null : values.seconds(place, scale.unit());
        return seconds == null || seconds.signum() == 0 ? null : new Setup(scale.read(seconds), place);
    }

    Setup plus(Setup other) {
        return new Setup(seconds.add(other.seconds), place);
    }
}
