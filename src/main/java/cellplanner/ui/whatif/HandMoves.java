package cellplanner.ui.whatif;

import cellplanner.plan.Move;
import cellplanner.plan.Plan;
import cellplanner.plant.Item;
import cellplanner.plant.Plant;
import cellplanner.ui.solve.Planner;
import cellplanner.ui.solve.ShownPlan;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Rearranging and pinning the plan by hand. A move changes only the plan; a pin is an edit of the Rules. */
public final class HandMoves {
    private final Planner planner;

    public HandMoves(Planner planner) {
        this.planner = planner;
    }

    /** The plan with every move so far, even one that is still being judged. */
    public @Nullable Plan plan() {
        return planner.plan();
    }

    public int cells() {
        Plan plan = plan();
        return plan == null ? 0 : plan.cells().size();
    }

    /** Ends any search, and keeps the plan that is on screen. */
    public void holdStill() {
        planner.freeze();
    }

    /** Returns where the item is afterwards. */
    public Placement move(Placement from, int to) {
        Plan plan = plan();
        if (plan == null || to == from.cell() || !holds(plan, from) || to >= cells()) {
            return from;
        }
        planner.rearrange(plan.move(from.item(), from.cell(), to));
        return new Placement(from.item(), to);
    }

    public void addCopy(Placement copy) {
        Plan plan = plan();
        if (plan != null && copy.cell() < cells()) {
            planner.rearrange(
                    plan.withCell(copy.cell(), plan.cells().get(copy.cell()).with(copy.item())));
        }
    }

    public void removeCopy(Placement copy) {
        Plan plan = plan();
        if (plan != null && holds(plan, copy)) {
            planner.rearrange(
                    plan.withCell(copy.cell(), plan.cells().get(copy.cell()).without(copy.item())));
        }
    }

    /** Whether the plan has more copies of a resource than the plant owns. */
    public boolean duplicated(Item item) {
        ShownPlan shown = planner.shownProperty().get();
        return shown != null
                && shown.judgement().duplicates().stream()
                        .anyMatch(duplicate -> duplicate.resource().equals(item));
    }

    /** Whether there is a move to take back. */
    public boolean moved() {
        ShownPlan shown = planner.shownProperty().get();
        return shown != null && shown.beforeMove() != null;
    }

    public void takeBack() {
        planner.takeBack();
    }

    public boolean pinned(Placement placement) {
        Plant plant = planner.plant();
        return plant != null && plant.rules().contains(placement.pin());
    }

    public void togglePin(Placement placement) {
        String name = placement.item().name();
        if (pinned(placement)) {
            edit("Unpin " + name, (plant, plan) -> Pins.removed(plant, placement.pin()::equals), false);
        } else {
            edit("Pin " + name, (plant, plan) -> Pins.added(plant, plan, List.of(placement)), false);
        }
    }

    public void pinCell(int cell) {
        edit("Pin cell " + (cell + 1), (plant, plan) -> Pins.added(plant, plan, Pins.contents(plan, cell)), false);
    }

    public void pinAll() {
        edit(
                "Pin everything",
                (plant, plan) -> Pins.added(
                        plant,
                        plan,
                        IntStream.range(0, cells())
                                .boxed()
                                .flatMap(cell -> Pins.contents(plan, cell).stream())
                                .toList()),
                false);
    }

    public void unpinAll() {
        edit("Unpin everything", (plant, plan) -> Pins.removed(plant, pin -> true), false);
    }

    public void pinMovesAndSolve() {
        ShownPlan shown = planner.shownProperty().get();
        if (shown != null) {
            edit("Pin moved items", (plant, plan) -> Pins.added(plant, plan, arrivals(shown.unmoved(), plan)), true);
        }
    }

    private static List<Placement> arrivals(Plan before, Plan after) {
        return Move.between(before, after).stream()
                .filter(move -> move.to() != Move.NOWHERE)
                .map(move -> new Placement(move.item(), move.to()))
                .toList();
    }

    private void edit(String name, BiFunction<Plant, Plan, Plant> change, boolean solve) {
        Plant plant = planner.plant();
        Plan plan = plan();
        if (plant != null && plan != null) {
            planner.changeRules(name, plant, change.apply(plant, plan), solve);
        }
    }

    private static boolean holds(Plan plan, Placement placement) {
        return placement.cell() < plan.cells().size()
                && plan.cells().get(placement.cell()).copies(placement.item()) > 0;
    }
}
