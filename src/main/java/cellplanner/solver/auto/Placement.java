package cellplanner.solver.auto;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The part of the Choco model that puts lots in the cells of an {@link Outline}, which makes it the whole problem. */
final class Placement {
    /** By cell and lot. */
    final int[][] lots;

    final Outline outline;
    private final Logic logic;
    private final Problem problem;

    Placement(Logic logic, Problem problem, Outline outline) {
        this.logic = logic;
        this.problem = problem;
        this.outline = outline;
        lots = IntStream.range(0, problem.cells)
                .mapToObj(k -> Arrays.stream(problem.lots)
                        .mapToInt(lot -> lot.allowed[k] ? logic.fresh() : Logic.not(logic.yes))
                        .toArray())
                .toArray(int[][]::new);
        for (int g = 0; g < problem.lots.length; g++) {
            place(g);
        }
        for (int[] cell : lots) {
            limitSize(cell);
        }
        if (problem.cells <= Seating.MOST_CELLS) {
            logic.post(new Seating(logic, problem, lots, outline.covered));
        }
        for (int p = 0; p < problem.pools.length; p++) {
            List<boolean[]> cuts = CapacityRows.paperCuts(problem.res);
            for (int k = 0; k < problem.cells; k++) {
                logic.post(new CapacityRows(logic, problem, problem.pools[p], lots[k], outline.copies[p][k], cuts));
            }
        }
    }

    /** Roughly how many variables the whole model would have. */
    static long size(Problem problem) {
        return (long) problem.lots.length * problem.cells + Outline.size(problem);
    }

    IntStream literals() {
        return Arrays.stream(lots).flatMapToInt(Arrays::stream);
    }

    /** The literals that hold in the current solution, and in no other. */
    int[] decided() {
        return IntStream.concat(literals(), outline.literals())
                .map(literal -> logic.holds(literal) ? literal : Logic.not(literal))
                .distinct()
                .toArray();
    }

    /** The plan that the variables stand for, once they all have values. */
    Assignment assignment() {
        Assignment assignment = new Assignment(problem);
        for (int k = 0; k < problem.cells; k++) {
            for (int g = 0; g < problem.lots.length; g++) {
                if (logic.holds(lots[k][g])) {
                    assignment.cellOf[g] = k;
                }
            }
            for (int p = 0; p < problem.pools.length; p++) {
                int[][] counters = outline.copies[p][k];
                Arrays.setAll(assignment.copies[p][k], j ->
                        (int) Arrays.stream(counters[j]).filter(logic::holds).count());
            }
        }
        return assignment;
    }

    private void place(int g) {
        logic.clause(Arrays.stream(lots).mapToInt(cell -> cell[g]).toArray());
        for (int k = 0; k < problem.cells; k++) {
            int elsewhere = Logic.not(lots[k][g]);
            for (int earlier = 0; earlier < k; earlier++) {
                logic.clause(elsewhere, Logic.not(lots[earlier][g]));
            }
            for (int other : problem.lots[g].apart) {
                logic.clause(elsewhere, Logic.not(lots[k][other]));
            }
            for (int re : problem.lots[g].needs) {
                logic.clause(elsewhere, outline.covered[k][re]);
            }
        }
    }

    private void limitSize(int[] cell) {
        Row.Terms most = new Row.Terms();
        Row.Terms fewest = new Row.Terms();
        for (int g = 0; g < cell.length; g++) {
            most.plus(problem.lots[g].parts.length, cell[g]);
            fewest.minus(problem.lots[g].parts.length, cell[g]);
        }
        logic.post(List.of(most.atMost(problem.size.max()), fewest.atMost(-problem.size.min())));
    }
}
