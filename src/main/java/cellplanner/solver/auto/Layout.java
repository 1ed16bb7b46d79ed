package cellplanner.solver.auto;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The plan that one local search is working on, which may break rules, with the counts that price a change at once.
 * Its energy is the cost plus {@link Penalties} for what is broken, in typical duplicates. Changes go in a journal, so
 * that they can be undone and reach the costly {@link Sharing} only if they still look good without it.
 */
final class Layout {
    private static final int LOT = -1;
    private static final int ENTRY = 4;

    final Problem problem;
    final Penalties penalties;
    final int[] cellOf;
    final Members[] lotsIn;
    final int[] partsIn;

    final Coverage coverage;

    /** By pool. */
    final Crew[] crews;

    /** Parts outside the size limits, and lots beside one that they must be apart from. */
    private int misplaced;

    /** Where things stood in the starting plan, if moving them is to count. */
    final @Nullable Assignment home;

    private final int[][] homePlaced;
    private int moves;
    private long cost;
    private double energy;
    private double overflowEnergy;

    private int[] journal = new int[64 * ENTRY];
    private int length;
    private int shared;

    Layout(Problem problem, Penalties penalties, Assignment start, @Nullable Assignment home) {
        this.home = home;
        this.problem = problem;
        this.penalties = penalties;
        int lots = problem.lots.length;
        cellOf = start.cellOf.clone();
        lotsIn = new Members[problem.cells];
        Arrays.setAll(lotsIn, k -> new Members(lots));
        partsIn = new int[problem.cells];
        coverage = new Coverage(problem, penalties);
        crews = Arrays.stream(problem.pools)
                .map(pool -> new Crew(problem, pool))
                .toArray(Crew[]::new);
        homePlaced = new int[crews.length][];
        Arrays.setAll(
                homePlaced,
                p -> IntStream.range(0, problem.pools[p].count)
                        .map(j -> home == null ? 0 : home.placed(p, j))
                        .toArray());
        misplaced = problem.cells * problem.size.min();
        Arrays.fill(cellOf, Assignment.NOWHERE);
        for (int p = 0; p < crews.length; p++) {
            for (int k = 0; k < problem.cells; k++) {
                for (int j = 0; j < problem.pools[p].count; j++) {
                    for (int copy = 0; copy < start.copies[p][k][j]; copy++) {
                        change(p, j, k, 1);
                    }
                }
            }
        }
        for (int g = 0; g < lots; g++) {
            enter(g, start.cellOf[g]);
            shareLot(g, start.cellOf[g], 1);
        }
        share();
        commit();
        reprice();
    }

    long cost() {
        return cost;
    }

    /** The energy without the overflow, which is never negative. */
    double plainEnergy() {
        return energy;
    }

    /** The whole energy, as of the last {@link #share()}. */
    double energy() {
        return energy + overflowEnergy;
    }

    /** {@link Assignment#movesFrom} home, less a constant; 0 without a home. */
    int moves() {
        return moves;
    }

    /**
     * The broken rules other than capacity, plus the overflow as a share of all work. It is 0 for a valid plan, as of the
     * last {@link #share()} and save for any rounding in the {@link Problem}.
     */
    double distance() {
        double distance = misplaced + coverage.stranded.size();
        for (Crew crew : crews) {
            distance += crew.allBreaches() + crew.allOverflow() / (problem.totalWork + 1.0);
        }
        return distance;
    }

    /** The penalty for each thing that is broken, on average. */
    double averagePenalty() {
        long faults = (long) misplaced + coverage.stranded.size();
        for (Crew crew : crews) {
            faults += crew.allBreaches()
                    + Arrays.stream(crew.overflow).filter(work -> work > 0).count();
        }
        return (energy() - penalties.money(cost)) / Math.max(1, faults);
    }

    boolean anyMisplaced() {
        return misplaced > 0;
    }

    double overflowEnergy(int cell) {
        double sum = 0;
        for (int p = 0; p < crews.length; p++) {
            sum += penalties.overflow(p, cell, crews[p].overflow[cell]);
        }
        return sum;
    }

    void move(int lot, int to) {
        record(LOT, lot, cellOf[lot], to);
        leave(lot);
        enter(lot, to);
    }

    /** Adds a copy to a cell, or with a step of -1 takes one away. */
    void change(int pool, int resource, int cell, int step) {
        record(pool, resource, cell, step);
        applyChange(pool, resource, cell, step);
    }

    int mark() {
        return length;
    }

