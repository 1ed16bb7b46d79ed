package cellplanner.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import cellplanner.plan.Plan;
import cellplanner.plant.Kind;
import cellplanner.plant.Plant;
import cellplanner.plant.Size;
import cellplanner.solver.SolveOptions;
import cellplanner.solver.Status;
import cellplanner.testing.Scripted;
import cellplanner.testing.Sketch;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SweepTest {
    private final Plant plant = new Sketch(1)
            .part("Shaft", "Grinding=100")
            .part("Pin", "Grinding=100")
            .machine("Grinder", 100, 7, "Grinding")
            .copies(1, 3, 9)
            .plant();

    private List<Sweep.Point> run(String text, SolveOptions options) {
        return Sweep.parse(plant, text).run(options, () -> false, points -> {});
    }

    private static List<String> told(List<Sweep.Point> points) {
        return points.stream()
                .map(point -> point.label() + ": "
                        + (point.outcome().cost() == null
                                ? point.outcome().status().label()
                                : point.outcome().cost().intValue()))
                .toList();
    }

    @Test
    void eachInputGivesTheCostsWorkedOutByHand() {
        SolveOptions options = SolveOptions.defaults();
        assertThat(told(run("capacity of grinder=50..200:50", options)))
                .containsExactly("50 h: infeasible", "100 h: 7", "150 h: 7", "200 h: 0");
        assertThat(told(run("Capacity of Grinder=70%,200%", options))).containsExactly("70 h: 14", "200 h: 0");
        assertThat(told(run("Demand=50%..150%:50%", options))).containsExactly("50%: 0", "100%: 7", "150%: 14");
        List<Sweep.Point> cells = run("Cells=1..3", options);
        assertThat(told(cells)).containsExactly("1 cell: 7", "2 cells: 7", "3 cells: infeasible");
        assertThat(cells.get(2).reasons()).singleElement().asString().contains("Min parts per cell");
    }

    @Test
    void aWeakSearchNeverMakesMoreCapacityCostMore() {
        List<Sweep.Point> points = run("Capacity of Grinder=100,110,120", Scripted.options(search -> {
            if (search.plant().machines().get(0).capacity().compareTo(Sketch.hours(110)) == 0) {
                search.offer(Sketch.plan("Shaft Pin | Grinder Grinder"));
                search.raiseBound(BigDecimal.valueOf(7));
            }
        }));

        assertThat(told(points)).containsExactly("100 h: 7", "110 h: 7", "120 h: 7");
        assertThat(points)
                .extracting(point -> point.outcome().status())
                .containsExactly(Status.OPTIMAL, Status.OPTIMAL, Status.FEASIBLE);
    }

    @ParameterizedTest
    @ValueSource(ints = {7, 9})
    void aPointKeepsTheStartingPlanUnlessItFindsACheaperOne(int honeCost) {
        Plant choice = new Sketch(1)
                .part("Shaft", "Grinding=270")
                .machine("Grinder", 100, 7, "Grinding")
                .copies(1, 3, 9)
                .machine("Hone", 100, honeCost, "Grinding")
                .copies(1, 3, 9)
                .plant();
        Plan own = Sketch.plan("Shaft | Grinder Grinder Hone");
        Plan other = Sketch.plan("Shaft | Grinder Hone Hone");

        List<Sweep.Point> points = Sweep.parse(choice, "Capacity of Grinder=70,100")
                .run(Scripted.options(search -> search.offer(other)).withStart(own), () -> false, all -> {});

        assertThat(points).extracting(point -> point.outcome().plan()).containsExactly(other, own);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Cells | has no values", "Cells=0..3 | whole number from 1", "Cells=2..x | not a plain number",
                        "Demand=80..120 | percentage",
                "Demand=80..120% | every number", "Demand=0%..500%:1% | 100 values", "Demand=1%..5%:0% | above 0",
                        "Colour=1..2 | cannot be swept",
                "Capacity of Lathe=1..2 | The plant has Grinder", "Capacity of Grinder=1,000 | thousands"
            })
    void badTextSaysHowToWriteIt(String text, String advice) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Sweep.parse(plant, text))
                .withMessageContaining(advice);
    }

    @Test
    void resizedCellsKeepTheirShareOfThePlant() {
        Plant plant = new Sketch(3)
                .part("A", "Turning=1")
                .machine("Lathe", 100, 5, "Turning")
                .size(Kind.PART, 8, 18)
                .plant();

        List<Sweep.Point> points = Sweep.resizedCells(
                        plant, Stream.of(2, 3, 5).map(BigDecimal::valueOf).toList())
                .points();

        assertThat(points)
                .extracting(point -> point.plant().settings().parts())
                .containsExactly(new Size(12, 27), new Size(8, 18), new Size(4, 11));
        assertThat(points).allMatch(point -> point.plant().settings().machines().equals(Size.DEFAULT));
    }
}
