package cellplanner.solver.linear;

import static org.assertj.core.api.Assertions.assertThat;

import cellplanner.plant.CapacityRule;
import cellplanner.plant.Kind;
import cellplanner.plant.Part;
import cellplanner.plant.Plant;
import cellplanner.plant.Resource;
import cellplanner.plant.Settings;
import cellplanner.plant.Size;
import cellplanner.solver.Engine;
import cellplanner.solver.Outcome;
import cellplanner.solver.SolveOptions;
import cellplanner.solver.Solver;
import cellplanner.solver.Status;
import cellplanner.solver.cp.CpEngine;
import cellplanner.solver.cp.CpEngine.Branching;
import cellplanner.solver.cp.CpEngine.Symmetry;
import cellplanner.solver.ip.IpEngine;
import cellplanner.study.Generator;
import cellplanner.study.Recipe;
import cellplanner.testing.BruteForce;
import cellplanner.testing.TinyPlants;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PaperEnginesTest {
    private static final SolveOptions PATIENT = SolveOptions.defaults().withTimeLimit(Duration.ofMinutes(10));
    private static final List<Engine> CP_OPTIONS = Stream.of(Branching.values())
            .flatMap(branching -> Stream.of(Symmetry.values())
                    .<Engine>map(symmetry -> new CpEngine(branching, symmetry, CpEngine.NO_FAIL_LIMIT)))
            .toList();

    static List<Engine> engines() {
        return List.of(new IpEngine(), CpEngine.DEFAULT);
    }

    @Test
    void everyEngineAndOptionAgreesWithBruteForce() {
        int withPlan = 0;
        for (int seed = 0; seed < 180; seed++) {
            Plant plant = TinyPlants.tiny(seed);
            Optional<BigDecimal> optimum = BruteForce.optimum(plant);
            withPlan += optimum.isPresent() ? 1 : 0;
            assertProves(new IpEngine(), plant, optimum);
            assertProves(CP_OPTIONS.get(seed % CP_OPTIONS.size()), plant, optimum);
        }
        assertThat(withPlan).isBetween(60, 170);
    }

    @Test
    void theEnginesAgreeOnPlantsTooLargeForBruteForce() {
        int compared = 0;
        for (int seed = 0; compared < 15; seed++) {
            Plant plant = TinyPlants.small(seed);
            if (plant.cells() == 2) {
                Outcome byIp = solve(new IpEngine(), plant);
                assertProves(CpEngine.DEFAULT, plant, Optional.ofNullable(byIp.cost()));
                assertThat(byIp.status()).isIn(Status.OPTIMAL, Status.INFEASIBLE);
                compared++;
            }
        }
    }

    /** Work and costs that differ only in their thirteenth digit, with capacities that fit some parts to the last one. */
    @ParameterizedTest
    @MethodSource("engines")
    void aHairsBreadthDecides(Engine engine) {
        for (int seed = 0; seed < 30; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            List<Part> parts = IntStream.range(0, 4)
                    .mapToObj(i -> new Part(
                            "P" + i, hairAbove(1, random), Map.of(random.nextBoolean() ? "A" : "B", BigDecimal.ONE)))
                    .toList();
            List<Resource> machines = Stream.of(Set.of("A"), Set.of("B"), Set.of("A", "B"))
                    .map(res -> Resource.of(
                                    "M" + res.size() + res.contains("A"),
                                    res,
                                    hairAbove(random.nextInt(1, 3), random),
                                    hairAbove(1, random))
                            .withCopies(1, 2, Size.NO_LIMIT))
                    .toList();
            Settings settings = Settings.of(2)
                    .withSize(Kind.MACHINE, new Size(1, 3))
                    .withCapacityRule(seed % 2 == 0 ? CapacityRule.EXACT : CapacityRule.PAPER);
            Plant plant = new Plant(List.of("A", "B"), parts, machines, List.of(), List.of(), settings);
            assertProves(engine, plant, BruteForce.optimum(plant));
        }
    }

    @ParameterizedTest
    @MethodSource("engines")
    void copiesWithoutALimitAreBoughtAsNeeded(Engine engine) {
        Plant plant = oneMachine("95");
        assertProves(engine, plant, Optional.of(new BigDecimal("63")));
    }

    @ParameterizedTest
    @MethodSource("engines")
    void aPlanBeyondTheModelsReachIsNotCalledInfeasible(Engine engine) {
        assertThat(solve(engine, oneMachine("1000000")).status()).isEqualTo(Status.UNKNOWN);
    }

    @ParameterizedTest
    @MethodSource("engines")
    void aTinyCapacityWithNoLimitOnCopiesEndsWithoutAClaim(Engine engine) {
        Plant plant = oneMachine("95");
        Resource machine = plant.machines().get(0).withCapacity(new BigDecimal("0.000000000001"));
        plant = plant.withResources(Kind.MACHINE, List.of(machine))
                .withSettings(Settings.of(3).withSize(Kind.PART, new Size(0, 1)));
        assertThat(solve(engine, plant).status()).isEqualTo(Status.UNKNOWN);
    }

    /** In units of its last digit, the capacity of this plant is far beyond 64 bits. */
    @Test
    void aLongDecimalAmongManyUnlimitedResourcesDoesNotOverflow() {
        List<Part> parts = IntStream.range(0, 100)
                .mapToObj(i -> new Part(
                        "P" + i,
                        BigDecimal.valueOf(1_000 + i),
                        Map.of("A", new BigDecimal(i == 0 ? "1219.999999999998" : "600"))))
                .toList();
        Plant plant =
                new Plant(List.of("A"), parts, unlimited("M", 10), unlimited("W", 400), List.of(), Settings.of(30));
        Outcome byIp = solve(new IpEngine(), plant);
        assertThat(byIp.status()).isEqualTo(Status.OPTIMAL);
        assertThat(byIp.cost()).as("twenty cells lack a machine").isEqualByComparingTo("20");
        Outcome byCp = solve(new CpEngine(Branching.DEFAULT, Symmetry.DEFAULT, 5), plant);
        assertThat(byCp.status()).isIn(Status.FEASIBLE, Status.UNKNOWN);
        assertThat(byCp.fails()).isEqualTo(5);
    }

    @ParameterizedTest
    @MethodSource("engines")
    void anOptimalStartIsProvedAndKept(Engine engine) {
        Plant plant = Generator.plant(Recipe.paperSeries(1).get(0));
        Outcome first = solve(new IpEngine(), plant);
        Outcome again = Solver.solve(plant, PATIENT.withEngine(engine).withStart(first.plan()));
        assertThat(again.status()).isEqualTo(Status.OPTIMAL);
        assertThat(again.plan()).isEqualTo(first.plan());
    }

    @ParameterizedTest
    @MethodSource("engines")
    void stopEndsAHardSearchWithoutAProof(Engine engine) {
        Plant plant = Generator.plant(Recipe.of(Recipe.Style.SHOP, new Recipe.Counts(120, 30, 26, 20, 5), 1));
        AtomicInteger polls = new AtomicInteger();
        Outcome outcome =
                Solver.solve(plant, PATIENT.withEngine(engine), () -> polls.incrementAndGet() > 100, progress -> {});
        assertThat(outcome.status()).isIn(Status.FEASIBLE, Status.UNKNOWN);
    }

    @Test
    void thePapersExampleHas46BinariesAnd389Constraints() {
        Plant plant = Generator.plant(Recipe.paperSeries(1).get(0));
        plant = plant.withSettings(plant.settings().withCapacityRule(CapacityRule.PAPER));
        assertThat(solve(new IpEngine(), plant).model()).isEqualTo(new Outcome.ModelSize(46, 389));
        assertThat(new Placement(plant).all().filter(variable -> variable.most() == 1))
                .hasSize(46);
    }

    @Test
    void aSearchThatEndsOnItsFailLimitProvesNothing() {
        Plant plant = Generator.plant(Recipe.paperSeries(1).get(0));
        for (Branching branching : Branching.values()) {
            long needed = solve(new CpEngine(branching, Symmetry.PAPER, CpEngine.NO_FAIL_LIMIT), plant)
                    .fails();
            for (long limit : new long[] {0, 1, needed / 2, needed - 1}) {
                Outcome outcome = solve(new CpEngine(branching, Symmetry.PAPER, limit), plant);
                assertThat(outcome.status()).isIn(Status.FEASIBLE, Status.UNKNOWN);
                assertThat(outcome.fails()).isEqualTo(limit);
            }
        }
    }

    private static Plant oneMachine(String demand) {
        return new Plant(
                List.of("A"),
                List.of(new Part("P", new BigDecimal(demand), Map.of("A", BigDecimal.ONE))),
                List.of(Resource.of("M", Set.of("A"), BigDecimal.TEN, new BigDecimal("7"))
                        .withCopies(1, Size.NO_LIMIT, Size.NO_LIMIT)),
                List.of(),
                List.of(),
                Settings.of(1));
    }

    private static List<Resource> unlimited(String prefix, int count) {
        return IntStream.range(0, count)
                .mapToObj(j -> Resource.of(prefix + j, Set.of("A"), null, BigDecimal.ONE))
                .toList();
    }

    private static BigDecimal hairAbove(int tensOfBillions, SplittableRandom random) {
        return BigDecimal.valueOf(tensOfBillions * 1_000_000_000_000L + random.nextInt(2 * tensOfBillions + 1), 2);
    }

    private static Outcome solve(Engine engine, Plant plant) {
        return Solver.solve(plant, PATIENT.withEngine(engine));
    }

    private static void assertProves(Engine engine, Plant plant, Optional<BigDecimal> optimum) {
        Outcome outcome = solve(engine, plant);
        assertThat(outcome.status())
                .as("%s on %s", engine, plant)
                .isEqualTo(optimum.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE);
        optimum.ifPresent(
                cost -> assertThat(outcome.cost()).as("%s on %s", engine, plant).isEqualByComparingTo(cost));
    }
}