    void commit() {
        length = 0;
        shared = 0;
    }

    void undo(int mark) {
        boolean reshare = shared > mark;
        while (length > mark) {
            length -= ENTRY;
            int what = journal[length + 1];
            if (journal[length] == LOT) {
                leave(what);
                enter(what, journal[length + 2]);
            } else {
                applyChange(journal[length], what, journal[length + 2], -journal[length + 3]);
            }
            if (shared > length) {
                shared = length;
                shareEntry(length, -1);
            }
        }
        if (reshare) {
            settle();
        }
    }

    /** Brings the overflow up to date, and returns the whole energy. */
    double share() {
        for (; shared < length; shared += ENTRY) {
            shareEntry(shared, 1);
        }
        settle();
        return energy();
    }

    /** Adds the energy up afresh, after the penalties have changed. */
    void reprice() {
        energy = penalties.money(cost) + penalties.misplaced * misplaced + Penalties.MOVE * moves;
        energy += coverage.energy();
        overflowEnergy = 0;
        for (int k = 0; k < problem.cells; k++) {
            overflowEnergy += overflowEnergy(k);
            for (int p = 0; p < crews.length; p++) {
                energy += penalties.breach[p][k] * crews[p].breaches[k];
            }
        }
    }

    Assignment assignment() {
        Assignment assignment = new Assignment(problem);
        System.arraycopy(cellOf, 0, assignment.cellOf, 0, cellOf.length);
        for (int p = 0; p < crews.length; p++) {
            int[][] copies = crews[p].copies;
            Arrays.setAll(assignment.copies[p], k -> copies[k].clone());
        }
        return assignment;
    }

    private void record(int type, int what, int where, int how) {
        if (length == journal.length) {
            journal = Arrays.copyOf(journal, 2 * length);
        }
        journal[length++] = type;
        journal[length++] = what;
        journal[length++] = where;
        journal[length++] = how;
    }

    private void leave(int lot) {
        int cell = cellOf[lot];
        cellOf[lot] = Assignment.NOWHERE;
        count(lot, cell, -1);
    }

    private void enter(int lot, int cell) {
        count(lot, cell, 1);
        cellOf[lot] = cell;
    }

    private void count(int g, int cell, int step) {
        Lot lot = problem.lots[g];
        int change = -Crew.outside(problem.size, partsIn[cell]);
        partsIn[cell] += step * lot.parts.length;
        change += Crew.outside(problem.size, partsIn[cell]);
        for (int other : lot.apart) {
            change += cellOf[other] == cell ? step : 0;
        }
        misplaced += change;
        energy += penalties.misplaced * change;
        if (home != null && home.cellOf[g] == cell) {
            addMoves(-step * lot.parts.length);
        }
        lotsIn[cell].set(g, step > 0);
        energy += coverage.count(g, cell, step);
    }

    private void addMoves(int count) {
        moves += count;
        energy += Penalties.MOVE * count;
    }

    private void applyChange(int p, int resource, int cell, int step) {
        Crew crew = crews[p];
        int breaches = crew.breaches[cell];
        if (home != null) {
            // A copy that goes to another cell counts as one move, and so does one that comes or goes.
            int had = home.copies[p][cell][resource];
            int fewer = crew.copies[cell][resource] + Math.min(0, step);
            int placed = crew.placed[resource] + Math.min(0, step);
            addMoves(step * ((placed >= homePlaced[p][resource] ? 1 : 0) - (fewer < had ? 1 : 0)));
        }
        long spent = crew.change(resource, cell, step);
        cost += spent;
        energy += penalties.money(spent) + penalties.breach[p][cell] * (crew.breaches[cell] - breaches);
        for (int re : crew.pool.offers[resource]) {
            if (crew.offering[cell][re] == (step > 0 ? 1 : 0)) {
                energy += coverage.offer(p, re, cell, step);
            }
        }
    }

    private void shareEntry(int at, int sign) {
        if (journal[at] == LOT) {
            shareLot(journal[at + 1], journal[at + 2], -sign);
            shareLot(journal[at + 1], journal[at + 3], sign);
        } else {
            crews[journal[at]].shareCopies(journal[at + 1], journal[at + 2]);
        }
    }

    private void shareLot(int lot, int cell, int sign) {
        for (Crew crew : crews) {
            crew.shareWork(problem.lots[lot], cell, sign);
        }
    }

    private void settle() {
        for (int p = 0; p < crews.length; p++) {
            overflowEnergy += crews[p].settle(penalties, p);
        }
    }
}
