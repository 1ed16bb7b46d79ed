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
import com.google.ortools.modelbuilder.ModelBuilder;
import com.google.ortools.modelbuilder.ModelSolver;
import com.google.ortools.modelbuilder.SolveStatus;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ModelFileTest {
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
