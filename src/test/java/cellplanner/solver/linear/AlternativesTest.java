package cellplanner.solver.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import cellplanner.plan.Judge;
import cellplanner.plant.CapacityRule;
import cellplanner.plant.Kind;
import cellplanner.plant.Part;
import cellplanner.plant.Plant;
import cellplanner.plant.Resource;
import cellplanner.plant.ResourceElement;
import cellplanner.plant.Settings;
import cellplanner.plant.Size;
import cellplanner.solver.Engine;
import cellplanner.solver.Outcome;
import cellplanner.solver.SolveOptions;
import cellplanner.solver.Solver;
import cellplanner.solver.Status;
import cellplanner.solver.cp.CpEngine;
import cellplanner.solver.ip.IpEngine;
import cellplanner.study.Comparison;
import cellplanner.testing.BruteForce;
import cellplanner.testing.PricedPlants;
import cellplanner.testing.Sketch;
import cellplanner.testing.Verdict;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The integer program prices every alternative to buying. The CP model takes only what changes its numbers. */
class AlternativesTest {
    private static final int PLANTS = Integer.getInteger("plants", 150);
    private static final SolveOptions PATIENT = SolveOptions.defaults().withTimeLimit(Duration.ofMinutes(10));

    @Test
    void theIntegerProgramFindsTheLeastCostAndThenTheFewestTrips() {
        long travelling = IntStream.range(0, PLANTS)
                .mapToObj(seed -> assertBest(new IpEngine(), PricedPlants.tiny(seed), seed))
                .filter(best -> best.isPresent() && best.get().travelling().signum() > 0)
                .count();
        assertThat(travelling).isGreaterThan(PLANTS / 10);
    }

    @Test
    void theCpModelTakesSetupsAttendanceAndHorizon() {
        long costly = IntStream.range(0, PLANTS)
                .mapToObj(seed ->
                        assertBest(CpEngine.DEFAULT, PricedPlants.withoutAlternatives(PricedPlants.tiny(seed)), seed))
                .filter(best -> best.isPresent() && best.get().cost().signum() > 0)
                .count();
        assertThat(costly).isGreaterThan(PLANTS / 10);
    }

    /** Rounding lets overloads through here, so the rows that are added for them must count what each copy learns. */
    @Test
    void aHairsBreadthDecidesWhoLearns() {
        List<String> res = List.of("A", "B", "C");
        int trained = 0;
        for (int seed = 0; seed < 30; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            List<Part> parts = IntStream.range(0, 4)
                    .mapToObj(i -> new Part("P" + i, hairAbove(1, random), Map.of(res.get(i % 3), BigDecimal.ONE)))
                    .toList();
            List<Resource> workers = Stream.of("A", "C")
                    .map(re -> Resource.of("W" + re, Set.of(re), hairAbove(2, random), hairAbove(3, random))
                            .withCopies(1, 2, Size.NO_LIMIT)
                            .withMaxNewSkills(random.nextInt(1, 3)))
                    .toList();
            Settings settings = Settings.of(1)
                    .withCapacityRule(seed % 3 == 0 ? CapacityRule.PAPER : CapacityRule.EXACT)
                    .withBudget(seed % 2 == 0 ? hairAbove(2, random) : null);
            Plant plant = new Plant(
                    res,
                    parts,
                    List.of(Resource.of("M", Set.copyOf(res), null, BigDecimal.ONE)),
                    workers,
                    List.of(),
                    settings,
                    Map.of("A", learnable(hairAbove(1, random)), "B", learnable(hairAbove(1, random))));
            trained += assertBest(new IpEngine(), plant, seed)
                    .map(best -> best.plan().training().size())
                    .orElse(0);
        }
        assertThat(trained).isGreaterThan(20);
    }

    /** 35 hours take four copies of 10 hours, and each must learn: three hires at 100, and four lessons at 7. */
    @Test
    void everyCopyThatIsNeededLearnsWhereCopiesHaveNoLimit() {
        Plant plant = new Sketch(1)
                .part("Shaft", "Grinding=35")
                .machine("Grinder", 100, 1, "Grinding")
                .worker("Turner", 10, 100, "Turning")
                .copies(1, Size.NO_LIMIT, Size.NO_LIMIT)
                .plant()
                .withElements(Map.of("Grinding", learnable(new BigDecimal("7"))));
        Outcome outcome = Solver.solve(plant, PATIENT.withEngine(new IpEngine()));
        assertThat(outcome.status()).isEqualTo(Status.OPTIMAL);
        assertThat(outcome.cost()).isEqualByComparingTo("328");

        Plant many = plant.withParts(List.of(plant.parts().get(0).withDemand(BigDecimal.TEN)))
                .withResources(Kind.MACHINE, List.of(plant.machines().get(0).withCapacity(null)));
        assertThat(Solver.solve(many, PATIENT.withEngine(new IpEngine())).status())
                .as("more learners than the model has")
                .isEqualTo(Status.UNKNOWN);
    }

    @Test
    void theCpModelRefusesWhatThePaperLacksAndNamesTheEnginesToUse() {
        for (int seed = 0; seed < PLANTS; seed++) {
            Plant plant = PricedPlants.tiny(seed);
            assertThat(CpEngine.whyUnsuitable(plant).isPresent())
                    .isEqualTo(plant.hasAlternatives() || plant.settings().budget() != null);
        }
        assertThatIllegalStateException()
                .isThrownBy(() -> Solver.solve(withTrips(), PATIENT.withEngine(CpEngine.DEFAULT)))
                .withMessageEndingWith("The cp engine is the paper's model, and cannot take a plant with a Trip cost"
                        + " and a Budget. Use the standard engine (auto) or the integer program (ip).");
    }

    @Test
    void aComparisonGoesOnWithoutAnEngineThatCannotTakeThePlant() {
        Comparison comparison = Comparison.of(
                Map.of("trips", withTrips()),
                List.of(CpEngine.DEFAULT, new IpEngine()),
                PATIENT,
                () -> false,
                run -> {});
        assertThat(comparison.runs()).extracting(Comparison.Run::status).containsExactly("not run", "optimal");
        assertThat(comparison.totals()).extracting(Comparison.Total::method).containsExactly("ip");
    }

    private static Plant withTrips() {
        return new Sketch(1)
                .part("Shaft", "Turning=1")
                .machine("Lathe", 10, 1, "Turning")
                .settings(old -> old.withTripCost(BigDecimal.ONE).withBudget(BigDecimal.TEN))
                .plant();
    }

    private static ResourceElement learnable(BigDecimal cost) {
        return new ResourceElement(BigDecimal.ONE, cost, null);
    }

    private static BigDecimal hairAbove(int tensOfBillions, SplittableRandom random) {
        return BigDecimal.valueOf(tensOfBillions * 1_000_000_000_000L + random.nextInt(2 * tensOfBillions + 1), 2);
    }

    private static Optional<Verdict> assertBest(Engine engine, Plant plant, int seed) {
        Optional<Verdict> best = BruteForce.best(plant);
        Outcome outcome = Solver.solve(plant, PATIENT.withEngine(engine));
        assertThat(outcome.status())
                .as("seed %d", seed)
                .isEqualTo(best.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE);
        best.ifPresent(truth -> {
            assertThat(outcome.cost()).as("seed %d", seed).isEqualByComparingTo(truth.cost());
            assertThat(Judge.travellingBatches(plant, outcome.plan()))
                    .as("batches, seed %d", seed)
                    .isEqualByComparingTo(truth.travelling());
        });
        return best;
    }
}
