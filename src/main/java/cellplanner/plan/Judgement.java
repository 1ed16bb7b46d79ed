package cellplanner.plan;

import cellplanner.plant.Plant;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Everything there is to say about one plan for one plant.
 *
 * @param cost the total of the bill
 * @param cells one report for each cell of the plan
 * @param warnings what a valid plan's user should know all the same
 * @param shared the report of the shared area; null when there is none
 */
public record Judgement(
        Plant plant,
        Plan plan,
        BigDecimal cost,
        List<Violation> violations,
        List<Duplicate> duplicates,
        List<CellReport> cells,
        List<String> warnings,
        @Nullable CellReport shared,
        Bill bill) {
    public Judgement {
        violations = List.copyOf(violations);
        duplicates = List.copyOf(duplicates);
        cells = List.copyOf(cells);
        warnings = List.copyOf(warnings);
    }

    /** A judgement with no shared area, whose bill is its duplicates. */
    public Judgement(
            Plant plant,
            Plan plan,
            BigDecimal cost,
            List<Violation> violations,
            List<Duplicate> duplicates,
            List<CellReport> cells,
            List<String> warnings) {
        this(
                plant,
                plan,
                cost,
                violations,
                duplicates,
                cells,
                warnings,
                null,
                new Bill(Billing.lines(plant, plan, duplicates)));
    }

    /** Each cell, then {@link Plan#SHARED} if there is a shared area. */
    public List<Integer> places() {
        IntStream area = shared == null ? IntStream.empty() : IntStream.of(Plan.SHARED);
        return IntStream.concat(IntStream.range(0, cells.size()), area).boxed().toList();
    }

    /** The report of one of the {@link #places}. */
    public CellReport report(int place) {
        return place == Plan.SHARED ? Objects.requireNonNull(shared) : cells.get(place);
    }

    /** The {@link Headroom#growth} of the tightest place; infinite when no capacity limits any. */
    public double leastGrowth() {
        return places().stream()
                .map(place -> report(place).headroom())
                .filter(Objects::nonNull)
                .mapToDouble(Headroom::growth)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    public boolean valid() {
        return violations.isEmpty();
    }

    public List<Duplicate> dearestFirst() {
        return duplicates.stream()
                .sorted(Comparator.comparing(Duplicate::cost).reversed())
                .toList();
    }
}
