package cellplanner.plan;

import cellplanner.plant.Plant;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;

/**
 * Everything there is to say about one plan for one plant.
 *
 * @param cells one report for each cell of the plan
 * @param warnings what a valid plan's user should know all the same
 */
public record Judgement(
        Plant plant,
        Plan plan,
        BigDecimal cost,
        List<Violation> violations,
        List<Duplicate> duplicates,
        List<CellReport> cells,
        List<String> warnings) {
    public Judgement {
        violations = List.copyOf(violations);
        duplicates = List.copyOf(duplicates);
        cells = List.copyOf(cells);
        warnings = List.copyOf(warnings);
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
