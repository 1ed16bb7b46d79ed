package cellplanner.solver.ip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cellplanner.plant.CapacityRule;
import cellplanner.plant.Part;
import cellplanner.plant.Plant;
import cellplanner.plant.Resource;
import cellplanner.plant.Settings;
import cellplanner.solver.SolveOptions;
import cellplanner.solver.Solver;
import cellplanner.solver.cp.CpEngine;
import cellplanner.study.Generator;
import cellplanner.study.Recipe;
import cellplanner.testing.BruteForce;
import cellplanner.testing.PricedPlants;
import com.google.ortools.modelbuilder.ModelBuilder;
import com.google.ortools.modelbuilder.ModelSolver;
import com.google.ortools.modelbuilder.SolveStatus;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ModelFileTest {
    private static final Pattern EXTREME = Pattern.compile("[ -]\\d{7}|[ -]0\\.00");
    private static final Pattern TERM = Pattern.compile("([+-]) ([\\d.]+) (\\w+)");
    private static final Pattern LIMIT = Pattern.compile("= (\\S+)");

    @ParameterizedTest
    @EnumSource(CapacityRule.class)
    void anotherSolverReadsTheMpsFileAndFindsTheSameOptimum(CapacityRule rule) {
        Plant drawn = Generator.plant(Recipe.paperSeries(1).get(0));
        Plant plant = drawn.withSettings(drawn.settings().withCapacityRule(rule));
        assertThat(IpEngine.whyUnavailable()).isEmpty();
        ModelBuilder model = new ModelBuilder();
        assertThat(model.importFromMpsString(ModelFile.mps(plant))).isTrue();
        ModelSolver solver = new ModelSolver("scip");

        assertThat(solver.solve(model)).isEqualTo(SolveStatus.OPTIMAL);
        SolveOptions byCp = SolveOptions.defaults().withEngine(CpEngine.DEFAULT).withTimeLimit(Duration.ofMinutes(10));
        assertThat(solver.getObjectiveValue())
                .isCloseTo(Solver.solve(plant, byCp).cost().doubleValue(), within(0.01));
    }

    /** The reader's own tolerances apply, so plants with huge or tiny numbers are left out. */
    @Test
    void theMpsFileHoldsEveryAlternative() {
        assertThat(IpEngine.whyUnavailable()).isEmpty();
        int compared = 0;
        for (int seed = 0; compared < Integer.getInteger("plants", 50); seed++) {
            Plant plant = PricedPlants.tiny(seed);
            String mps = ModelFile.mps(plant);
            if (EXTREME.matcher(mps).find()) {
                continue;
            }
            compared++;
            ModelBuilder model = new ModelBuilder();
            assertThat(model.importFromMpsString(mps)).isTrue();
            ModelSolver solver = new ModelSolver("scip");
            solver.setSolverSpecificParameters("limits/gap = 0");
            Optional<BigDecimal> optimum = BruteForce.optimum(plant);

            assertThat(solver.solve(model))
                    .as("seed %d", seed)
                    .isEqualTo(optimum.isPresent() ? SolveStatus.OPTIMAL : SolveStatus.INFEASIBLE);
            if (optimum.isPresent()) {
                assertThat(solver.getObjectiveValue())
                        .as("seed %d", seed)
                        .isCloseTo(optimum.get().doubleValue(), within(0.001));
            }
        }
    }

    @Test
    void theLpFileHoldsTheSameNumbersAsTheMpsFile() {
        for (int seed = 0; seed < 30; seed++) {
            Plant plant = PricedPlants.tiny(seed);
            String lp = ModelFile.lp(plant);
            List<String> fromLp = new ArrayList<>();
            for (String row :
                    lp.substring(lp.indexOf("Minimize"), lp.indexOf("Bounds")).split("\n (?=\\w+:)", -1)) {
                String name = row.substring(0, row.indexOf(':') + 1).replace(":", "");
                TERM.matcher(row)
                        .results()
                        .map(term ->
                                term.group(3) + " " + name + " " + term.group(1).replace("+", "") + term.group(2))
                        .forEach(fromLp::add);
                LIMIT.matcher(row).results().forEach(limit -> fromLp.add("RHS " + name + " " + limit.group(1)));
            }
            String mps = ModelFile.mps(plant);
            assertThat(fromLp.stream().filter(entry -> !entry.endsWith(" 0")).sorted())
                    .isNotEmpty()
                    .isEqualTo(mps.substring(mps.indexOf("COLUMNS"), mps.indexOf("BOUNDS"))
                            .lines()
                            .filter(line -> line.startsWith(" ") && !line.contains("MARKER") && !line.endsWith(" 0"))
                            .map(String::strip)
                            .sorted()
                            .toList());
        }
    }

    @Test
    void theLpFileKeepsEveryDigit() {
        Plant plant = new Plant(
                List.of("Turning"),
                List.of(new Part("Shaft\nEnd", new BigDecimal("10000001"), Map.of("Turning", new BigDecimal("0.06")))),
                List.of(Resource.of(
                        "Lathe", Set.of("Turning"), new BigDecimal("500000.5"), new BigDecimal("1000000000.01"))),
                List.of(),
                List.of(),
                Settings.of(1));
        assertThat(ModelFile.lp(plant).lines())
                .containsSubsequence(
                        "\\ part1: Shaft End",
                        "Minimize",
                        " cost: + 1000000000.01 machine1_cell1 - 1000000000.01 one",
                        "Subject To",
                        " eq6_part1: + 1 part1_cell1 = 1",
                        " eq13_re1_cell1: + 600000.06 part1_cell1 - 500000.5 machine1_cell1 <= 0",
                        " load_machine1_cell1: - 500000.5 machine1_cell1 + 1 work_re1_machine1_cell1 <= 0",
                        " one = 1",
                        " 0 <= machine1_cell1 <= 1",
                        "Generals",
                        " machine1_cell1",
                        "End");
    }
}
