package cellplanner.plant;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A machine or a worker, in any number of identical copies.
 *
 * @param res the REs it offers
 * @param capacity seconds for each copy, before availability and utilisation; null for unlimited
 * @param cost the price of each copy beyond those owned
 * @param maxDuplicates copies that may be added, or {@link Size#NO_LIMIT}
 * @param availability the share of the capacity left after breakdowns or absence; 1 is all of it
 */
public record Resource(
        String name,
        Set<String> res,
        @Nullable BigDecimal capacity,
        BigDecimal cost,
        int owned,
        int maxPerCell,
        int maxDuplicates,
        BigDecimal availability) {

    public Resource {
        res = Collections.unmodifiableSet(new LinkedHashSet<>(res));
        capacity = capacity == null ? null : capacity.stripTrailingZeros();
        cost = cost.stripTrailingZeros();
        availability = availability.stripTrailingZeros();
    }

    /** One owned copy that is always available, and may be duplicated once for each other cell. */
    public static Resource of(String name, Set<String> res, @Nullable BigDecimal capacity, BigDecimal cost) {
        return new Resource(name, res, capacity, cost, 1, 1, Size.NO_LIMIT, BigDecimal.ONE);
    }

    public Resource withCapacity(@Nullable BigDecimal value) {
        return new Resource(name, res, value, cost, owned, maxPerCell, maxDuplicates, availability);
    }

    public Resource withCopies(int newOwned, int newMaxPerCell, int newMaxDuplicates) {
        return new Resource(name, res, capacity, cost, newOwned, newMaxPerCell, newMaxDuplicates, availability);
    }
}
