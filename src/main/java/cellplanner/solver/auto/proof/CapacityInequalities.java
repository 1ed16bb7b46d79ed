package cellplanner.solver.auto.proof;

import cellplanner.solver.auto.model.IndexedPlant;
import cellplanner.solver.auto.model.Operation;
import cellplanner.solver.auto.model.WorkSharing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;

/**
 * Some work fits some copies of one pool. It starts with the paper's rows. Under the exact rule it also keeps a flow,
 * and when that overflows, the minimum cut names a set of REs whose row every place then adds.
 */
final class CapacityInequalities extends Inequalities {
    /** Beyond this, more rows cost more time than they save; a later cut still explains its own failure. */
    private static final int MOST_CUTS = 60;

    /** Like copies of a resource that may be here, or a single one that may learn. */
    static final class Supply {
        final int[] offers;
        final long capacity;

        /** A {@link Logic#counter}. */
        final int[] copies;

        final int[] learnable;

        /** For each of {@link #learnable}, the literal that it is learned. */
        final int[] learns;

        Supply(int[] offers, long capacity, int[] copies) {
            this(offers, capacity, copies, WorkSharing.NOTHING, WorkSharing.NOTHING);
        }

        Supply(int[] offers, long capacity, int[] copies, int[] learnable, int[] learns) {
            this.offers = offers;
            this.capacity = capacity;
            this.copies = copies;
            this.learnable = learnable;
            this.learns = learns;
        }

        /** The literals of learning any of some REs. */
        IntStream learning(IntPredicate res) {
            return IntStream.range(0, learns.length)
                    .filter(n -> res.test(learnable[n]))
                    .map(n -> learns[n]);
        }

        boolean offersAny(boolean[] res) {
            for (int re : offers) {
                if (res[re]) {
                    return true;
                }
            }
            return false;
        }
    }

    private final IndexedPlant problem;
    private final int pool;
    private final int[] here;
    private final Operation[][] work;
    private final List<Supply> supplies;
    private final List<boolean[]> cuts;

    // What the flow has been told: by literal of work, whether it is here; by supply, its copies and what it may learn.
    private final WorkSharing sharing;
    private final boolean[] sharedWork;
    private final int[] sharedCopies;
    private final boolean[][] sharedLessons;

    /**
     * @param work the operations that are here when each literal holds
     * @param cuts from {@link #paperCuts}, shared by the places
     */
    CapacityInequalities(
            Logic logic,
            IndexedPlant problem,
            int pool,
            Map<Integer, List<Operation>> work,
            List<Supply> supplies,
            List<boolean[]> cuts) {
        super(
                logic,
                List.of(),
                IntStream.concat(
                                work.keySet().stream().mapToInt(Integer::intValue),
                                supplies.stream()
                                        .flatMapToInt(each -> IntStream.concat(
                                                Arrays.stream(each.copies), Arrays.stream(each.learns))))
                        .toArray(),
                PropagatorPriority.QUADRATIC);
        this.problem = problem;
        this.pool = pool;
        here = work.keySet().stream().mapToInt(Integer::intValue).toArray();
        this.work = work.values().stream()
                .map(each -> each.toArray(Operation[]::new))
                .toArray(Operation[][]::new);
        this.supplies = supplies;
        this.cuts = cuts;
        sharing = WorkSharing.of(problem, supplies.size());
        sharedWork = new boolean[here.length];
        sharedCopies = new int[supplies.size()];
        sharedLessons =
                supplies.stream().map(each -> new boolean[each.learns.length]).toArray(boolean[][]::new);
    }

    /** Each RE alone, and all together. */
    static List<boolean[]> paperCuts(int res) {
        List<boolean[]> cuts = new ArrayList<>();
        for (int re = 0; re <= res; re++) {
            boolean[] cut = new boolean[res];
            Arrays.fill(cut, re == res ? 0 : re, Math.min(res, re + 1), true);
            cuts.add(cut);
        }
        return cuts;
    }

