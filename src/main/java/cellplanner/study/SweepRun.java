package cellplanner.study;

import cellplanner.plan.Plan;
import cellplanner.plant.Plant;
import cellplanner.solver.Outcome;
import cellplanner.solver.SolveOptions;
import cellplanner.solver.Solver;
import cellplanner.solver.Status;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Solves the points of a sweep from the tightest to the loosest, each starting from the last plan. A plan is offered to
 * every point solved before, and a bound or a proof that there is no plan holds for every tighter one. The user's own
 * plan stands wherever it fits and nothing cheaper is found.
 */
final class SweepRun {
    private final List<Sweep.Point> points;
    private final Sweep.Looser looser;

    SweepRun(List<Sweep.Point> points, Sweep.Looser looser) {
        this.points = new ArrayList<>(points);
        this.looser = looser;
    }

    List<Sweep.Point> run(SolveOptions options, BooleanSupplier stop, Consumer<List<Sweep.Point>> progress) {
        Plan own = options.start();
        Plan start = own;
        for (int turn = 0; turn < points.size() && !stop.getAsBoolean(); turn++) {
            Plant plant = points.get(index(turn)).plant();
            Outcome found = Solver.solve(plant, options.withStart(start), stop, live -> {});
            Outcome outcome = own == null ? found : found.improvedBy(plant, own);
            record(index(turn), outcome);
            for (int earlier = 0; earlier < turn; earlier++) {
                // With no trips the shared area is free, so that point may be cheaper than one with dear trips.
                boolean tighter = looser != Sweep.Looser.NEITHER
                        && !points.get(index(earlier)).withoutTrips();
                learn(index(earlier), outcome.plan(), tighter ? outcome : null);
            }
            // A search that is stopped at once may not have got as far as judging its starting plan.
            learn(index(turn), start, null);
            Outcome now = points.get(index(turn)).outcome();
            start = now == null || now.plan() == null ? start : now.plan();
            progress.accept(List.copyOf(points));
        }
        return List.copyOf(points);
    }

    private int index(int turn) {
        return looser == Sweep.Looser.DOWNWARDS ? points.size() - 1 - turn : turn;
    }

    private void learn(int index, @Nullable Plan offered, @Nullable Outcome ofLooser) {
        Plant plant = points.get(index).plant();
        Outcome old = points.get(index).outcome();
        if (old == null || old.status() == Status.OPTIMAL || old.status() == Status.INFEASIBLE) {
            return;
        }
        // A plan of the same cost is no news, and the point's own has moved less.
        Outcome tried = offered == null ? old : old.improvedBy(plant, offered);
        Outcome best =
                old.cost() != null && tried.cost() != null && old.cost().compareTo(tried.cost()) == 0 ? old : tried;
        Plan plan = best.plan();
        BigDecimal cost = best.cost();
        BigDecimal bound = ofLooser == null ? old.bound() : old.bound().max(ofLooser.bound());
        Status without =
                ofLooser != null && ofLooser.status() == Status.INFEASIBLE ? Status.INFEASIBLE : Status.UNKNOWN;
        Status status = cost == null ? without : cost.compareTo(bound) == 0 ? Status.OPTIMAL : Status.FEASIBLE;
        record(
                index,
                new Outcome(
                        status,
                        plan,
                        cost,
                        bound,
                        old.seconds(),
                        old.improvements(),
                        plan == null ? old.closest() : null,
                        old.model(),
                        old.fails()));
    }

    private void record(int index, Outcome outcome) {
        Sweep.Point point = points.get(index);
        List<String> reasons = outcome.status() != Status.INFEASIBLE
                ? List.of()
                : SumChecks.of(point.plant(), new PlantLimits(point.plant())).stream()
                        .map(SumChecks.Finding::sentence)
                        .toList();
        points.set(index, new Sweep.Point(point.value(), point.label(), point.plant(), outcome, reasons));
    }
}
