package cellplanner.solver.auto;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;

/**
 * The parts can be dealt out to the cells that are still open to them, within the size limits. That is so when no set
 * of cells has too many parts confined to it, or too few that can reach it. Clause learning alone would try every way
 * of seating them before it saw that.
 */
final class Seating extends Rows {
    /** It goes through every set of cells. */
    static final int MOST_CELLS = 8;

    private final Problem problem;
    private final int[][] lots;
    private final int[] options;
    private final int[] confined;

    Seating(Logic logic, Problem problem, int[][] lots) {
        super(logic, List.of(), Arrays.stream(lots).flatMapToInt(Arrays::stream).toArray(), PropagatorPriority.CUBIC);
        this.problem = problem;
        this.lots = lots;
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
        int parts = problem.plant.parts().size();
        for (int set = 1; set < confined.length - 1; set++) {
            int cells = Integer.bitCount(set);
            long room = Math.min(
                    (long) cells * problem.size.max(), parts - (long) (lots.length - cells) * problem.size.min());
            if (confined[set] > room) {
                fail(blame(set, room));
            }
        }
    }

    /** What keeps just too many parts out of the other cells. */
    private int[] blame(int set, long room) {
        IntStream.Builder blamed = IntStream.builder();
        long left = room;
        for (int g = 0; left >= 0; g++) {
            if ((options[g] & ~set) == 0) {
                left -= problem.lots[g].parts.length;
                for (int k = 0; k < lots.length; k++) {
                    if ((set >> k & 1) == 0) {
                        blamed.add(Logic.not(lots[k][g]));
                    }
                }
            }
        }
        return blamed.build().toArray();
    }
}
