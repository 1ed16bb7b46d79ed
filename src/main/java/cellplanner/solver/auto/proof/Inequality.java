package cellplanner.solver.auto.proof;

import gnu.trove.list.array.TIntArrayList;
import gnu.trove.list.array.TLongArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.chocosolver.sat.MiniSat;
import org.chocosolver.solver.exception.ContradictionException;

/**
 * The weights of the literals that hold add up to no more than a limit. Choco's own sums have no explanations beyond
 * 32 bits, and explain with every term; this one blames only the heaviest terms that suffice.
 */
final class Inequality {
    /** Gathers the terms of a row. */
    static final class Terms {
        private final TIntArrayList literals = new TIntArrayList();
        private final TLongArrayList weights = new TLongArrayList();
        private long offset;

        Terms plus(long weight, int... each) {
            for (int literal : each) {
                literals.add(literal);
                weights.add(weight);
            }
            return this;
        }

        Terms minus(long weight, int... each) {
            offset = Math.addExact(offset, Math.multiplyExact(weight, each.length));
            return plus(weight, Logic.not(each));
        }

        IntStream literals() {
            return Arrays.stream(literals.toArray());
        }

        Inequality atMost(long limit) {
            return new Inequality(literals.toArray(), weights.toArray(), offset, limit);
        }
    }

    private final int[] literals;
    private final long[] weights;
    private final long offset;
    private long limit;

    private Inequality(int[] unsorted, long[] weight, long offset, long limit) {
        int[] order = IntStream.range(0, unsorted.length)
                .filter(n -> weight[n] > 0)
                .boxed()
                .sorted(Comparator.comparingLong(n -> -weight[n]))
                .mapToInt(Integer::intValue)
                .toArray();
        literals = Arrays.stream(order).map(n -> unsorted[n]).toArray();
        weights = Arrays.stream(order).mapToLong(n -> weight[n]).toArray();
        this.offset = offset;
        this.limit = limit + offset;
    }

    IntStream literals() {
        return Arrays.stream(literals);
    }

    /** A limit may only ever fall, since the clauses learnt from it stay. */
    void tighten(long lower) {
        if (lower < limit - offset) {
            limit = lower + offset;
        }
    }

    /** Fails, or rules out each literal that no longer fits. Returns whether it ruled any out. */
    boolean propagate(Inequalities cause) throws ContradictionException {
        MiniSat sat = cause.logic.sat;
        long slack = limit;
        for (int n = 0; n < literals.length; n++) {
            slack -= sat.valueLit(literals[n]) == MiniSat.lTrue ? weights[n] : 0;
        }
        if (slack < 0) {
            cause.fail(blame(cause, limit));
        }
        boolean changed = false;
        for (int n = 0; n < literals.length && weights[n] > slack; n++) {
            if (sat.valueLit(literals[n]) == MiniSat.lUndef) {
                cause.force(Logic.not(literals[n]), blame(cause, limit - weights[n]));
                changed = true;
            }
        }
        return changed;
    }

    /** Literals that hold and together weigh more than the room. What holds from the start costs nothing to blame. */
    private int[] blame(Inequalities cause, long room) {
        MiniSat sat = cause.logic.sat;
        int[] blamed = new int[literals.length];
        long[] weight = new long[literals.length];
        int count = 0;
        long left = room;
        for (int n = 0; n < literals.length; n++) {
            if (sat.valueLit(literals[n]) != MiniSat.lTrue) {
                continue;
            }
            if (cause.settled(literals[n])) {
                left -= weights[n];
            } else {
                weight[count] = weights[n];
                blamed[count++] = literals[n];
            }
        }
        int needed = 0;
        while (left >= 0) {
            left -= weight[needed++];
        }
        return Arrays.copyOf(blamed, needed);
    }
}
