package cellplanner.ui.whatif;

import static org.assertj.core.api.Assertions.assertThat;

import cellplanner.files.Scenario;
import cellplanner.plan.Judge;
import cellplanner.plan.Plan;
import cellplanner.plant.Plant;
import cellplanner.study.Sweep;
import cellplanner.tables.NewPlant;
import cellplanner.testing.Sketch;
import cellplanner.ui.solve.PlanWords;
import cellplanner.ui.solve.Windowless;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ScenariosTest {
    private final Windowless app = new Windowless();
    private final Scenarios scenarios = new Scenarios(app.document, app.planner);

    @BeforeEach
    void keepToday() {
        app.open(Windowless.shop(100), Windowless.twoLathes());
        scenarios.keep("Today", "One shift");
    }

    @AfterEach
    void endSearches() {
        app.close();
    }

    @Test
    void switchingBringsBackTheInputsAndThatVeryPlanAndCanBeUndone() {
        app.edit(Windowless.shop(50));
        app.settle();

        scenarios.switchTo(scenarios.all().get(0));
        app.settle();

        assertThat(app.shown().judgement()).isEqualTo(Judge.judge(Windowless.shop(100), Windowless.twoLathes()));
        assertThat(scenarios.compared()).extracting(Scenario::name).containsExactly("Today");
        app.document.undo();
        app.settle();
        assertThat(app.cost()).isEqualTo(1500);
    }

    @Test
    void comparesResultsAndOnlyTheInputsThatDiffer() {
        app.edit(Windowless.shop(200));
        app.settle();

        Comparison comparison = compare();

        assertThat(comparison.names()).containsExactly("Today", "Now");
        assertThat(comparison.results())
                .contains(
                        new Comparison.Line("Cost", List.of("€400", "€0"), Set.of(1)),
                        new Comparison.Line("Buy", List.of("Lathe", "None")),
                        new Comparison.Line("Tightest cell", List.of("Demand can grow 25%", "Demand can grow 25%")));
        assertThat(comparison.inputs())
                .containsExactly(new Comparison.Line("Capacity of Lathe", List.of("100 h", "200 h")));
    }

    @Test
    void aPlanThatBreaksRulesIsNeverTheCheapest() {
        Plan tooCheap = Sketch.plan("Shaft Pin | Lathe", "Plate Block | Mill");
        scenarios.all().add(new Scenario("Wishful", "", app.document.tables(), tooCheap));
        scenarios.all().add(new Scenario("Unfinished", "", NewPlant.blank(), null));

        assertThat(compare().results())
                .contains(
                        new Comparison.Line("Cost", List.of("€400", "–", "–")),
                        new Comparison.Line(
                                "Plan", List.of("Works, with 2 cells", "Breaks 1 rule", "Inputs have problems")));
    }

    @Test
    void anOutOfDatePlanIsNotKeptWithNewInputs() {
        app.planner.settings().resolveOnEditProperty().set(false);
        app.edit(Windowless.shop(50));

        scenarios.keep(scenarios.freeName(), "");

        assertThat(scenarios.all().get(1).name()).isEqualTo("Scenario 2");
        assertThat(scenarios.all().get(1).plan()).isNull();
    }

    @Test
    void namesAreUniqueWhateverTheirCase() {
        assertThat(scenarios.objection(" today ", null)).isNotEmpty();
        assertThat(scenarios.objection("TODAY", scenarios.all().get(0))).isEmpty();
    }

    @Test
    void demandScaledForAllPartsIsOneDifference() {
        Plant plant = Windowless.shop(100);
        Plant busier = Sweep.parse(plant, "Demand=120%").points().get(0).plant();

        assertThat(InputDifference.among(List.of(plant, busier)))
                .containsExactly(new InputDifference("Demand for all parts", List.of("100%", "120%")));
    }

    @Test
    void anItemThatOnlyOnePlantHasIsOneDifference() {
        Plant fewer =
                Windowless.shop(100).withParts(Windowless.shop(100).parts().subList(1, 4));

        assertThat(InputDifference.among(List.of(Windowless.shop(100), fewer)))
                .containsExactly(
                        new InputDifference("Total demand", List.of("4", "3")),
                        new InputDifference("Part Shaft", List.of("Listed", "–")));
    }

    @Test
    void aProofStaysWithItsScenarioAndNoOther() {
        app.edit(Windowless.shop(50));
        app.settle();
        scenarios.keep("Half shift", "");
        scenarios.switchTo(scenarios.all().get(0));
        app.settle();

        assertThat(compare().results())
                .contains(new Comparison.Line(
                        "Search", List.of("Not known. Switch to it and solve.", "Proven cheapest")));

        scenarios.switchTo(scenarios.all().get(1));
        app.settle();
        assertThat(PlanWords.verdict(app.shown())).isEqualTo("Proven cheapest");
    }

    private Comparison compare() {
        List<Scenario> compared = scenarios.compared();
        return Comparison.of(
                compared,
                compared.stream()
                        .map(scenarios::outcome)
                        .map(Optional::ofNullable)
                        .toList());
    }
}
