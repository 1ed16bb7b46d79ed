package cellplanner.ui.whatif;

import cellplanner.files.SavedSweep;
import cellplanner.plan.Judge;
import cellplanner.plan.Plan;
import cellplanner.plant.Item;
import cellplanner.plant.Plant;
import cellplanner.plant.Words;
import cellplanner.solver.Outcome;
import cellplanner.solver.Status;
import cellplanner.study.Sweep;
import cellplanner.ui.solve.PlanWords;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Objects;

/**
 * A solved point of a sweep, with the figures that the chart and the list show of it.
 *
 * @param added what its plan buys and hires, one entry for each copy
 * @param spent on machines, hires and training; zero with no plan
 * @param hoursAtHome the share of the machine hours that are worked in their own cell; zero with no plan
 * @param partsAtHome the share of the parts that never leave their cell; zero with no plan
 */
record SweepResult(
        Sweep.Point point,
        Outcome outcome,
        List<Item> added,
        BigDecimal spent,
        double hoursAtHome,
        double partsAtHome) {
    /** It looks at the whole plan, so keep it off the window's thread. */
    static SweepResult of(Sweep.Point point) {
        Outcome outcome = Objects.requireNonNull(point.outcome());
        Plan plan = outcome.plan();
        return new SweepResult(
                point,
                outcome,
                plan == null ? List.of() : Judge.added(point.plant(), plan),
                Objects.requireNonNullElse(point.spent(), BigDecimal.ZERO),
                Objects.requireNonNullElse(point.madeAtHome(), 0.0),
                Objects.requireNonNullElse(point.partsMadeAtHome(), 0.0));
    }

    /**
     * A point as a workbook kept it. The judge has the last word on its plan.
     *
     * @param unsolved the same point of the sweep made afresh
     */
    static SweepResult of(Sweep.Point unsolved, SavedSweep.Point kept) {
        Plant plant = unsolved.plant();
        Plan plan = kept.plan() != null && Judge.violations(plant, kept.plan()).isEmpty() ? kept.plan() : null;
        BigDecimal cost = plan == null ? null : Judge.cost(plant, plan);
        BigDecimal bound = cost != null && cost.compareTo(kept.bound()) < 0 ? BigDecimal.ZERO : kept.bound();
        Status without = kept.status() == Status.INFEASIBLE ? Status.INFEASIBLE : Status.UNKNOWN;
        Status status = cost == null ? without : cost.compareTo(bound) == 0 ? Status.OPTIMAL : Status.FEASIBLE;
        Outcome outcome = new Outcome(status, plan, cost, bound, 0, List.of(), null, null, null);
        return of(new Sweep.Point(unsolved.value(), unsolved.label(), plant, outcome, List.of()));
    }

    SavedSweep.Point kept() {
        return new SavedSweep.Point(
                point.value(), point.label(), outcome.status(), outcome.cost(), outcome.bound(), outcome.plan());
    }

    boolean planned() {
        return outcome.plan() != null;
    }

    String cost() {
        BigDecimal cost = outcome.cost();
        return cost == null ? "–" : point.plant().units().money(cost);
    }

    /** "At home: 97.5% of hours, 60% of parts". */
    String atHome() {
        return "At home: " + percent(hoursAtHome) + " of hours, " + percent(partsAtHome) + " of parts";
    }

    /** Rounded down, so that 100% means all. */
    private static String percent(double share) {
        return Words.share(BigDecimal.valueOf(share).setScale(3, RoundingMode.FLOOR));
    }

    String verdict() {
        return PlanWords.proof(outcome, point.plant().units());
    }
}
