package cellplanner.diagram;

import static cellplanner.diagram.Labels.RULER;
import static org.assertj.core.api.Assertions.assertThat;

import cellplanner.flow.Flow;
import cellplanner.flow.FromToChart;
import cellplanner.flow.RoutedPlants;
import cellplanner.plant.Item;
import cellplanner.plant.Kind;
import java.util.List;
import org.junit.jupiter.api.Test;

class DiagramsTest {
    private final Flow byHand = Flow.of(RoutedPlants.byHand());

    @Test
    void forwardFlowIsAboveTheLineAndBacktrackingBelow() {
        List<Shape.Text> texts = Labels.of(LineDiagram.of(RULER, byHand, 0, null, 500));
        double line = find(texts, "Saw").y();
        assertThat(find(texts, "Old lathe").x()).isLessThan(find(texts, "Saw").x());
        assertThat(List.of("1", "7.5")).allMatch(number -> find(texts, number).y() < line);
        assertThat(List.of("2.5", "3")).allMatch(number -> find(texts, number).y() > line);
    }

    @Test
    void aSelectedPartShowsOnlyItsOwnBatches() {
        assertThat(Labels.words(LineDiagram.of(RULER, byHand, 0, new Item(Kind.PART, "Pin"), 500)))
                .contains("1", "3")
                .doesNotContain("7.5", "2.5");
    }

    @Test
    void thePlantStandsBesideTodayWithBothDirectionsOnOneArrow() {
        assertThat(Labels.words(PlantDiagram.of(RULER, byHand, null, 700)))
                .contains("Today: 53 hand-offs", "In the plan: 32 hand-offs", "Cell 1 (Shafts)", "Toolroom", "20");
    }

    @Test
    void aCellsChartAddsUpEachOtherPlace() {
        FromToChart chart = FromToChart.ofPlace(byHand, 0);
        assertThat(chart.headings())
                .extracting(FromToChart.Heading::name)
                .containsExactly("Old lathe", "Saw", "Lathe", "Cell 2", "Shared area", "Outside");
        assertThat(chart.batches(3, 2)).isEqualTo(4.5);
        assertThat(chart.batches(3, 3)).isZero();
        assertThat(FromToChart.ofPlaces(byHand).batches(0, 2)).isEqualTo(10);
    }

    @Test
    void noLabelOverlapsOrIsCutOff() {
        List<String> prefixes = List.of("", "Five-axis machining centre ", "Oberflächenbehandlungsanlage".repeat(3));
        for (int seed = 0; seed < 36; seed++) {
            String prefix = prefixes.get(seed % 3);
            Flow flow = Flow.of(RoutedPlants.random(seed, 1 + seed % 11, 1 + seed, 5 * seed, prefix));
            Item selected = seed % 4 == 0
                    ? null
                    : new Item(seed % 2 == 0 ? Kind.PART : Kind.MACHINE, prefix + (seed % 2 == 0 ? "P1" : "M1"));
            double width = 370 + 20 * seed;
            String what = "seed " + seed;
            Labels.assertLegible(PlantDiagram.of(RULER, flow, selected, width), what);
            Labels.assertLegible(FromToDiagram.of(RULER, FromToChart.ofMachines(flow), selected, width), what);
            for (int place : flow.judgement().places()) {
                Labels.assertLegible(LineDiagram.of(RULER, flow, place, selected, width), what);
                Labels.assertLegible(FromToDiagram.of(RULER, FromToChart.ofPlace(flow, place), selected, width), what);
            }
        }
    }

    @Test
    void wrappingLosesNothingAndShorteningKeepsTheEnd() {
        TextStyle style = TextStyle.LABEL.sized(10);
        assertThat(RULER.wrap(" Saw\nSuperfinishing 2", style, 36)).containsExactly("Saw", "Superf", "inishi", "ng 2");
        assertThat(RULER.wrap("😀😀", style, 1)).containsExactly("😀", "😀");
        assertThat(RULER.shorten("Turning centre 12", style, 42)).isEqualTo("Tur… 12");
    }

    private static Bounds find(List<Shape.Text> texts, String words) {
        return texts.stream()
                .filter(text -> text.text().equals(words))
                .findFirst()
                .orElseThrow()
                .bounds();
    }
}
