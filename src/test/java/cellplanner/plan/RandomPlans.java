package cellplanner.plan;

import cellplanner.plant.Item;
import cellplanner.plant.Kind;
import cellplanner.plant.Part;
import cellplanner.plant.Plant;
import cellplanner.plant.Resource;
import cellplanner.testing.PricedPlants;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Valid plans for {@link PricedPlants} that are far from the cheapest. */
public final class RandomPlans {
    private static final int WALK = 40;

    /** Several tests ask for the same seeds, and making a plan takes longer than testing it. */
    private static final Map<Long, Optional<Judgement>> MADE = new ConcurrentHashMap<>();

    private RandomPlans() {}

    /** One for each of so many seeds, where parts and owned copies dealt at random could be mended. */
    public static List<Judgement> valid(int seeds) {
        return LongStream.range(0, seeds)
                .mapToObj(seed -> MADE.computeIfAbsent(seed, RandomPlans::make))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<Judgement> make(long seed) {
        Plant plant = PricedPlants.small(seed);
        Random random = new Random(seed * 7919);
        return Repair.of(plant, dealt(plant, random), () -> false)
                .map(plan -> Judge.judge(plant, wandered(plant, plan, random)));
    }

    static Plan dealt(Plant plant, Random random) {
        Plan plan = new Plan(Collections.nCopies(plant.cells(), Cell.EMPTY));
        int turn = random.nextInt(plant.cells());
        for (String part : plant.names(Kind.PART)) {
            plan = plan.with(new Item(Kind.PART, part), turn++ % plant.cells());
        }
        for (Kind kind : plant.resourceKinds()) {
            for (Resource resource : plant.resources(kind)) {
                for (int copy = 0; copy < resource.owned(); copy++) {
                    plan = plan.with(
                            new Item(kind, resource.name()), resource.shared() ? Plan.SHARED : turn++ % plant.cells());
                }
            }
        }
        return plan;
    }

    /** Takes each random change that leaves the plan valid. */
    private static Plan wandered(Plant plant, Plan start, Random random) {
        Plan plan = start;
        for (int n = 0; n < WALK; n++) {
            Plan next = changed(plant, plan, random);
            plan = Judge.violations(plant, next).isEmpty() ? next : plan;
        }
        return plan;
    }

    private static Plan changed(Plant plant, Plan plan, Random random) {
        Part part = pick(plant.parts(), random);
        int place = pick(plan.places(), random);
        int anywhere = pick(plan.placesAndOutside(), random);
        Kind kind = pick(plant.resourceKinds(), random);
        String resource = pick(plant.names(kind), random);
        String re = pick(plant.res(), random);
        int home = Whereabouts.of(plan).home(part.name());
        return switch (random.nextInt(8)) {
            case 0 -> plan.with(new Item(kind, resource), place);
            case 1 -> plan.move(new Item(Kind.PART, part.name()), home, anywhere);
            case 2, 3 ->
                plan.withTraining(
                        Stream.concat(plan.training().stream(), Stream.of(new Training(resource, place, 0, re)))
                                .toList());
            default -> home < 0 ? plan : plan.withOperation(part.name(), re, anywhere);
        };
    }

    private static <T> T pick(List<T> things, Random random) {
        return things.get(random.nextInt(things.size()));
    }
}
