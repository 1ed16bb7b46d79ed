package cellplanner.solver.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;

/**
 * The work of some lots fits some copies of one pool. It starts with the paper's rows. Under the exact rule it also
 * keeps a flow, and when that overflows, the minimum cut names a set of REs whose row every cell then adds.
 */
final class CapacityRows extends Rows {
    /** Beyond this, more rows cost more time than they save; a later cut still explains its own failure. */
    private static final int MOST_CUTS = 60;

    private final Problem problem;
    private final Pool pool;
    private final int[] lots;
    private final int[][] copies;
    private final List<boolean[]> cuts;
    private final Sharing sharing;
    private final boolean[] sharedLots;
    private final int[] sharedCopies;

    /**
     * @param lots by lot, the literal that it is here
     * @param copies by resource, a {@link Logic#counter} of its copies here
     * @param cuts from {@link #paperCuts}, shared by the cells
     */
    CapacityRows(Logic logic, Problem problem, Pool pool, int[] lots, int[][] copies, List<boolean[]> cuts) {
        super(
                logic,
                List.of(),
                IntStream.concat(Arrays.stream(lots), Arrays.stream(copies).flatMapToInt(Arrays::stream))
                        .toArray(),
                PropagatorPriority.QUADRATIC);
        this.problem = problem;
        this.pool = pool;
        this.lots = lots;
        this.copies = copies;
        this.cuts = cuts;
        sharing = Sharing.of(problem, pool);
        sharedLots = new boolean[lots.length];
        sharedCopies = new int[pool.count];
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
            rows.add(row(cuts.get(rows.size()), !problem.exact && rows.size() == problem.res));
        }
        super.propagate(events);
        if (problem.exact && overflows()) {
            boolean[] cut = new boolean[problem.res];
            for (int re = 0; re < cut.length; re++) {
                cut[re] = sharing.isShort(re);
            }
            widen(cut);
            if (cuts.size() <= problem.res + MOST_CUTS) {
                cuts.add(cut);
            }
            row(cut, false).propagate(this);
            throw new IllegalStateException("a minimum cut is not short of capacity");
        }
    }

    /** Adds the REs that only resources in the cut offer, which makes its row stronger at no cost. */
    private void widen(boolean[] cut) {
        boolean[] narrow = cut.clone();
        for (int re = 0; re < cut.length; re++) {
            cut[re] |= Arrays.stream(pool.providers[re]).allMatch(j -> pool.offersAny(j, narrow));
        }
    }

    private Row row(boolean[] cut, boolean everyResource) {
        Row.Terms terms = new Row.Terms();
        long work = 0;
        for (int g = 0; g < lots.length; g++) {
            long share = problem.lots[g].workOn(cut);
            terms.plus(share, lots[g]);
            work += share;
        }
        for (int j = 0; j < pool.count; j++) {
            if (everyResource || pool.offersAny(j, cut)) {
                terms.minus(Math.min(work, pool.capacity[j]), copies[j]);
            }
        }
        return terms.atMost(0);
    }

    /** Whether the lots that are certainly here overload the copies that may still be. */
    private boolean overflows() {
        for (int g = 0; g < lots.length; g++) {
            if (logic.holds(lots[g]) != sharedLots[g]) {
                sharedLots[g] = !sharedLots[g];
                problem.lots[g].share(sharing, sharedLots[g] ? 1 : -1);
            }
        }
        for (int j = 0; j < pool.count; j++) {
            int possible = 0;
            for (int literal : copies[j]) {
                possible += logic.holds(Logic.not(literal)) ? 0 : 1;
            }
            if (possible != sharedCopies[j]) {
                sharedCopies[j] = possible;
                sharing.setCopies(j, possible);
            }
        }
        return sharing.overflow() > 0;
    }
}
