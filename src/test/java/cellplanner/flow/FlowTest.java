package cellplanner.flow;

import static cellplanner.flow.RoutedPlants.machine;
import static cellplanner.flow.RoutedPlants.part;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cellplanner.plan.Judge;
import cellplanner.plan.Judgement;
import cellplanner.plan.Load;
import cellplanner.plan.Plan;
import cellplanner.plan.Whereabouts;
import cellplanner.plant.Kind;
import cellplanner.plant.Part;
import cellplanner.plant.Plant;
import cellplanner.plant.Resource;
import cellplanner.testing.Sketch;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class FlowTest {
    private final Judgement byHand = RoutedPlants.byHand();
    private final Flow flow = Flow.of(byHand);

    @Test
    void batchesAreSharedInProportionToLoads() {
        assertThat(byHand.violations()).isEmpty();
        // The lathes take three quarters and one quarter of the turning.
        assertThat(listed(flow.planned()))
                .containsExactlyInAnyOrder(
                        "Saw > Lathe 7.5",
                        "Saw > Old lathe 2.5",
                        "Lathe > Furnace 7.5",
                        "Old lathe > Furnace 2.5",
                        "Furnace > Lathe 7.5",
                        "Furnace > Old lathe 2.5",
                        "Lathe > Saw 3",
                        "Old lathe > Saw 1",
                        "Saw > Mill 6",
                        "Mill > Lathe 4.5",
                        "Mill > Old lathe 1.5",
                        "Lathe > Supplier 4.5",
                        "Old lathe > Supplier 1.5");
    }

    @Test
    void tripsAndHandOffsAgreeWithTheHandCount() {
        // Shaft goes to the furnace, and Plate to cell 1. Each then crosses one more border.
        assertThat(Judge.travellingBatches(byHand.plant(), byHand.plan())).isEqualByComparingTo("16");
        assertThat(flow.planned().handOffs()).isEqualTo(2 * 10 + 2 * 6);
        // Today every move crosses a border, save the 4.5 batches from Mill to Lathe. Cover is made too.
        assertThat(flow.today().handOffs()).isEqualTo(3 * 10 + 4 + 3 * 6 + 5 - 4.5);
        assertThat(flow.today().areas().stream().map(flow.today()::title))
                .containsExactly("Machining", "Cutting", "Toolroom", "Heat", "Outside");
    }

    @Test
    void theSawStandsBetweenTheLathesAndFeedsTheBusierOneForwards() {
        Line line = flow.line(0);
        assertThat(line.machines()).containsExactly("Old lathe", "Saw", "Lathe");
        assertThat(line.travel()).isEqualTo(3.5 * 2 + 10.5 * 3);
        assertThat(line.backtracking()).isEqualTo(2.5 * 2 + 3 * 3);
        assertThat(flow.describe(line)).isEqualTo("Travel 39 m, with 14 m of backtracking");
        assertThat(flow.notes()).isEmpty();
    }

    @Test
    void madeAtHomeCountsPartsAndMachineHours() {
        assertThat(flow.madeAtHome()).isEqualTo(new MadeAtHome(1 / 4.0, (20 + 8 + 12) / (30 + 8 + 24 + 10.0)));
        assertThat(MadeAtHome.percent(0.999)).isEqualTo("99%");
    }

    @Test
    void aMachineThatDoesBothStepsKeepsWhatItCan() {
        // Centre alone mills, 10 h, and takes 5 h of the turning to be as busy as Lathe is with the other 5 h.
        Flow both = oneCell(
                List.of(part("Hub", 10, "Turn", "Mill")),
                List.of(machine("Centre", 300, 1, "", "Turn", "Mill"), machine("Lathe", 100, 1, "", "Turn")),
                "Centre Lathe");
        assertThat(listed(both.planned())).containsExactlyInAnyOrder("Centre > Centre 5", "Lathe > Centre 5");
        assertThat(both.line(0).machines()).containsExactly("Lathe", "Centre");
        assertThat(both.today()).isNull();
    }

    @Test
    void copiesStandSideBySide() {
        Line line = oneCell(
                        List.of(part("Hub", 10, "Turn", "Mill")),
                        List.of(machine("Mill", 99, 1, "", "Mill"), machine("Lathe", 99, 3, "", "Turn")),
                        "Lathe Mill Lathe")
                .line(0);
        assertThat(line.machines()).containsExactly("Lathe", "Lathe", "Mill");
        assertThat(line.travel()).isEqualTo(10 * 3.5);
    }

    @Test
    void gapsInTheInputsAreToldAndNotGuessed() {
        Flow gaps = Flow.of(RoutedPlants.changed(
                byHand,
                part -> part.name().equals("Shaft") ? part.withRoute(null) : part,
                machine -> machine.name().equals("Saw") ? machine.withSite(null, "") : machine));
        assertThat(gaps.planned().handOffs()).isEqualTo(12);
        assertThat(gaps.notes())
                .satisfiesExactly(
                        note -> assertThat(note).contains("no Step", "1 part: Shaft"),
                        note -> assertThat(note).contains("1 m", "1 machine: Saw"),
                        note -> assertThat(note).contains("no Department", "1 machine: Saw"));

        Flow none = Flow.of(
                RoutedPlants.changed(byHand, part -> part.withRoute(null), machine -> machine.withSite(null, "A")));
        assertThat(none.known()).isFalse();
        assertThat(none.today()).isNull();
        assertThat(none.distanceUnit()).isEqualTo("places");
        assertThat(none.line(0).machines()).containsExactly("Lathe", "Saw", "Old lathe");
    }

    @Test
    void noBatchIsLostBetweenSteps() {
        for (int seed = 0; seed < 200; seed++) {
            Judgement judgement = RoutedPlants.random(seed, 1 + seed % 3, 2 + seed % 7, 8, "");
            Traffic planned = Traffic.planned(judgement);
            Traffic today = Traffic.today(judgement.plant());
            Whereabouts where = Whereabouts.of(judgement.plan());
            Map<Station, Double> leaving = new HashMap<>();
            Map<Station, Double> arriving = new HashMap<>();
            double crossings = 0;
            double movesToday = 0;
            for (Part part : judgement.plant().parts()) {
                double batches = part.batches().doubleValue();
                movesToday += batches * (part.route().size() - 1);
                for (int n = 1; n < part.route().size() && batches > 0 && where.home(part.name()) >= 0; n++) {
                    int from = where.place(part.name(), part.route().get(n - 1));
                    int to = where.place(part.name(), part.route().get(n));
                    spread(judgement, from, part.route().get(n - 1), batches, leaving);
                    spread(judgement, to, part.route().get(n), batches, arriving);
                    crossings += from == to ? 0 : batches;
                }
            }
            assertSums(planned, Transfer::from, leaving, seed);
            assertSums(planned, Transfer::to, arriving, seed);
            assertThat(planned.handOffs()).as("seed %d", seed).isEqualTo(crossings);
            assertThat(today.transfers().stream().mapToDouble(Transfer::batches).sum())
                    .as("seed %d", seed)
                    .isCloseTo(movesToday, within(1e-6));
        }
    }

    private static void spread(Judgement judgement, int place, String re, double batches, Map<Station, Double> sums) {
        List<Load> loads =
                place == Plan.OUTSIDE ? List.of() : judgement.report(place).loads();
        Function<Load, Double> work =
                load -> load.work().getOrDefault(re, BigDecimal.ZERO).doubleValue();
        double total = loads.stream().mapToDouble(work::apply).sum();
        if (total == 0) {
            sums.merge(new Station(place, ""), batches, Double::sum);
        }
        loads.stream()
                .filter(load -> work.apply(load) > 0)
                .forEach(load -> sums.merge(
                        new Station(place, load.resource().name()), batches * work.apply(load) / total, Double::sum));
    }

    private static void assertSums(
            Traffic traffic, Function<Transfer, Station> end, Map<Station, Double> expected, int seed) {
        Map<Station, Double> sums = traffic.transfers().stream()
                .collect(Collectors.groupingBy(end, Collectors.summingDouble(Transfer::batches)));
        assertThat(sums.keySet()).as("seed %d", seed).isEqualTo(expected.keySet());
        expected.forEach((station, batches) ->
                assertThat(sums.get(station)).as("seed %d", seed).isCloseTo(batches, within(1e-6)));
    }

    private static Flow oneCell(List<Part> parts, List<Resource> machines, String placed) {
        Plant plant = new Sketch(1)
                .part("All", "Turn=1", "Mill=1")
                .plant()
                .withParts(parts)
                .withResources(Kind.MACHINE, machines);
        return Flow.of(Judge.judge(plant, Sketch.plan("Hub | " + placed)));
    }

    private static List<String> listed(Traffic traffic) {
        return traffic.transfers().stream()
                .map(each -> traffic.name(each.from()) + " > " + traffic.name(each.to()) + " "
                        + Figures.exact(each.batches()))
                .toList();
    }
}
