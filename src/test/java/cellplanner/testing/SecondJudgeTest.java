package cellplanner.testing;

import static org.assertj.core.api.Assertions.assertThat;

import cellplanner.plan.Charge;
import cellplanner.plan.Judge;
import cellplanner.plan.Judgement;
import cellplanner.plan.Plan;
import cellplanner.plan.Training;
import cellplanner.plant.Item;
import cellplanner.plant.Kind;
import cellplanner.plant.Part;
import cellplanner.plant.Plant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Holds the judge, the second judge and brute force against each other, on the best plans and on walks from them. */
class SecondJudgeTest {
    private static final int PLANTS = Integer.getInteger("plants", 250);
    private static final int STEPS = 40;

    @Test
    void theJudgeAgreesOnValidityCostAndTravel() {
        Map<Charge, Integer> paid = new EnumMap<>(Charge.class);
        int withPlan = 0;
        int valid = 0;
        for (long seed = 0; seed < PLANTS; seed++) {
            Plant plant = PricedPlants.tiny(seed);
            Verdict best = BruteForce.best(plant).orElse(null);
            if (best == null) {
                continue;
            }
            withPlan++;
            Judgement judgement = Judge.judge(plant, best.plan());
            assertThat(judgement.violations()).as("seed %d", seed).isEmpty();
            assertThat(judgement.cost()).as("seed %d", seed).isEqualByComparingTo(best.cost());
            judgement.bill().lines().stream()
                    .map(line -> line.charge())
                    .distinct()
                    .forEach(charge -> paid.merge(charge, 1, Integer::sum));
            valid += walk(plant, best, seed);
        }
        assertThat(withPlan).isBetween(PLANTS / 2, PLANTS * 9 / 10);
        assertThat(valid).isBetween(withPlan * STEPS / 10, withPlan * STEPS * 9 / 10);
        assertThat(paid)
                .containsOnlyKeys(Charge.values())
                .allSatisfy((charge, plants) -> assertThat(plants).isGreaterThan(PLANTS / 40));
    }

    /** Returns how many of the plans on the way were valid. */
    private static int walk(Plant plant, Verdict best, long seed) {
        Random random = new Random(seed);
        Plan plan = best.plan();
        int valid = 0;
        for (int step = 0; step < STEPS; step++) {
            Plan next = changed(plant, random.nextBoolean() ? plan : changed(plant, plan, random), random);
            Optional<Verdict> verdict = SecondJudge.judge(plant, next);
            String where = "seed " + seed + ", " + next;
            assertThat(Judge.violations(plant, next).isEmpty()).as(where).isEqualTo(verdict.isPresent());
            if (verdict.isPresent()) {
                assertThat(Judge.cost(plant, next))
                        .as(where)
                        .isEqualByComparingTo(verdict.get().cost())
                        .isEqualByComparingTo(Judge.judge(plant, next).cost());
                assertThat(Judge.travellingBatches(plant, next))
                        .as(where)
                        .isEqualByComparingTo(verdict.get().travelling());
                assertThat(verdict.get().beats(best)).as(where).isFalse();
                Verdict lean = SecondJudge.judge(plant, Judge.withoutIdleCopies(plant, next))
                        .orElseThrow(() -> new AssertionError("pruning broke " + where));
                assertThat(lean.cost())
                        .as(where)
                        .isBetween(best.cost(), verdict.get().cost());
                plan = next;
                valid++;
            }
        }
        return valid;
    }

    /** One change at random, whether the plant allows it or not. */
    private static Plan changed(Plant plant, Plan plan, Random random) {
        int place = random.nextInt(4) == 0 ? Plan.SHARED : random.nextInt(plant.cells());
        Part part = any(plant.parts(), random);
        int home = IntStream.range(0, plant.cells())
                .filter(k -> plan.cell(k).parts().contains(part.name()))
                .findFirst()
                .orElse(Plan.OUTSIDE);
        Kind kind = any(plant.resourceKinds(), random);
        Item resource = new Item(kind, any(plant.names(kind), random));
        int copies = plan.cell(place).copies(resource);
        return switch (random.nextInt(7)) {
            case 0 -> plan.move(new Item(Kind.PART, part.name()), home, place == Plan.SHARED ? Plan.OUTSIDE : place);
            case 1, 2 ->
                home == Plan.OUTSIDE
                        ? plan
                        : plan.withOperation(
                                part.name(),
                                any(List.copyOf(part.times().keySet()), random),
                                random.nextInt(4) == 0 ? Plan.OUTSIDE : place);
            case 3 -> plan.with(resource, place);
            case 4 -> copies == 0 ? plan : plan.without(resource, place, random.nextInt(copies));
            case 5 -> copies == 0 ? plan : plan.move(resource, place, any(plan.places(), random));
            default -> {
                if (kind == Kind.MACHINE) {
                    yield plan;
                }
                Training lesson = new Training(
                        resource.name(), place, random.nextInt(Math.max(1, copies)), any(plant.res(), random));
                List<Training> lessons = new ArrayList<>(plan.training());
                if (!lessons.remove(lesson)) {
                    lessons.add(lesson);
                }
                yield plan.withTraining(lessons);
            }
        };
    }

    private static <T> T any(List<T> list, Random random) {
        return list.get(random.nextInt(list.size()));
    }
}
