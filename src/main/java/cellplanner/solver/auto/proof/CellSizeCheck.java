package cellplanner.solver.auto.proof;

import cellplanner.solver.auto.model.IndexedPlant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;

/**
 * The parts can be dealt out to the cells that are still open to them, within the size limits. That is so when no set
 * of cells has too many parts confined to it, or too few that can reach it. Clause learning alone would try every way
 * of seating them before it saw that.
 */
final class CellSizeCheck extends Inequalities {
    /** It goes through every set of cells. */
    static final int MOST_CELLS = 13;

    private static final int NONE = -1;

    /** A literal that holds, and keeps some lots out of a cell. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and boxing the lots would slow every conflict.
    private record Bar(int literal, int cell, int[] lots) {}

    private final IndexedPlant problem;
    private final int[][] lots;
    private final int[][] covered;

    /** By RE: the lots whose home must cover it. */
    private final int[][] needers;

    /** By lot, as bits: the cells that are still open to it. */
    private final int[] options;

    /** By set of cells: the parts that can go nowhere else. */
    private final int[] confined;

    CellSizeCheck(Logic logic, IndexedPlant problem, int[][] lots, int[][] covered, int[][] needers) {
        super(logic, List.of(), Arrays.stream(lots).flatMapToInt(Arrays::stream).toArray(), PropagatorPriority.CUBIC);
        this.problem = problem;
        this.lots = lots;
        this.covered = covered;
        this.needers = needers;
        options = new int[problem.lots.length];
        confined = new int[1 << problem.cells];
    }

    @Override
    public void propagate(int events) throws ContradictionException {
        Arrays.fill(confined, 0);
        for (int g = 0; g < options.length; g++) {
            options[g] = 0;
            for (int k = 0; k < lots.length; k++) {
                options[g] |= logic.holds(Logic.not(lots[k][g])) ? 0 : 1 << k;
            }
            confined[options[g]] += problem.lots[g].parts.length;
        }
        for (int bit = 1; bit < confined.length; bit <<= 1) {
            for (int set = bit; set < confined.length; set = (set + 1) | bit) {
                confined[set] += confined[set ^ bit];
            }
        }
        int worst = NONE;
        for (int set = 0; set < confined.length - 1; set++) {
            if (confined[set] > room(set) && (worst == NONE || Integer.bitCount(set) > Integer.bitCount(worst))) {
                worst = set;
            }
        }
        if (worst != NONE) {
            fail(blame(worst));
        }
    }

    private long room(int set) {
        long cells = Integer.bitCount(set);
        return Math.min(
                cells * problem.size.max(), problem.plant.parts().size() - (lots.length - cells) * problem.size.min());
    }

    /** As few bars as still confine too many parts. One RE that a cell lacks bars many lots, so those are kept longest. */
    private int[] blame(int set) {
        List<Bar> bars = new ArrayList<>();
        int[][] barred = new int[lots.length][options.length];
        List<Bar> byRe = new ArrayList<>();
        for (int k = 0; k < lots.length; k++) {
            if ((set >> k & 1) == 1) {
                continue;
            }
            for (int re = 0; re < problem.res; re++) {
                if (logic.holds(Logic.not(covered[k][re]))) {
                    byRe.add(new Bar(Logic.not(covered[k][re]), k, needers[re]));
                    for (int g : needers[re]) {
                        barred[k][g]++;
                    }
                }
            }
            for (int g = 0; g < options.length; g++) {
                if ((options[g] & ~set) == 0 && barred[k][g] == 0) {
                    bars.add(new Bar(Logic.not(lots[k][g]), k, new int[] {g}));
                    barred[k][g]++;
                }
            }
        }
        byRe.sort(Comparator.comparingInt(bar -> bar.lots().length));
        bars.addAll(byRe);
        long spare = confined[set] - room(set) - 1;
        IntStream.Builder blamed = IntStream.builder();
        for (Bar bar : bars) {
            int[] count = barred[bar.cell()];
            long freed = 0;
            for (int g : bar.lots()) {
                freed += count[g] == 1 && (options[g] & ~set) == 0 ? problem.lots[g].parts.length : 0;
            }
            if (freed > spare || settled(bar.literal())) {
                blamed.add(bar.literal());
                continue;
            }
            spare -= freed;
            for (int g : bar.lots()) {
                options[g] |= --count[g] == 0 ? 1 << bar.cell() : 0;
            }
        }
        return blamed.build().toArray();
    }
}
