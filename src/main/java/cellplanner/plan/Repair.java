package cellplanner.plan;

import cellplanner.plant.Kind;
import cellplanner.plant.Plant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Mends a plan that cannot do some of its work, as cheaply as a short search can find. It buys, hires, teaches, brings
 * in spare copies, sends work away and buys parts in. It gives no part another cell, so it is no substitute for solving.
 *
 * <p>Internal: it is public only for {@code cellplanner.study}, and may change in any release.
 */
public final class Repair {
    /** So many drafts are checked for each place that was broken at the start. */
    private static final int CHECKS = 120;

    /** So many ways that only begin to mend a place are followed up. */
    private static final int MOST_FOLLOWED = 3;

    /**
     * A draft that has been checked.
     *
     * @param past whether it has got past the breach that it was made for
     */
    private record Lead(Draft draft, Breach breach, boolean past) {}

    private final Allowed allowed;
    private final Set<Integer> broken;
    private final BooleanSupplier stop;
    private int checksLeft;
    private @Nullable Draft best;

    /** @param broken the only places that may send work away, so that it does not go round and round */
    private Repair(Allowed allowed, Set<Integer> broken, BooleanSupplier stop) {
        this.allowed = allowed;
        this.broken = broken;
        this.stop = stop;
    }

    /** A valid plan with nothing needless in it; empty when none was found, or the plan has other faults. */
    public static Optional<Plan> of(Plant plant, Plan plan, BooleanSupplier stop) {
        List<Violation> violations = Judge.violations(plant, plan);
        if (violations.stream().anyMatch(each -> each.cell() == Violation.WHOLE_PLAN)) {
            return Optional.empty();
        }
        Draft draft = new Draft(new Origin(plant, plan));
        violations.forEach(each -> draft.doubt(each.cell(), List.of(each.kind())));
        Set<Integer> broken = violations.stream().map(Violation::cell).collect(Collectors.toSet());
        return cheapest(List.of(draft), broken, Allowed.EVERYTHING, stop)
                .map(mended -> Judge.withoutNeedlessDuplicates(plant, mended.finished()));
    }

    /** The cheapest mended draft that begins as one of these. */
    static Optional<Draft> cheapest(List<Draft> starts, Set<Integer> broken, Allowed allowed, BooleanSupplier stop) {
        Repair repair = new Repair(allowed, broken, stop);
        List<Lead> leads = new ArrayList<>();
        starts.forEach(start -> repair.check(start).ifPresent(breach -> leads.add(new Lead(start, breach, true))));
        for (Lead lead : leads) {
            repair.checksLeft = CHECKS * Math.max(1, broken.size() / starts.size());
            repair.follow(lead);
        }
        return Optional.ofNullable(repair.best);
    }

    /** Checks every way that could beat the best before it follows any up, so that no plain way is missed. */
    private void follow(Lead lead) {
        if (checksLeft <= 0 || !promising(lead.draft()) || stop.getAsBoolean()) {
            return;
        }
        Breach breach = lead.breach();
        List<Draft> ways = new ArrayList<>(Equipping.ways(lead.draft(), breach, allowed, this::promising));
        if (broken.contains(breach.place())) {
            ways.addAll(Sending.ways(lead.draft(), breach, allowed));
        }
        ways.sort(Comparator.comparing(Draft::extra));
        List<Lead> leads = new ArrayList<>();
        for (Draft way : ways) {
            if (promising(way)) {
                check(way)
                        .filter(next -> isPast(next, breach)
                                || next.shortfall().compareTo(breach.shortfall()) < 0
                                || !next.isAboutWork())
                        .ifPresent(next -> leads.add(new Lead(way, next, isPast(next, breach))));
            }
        }
        leads.stream().filter(Lead::past).forEach(this::follow);
        leads.stream().filter(each -> !each.past()).limit(MOST_FOLLOWED).forEach(this::follow);
    }

    /** The breach to mend next. There is none in a draft that is mended, nor in one that cannot be. */
    private Optional<Breach> check(Draft draft) {
        checksLeft--;
        List<Breach> breaches = draft.breaches();
        if (breaches.isEmpty() && promising(draft) && draft.withinBudget()) {
            best = draft;
        }
        // What a place gets for its work may bring it up to its least size as well.
        return breaches.stream().allMatch(Repair::mendable)
                ? breaches.stream().min(Comparator.comparing(each -> !each.isAboutWork()))
                : Optional.empty();
    }

    private boolean promising(Draft draft) {
        return best == null || draft.extra().compareTo(best.extra()) < 0;
    }

    private static boolean mendable(Breach breach) {
        return breach.isAboutWork() || (breach.type() == Violation.Type.MIN_SIZE && breach.kind() != Kind.PART);
    }

    private static boolean isPast(Breach next, Breach last) {
        return next.place() != last.place()
                || next.kind() != last.kind()
                || next.type() != last.type()
                || (next.isAboutWork() && Collections.disjoint(next.names(), last.names()));
    }
}
