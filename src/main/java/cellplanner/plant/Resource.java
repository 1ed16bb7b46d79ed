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
 * @param shared whether every copy of this machine stands in the shared area
 * @param maxNewSkills the REs that one copy of this worker may learn
 * @param length the metres that a machine takes along a line; null when that is not known
 * @param department where a machine stands today; empty when that is not known
 */
public record Resource(
        String name,
        Set<String> res,
        @Nullable BigDecimal capacity,
        BigDecimal cost,
        int owned,
        int maxPerCell,
        int maxDuplicates,
        BigDecimal availability,
        boolean shared,
        int maxNewSkills,
        @Nullable BigDecimal length,
        String department) {
    public static final int DEFAULT_NEW_SKILLS = 2;

    public Resource {
        res = Collections.unmodifiableSet(new LinkedHashSet<>(res));
        capacity = Decimals.plain(capacity);
        cost = cost.stripTrailingZeros();
        availability = availability.stripTrailingZeros();
        length = Decimals.plain(length);
    }

    /** A resource that is not shared. To change a resource, use its {@code with} methods, which keep the rest. */
    public Resource(
            String name,
            Set<String> res,
            @Nullable BigDecimal capacity,
            BigDecimal cost,
            int owned,
            int maxPerCell,
            int maxDuplicates,
            BigDecimal availability) {
        this(
                name,
                res,
                capacity,
                cost,
                owned,
                maxPerCell,
                maxDuplicates,
                availability,
                false,
                DEFAULT_NEW_SKILLS,
                null,
                "");
    }

    /** One owned copy that is always available, and may be duplicated once for each other cell. */
    public static Resource of(String name, Set<String> res, @Nullable BigDecimal capacity, BigDecimal cost) {
        return new Resource(name, res, capacity, cost, 1, 1, Size.NO_LIMIT, BigDecimal.ONE);
    }

    /** Max per cell, save that the shared area has room for every owned copy of a shared machine. */
    public int mostInOnePlace() {
        return shared ? Math.max(maxPerCell, owned) : maxPerCell;
    }

    public Resource withName(String value) {
        return new Resource(
                value,
                res,
                capacity,
                cost,
                owned,
                maxPerCell,
                maxDuplicates,
                availability,
                shared,
                maxNewSkills,
                length,
                department);
    }

    public Resource withRes(Set<String> value) {
        return new Resource(
                name,
                value,
                capacity,
                cost,
                owned,
                maxPerCell,
                maxDuplicates,
                availability,
                shared,
                maxNewSkills,
                length,
                department);
    }

    public Resource withCapacity(@Nullable BigDecimal value) {
        return new Resource(
                name,
                res,
                value,
                cost,
                owned,
                maxPerCell,
                maxDuplicates,
                availability,
                shared,
                maxNewSkills,
                length,
                department);
    }

    public Resource withCost(BigDecimal value) {
        return new Resource(
                name,
                res,
                capacity,
                value,
                owned,
                maxPerCell,
                maxDuplicates,
                availability,
                shared,
                maxNewSkills,
                length,
                department);
    }

    public Resource withCopies(int newOwned, int newMaxPerCell, int newMaxDuplicates) {
        return new Resource(
                name,
                res,
                capacity,
                cost,
                newOwned,
                newMaxPerCell,
                newMaxDuplicates,
                availability,
                shared,
                maxNewSkills,
                length,
                department);
    }

    public Resource withShared(boolean value) {
        return new Resource(
                name,
                res,
                capacity,
                cost,
                owned,
                maxPerCell,
                maxDuplicates,
                availability,
                value,
                maxNewSkills,
                length,
                department);
    }

    public Resource withMaxNewSkills(int value) {
        return new Resource(
                name,
                res,
                capacity,
                cost,
                owned,
                maxPerCell,
                maxDuplicates,
                availability,
                shared,
                value,
                length,
                department);
    }

    public Resource withSite(@Nullable BigDecimal newLength, String newDepartment) {
        return new Resource(
                name,
                res,
                capacity,
                cost,
                owned,
                maxPerCell,
                maxDuplicates,
                availability,
                shared,
                maxNewSkills,
                newLength,
                newDepartment);
    }
}
