package cellplanner.solver.auto.proof;

import cellplanner.plan.Plan;
import cellplanner.solver.auto.model.Assignment;
import cellplanner.solver.auto.model.IndexedPlant;
import cellplanner.solver.auto.model.Lot;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The part of the Choco model that gives lots their homes in an {@link CopyModel}, which makes it the whole problem. */
final class PlanModel {
    /** By place, {@link IndexedPlant#outside} included, and lot: whether that is its home. */
    final int[][] lots;

    final CopyModel copyModel;
    final RoutingModel routing;

    private final Logic logic;
    private final IndexedPlant problem;

    PlanModel(Logic logic, IndexedPlant problem, CopyModel copyModel, PurchaseModel purchases, CostModel costModel) {
        this.logic = logic;
        this.problem = problem;
        this.copyModel = copyModel;
        lots = IntStream.rangeClosed(0, problem.outside)
                .mapToObj(k -> Arrays.stream(problem.lots)
                        .mapToInt(
                                lot -> (k < problem.cells ? lot.allowed[k] : k == problem.outside && lot.mayBeBought())
                                        ? logic.fresh()
                                        : Logic.not(logic.yes))
                        .toArray())
                .toArray(int[][]::new);
        for (int g = 0; g < problem.lots.length; g++) {
            place(g);
        }
        routing = new RoutingModel(logic, problem, copyModel, lots, costModel);
        for (int k = 0; k < problem.cells; k++) {
            limitSize(lots[k]);
        }
        if (problem.cells <= CellSizeCheck.MOST_CELLS
                && Arrays.stream(problem.lots).noneMatch(Lot::mayBeBought)) {
            logic.post(new CellSizeCheck(
                    logic, problem, Arrays.copyOf(lots, problem.cells), copyModel.covered, purchases.confined));
        }
        for (int p = 0; p < problem.pools.length; p++) {
            List<boolean[]> cuts = CapacityInequalities.paperCuts(problem.res);
            for (int k = 0; k < problem.places; k++) {
                logic.post(
                        new CapacityInequalities(logic, problem, p, routing.work(k), copyModel.supplies(p, k), cuts));
            }
        }
    }

    IntStream literals() {
        return IntStream.concat(Arrays.stream(lots).flatMapToInt(Arrays::stream), routing.literals());
    }

    /** The literals that hold in the current solution, and in no other plan. */
    int[] decided() {
        return IntStream.concat(literals(), copyModel.literals())
                .map(literal -> logic.holds(literal) ? literal : Logic.not(literal))
                .distinct()
                .toArray();
    }

    /** The plan that the variables stand for, once they all have values. */
    Plan plan() {
        Assignment assignment = new Assignment(problem);
        for (int k = 0; k < lots.length; k++) {
            for (int g = 0; g < problem.lots.length; g++) {
                if (logic.holds(lots[k][g])) {
                    assignment.cellOf[g] = k;
                }
            }
        }
        copyModel.fill(assignment);
        routing.fill(assignment);
        return assignment.plan();
    }

    private void place(int g) {
        logic.exactlyOne(Arrays.stream(lots).mapToInt(place -> place[g]).toArray());
        for (int k = 0; k < problem.cells; k++) {
            for (int other : problem.lots[g].apart) {
                logic.clause(Logic.not(lots[k][g]), Logic.not(lots[k][other]));
            }
        }
    }

    private void limitSize(int[] cell) {
        Inequality.Terms most = new Inequality.Terms();
        Inequality.Terms fewest = new Inequality.Terms();
        for (int g = 0; g < cell.length; g++) {
            most.plus(problem.lots[g].parts.length, cell[g]);
            fewest.minus(problem.lots[g].parts.length, cell[g]);
        }
        logic.post(List.of(most.atMost(problem.size.max()), fewest.atMost(-problem.size.min())));
    }
}
