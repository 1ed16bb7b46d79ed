package cellplanner.ui.solve;

import cellplanner.plan.Cell;
import cellplanner.plan.Plan;
import cellplanner.plant.Plant;
import cellplanner.solver.Outcome;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The names that the user gives to cells. They belong to the plan, and pass from each plan to the next. */
public final class CellNames {
    private CellNames() {}

    public static List<String> of(Plan plan) {
        return plan.cells().stream().map(Cell::name).toList();
    }

    /** A plan from elsewhere, with each cell numbered and named after the earlier one that it is most like. */
    public static Plan following(@Nullable Plan earlier, Plan plan, Plant plant) {
        return earlier == null
                ? plan
                : Objects.requireNonNull(holding(Outcome.UNTRIED, plan)
                        .numberedLike(plant, earlier)
                        .plan());
    }

    /** An earlier plan with its own numbers, but with any name that the cell most like each has been given since. */
    static Plan updated(Plan earlier, Plan later, Plant plant) {
        List<Cell> matched = following(later, earlier, plant).cells();
        return given(
                earlier,
                earlier.cells().stream()
                        .map(cell -> matched.stream()
                                .filter(each -> !each.name().isEmpty()
                                        && each.named(cell.name()).equals(cell))
                                .map(Cell::name)
                                .findFirst()
                                .orElse(cell.name()))
                        .toList());
    }

    static Plan given(Plan plan, List<String> names) {
        return plan.withCells(IntStream.range(0, plan.cells().size())
                .mapToObj(
                        k -> k < names.size() ? plan.cell(k).named(names.get(k).strip()) : plan.cell(k))
                .toList());
    }

    /** The same result for a plan that differs only in the numbers and names of its cells. */
    static Outcome holding(Outcome outcome, Plan plan) {
        return new Outcome(
                outcome.status(),
                plan,
                outcome.cost(),
                outcome.bound(),
                outcome.seconds(),
                outcome.improvements(),
                outcome.closest(),
                outcome.model(),
                outcome.fails());
    }
}
