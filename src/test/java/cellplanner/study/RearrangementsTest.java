package cellplanner.study;

import static org.assertj.core.api.Assertions.assertThat;

import cellplanner.plan.Judge;
import cellplanner.plan.Judgement;
import cellplanner.plant.Kind;
import cellplanner.plant.Rule;
import cellplanner.solver.SolveOptions;
import cellplanner.testing.BruteForce;
import cellplanner.testing.Sketch;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class RearrangementsTest {
    /** The plan is checked to be the cheapest, and each fix to cost what brute force finds for its plant. */
    private static List<String> fixes(Sketch sketch, String... cells) {
        Judgement judgement = Judge.judge(sketch.plant(), Sketch.plan(cells));
        assertThat(judgement.violations()).isEmpty();
        assertThat(BruteForce.optimum(sketch.plant()).orElseThrow()).isEqualByComparingTo(judgement.cost());
        List<Fix> fixes = new ArrayList<>();

        Rearrangements.find(
                judgement, SolveOptions.defaults().withTimeLimit(Duration.ofMinutes(10)), () -> false, fixes::add);

        for (Fix fix : fixes) {
            assertThat(Judge.violations(fix.plant(), fix.plan())).isEmpty();
            assertThat(Judge.cost(fix.plant(), fix.plan()))
                    .isEqualByComparingTo(BruteForce.optimum(fix.plant()).orElseThrow());
        }
        return fixes.stream().map(Fix::description).toList();
    }

    @Test
    void aShortageOfWeldingThatSplitsAFamilyIsMetByHoursOrASecondBayBesideTheFirst() {
        Sketch sketch = new Sketch(2)
                .part("Frame", "Cutting=1", "Welding=60")
                .part("Guard", "Cutting=1", "Welding=55")
                .part("Bar", "Sawing=1")
                .machine("Laser", 100, 60, "Cutting")
                .machine("Bay", 100, 9, "Welding")
                .machine("Saw", 100, 1, "Sawing");

        assertThat(fixes(sketch, "Frame | Laser Bay", "Guard Bar | Laser Bay Saw"))
                .containsExactly(
                        "Raise Bay's capacity by 15 h, to 115 h, then rearrange the cells to save €69 in all",
                        "Allow 2 of Bay per cell, then rearrange the cells to save €60 in all");
    }

    /** Ann can go with the marker only if Cy takes over her turning, and no single move shows that. */
    @Test
    void aMachineIsSharedWhereThatPaysOnlyOnceTheWorkersChangePlaces() {
        Sketch sketch = new Sketch(2)
                .part("Shaft", "Turning=40", "Marking=1")
                .part("Plate", "Milling=40", "Marking=1")
                .machine("Lathe", 100, 500, "Turning")
                .machine("Mill", 100, 500, "Milling")
                .machine("Marker", 100, 70, "Marking")
                .worker("Ann", 100, 200, "Turning", "Marking")
                .worker("Bob", 100, 200, "Milling", "Marking")
                .worker("Cy", 100, 200, "Turning");
        String[] cells = {"Shaft | Lathe Marker | Ann", "Plate | Mill Marker | Bob Cy"};

        assertThat(Savings.offers(Judge.judge(sketch.plant(), Sketch.plan(cells)), () -> false))
                .noneMatch(fix -> fix.plant().hasSharedArea());
        assertThat(fixes(sketch, cells))
                .containsExactly("Share Marker among all cells, then rearrange the cells to save €70 in all");
    }

    @Test
    void sizeLimitsGiveWayOnlyAsFarAsThePlanNeeds() {
        Sketch sketch = new Sketch(2)
                .part("A", "Sawing=1")
                .part("B", "Sawing=1")
                .part("C", "Sawing=1")
                .part("Plate", "Milling=1")
                .machine("Saw", 100, 5, "Sawing")
                .machine("Mill", 100, 7, "Milling")
                .size(Kind.PART, 1, 2)
                .size(Kind.MACHINE, 1, 2);

        assertThat(fixes(sketch, "A B | Saw", "C Plate | Saw Mill"))
                .containsExactly("Raise Max parts per cell to 3, then rearrange the cells to save €5 in all");
    }

    @Test
    void onlyARuleThatCostsSomethingIsQuestioned() {
        Sketch sketch = new Sketch(2)
                .part("A", "Sawing=1")
                .part("B", "Sawing=1")
                .part("Plate", "Milling=1")
                .machine("Saw", 100, 5, "Sawing")
                .machine("Mill", 100, 7, "Milling")
                .rule(new Rule.Pin(Kind.PART, "A", 0, true))
                .rule(new Rule.Pair(Kind.PART, "A", "B", false));

        assertThat(fixes(sketch, "A | Saw", "B Plate | Saw Mill"))
                .containsExactly(
                        "Remove the rule that A must be apart from B, then rearrange the cells to save €5 in all");
    }
}
