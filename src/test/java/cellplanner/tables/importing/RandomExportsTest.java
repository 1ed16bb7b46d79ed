package cellplanner.tables.importing;

import static org.assertj.core.api.Assertions.assertThat;

import cellplanner.plant.Part;
import cellplanner.plant.Plant;
import cellplanner.tables.Reading;
import cellplanner.tables.TableId;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** A random plant in a random style of export reads back as the same work, or raises a question. */
class RandomExportsTest {
    private static final int CASES = Integer.getInteger("cases", 200);

    @Test
    void anImportGivesTheWorkOnceItsQuestionsAreAnswered() {
        int asked = 0;
        for (int seed = 0; seed < CASES; seed++) {
            RandomExport export = new RandomExport(new Random(seed));
            String description = "seed " + seed + "\n" + export.text();
            Map<Topic, String> answers = new HashMap<>();
            Exports.extract(export.text(), Map.of())
                    .details()
                    .open()
                    .forEach(question ->
                            answers.put(question.topic(), export.truth().get(question.topic())));
            assertThat(answers).as(description).isEqualTo(export.truth());
            asked += answers.isEmpty() ? 0 : 1;

            Extract extract = Exports.extract(export.text(), answers);

            assertThat(extract.problems()).as(description).isEmpty();
            check(Reading.of(Exports.tables(null, extract)), export, description);
        }
        assertThat(asked).isBetween(CASES / 10, CASES / 2);
    }

    @Test
    void aRoutingsSheetGivesTheWorkOrAProblem() {
        for (int seed = 0; seed < CASES; seed++) {
            RandomExport export = new RandomExport(new Random(seed));
            String description = "seed " + seed + "\n" + export.text();

            Reading reading =
                    Reading.of(Exports.onSheet(export.text(), export.routes().keySet(), RandomExport.OPERATIONS));

            if (export.truth().isEmpty()) {
                check(reading, export, description);
            } else {
                assertThat(reading.problems()).as(description).anyMatch(problem -> problem.table() == TableId.ROUTINGS);
            }
        }
    }

    private static void check(Reading reading, RandomExport export, String description) {
        assertThat(reading.problems()).as(description).isEmpty();
        Plant plant = reading.draft();
        Exports.assertSame(Exports.figures(plant), export.figures(), description);
        for (Part part : plant.parts()) {
            assertThat(part.route())
                    .as(description)
                    .isEqualTo(export.numbered() ? export.routes().get(part.name()) : null);
            part.times()
                    .keySet()
                    .forEach(re -> assertThat(plant.element(re).attendance().doubleValue())
                            .as(description)
                            .isEqualTo(export.attendance(re)));
        }
    }
}
