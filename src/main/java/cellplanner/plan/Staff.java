package cellplanner.plan;

import cellplanner.plant.Resource;
import java.math.BigDecimal;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/**
 * All the copies of one resource in one cell.
 *
 * @param usable the seconds that a plan may load on them together; null for unlimited
 */
record Staff(Resource resource, int copies, @Nullable BigDecimal usable) {
    String name() {
        return resource.name();
    }

    boolean offers(String re) {
        return resource.res().contains(re);
    }

    boolean offersAny(Collection<String> res) {
        return res.stream().anyMatch(this::offers);
    }

    boolean unlimited() {
        return usable == null;
    }

    /** The usable seconds of limited copies, or else their number: work is shared in proportion to this. */
    BigDecimal weight() {
        return usable == null ? BigDecimal.valueOf(copies) : usable;
    }
}