    @Override
    public void propagate(int events) throws ContradictionException {
        while (rows.size() < cuts.size()) {
            rows.add(row(cuts.get(rows.size()), !problem.exact && rows.size() == problem.res, false));
        }
        super.propagate(events);
        if (problem.exact && overflows()) {
            boolean[] cut = new boolean[problem.res];
            for (int re = 0; re < cut.length; re++) {
                cut[re] = sharing.isShort(re);
            }
            widen(cut);
            if (cuts.size() <= problem.res + MOST_CUTS && cuts.stream().noneMatch(known -> Arrays.equals(known, cut))) {
                cuts.add(cut);
            }
            row(cut, false, true).propagate(this);
            throw new IllegalStateException("a minimum cut is not short of capacity");
        }
    }

    /** Adds the REs that only resources in the cut offer, which makes its row stronger at no cost. */
    private void widen(boolean[] cut) {
        boolean[] elsewhere = new boolean[cut.length];
        for (Supply supply : supplies) {
            if (!supply.offersAny(cut)) {
                Arrays.stream(supply.offers).forEach(re -> elsewhere[re] = true);
                Arrays.stream(supply.learnable).forEach(re -> elsewhere[re] = true);
            }
        }
        for (int re = 0; re < cut.length; re++) {
            cut[re] |= !elsewhere[re];
        }
    }

    /**
     * A copy that has to learn one of the REs counts once for each that it learns. That is too much where it may still
     * learn several, so a row that must be tight now counts the copy itself there.
     */
    private Inequality row(boolean[] cut, boolean everyResource, boolean tight) {
        Inequality.Terms terms = new Inequality.Terms();
        long all = 0;
        for (int n = 0; n < here.length; n++) {
            long share = 0;
            for (Operation operation : work[n]) {
                share += cut[operation.re] ? operation.work(pool) : 0;
            }
            terms.plus(share, here[n]);
            all += share;
        }
        for (Supply supply : supplies) {
            int[] lessons = supply.learns.length == 0
                    ? supply.learns
                    : supply.learning(re -> cut[re]).toArray();
            boolean whole = everyResource || supply.offersAny(cut) || (tight && possible(lessons) > 1);
            terms.minus(Math.min(all, supply.capacity), whole ? supply.copies : lessons);
        }
        return terms.atMost(0);
    }

    /** Whether the work that is certainly here overloads the copies that may still be, with all that they may learn. */
    private boolean overflows() {
        for (int n = 0; n < here.length; n++) {
            if (logic.holds(here[n]) != sharedWork[n]) {
                sharedWork[n] = !sharedWork[n];
                for (Operation operation : work[n]) {
                    sharing.addWork(operation.re, sharedWork[n] ? operation.work(pool) : -operation.work(pool));
                }
            }
        }
        for (int j = 0; j < sharedCopies.length; j++) {
            Supply supply = supplies.get(j);
            boolean[] lessons = sharedLessons[j];
            boolean changed = false;
            int open = 0;
            for (int n = 0; n < lessons.length; n++) {
                boolean may = !logic.holds(Logic.not(supply.learns[n]));
                changed |= may != lessons[n];
                lessons[n] = may;
                open += may ? 1 : 0;
            }
            int copies = open > 0 ? 1 : possible(supply.copies);
            if (changed || copies != sharedCopies[j]) {
                sharedCopies[j] = copies;
                int[] offers = open == 0 ? supply.offers : Arrays.copyOf(supply.offers, supply.offers.length + open);
                for (int n = 0; open > 0; n++) {
                    if (lessons[n]) {
                        offers[offers.length - open--] = supply.learnable[n];
                    }
                }
                sharing.setResource(j, copies == 0 ? WorkSharing.NOTHING : offers, copies * supply.capacity);
            }
        }
        return sharing.overflow() > 0;
    }

    private int possible(int[] literals) {
        int possible = 0;
        for (int literal : literals) {
            possible += logic.holds(Logic.not(literal)) ? 0 : 1;
        }
        return possible;
    }
}
