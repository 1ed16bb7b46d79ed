package cellplanner.ui.whatif;

import static org.assertj.core.api.Assertions.assertThat;

import cellplanner.files.Scenario;
import cellplanner.flow.RoutedPlants;
import cellplanner.plan.Judge;
import cellplanner.plan.Judgement;
import cellplanner.plan.Plan;
import cellplanner.plant.Plant;
import cellplanner.study.Sweep;
import cellplanner.tables.NewPlant;
import cellplanner.tables.PlantTables;
import cellplanner.testing.Sketch;
import cellplanner.ui.solve.PlanWords;
import cellplanner.ui.solve.PricedShop;
import cellplanner.ui.solve.Windowless;
import java.math.BigDecimal;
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

    @Test
    void whatNoScenarioHoldsIsUnkeptWhetherInputsOrPlan() {
        assertThat(scenarios.unkept()).isFalse();
        app.planner.rearrange(Sketch.plan("Plate Block | Mill", "Shaft Pin | Lathe Lathe"));
        assertThat(scenarios.unkept()).isTrue();
        app.document.undo();
        app.edit(Windowless.shop(50));
        app.settle();
        assertThat(scenarios.unkept()).isTrue();

        scenarios.keepAndSwitch("Half shift", "", scenarios.all().get(0));
        app.settle();

        assertThat(app.cost()).isEqualTo(400);
        assertThat(Judge.cost(Windowless.shop(50), scenarios.all().get(1).plan()))
                .isEqualByComparingTo("1500");
    }

    @Test
    void theComparisonShowsEveryPartOfTheBillAndTheNewInputs() {
        Plant dearer =
                PricedShop.plant().withSettings(PricedShop.plant().settings().withTripCost(BigDecimal.valueOf(20)));
        app.open(dearer, PricedShop.plan());
        scenarios.all().add(new Scenario("Cheap trips", "", PlantTables.of(PricedShop.plant()), PricedShop.plan()));

        Comparison comparison = compare();

        assertThat(comparison.results())
                .contains(
                        new Comparison.Line("Trips", List.of("€60 · 2 trips", "€120 · 2 trips")),
                        new Comparison.Line("Paid once", List.of("€50", "€50")),
                        new Comparison.Line("Shared machines", List.of("Furnace", "Furnace")));
        assertThat(comparison.inputs()).containsExactly(new Comparison.Line("Trip cost", List.of("€10", "€20")));
    }

    @Test
    void theComparisonCountsHandOffsWhereTheStepsAreKnown() {
        assertThat(compare().results())
                .extracting(Comparison.Line::name)
                .doesNotContain("Hand-offs", "Made at home", "Paid once");
        Judgement routed = RoutedPlants.byHand();
        app.open(routed.plant(), routed.plan());

        assertThat(compare().results())
                .contains(
                        new Comparison.Line("Hand-offs", List.of("32 (today 53)")),
                        new Comparison.Line("Made at home", List.of("25% of parts and 56% of machine hours")));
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
