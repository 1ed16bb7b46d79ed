package cellplanner.ui.plan;

import static org.assertj.core.api.Assertions.assertThat;

import cellplanner.plan.Judgement;
import cellplanner.plant.Plant;
import cellplanner.testing.Sketch;
import cellplanner.ui.solve.Windowless;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class AdviceTest {
    @Test
    void aRearrangementIsOfferedForEachDuplicateThatItSaves() {
        Plant plant = new Sketch(2)
                .part("Frame", "Cutting=1", "Welding=60")
                .part("Guard", "Cutting=1", "Welding=55")
                .part("Bar", "Sawing=1")
                .machine("Laser", 100, 60, "Cutting")
                .machine("Bay", 100, 9, "Welding")
                .machine("Saw", 100, 1, "Sawing")
                .plant();
        try (Windowless app = new Windowless()) {
            app.open(plant, Sketch.plan("Frame | Laser Bay", "Guard Bar | Laser Bay Saw"));
            Judgement judgement = app.shown().judgement();
            Advice advice = new Advice(app.planner, Duration.ofMinutes(1), () -> {});

            advice.startOver(judgement);
            advice.search(true);
            app.until(() -> advice.lack().startsWith("No change"));

            Map<String, List<String>> ways = judgement.duplicates().stream()
                    .collect(Collectors.toMap(
                            duplicate -> duplicate.resource().name(),
                            duplicate -> advice.ways(duplicate).stream()
                                    .map(way -> way.fix().description().replaceFirst(",.*", ""))
                                    .toList()));
            assertThat(ways)
                    .isEqualTo(Map.of(
                            "Laser",
                            List.of("Raise Bay's capacity by 15 h", "Allow 2 of Bay per cell"),
                            "Bay",
                            List.of("Raise Bay's capacity by 15 h")));
        }
    }
}
