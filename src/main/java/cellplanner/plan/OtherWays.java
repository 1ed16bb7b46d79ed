package cellplanner.plan;

import cellplanner.plan.Workload.Operation;
import cellplanner.plant.Item;
import cellplanner.plant.Kind;
import cellplanner.plant.Part;
import cellplanner.plant.Plant;
import cellplanner.plant.Units;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Finds the {@link NextBest} of a line: takes the line out of the plan, and mends the plan in some other way. */
final class OtherWays {
    private static final int STEPS_SHOWN = 4;

    /** A part that is bought in is tried in so many cells, those that lack fewest of its REs. */
    private static final int MOST_HOMES = 3;

    private final Origin origin;
    private final Plant plant;
    private final Plan plan;
    private final BooleanSupplier stop;

    OtherWays(Judgement valid, BooleanSupplier stop) {
        this.stop = stop;
        plant = valid.plant();
        plan = valid.plan();
        origin = new Origin(plant, plan);
    }

    NextBest of(BillLine line) {
        return instead(line.expense())
                .map(draft -> new NextBest(sentence(draft), draft.extra(), draft.finished()))
                .orElse(new NextBest(
                        "No other way was found" + (plant.settings().budget() == null ? "" : " within the Budget,")
                                + " without rearranging the cells.",
                        null,
                        null));
    }

    private Optional<Draft> instead(Expense expense) {
        if (expense instanceof Duplicate duplicate) {
            return insteadOfDuplicate(duplicate.resource(), duplicate.cell());
        }
        if (expense instanceof Training training) {
            return insteadOfTraining(training);
        }
        if (expense instanceof Expense.Trips trips) {
            // The same trip to another cell is little news, so it is named only when nothing else will do.
            IntPredicate unlike = place -> trips.to() == Plan.SHARED ? place != Plan.SHARED : place < 0;
            return atHome(trips.from(), trips.operations(), unlike)
                    .or(() -> trips.to() == Plan.SHARED
                            ? Optional.empty()
                            : atHome(trips.from(), trips.operations(), place -> place != trips.to()));
        }
        if (expense instanceof Expense.OutsideWork work) {
            return atHome(work.from(), work.operations(), place -> place != Plan.OUTSIDE);
        }
        return insteadOfBuyingIn(origin.part(((Expense.BoughtIn) expense).part()));
    }

    /** A worker's copies may have learned different things, so each is tried. */
    private Optional<Draft> insteadOfDuplicate(Item item, int place) {
        Map<List<String>, Draft> starts = new LinkedHashMap<>();
        for (int copy = plan.cell(place).copies(item) - 1; copy >= 0; copy--) {
            starts.putIfAbsent(
                    plan.learned(item, place, copy).stream().map(Training::re).toList(),
                    new Draft(origin).remove(item, place, copy));
        }
        return Repair.cheapest(
                List.copyOf(starts.values()),
                Set.of(place),
                Allowed.EVERYTHING.adding(other -> !other.equals(item)),
                stop);
    }

    /** Teaching the same to a colleague is named only when nothing else will do. */
    private Optional<Draft> insteadOfTraining(Training training) {
        Draft untaught = new Draft(origin).forget(training);
        return mend(untaught.copy(), training.place(), Allowed.EVERYTHING.teaching(re -> !re.equals(training.re())))
                .or(() -> mend(untaught, training.place(), Allowed.EVERYTHING));
    }

    private Optional<Draft> atHome(int home, List<Away> away, IntPredicate going) {
        List<Operation> operations = away.stream()
                .map(each -> new Operation(origin.part(each.part()), each.re()))
                .toList();
        return mend(
                new Draft(origin).send(operations, home),
                home,
                Allowed.EVERYTHING.moving(new HashSet<>(operations)::contains).going(going));
    }

    private Optional<Draft> insteadOfBuyingIn(Part part) {
        Map<Integer, Long> lacking = new HashMap<>();
        List<Integer> homes = IntStream.range(0, plan.cells().size())
                .boxed()
                .filter(k ->
                        plan.cell(k).parts().size() < plant.settings().parts().max())
                .sorted(Comparator.comparing(k -> lacking.computeIfAbsent(k, unused -> lacking(part, k))))
                .limit(MOST_HOMES)
                .toList();
        return Repair.cheapest(
                homes.stream()
                        .map(k -> new Draft(origin)
                                .step(() -> "Make it in " + plan.mention(k), next -> next.rehome(part, k)))
                        .toList(),
                Set.copyOf(homes),
                Allowed.EVERYTHING
                        .moving(each -> each.part().name().equals(part.name()))
                        .noBuyingIn(),
                stop);
    }

    private long lacking(Part part, int cell) {
        Set<String> offered = Copies.offered(plant, plan, cell, Kind.MACHINE);
        return part.times().keySet().stream()
                .filter(re -> !offered.contains(re))
                .count();
    }

    private Optional<Draft> mend(Draft start, int place, Allowed allowed) {
        return Repair.cheapest(List.of(start), Set.of(place), allowed, stop);
    }

    private String sentence(Draft draft) {
        Units units = plant.units();
        int order = draft.extra().signum();
        String amount = units.money(draft.extra().abs());
        List<Draft.Step> steps = draft.steps();
        if (steps.isEmpty()) {
            return "Doing without it "
                    + (order == 0
                            ? "costs the same."
                            : order < 0 ? "saves " + amount + "." : "costs " + amount + " more.");
        }
        int shown = steps.size() > STEPS_SHOWN ? STEPS_SHOWN - 1 : steps.size();
        List<String> clauses = new ArrayList<>();
        for (Draft.Step step : steps.subList(0, shown)) {
            clauses.add(Sentences.continued(step.action().get())
                    + (step.price().signum() > 0 ? ", at " + units.money(step.price()) : ""));
        }
        if (shown < steps.size()) {
            clauses.add("and " + (steps.size() - shown) + " more steps");
        }
        String opening = order == 0
                ? "Another way costs the same"
                : order < 0 ? "Another way saves " + amount : "The next best way costs " + amount + " more";
        return opening + ": " + String.join("; ", clauses) + ".";
    }
}
