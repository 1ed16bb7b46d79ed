package cellplanner.study;

import static org.assertj.core.api.Assertions.assertThat;

import cellplanner.plan.Judge;
import cellplanner.plan.Plan;
import cellplanner.plant.Kind;
import cellplanner.plant.Plant;
import cellplanner.plant.Rule;
import cellplanner.testing.BruteForce;
import cellplanner.testing.Sketch;
import cellplanner.testing.TinyPlants;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class DiagnosisTest {
    private static Sketch twoGroundParts(double hoursEach) {
        return new Sketch(2).part("Shaft", "Grinding=" + hoursEach).part("Pin", "Grinding=" + hoursEach);
    }

    private static void expect(Sketch sketch, List<String> reasons, String... fixes) {
        Plant plant = sketch.plant();
        assertThat(BruteForce.optimum(plant)).isEmpty();

        Diagnosis diagnosis = Diagnosis.of(plant, () -> false);

        assertThat(diagnosis.reasons()).isEqualTo(reasons);
        assertThat(looserLimits(diagnosis)).containsExactly(fixes);
        assertThat(diagnosis.fixes())
                .allMatch(fix -> Judge.violations(fix.plant(), fix.plan()).isEmpty());
    }

    /** {@link WaysOutTest} has the fixes that share and travel. */
    private static List<String> looserLimits(Diagnosis diagnosis) {
        return diagnosis.fixes().stream()
                .filter(fix -> !fix.plant().hasAlternatives())
                .map(Fix::description)
                .toList();
    }

    @Test
    void anReThatNobodyOffers() {
        expect(
                twoGroundParts(10).machine("Grinder", 100, 5, "Grinding").worker("Turner", 100, 5, "Turning"),
                List.of(
                        "Grinding is needed by Shaft and Pin, but no worker offers it. Mark it for a worker that can do it, or add one."),
                "Train Turner for Grinding");
    }

    @Test
    void anReShortOfHours() {
        expect(
                twoGroundParts(1050).machine("Grinder", 880, 5, "Grinding"),
                List.of(
                        "Grinding needs 2,100 h, but the machines can give at most 1,760 h: one Grinder in each of 2 cells (Max per cell is 1)."),
                "Allow 2 of Grinder per cell",
                "Raise Grinder's capacity by 170 h, to 1,050 h");
    }

    @Test
    void twoResThatAreShortOnlyTogether() {
        expect(
                new Sketch(1)
                        .part("Hub", "Turning=80", "Milling=80", "Drilling=10")
                        .machine("Mill-turn", 100, 5, "Turning", "Milling")
                        .machine("Drill", 100, 5, "Drilling"),
                List.of(
                        "Turning and Milling together need 160 h, but the machines can give at most 100 h: one Mill-turn (Max per cell is 1)."),
                "Allow 2 of Mill-turn per cell",
                "Raise Mill-turn's capacity by 60 h, to 160 h");
    }

    @Test
    void aPartTooLargeForAnyCell() {
        expect(
                new Sketch(2)
                        .part("Shaft", "Grinding=150")
                        .part("Pin", "Grinding=10")
                        .machine("Grinder", 100, 5, "Grinding"),
                List.of(
                        "Shaft is made in one cell and needs 150 h of Grinding, but the machines can give at most 100 h: one Grinder (Max per cell is 1)."),
                "Allow 2 of Grinder per cell",
                "Raise Grinder's capacity by 50 h, to 150 h");
    }

    @Test
    void sizeLimitsThatCannotAddUp() {
        expect(
                twoGroundParts(10)
                        .part("Bush", "Grinding=1")
                        .machine("Grinder", 100, 5, "Grinding")
                        .size(Kind.PART, 1, 1),
                List.of("The plant has 3 parts to place, but 2 cells with Max parts per cell of 1 can hold only 2."),
                "Raise Max parts per cell to 2",
                "Set Cells to 3");
    }

    @Test
    void rulesThatContradictEachOther() {
        expect(
                twoGroundParts(10)
                        .part("Bush", "Grinding=1")
                        .machine("Grinder", 100, 5, "Grinding")
                        .rule(new Rule.Pin(Kind.PART, "Shaft", 0, true))
                        .rule(new Rule.Pair(Kind.PART, "Bush", "Shaft", false))
                        .rule(new Rule.Pin(Kind.PART, "Pin", 1, true))
                        .rule(new Rule.Pair(Kind.PART, "Shaft", "Pin", true)),
                List.of(
                        "With 2 cells, these cannot all hold: Shaft must be together with Pin; Pin must be in cell 2; Shaft must be in cell 1."),
                "Remove the rule that Shaft must be together with Pin",
                "Remove the rule that Pin must be in cell 2",
                "Remove the rule that Shaft must be in cell 1");
    }

    @Test
    void aMachineThatTwoCellsNeedForTheirSize() {
        expect(
                twoGroundParts(10)
                        .machine("Grinder", 100, 5, "Grinding")
                        .copies(1, 1, 0)
                        .machine("Saw", 100, 1, "Sawing")
                        .size(Kind.PART, 0, 1),
                List.of(
                        "Grinding is needed by Shaft and Pin, which take 2 cells as Max parts per cell is 1. But all that can offer it is one Grinder (Max duplicates is 0)."),
                "Allow 1 duplicate of Grinder",
                "Raise Max parts per cell to 2");
    }

    @Test
    void aMachineThatTwoCellsNeedBecauseOfARule() {
        expect(
                twoGroundParts(10)
                        .part("Bar", "Sawing=1")
                        .machine("Grinder", 100, 5, "Grinding")
                        .copies(1, 1, 0)
                        .machine("Saw", 100, 1, "Sawing")
                        .rule(new Rule.Pair(Kind.PART, "Shaft", "Pin", false)),
                List.of(
                        "With 2 cells, the plant needs another Grinder as long as Shaft must be apart from Pin. But Grinder's Max duplicates is 0 (no other machine offers Grinding)."),
                "Remove the rule that Shaft must be apart from Pin",
                "Allow 1 duplicate of Grinder");
    }

    @Test
    void twoUnrelatedFaultsGetOneFixForBoth() {
        Plant plant = twoGroundParts(10)
                .part("Bar", "Sawing=1")
                .machine("Grinder", 100, 5, "Grinding")
                .size(Kind.PART, 1, 1)
                .plant();

        Diagnosis diagnosis = Diagnosis.of(plant, () -> false);

        assertThat(diagnosis.reasons()).hasSize(2);
        assertThat(looserLimits(diagnosis))
                .containsExactly("Equip Grinder for Sawing, and raise Max parts per cell to 2");
    }

    @Test
    void sumsNeverCondemnAPlantThatHasAPlanAndEveryOtherGetsAFix() {
        int impossible = 0;
        for (long seed = 0; seed < 120; seed++) {
            Plant plant = TinyPlants.tiny(seed);
            if (BruteForce.optimum(plant).isPresent()) {
                assertThat(SumChecks.of(plant, new PlantLimits(plant)))
                        .as("seed %d", seed)
                        .isEmpty();
                continue;
            }
            impossible++;
            Diagnosis diagnosis = Diagnosis.of(plant, () -> false);
            assertThat(diagnosis.fixes())
                    .as("seed %d: %s", seed, diagnosis.reasons())
                    .isNotEmpty()
                    .allMatch(fix -> Judge.violations(fix.plant(), fix.plan()).isEmpty());
        }
        assertThat(impossible).isGreaterThan(15);
    }

    @Test
    void capacitiesThatAreFarTooSmallRaiseADoubtAboutUnitsBeforeAnyFixIsTried() {
        List<Diagnosis> early = new ArrayList<>();

        Diagnosis whole = Diagnosis.of(
                twoGroundParts(300).machine("Grinder", 20, 5, "Grinding").plant(), () -> false, early::add);

        assertThat(whole.reasons().get(0))
                .startsWith("The parts need 600 h, and all the machines together have only 20 h. Check Time unit");
        assertThat(early).containsExactly(new Diagnosis(whole.reasons(), List.of()));
    }

    @Test
    void aFixComesWithItsCheapestPlan() {
        Sketch sketch = twoGroundParts(60)
                .machine("Grinder", 100, 5, "Grinding")
                .machine("Centre", 100, 90, "Grinding")
                .copies(0, 1, 2);
        Plan dear = Sketch.plan("Shaft | Grinder", "Pin | Centre");

        assertThat(Judge.cost(
                        sketch.plant(),
                        new TrialSearches(Duration.ofHours(1), () -> false).cheapened(sketch.plant(), dear)))
                .isEqualByComparingTo("5");
    }
}
