package cellplanner.ui.whatif;

import cellplanner.plan.Cell;
import cellplanner.plan.Move;
import cellplanner.plan.Plan;
import cellplanner.plan.Training;
import cellplanner.plan.Whereabouts;
import cellplanner.plant.Item;
import cellplanner.plant.Kind;
import cellplanner.plant.Part;
import cellplanner.plant.Plant;
import cellplanner.plant.Resource;
import cellplanner.ui.solve.Planner;
import cellplanner.ui.solve.ShownPlan;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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

    /** The places where an item may stand, in the order of the cards. */
    public List<Integer> places(Item item) {
        Plant plant = planner.plant();
        if (plant == null) {
            return List.of();
        }
        if (item.kind() == Kind.MACHINE
                && plant.machines().stream()
                        .anyMatch(each -> each.shared() && each.name().equals(item.name()))) {
            return List.of(Plan.SHARED);
        }
        List<Integer> places = IntStream.range(0, cells()).boxed().collect(Collectors.toCollection(ArrayList::new));
        if (item.kind() == Kind.WORKER && plant.hasSharedArea()) {
            places.add(Plan.SHARED);
        }
        if (item.kind() == Kind.PART
                && part(item.name()).map(Part::outsidePrice).isPresent()) {
            places.add(Plan.OUTSIDE);
        }
        return places;
    }

    /** The REs of a part's operations, in the order of its steps. */
    public List<String> operations(String part) {
        return part(part).stream()
                .flatMap(each -> Stream.concat(
                        Stream.ofNullable(each.route()).flatMap(List::stream), each.times().keySet().stream()))
                .distinct()
                .toList();
    }

    /** Where one operation may be done: at home, and wherever the plant's prices let it go and a machine offers it. */
    public List<Integer> places(String part, String re) {
        Plant plant = planner.plant();
        Plan plan = plan();
        Part whole = part(part).orElse(null);
        if (plant == null || plan == null || whole == null) {
            return List.of();
        }
        Set<String> able = plant.machines().stream()
                .filter(machine -> machine.res().contains(re))
                .map(Resource::name)
                .collect(Collectors.toSet());
        List<Integer> places = new ArrayList<>();
        for (int place : plan.places()) {
            Cell cell = plan.cell(place);
            boolean priced = (place == Plan.SHARED ? plant.sharedTripCost(whole) : plant.tripCost(whole)) != null;
            if (cell.parts().contains(part) || (priced && !Collections.disjoint(able, cell.machines()))) {
                places.add(place);
            }
        }
        if (plant.outsideCost(whole, re) != null) {
            places.add(Plan.OUTSIDE);
        }
        return places;
    }

    /** Has one operation done in a place, which may be its part's home. */
    public void moveOperation(String part, String re, int to) {
        Plan plan = plan();
        if (plan != null && to < cells()) {
            Whereabouts now = Whereabouts.of(plan);
            if (now.home(part) >= 0 && now.place(part, re) != to) {
                planner.rearrange(plan.withOperation(part, re, to));
            }
        }
    }

    /** What the copies of a worker in one place could still learn, one lesson for each RE that has a price. */
    public List<Training> teachable(Placement worker) {
        Plant plant = planner.plant();
        Plan plan = plan();
        if (plant == null
                || plan == null
                || !holds(plan, worker)
                || worker.item().kind() != Kind.WORKER
                || !plant.names(Kind.WORKER).contains(worker.item().name())) {
            return List.of();
        }
        Set<String> known = plant.resource(worker.item()).res();
        return plant.res().stream()
                .filter(re -> plant.element(re).trainingCost() != null && !known.contains(re))
                .flatMap(re -> IntStream.range(0, plan.cell(worker.cell()).copies(worker.item()))
                        .mapToObj(copy -> new Training(worker.item().name(), worker.cell(), copy, re))
                        .filter(lesson -> !plan.training().contains(lesson))
                        .limit(1))
                .toList();
    }

    /** Adds the training to the plan, or takes it out if it is there. */
    public void toggle(Training training) {
        Plan plan = plan();
        if (plan != null) {
            List<Training> changed = new ArrayList<>(plan.training());
            if (!changed.remove(training)) {
                changed.add(training);
            }
            planner.rearrange(plan.withTraining(changed));
        }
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
            planner.rearrange(plan.with(copy.item(), copy.cell()));
        }
    }

    public void removeCopy(Placement copy) {
        Plan plan = plan();
        if (plan != null && holds(plan, copy)) {
            planner.rearrange(plan.without(
                    copy.item(), copy.cell(), plan.cell(copy.cell()).copies(copy.item()) - 1));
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

    /** Whether the moves by hand took something to a cell. Only that can be pinned. */
    public boolean pinnable() {
        ShownPlan shown = planner.shownProperty().get();
        return shown != null && !arrivals(shown.unmoved(), shown.plan()).isEmpty();
    }

    private Optional<Part> part(String name) {
        return Stream.ofNullable(planner.plant())
                .flatMap(plant -> plant.parts().stream())
                .filter(part -> part.name().equals(name))
                .findFirst();
    }

    private static List<Placement> arrivals(Plan before, Plan after) {
        return Move.between(before, after).stream()
                .filter(move -> move.to() >= 0)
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
                && plan.cell(placement.cell()).copies(placement.item()) > 0;
    }
}
