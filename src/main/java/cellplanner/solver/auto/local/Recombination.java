package cellplanner.solver.auto.local;

import cellplanner.solver.auto.model.Assignment;
import cellplanner.solver.auto.model.Dice;
import cellplanner.solver.auto.model.IndexedPlant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Makes the incomplete plans that {@link Seeding} completes, out of whole cells of good plans. */
final class Recombination {
    private Recombination() {}

    /** A plan with a few of its cells emptied. */
    static Assignment ruined(Assignment plan, int count, IndexedPlant problem, Dice dice) {
        Assignment child = new Assignment(problem);
        int[] order = dice.shuffled(problem.cells);
        for (int n = count; n < problem.cells; n++) {
            copy(plan, order[n], child, order[n]);
        }
        return withTheRest(plan, child, problem);
    }

    /** A plan in which a few cells of another take the place of those that are most like them. */
    static Assignment crossed(Assignment plan, Assignment donor, int count, IndexedPlant problem, Dice dice) {
        int[][] common = new int[problem.outside + 1][problem.outside + 1];
        for (int g = 0; g < problem.lots.length; g++) {
            common[donor.cellOf[g]][plan.cellOf[g]]++;
        }
        Assignment child = new Assignment(problem);
        boolean[] replaced = new boolean[problem.cells];
        for (int given : Arrays.copyOf(dice.shuffled(problem.cells), count)) {
            int likest = IntStream.range(0, problem.cells)
                    .filter(k -> !replaced[k])
                    .boxed()
                    .max(Comparator.comparingInt(k -> common[given][k]))
                    .orElseThrow();
            replaced[likest] = true;
            copy(donor, given, child, likest);
        }
        IntStream.range(0, problem.cells).filter(k -> !replaced[k]).forEach(k -> copy(plan, k, child, k));
        return withTheRest(plan, child, problem);
    }

    /** With the plan's shared area, the parts that it buys in, and its operations away where the home is the same. */
    private static Assignment withTheRest(Assignment plan, Assignment child, IndexedPlant problem) {
        IntStream.rangeClosed(problem.cells, problem.outside).forEach(place -> copy(plan, place, child, place));
        Arrays.stream(problem.operations)
                .filter(each -> child.cellOf[each.lot] == plan.cellOf[each.lot])
                .forEach(each -> child.awayAt[each.id] = plan.awayAt[each.id]);
        return child;
    }

    /** Copies what stands in one place, but for the lots that have a home already. */
    private static void copy(Assignment source, int from, Assignment target, int to) {
        for (int g = 0; g < source.cellOf.length; g++) {
            if (source.cellOf[g] == from && target.cellOf[g] == Assignment.NOWHERE) {
                target.cellOf[g] = to;
            }
        }
        for (int p = 0; p < source.copies.length && from < source.copies[p].length; p++) {
            target.copies[p][to] = source.copies[p][from].clone();
        }
        source.trainees.stream()
                .filter(each -> each.place() == from)
                .forEach(each -> target.trainees.add(new Assignment.Trainee(to, each.worker(), each.res())));
    }
}
