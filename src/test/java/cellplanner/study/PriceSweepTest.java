package cellplanner.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cellplanner.plan.Marking;
import cellplanner.plant.Kind;
import cellplanner.plant.Plant;
import cellplanner.solver.SolveOptions;
import cellplanner.testing.BruteForce;
import cellplanner.testing.Priced;
import cellplanner.testing.Scripted;
import cellplanner.testing.Sketch;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Sweeps over Trip cost and Budget. Brute force solves the points, so that only the sweep is on trial. */
class PriceSweepTest {
    private static final SolveOptions BRUTE_FORCE = Scripted.options(search -> BruteForce.best(search.plant())
            .ifPresentOrElse(
                    best -> {
                        search.offer(best.plan());
                        search.raiseBound(best.cost());
                    },
                    search::proveInfeasible));

    private final Priced priced = Marking.plant().training("Marking", 500);

    private static List<Sweep.Point> run(Priced priced, String text) {
        return Sweep.parse(priced.plant(), text).run(BRUTE_FORCE, () -> false, points -> {});
    }

    private static List<String> told(List<Sweep.Point> points) {
        return points.stream()
                .map(point -> point.label() + ": "
                        + (point.spent() == null
                                ? "no plan"
                                : point.outcome().cost().intValue() + ", "
                                        + point.spent().intValue()))
                .toList();
    }

    /** Pin's one batch travels, with 2 of the 139 hours, until a trip costs more than a marker and a lesson. */
    @Test
    void tripCostRunsFromBuyingNothingToIndependentCells() {
        List<Sweep.Point> points = run(priced, "trip cost=0,300,50000,never");

        assertThat(told(points))
                .containsExactly("€0: 0, 0", "€300: 300, 0", "€50,000: 40500, 40500", "No trips: 40500, 40500");
        assertThat(points.get(1).madeAtHome()).isCloseTo(137 / 139.0, within(1e-9));
        assertThat(points.get(3).madeAtHome()).isEqualTo(1);
        assertThat(points).extracting(Sweep.Point::withoutTrips).containsExactly(false, false, false, true);
        assertThat(points.get(3).plant()).isEqualTo(priced.plant());
    }

    @Test
    void aBudgetMayLeaveNoPlanOrADearerOne() {
        assertThat(told(run(priced, "Budget=39999,40000,40500")))
                .containsExactly("€39,999: no plan", "€40,000: 70000, 70000", "€40,500: 40500, 40500");
    }

    /** The shared area is free with no trips, so what is proved for dear trips does not hold there. */
    @Test
    void thePointWithNoTripsTakesNoBoundFromTheOthers() {
        Priced sharing = priced.shared("Marker").attendance("Marking", "0");
        SolveOptions provingOnlyWithTrips = Scripted.options(search -> {
            if (search.plant().settings().tripCost() != null) {
                BRUTE_FORCE.engine().run(search);
            }
        });

        List<Sweep.Point> points =
                Sweep.parse(sharing.plant(), "Trip cost=10,never").run(provingOnlyWithTrips, () -> false, all -> {});

        assertThat(told(points)).containsExactly("€10: 150, 0", "No trips: 0, 0");
        assertThat(points.get(1).outcome().bound()).isZero();
    }

    @Test
    void theUsualValuesFollowThePrices() {
        assertThat(Sweep.parse(priced.plant(), "Trip cost").points())
                .extracting(Sweep.Point::label)
                .containsExactly("€0", "€9", "€30", "€90", "€300", "€900", "€3,000", "No trips");
        assertThat(Sweep.usualBudgets(priced.plant(), Marking.BUYS))
                .extracting(BigDecimal::intValue)
                .containsExactly(0, 16_000, 32_000, 48_000, 64_000, 80_000);
    }

    @Test
    void aSweepOfCellsTellsTheLimitsOfEachPoint() {
        Plant plant = new Sketch(4)
                .part("A", "Turning=1")
                .machine("Lathe", 1, 1, "Turning")
                .size(Kind.PART, 2, 8)
                .plant();

        assertThat(Sweep.resizedCells(plant, List.of(BigDecimal.valueOf(2), BigDecimal.valueOf(4)))
                        .points())
                .extracting(Sweep.Point::limits)
                .containsExactly(
                        "4 to 16 parts and 1 or more machines per cell",
                        "2 to 8 parts and 1 or more machines per cell");
    }
}
