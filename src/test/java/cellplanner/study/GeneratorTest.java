package cellplanner.study;

import static cellplanner.tables.Limits.CELLS;
import static cellplanner.tables.Limits.MACHINES;
import static cellplanner.tables.Limits.PARTS;
import static cellplanner.tables.Limits.RES;
import static cellplanner.tables.Limits.WORKERS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import cellplanner.files.FileProblem;
import cellplanner.files.WorkbookFile;
import cellplanner.plan.Judge;
import cellplanner.plant.Kind;
import cellplanner.plant.Plant;
import cellplanner.plant.Resource;
import cellplanner.study.Recipe.Counts;
import cellplanner.study.Recipe.Extra;
import cellplanner.study.Recipe.Range;
import cellplanner.study.Recipe.Style;
import cellplanner.tables.PlantTables;
import cellplanner.tables.Reading;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class GeneratorTest {
    @Test
    void theSeedAloneDecidesThePlant() {
        Counts counts = Counts.around(Style.SHOP, 60);
        assertThat(Generator.plant(Recipe.of(Style.SHOP, counts, 4)))
                .isEqualTo(Generator.plant(Recipe.of(Style.SHOP, counts, 4)))
                .isNotEqualTo(Generator.plant(Recipe.of(Style.SHOP, counts, 5)));
    }

    /** Version 1.0.0 wrote these files, with {@code generate --style STYLE --parts 30 --seed 7}. */
    @ParameterizedTest
    @EnumSource(Style.class)
    void aRecipeStillGivesTheReleasedPlant(Style style) throws FileProblem {
        Path file = Path.of("src/test/resources/cellplanner/released/generated-" + style.label() + ".xlsx");
        assertThat(Generator.plant(Recipe.of(style, Counts.around(style, 30), 7)))
                .isEqualTo(
                        Reading.of(WorkbookFile.open(file).contents().tables()).draft());
    }

    @Test
    void aPricedPlantUsesEveryInputAndSurvivesItsTables() {
        Plant plant = Generator.plant(
                Recipe.of(Style.SHOP, Counts.around(Style.SHOP, 60), 1).priced());
        assertThat(plant.parts())
                .allMatch(part -> Set.copyOf(part.route()).equals(part.times().keySet()))
                .anyMatch(part -> part.route().size() > part.times().size())
                .anyMatch(part -> !part.setups().isEmpty())
                .anyMatch(part -> part.outsidePrice() != null);
        assertThat(plant.elements().values())
                .anyMatch(re -> re.attendance().compareTo(BigDecimal.ONE) < 0)
                .anyMatch(re -> re.trainingCost() != null)
                .anyMatch(re -> re.outsideRate() != null);
        assertThat(plant.machines())
                .hasSize(Counts.around(Style.SHOP, 60).machines())
                .allMatch(machine ->
                        machine.length() != null && !machine.department().isEmpty())
                .anyMatch(Resource::shared);
        assertThat(plant.settings().tripCost()).isPositive();
        assertThat(load(plant, Kind.MACHINE)).isCloseTo(0.75, within(0.001));
        assertThat(load(plant, Kind.WORKER)).isCloseTo(0.75, within(0.001));

        Reading reading = Reading.of(PlantTables.of(plant));
        assertThat(reading.problems()).isEmpty();
        assertThat(reading.draft()).isEqualTo(plant);
    }

    @Test
    void routesLeaveTheWorkAndThePricesAlone() {
        Recipe recipe = Recipe.of(Style.SHOP, Counts.around(Style.SHOP, 40), 2);
        Plant plain = Generator.plant(recipe);
        Plant routed = Generator.plant(recipe.withExtras(Set.of(Extra.ROUTES)));
        assertThat(routed.parts().stream().map(part -> part.withRoute(null).withBatchSize(BigDecimal.ONE)))
                .isEqualTo(plain.parts());
        assertThat(routed.machines().stream().map(machine -> machine.withSite(null, "")))
                .isEqualTo(plain.machines());
        assertThat(routed.settings()).isEqualTo(plain.settings());
    }

    @Test
    void everyPlantHasAPlan() {
        List<Recipe> recipes = new ArrayList<>();
        for (long seed = 0; seed < 8; seed++) {
            recipes.addAll(Recipe.paperSeries(seed));
            for (Style style : Style.values()) {
                recipes.add(Recipe.of(style, Counts.around(style, 1 + 30 * (int) seed), seed));
                recipes.add(Recipe.of(style, new Counts(9, 1, 0, 6, 3), seed));
                recipes.add(Recipe.of(style, new Counts(5, 12, 2, 30, 1), seed));
            }
        }
        for (Recipe plain : List.copyOf(recipes)) {
            recipes.add(plain.priced());
            recipes.add(
                    plain.withExtras(Set.of(List.of(Extra.values()).get(recipes.size() / 2 % Extra.values().length))));
        }
        for (Recipe recipe : recipes) {
            Generator.PlantWithPlan sample = Generator.sample(recipe);
            assertThat(Judge.violations(sample.plant(), sample.witness()))
                    .as("%s", recipe)
                    .isEmpty();
        }
    }

    @Test
    void theFirstPlantOfTheSeriesHasThePapersSizeAndLoads() {
        Plant plant = Generator.plant(Recipe.paperSeries(1).get(0));
        assertThat(List.of(plant.parts(), plant.machines(), plant.workers(), plant.res()))
                .extracting(List::size)
                .containsExactly(10, 7, 6, 8);
        assertThat(load(plant, Kind.MACHINE)).isCloseTo(0.941, within(0.001));
        assertThat(load(plant, Kind.WORKER)).isCloseTo(0.842, within(0.001));
    }

    @Test
    void numbersStayInsideTheGivenRanges() {
        Plant plant = Generator.plant(new Recipe(
                Style.PAPER,
                new Counts(40, 9, 8, 6, 2),
                new Range(10, 12),
                new Range(0.01, 0.02),
                new Range(500, 600),
                1,
                1,
                3));
        assertThat(plant.parts()).allSatisfy(part -> {
            assertThat(part.demand()).isBetween(BigDecimal.TEN, new BigDecimal("12"));
            assertThat(part.times().values())
                    .allSatisfy(time -> assertThat(time).isBetween(new BigDecimal("0.6"), new BigDecimal("1.2")));
        });
        assertThat(plant.machines())
                .allSatisfy(machine ->
                        assertThat(machine.capacity()).isBetween(new BigDecimal("30000"), new BigDecimal("36000")));
    }

    @Test
    void moreCellsThanPartsAreRefusedInWords() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Counts(3, 5, 5, 5, 4))
                .withMessage("The number of cells must be from 1 to 3, not 4.");
    }

    private static double load(Plant plant, Kind kind) {
        return plant.parts().stream()
                        .flatMap(part -> plant.res().stream().map(re -> plant.work(kind, part, re)))
                        .mapToDouble(BigDecimal::doubleValue)
                        .sum()
                / plant.resources(kind).stream()
                        .mapToDouble(resource -> resource.capacity().doubleValue())
                        .sum();
    }

    @Test
    void theLargestRecipeIsTheLargestWorkbook() {
        assertThat(List.of(
                        Recipe.Counts.MOST_PARTS,
                        Recipe.Counts.MOST_MACHINES,
                        Recipe.Counts.MOST_WORKERS,
                        Recipe.Counts.MOST_RES,
                        Recipe.Counts.MOST_CELLS))
                .containsExactly(PARTS, MACHINES, WORKERS, RES, CELLS);
    }
}
