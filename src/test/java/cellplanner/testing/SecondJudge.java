package cellplanner.testing;

import cellplanner.plan.Away;
import cellplanner.plan.Plan;
import cellplanner.plan.Training;
import cellplanner.plant.Item;
import cellplanner.plant.Kind;
import cellplanner.plant.Part;
import cellplanner.plant.Plant;
import cellplanner.plant.Resource;
import cellplanner.testing.Rulebook.Copy;
import cellplanner.testing.Rulebook.Operation;
import cellplanner.testing.Rulebook.Upkeep;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Judges a plan by the {@link Rulebook}. The plan must use the plant's names, and place each part once. */
public final class SecondJudge {
    private final Plant plant;
    private final Plan plan;
    private final Rulebook book;
    private final Map<Integer, List<Operation>> operations = new HashMap<>();

    private SecondJudge(Plant plant, Plan plan) {
        this.plant = plant;
        this.plan = plan;
        book = new Rulebook(plant);
    }

    /** Empty when the plan breaks a rule. */
    public static Optional<Verdict> judge(Plant plant, Plan plan) {
        return new SecondJudge(plant, plan).verdict();
    }

    private Optional<Verdict> verdict() {
        Optional<Upkeep> parts = Optional.of(Upkeep.NONE);
        for (Part part : plant.parts()) {
            parts = parts.flatMap(sum -> upkeep(part).map(sum::plus));
        }
        Optional<BigDecimal> bought = duplicates(Kind.MACHINE);
        Optional<BigDecimal> hired = duplicates(Kind.WORKER);
        boolean valid = parts.isPresent()
                && bought.isPresent()
                && hired.isPresent()
                && plan.shared().parts().isEmpty()
                && book.places().containsAll(plan.places())
                && plan.training().stream().allMatch(this::allowed)
                && book.places().stream().allMatch(this::valid);
        if (!valid) {
            return Optional.empty();
        }
        Upkeep upkeep = parts.get();
        BigDecimal once = plan.training().stream()
                .map(each -> plant.element(each.re()).trainingCost())
                .reduce(bought.get(), BigDecimal::add);
        return book.total(once, hired.get().add(upkeep.cost()))
                .map(cost -> new Verdict(plan, cost, upkeep.travelling()));
    }

    private Optional<Upkeep> upkeep(Part part) {
        if (plan.boughtIn().contains(part.name())) {
            return book.boughtIn(part);
        }
        int home = IntStream.range(0, plant.cells())
                .filter(k -> plan.cell(k).parts().contains(part.name()))
                .findFirst()
                .orElseThrow();
        Map<String, Integer> placeOf = new HashMap<>();
        for (String re : part.times().keySet()) {
            int place = plan.away().stream()
                    .filter(away -> away.part().equals(part.name()) && away.re().equals(re))
                    .map(Away::place)
                    .findFirst()
                    .orElse(home);
            placeOf.put(re, place);
            operations.computeIfAbsent(place, unused -> new ArrayList<>()).add(new Operation(part, re));
        }
        return book.made(part, home, placeOf);
    }

    private Optional<BigDecimal> duplicates(Kind kind) {
        return book.duplicates(
                kind,
                plant.names(kind).stream()
                        .map(name -> plan.places().stream()
                                .mapToInt(place -> plan.cell(place).copies(new Item(kind, name)))
                                .sum())
                        .toList());
    }

    private boolean allowed(Training lesson) {
        Item worker = new Item(Kind.WORKER, lesson.worker());
        return plant.element(lesson.re()).trainingCost() != null
                && lesson.copy() < plan.cell(lesson.place()).copies(worker)
                && learned(lesson.worker(), lesson.place(), lesson.copy()).size()
                        <= plant.resource(worker).maxNewSkills();
    }

    private boolean valid(int place) {
        return plant.kinds().stream()
                        .allMatch(kind ->
                                book.mayHold(kind, place, plan.cell(place).names(kind)))
                && plant.resourceKinds().stream().allMatch(kind -> staffed(kind, place));
    }

    private boolean staffed(Kind kind, int place) {
        List<Copy> present = new ArrayList<>();
        for (Resource resource : plant.resources(kind)) {
            int copies = plan.cell(place).copies(new Item(kind, resource.name()));
            if (copies > book.mostCopies(kind, resource, place)) {
                return false;
            }
            for (int copy = 0; copy < copies; copy++) {
                Set<String> res = new HashSet<>(resource.res());
                res.addAll(kind == Kind.WORKER ? learned(resource.name(), place, copy) : List.of());
                present.add(new Copy(resource, res));
            }
        }
        return book.carries(present, book.work(kind, operations.getOrDefault(place, List.of())));
    }

    private List<String> learned(String worker, int place, int copy) {
        return plan.training().stream()
                .filter(each -> each.worker().equals(worker) && each.place() == place && each.copy() == copy)
                .map(Training::re)
                .toList();
    }
}
