package cellplanner.study;

import cellplanner.plant.CapacityRule;
import cellplanner.plant.Plant;
import cellplanner.solver.Engine;
import cellplanner.solver.SolveOptions;
import cellplanner.solver.cp.CpEngine;
import cellplanner.solver.cp.CpEngine.Branching;
import cellplanner.solver.cp.CpEngine.Symmetry;
import cellplanner.solver.ip.IpEngine;
import cellplanner.study.Recipe.Counts;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The paper's experiment, on synthetic plants that are small enough for it to take minutes. */
public final class Experiment {
    public static final Duration TIME_LIMIT = Duration.ofSeconds(5);

    private static final long FAIL_LIMIT = 5_000;
    private static final List<Counts> SIZES = List.of(
            new Counts(10, 7, 6, 8, 2),
            new Counts(12, 8, 7, 8, 2),
            new Counts(12, 8, 7, 8, 3),
            new Counts(14, 9, 8, 8, 3),
            new Counts(15, 9, 8, 10, 3),
            new Counts(16, 10, 9, 10, 3));

    private Experiment() {}

    /**
     * Twelve plants under the paper's capacity rule, from tight to loose. The loose six repeat the sizes of the tight
     * six, so that size does not hide what the load does.
     */
    public static Map<String, Plant> plants(long seed) {
        Map<String, Plant> plants = new LinkedHashMap<>();
        for (Recipe loads : Recipe.paperSeries(seed)) {
            Plant plant =
                    Generator.plant(Recipe.of(Recipe.Style.PAPER, SIZES.get(plants.size() % SIZES.size()), loads.seed())
                            .withLoads(loads.machineLoad(), loads.workerLoad()));
            plants.put(
                    String.format(Locale.ROOT, "synthetic-%02d", plants.size() + 1),
                    plant.withSettings(plant.settings().withCapacityRule(CapacityRule.PAPER)));
        }
        return plants;
    }

    /** The paper's methods, then the CP model with other symmetry breaking, and our own engine as a yardstick. */
    public static List<Engine> engines() {
        return List.of(
                new IpEngine(),
                new CpEngine(Branching.DEFAULT, Symmetry.PAPER, CpEngine.NO_FAIL_LIMIT),
                new CpEngine(Branching.DEFAULT, Symmetry.PAPER, FAIL_LIMIT),
                new CpEngine(Branching.PHASE1, Symmetry.PAPER, FAIL_LIMIT),
                new CpEngine(Branching.PHASE2, Symmetry.PAPER, FAIL_LIMIT),
                new CpEngine(Branching.DEFAULT, Symmetry.NONE, CpEngine.NO_FAIL_LIMIT),
                CpEngine.DEFAULT,
                SolveOptions.defaults().engine());
    }
}
