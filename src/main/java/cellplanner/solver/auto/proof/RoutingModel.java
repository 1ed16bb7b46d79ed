package cellplanner.solver.auto.proof;

import cellplanner.solver.auto.model.Assignment;
import cellplanner.solver.auto.model.IndexedPlant;
import cellplanner.solver.auto.model.Lot;
import cellplanner.solver.auto.model.Objective;
import cellplanner.solver.auto.model.Operation;
import cellplanner.solver.auto.model.WorkSharing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The part of the Choco model that says where each operation is done, and which trips that takes. */
final class RoutingModel {
    /** By place, {@link IndexedPlant#outside} included, and operation. */
    final int[][] doneAt;

    /** By lot: what it may pay for work that is not done at home. */
    final List<List<CostModel.Item>> awayCosts = new ArrayList<>();

    /** The batches of each trip. */
    final Inequality.Terms travelling = new Inequality.Terms();

    private final Logic logic;
    private final IndexedPlant problem;
    private final int[][] homes;
    private final int no;

    /** By operation: whether it is done in another cell or the shared area. */
    private final int[] travels;

    /** @param homes by place, {@link IndexedPlant#outside} included, and lot */
    RoutingModel(Logic logic, IndexedPlant problem, CopyModel copyModel, int[][] homes, CostModel costModel) {
        this.logic = logic;
        this.problem = problem;
        this.homes = homes;
        no = Logic.not(logic.yes);
        doneAt = new int[problem.outside + 1][problem.operations.length];
        travels = new int[problem.operations.length];
        for (Operation operation : problem.operations) {
            place(operation, copyModel);
        }
        for (int g = 0; g < problem.lots.length; g++) {
            Lot lot = problem.lots[g];
            List<CostModel.Item> items = new ArrayList<>();
            if (lot.mayBeBought()) {
                items.add(costModel.add(lot.boughtIn, homes[problem.outside][g], false));
            }
            for (Operation operation : lot.operations) {
                if (operation.outside != Objective.FORBIDDEN) {
                    items.add(costModel.add(operation.outside, doneAt[problem.outside][operation.id], false));
                }
                for (int before : operation.mayTravel() ? operation.before : WorkSharing.NOTHING) {
                    int trip = trip(operation, before);
                    travelling.plus(operation.batches, trip);
                    // Where both are allowed, a trip to the shared area has the price of any other.
                    items.add(costModel.add(Math.max(operation.visit, operation.sharedVisit), trip, false));
                }
            }
            awayCosts.add(items);
        }
    }

    /** Those of the operations that may leave their home. */
    IntStream literals() {
        return Arrays.stream(problem.operations)
                .filter(Operation::mayLeave)
                .flatMapToInt(each -> Arrays.stream(doneAt).mapToInt(place -> place[each.id]));
    }

    /** The operations that may be done in a place, by the literal that says so. */
    Map<Integer, List<Operation>> work(int place) {
        return Arrays.stream(problem.operations)
                .filter(each -> doneAt[place][each.id] != no)
                .collect(
                        Collectors.groupingBy(each -> doneAt[place][each.id], LinkedHashMap::new, Collectors.toList()));
    }

    /** Writes the operations away that the variables stand for, once they all have values. */
    void fill(Assignment assignment) {
        for (Operation operation : problem.operations) {
            for (int k = 0; k <= problem.outside; k++) {
                if (k != assignment.cellOf[operation.lot] && logic.holds(doneAt[k][operation.id])) {
                    assignment.awayAt[operation.id] = k;
                }
            }
        }
    }

    private void place(Operation operation, CopyModel copyModel) {
        int id = operation.id;
        int bought = homes[problem.outside][operation.lot];
        int outside = operation.outside == Objective.FORBIDDEN ? no : logic.fresh();
        doneAt[problem.outside][id] = outside;
        travels[id] = operation.mayTravel() ? logic.fresh() : no;
        for (int k = 0; k < problem.places; k++) {
            int home = homes[k][operation.lot];
            boolean welcome = problem.trip(operation, k) != Objective.FORBIDDEN;
            int here = operation.mayLeave() && (welcome || home != no) ? logic.fresh() : home;
            doneAt[k][id] = here;
            logic.clause(Logic.not(here), copyModel.covered[k][operation.re]);
            if (operation.needs(1)) {
                logic.clause(Logic.not(here), copyModel.offered[1][k][operation.re]);
            }
            if (here != home) {
                logic.clause(Logic.not(here), home, welcome ? travels[id] : no);
                logic.clause(Logic.not(home), here, outside, travels[id]);
                logic.clause(Logic.not(home), Logic.not(here), Logic.not(travels[id]));
            }
        }
        if (operation.mayLeave()) {
            logic.exactlyOne(IntStream.concat(Arrays.stream(doneAt).mapToInt(place -> place[id]), IntStream.of(bought))
                    .toArray());
            logic.clause(Logic.not(travels[id]), Logic.not(outside));
            logic.clause(Logic.not(travels[id]), Logic.not(bought));
        }
    }

    /** A literal that holds at least when a trip begins at a step. */
    private int trip(Operation operation, int before) {
        int travelsToo = before == Operation.FIRST ? no : travels[before];
        if (travelsToo == no) {
            return travels[operation.id];
        }
        int trip = logic.fresh();
        logic.clause(Logic.not(travels[operation.id]), travelsToo, trip);
        logic.clause(Logic.not(trip), travels[operation.id]);
        for (int k = 0; k < problem.places; k++) {
            logic.clause(Logic.not(travels[operation.id]), Logic.not(doneAt[k][operation.id]), doneAt[k][before], trip);
        }
        return trip;
    }
}
