package cellplanner.solver.auto.model;

import cellplanner.plan.Away;
import cellplanner.plan.Cell;
import cellplanner.plan.Plan;
import cellplanner.plan.Training;
import cellplanner.plan.Whereabouts;
import cellplanner.plant.Kind;
import cellplanner.plant.Plant;
import cellplanner.plant.Resource;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A plan in indices, which may be incomplete or invalid. Never changed once another thread can see it. */
public final class Assignment {
    public static final int NOWHERE = -1;

    /** One copy of a worker that has learned some REs. It counts among the {@link #copies} too. */
    public record Trainee(int place, int worker, List<Integer> res) {}

    /** By lot: its home. */
    public final int[] cellOf;

    /** By operation: where it is done, or {@link #NOWHERE} for at home. */
    public final int[] awayAt;

    /** By pool, place and resource. */
    public final int[][][] copies;

    public final List<Trainee> trainees = new ArrayList<>();

    private final IndexedPlant problem;

    public Assignment(IndexedPlant problem) {
        this.problem = problem;
        cellOf = new int[problem.lots.length];
        Arrays.fill(cellOf, NOWHERE);
        awayAt = new int[problem.operations.length];
        Arrays.fill(awayAt, NOWHERE);
        copies = new int[problem.pools.length][][];
        Arrays.setAll(copies, p -> new int[problem.places][problem.pools[p].count]);
    }

    /** As much of any plan as this plant knows. */
    public static Assignment of(IndexedPlant problem, Plan plan) {
        Assignment assignment = new Assignment(problem);
        Plant plant = problem.plant;
        Whereabouts whereabouts = Whereabouts.of(plan);
        for (int g = 0; g < problem.lots.length; g++) {
            assignment.cellOf[g] = assignment.index(
                    whereabouts.home(plant.parts().get(problem.lots[g].parts[0]).name()));
        }
        for (Operation operation : plan.away().isEmpty() ? new Operation[0] : problem.operations) {
            String part = plant.parts().get(operation.part).name();
            int place = whereabouts.place(part, plant.res().get(operation.re));
            assignment.awayAt[operation.id] = place == whereabouts.home(part) ? NOWHERE : assignment.index(place);
        }
        for (int p = 0; p < problem.pools.length; p++) {
            Map<String, Integer> known = IndexedPlant.indexOf(plant.names(problem.pools[p].kind));
            for (int place : plan.places()) {
                for (String name : plan.cell(place).names(problem.pools[p].kind)) {
                    Integer j = known.get(name);
                    if (j != null && assignment.index(place) != NOWHERE) {
                        assignment.copies[p][assignment.index(place)][j]++;
                    }
                }
            }
        }
        assignment.addTrainees(plan.training());
        return assignment;
    }

    public Plan plan() {
        Plant plant = problem.plant;
        int[] homeOfPart = new int[plant.parts().size()];
        for (int g = 0; g < cellOf.length; g++) {
            for (int part : problem.lots[g].parts) {
                homeOfPart[part] = cellOf[g];
            }
        }
        Plan plan = new Plan(Collections.nCopies(problem.cells, Cell.EMPTY), Cell.EMPTY, List.of(), away(), training());
        for (int k = 0; k <= problem.outside; k++) {
            List<String> parts = new ArrayList<>();
            for (int i = 0; i < homeOfPart.length; i++) {
                if (homeOfPart[i] == k) {
                    parts.add(plant.parts().get(i).name());
                }
            }
            Cell cell = Cell.EMPTY.withNames(Kind.PART, parts);
            for (int p = 0; k < problem.places && p < copies.length; p++) {
                List<Resource> resources = plant.resources(problem.pools[p].kind);
                List<String> names = new ArrayList<>();
                for (int j = 0; j < resources.size(); j++) {
                    names.addAll(Collections.nCopies(
                            copies[p][k][j], resources.get(j).name()));
                }
                cell = cell.withNames(problem.pools[p].kind, names);
            }
            plan = plan.withCell(place(k), cell);
        }
        return plan;
    }

    public int placed(int pool, int resource) {
        return Arrays.stream(copies[pool]).mapToInt(cell -> cell[resource]).sum();
    }

    /** The parts and copies that have left their place since another assignment, and the copies that are new. */
    public int movesFrom(Assignment home) {
        int moves = 0;
        for (int g = 0; g < cellOf.length; g++) {
            moves += home.cellOf[g] == NOWHERE || home.cellOf[g] == cellOf[g] ? 0 : problem.lots[g].parts.length;
        }
        for (int p = 0; p < copies.length; p++) {
            for (int j = 0; j < problem.pools[p].count; j++) {
                moves += Math.max(0, placed(p, j) - home.placed(p, j));
                for (int k = 0; k < problem.places; k++) {
                    moves += Math.max(0, home.copies[p][k][j] - copies[p][k][j]);
                }
            }
        }
        return moves;
    }

    private void addTrainees(List<Training> training) {
        record Copy(int place, int worker, int number) {}
        List<String> workers = problem.plant.names(Kind.WORKER);
        Map<Copy, List<Integer>> learned = new LinkedHashMap<>();
        for (Training each : training) {
            Copy copy = new Copy(index(each.place()), workers.indexOf(each.worker()), each.copy());
            int re = problem.plant.res().indexOf(each.re());
            if (copy.place() != NOWHERE && copy.place() < problem.places && copy.worker() >= 0 && re >= 0) {
                learned.computeIfAbsent(copy, unused -> new ArrayList<>()).add(re);
            }
        }
        learned.forEach((copy, res) -> trainees.add(new Trainee(copy.place(), copy.worker(), res)));
    }

    private List<Away> away() {
        List<Away> away = new ArrayList<>();
        for (Operation each : problem.operations) {
            if (awayAt[each.id] != NOWHERE) {
                away.add(new Away(
                        problem.plant.parts().get(each.part).name(),
                        problem.plant.res().get(each.re),
                        place(awayAt[each.id])));
            }
        }
        return away;
    }

    private List<Training> training() {
        List<Training> training = new ArrayList<>();
        Map<List<Integer>, Integer> counts = new HashMap<>();
        for (Trainee each : trainees) {
            int copy = counts.merge(List.of(each.place(), each.worker()), 1, Integer::sum) - 1;
            String worker = problem.plant.workers().get(each.worker()).name();
            each.res()
                    .forEach(re -> training.add(new Training(
                            worker,
                            place(each.place()),
                            copy,
                            problem.plant.res().get(re))));
        }
        return training;
    }

    /** A place of the problem as a place of a {@link Plan}. */
    private int place(int index) {
        return index < problem.cells ? index : index == problem.outside ? Plan.OUTSIDE : Plan.SHARED;
    }

    /** The other way round; {@link #NOWHERE} for a place that the plant does not have. */
    private int index(int place) {
        if (place == Plan.SHARED) {
            return problem.places > problem.cells ? problem.cells : NOWHERE;
        }
        return place == Plan.OUTSIDE ? problem.outside : place >= 0 && place < problem.cells ? place : NOWHERE;
    }
}
