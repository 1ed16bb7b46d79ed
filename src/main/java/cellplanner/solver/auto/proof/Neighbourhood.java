package cellplanner.solver.auto.proof;

import cellplanner.plan.Cell;
import cellplanner.plan.Judge;
import cellplanner.plan.Plan;
import cellplanner.plant.Item;
import cellplanner.plant.Kind;
import cellplanner.plant.Plant;
import cellplanner.plant.Resource;
import cellplanner.plant.Rule;
import cellplanner.plant.Size;
import cellplanner.solver.Search;
import cellplanner.solver.auto.model.Dice;
import cellplanner.solver.auto.model.IndexedPlant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;

/** Has Choco plan two or three cells of the best plan afresh, as a small plant of their own, while the rest stay. It is for plants with no alternatives to buying. */
public final class Neighbourhood {
    private static final long MOST_FAILS = 1500;

    private final Plan plan;
    private final List<Integer> chosen;
    private final IndexedPlant part;
    private long ceiling;

    private Neighbourhood(Plant plant, Plan plan, List<Integer> chosen) {
        this.plan = plan;
        this.chosen = chosen;
        Plan inside = plan.withCells(chosen.stream().map(plan.cells()::get).toList());
        Set<String> parts =
                inside.cells().stream().flatMap(cell -> cell.parts().stream()).collect(Collectors.toSet());
        Plant small = plant.withSettings(plant.settings().withCells(chosen.size()))
                .withParts(plant.parts().stream()
                        .filter(each -> parts.contains(each.name()))
                        .toList())
                .withRules(rules(plant, parts));
        for (Kind kind : plant.resourceKinds()) {
            small = small.withResources(
                    kind,
                    plant.resources(kind).stream()
                            .map(resource -> leftOver(kind, resource))
                            .toList());
        }
        part = new IndexedPlant(small);
        ceiling = part.objective.below(Judge.cost(small, inside));
    }

    public static void improve(Search search, Plan plan, Dice dice, BooleanSupplier stop) {
        int cells = plan.cells().size();
        List<Integer> chosen = Arrays.stream(dice.shuffled(cells))
                .limit(Math.min(cells - 1, 2 + dice.below(2)))
                .boxed()
                .toList();
        new Neighbourhood(search.plant(), plan, chosen).run(search, stop);
    }

    private void run(Search search, BooleanSupplier stop) {
        ExhaustiveSearch exhaustive = new ExhaustiveSearch(part);
        PlanModel planModel = exhaustive.place(true);
        exhaustive.limitCost(() -> ceiling);
        exhaustive.run(
                () -> exhaustive.logic.yes,
                () -> {
                    List<Cell> cells = planModel.plan().cells();
                    Plan whole = plan;
                    for (int n = 0; n < cells.size(); n++) {
                        whole = whole.withCell(chosen.get(n), cells.get(n));
                    }
                    if (search.offer(whole)) {
                        ceiling = exhaustive.costModel.spent() - 1;
                    }
                    return planModel.decided();
                },
                () -> exhaustive.fails() > MOST_FAILS || stop.getAsBoolean());
    }

    /** The resource with the copies, owned or allowed, that the other cells leave. */
    private Resource leftOver(Kind kind, Resource resource) {
        int elsewhere = 0;
        for (int k = 0; k < plan.cells().size(); k++) {
            elsewhere += chosen.contains(k) ? 0 : plan.cells().get(k).copies(new Item(kind, resource.name()));
        }
        int bought = resource.maxDuplicates() == Size.NO_LIMIT ? 0 : Math.max(0, elsewhere - resource.owned());
        return resource.withCopies(
                Math.max(0, resource.owned() - elsewhere), resource.maxPerCell(), resource.maxDuplicates() - bought);
    }

    private List<Rule> rules(Plant plant, Set<String> parts) {
        List<Rule> rules = new ArrayList<>();
        for (Rule rule : plant.rules()) {
            if (rule.kind() == Kind.PART && !parts.contains(rule.name())) {
                continue;
            }
            if (rule instanceof Rule.Pin pin && chosen.contains(pin.cell())) {
                rules.add(new Rule.Pin(pin.kind(), pin.name(), chosen.indexOf(pin.cell()), pin.inside()));
            } else if (rule instanceof Rule.Pair pair && (pair.kind() != Kind.PART || parts.contains(pair.other()))) {
                rules.add(pair);
            }
        }
        return rules;
    }
}
