package cellplanner.solver.auto.local;

import cellplanner.solver.auto.model.Assignment;
import cellplanner.solver.auto.model.IndexedPlant;
import cellplanner.solver.auto.model.Lot;
import cellplanner.solver.auto.model.Operation;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The plan that one local search is working on, which may break rules, with the counts that price a change at once.
 * Its energy is the cost plus {@link Penalties} for what is broken, in typical duplicates. Changes go in a journal, so
 * that they can be undone and reach the costly {@link Overloads} only if they still look good without them.
 */
final class WorkingPlan {
    // What a journal entry is about, unless it is the index of a pool.
    private static final int LOT = -1;
    private static final int OPERATION = -2;
    private static final int ENTRY = 4;

    final IndexedPlant problem;
    final Penalties penalties;
    final int[] cellOf;

    /** By operation. */
    final int[] placeOf;

    final IndexSet[] lotsIn;
    final int[] partsIn;
    final Coverage coverage;
    final AwayCosts awayCosts;
    final Overloads loads;

    /** By pool. */
    final Deployment[] deployments;

    /** Where things stood in the starting plan, if moving them is to count. */
    final @Nullable Assignment home;

    private final MoveCount moves;

    /** Parts outside the size limits, and lots beside one that they must be apart from. */
    private int misplaced;

    private double breachEnergy;

    private int[] journal = new int[64 * ENTRY];
    private int length;
    private int shared;

    WorkingPlan(IndexedPlant problem, Penalties penalties, Assignment start, @Nullable Assignment home) {
        this.home = home;
        this.problem = problem;
        this.penalties = penalties;
        int lots = problem.lots.length;
        cellOf = new int[lots];
        Arrays.fill(cellOf, Assignment.NOWHERE);
        lotsIn = new IndexSet[problem.outside + 1];
        Arrays.setAll(lotsIn, k -> new IndexSet(lots));
        partsIn = new int[problem.outside + 1];
        coverage = new Coverage(problem, penalties);
        placeOf = coverage.placeOf;
        awayCosts = new AwayCosts(problem);
        deployments = Arrays.stream(problem.pools)
                .map(pool -> new Deployment(problem, pool, start.trainees.size()))
                .toArray(Deployment[]::new);
        loads = new Overloads(problem, penalties, deployments, placeOf);
        moves = new MoveCount(problem, home);
        misplaced = problem.cells * problem.size.min();
        fill(start);
        share();
        commit();
        reprice();
    }

    private void fill(Assignment start) {
        for (Assignment.Trainee each : start.trainees) {
            applyChange(
                    1,
                    deployments[1].trained(
                            each.worker(),
                            each.res().stream().mapToInt(Integer::intValue).toArray()),
                    each.place(),
                    1);
        }
        for (int p = 0; p < deployments.length; p++) {
            for (int k = 0; k < problem.places; k++) {
                for (int j = 0; j < problem.pools[p].count; j++) {
                    while (deployments[p].copies[k][j] < start.copies[p][k][j]) {
                        applyChange(p, j, k, 1);
                    }
                }
            }
        }
        for (int g = 0; g < cellOf.length; g++) {
            enter(g, start.cellOf[g]);
        }
        for (Operation operation : problem.operations) {
            if (start.awayAt[operation.id] != Assignment.NOWHERE) {
                applySend(operation, start.awayAt[operation.id]);
            }
        }
    }

    long cost() {
        return resourceCost() + awayCosts.cost();
    }

    /** Of duplicates and training. */
    long resourceCost() {
        return deployments.length == 1 ? deployments[0].cost() : deployments[0].cost() + deployments[1].cost();
    }

    /** What is spent above the budget. */
    long overspent() {
        long once = deployments.length == 1
                ? deployments[0].paidOnce()
                : deployments[0].paidOnce() + deployments[1].paidOnce();
        return Math.max(0, once - problem.objective.budget);
    }

    /** The energy without the overflow, which is never negative. What lots lack is as of the last change to any lot. */
    double plainEnergy() {
        return penalties.money(cost())
                + penalties.overspent(overspent())
                + penalties.batches(awayCosts.travelling())
                + penalties.misplaced * misplaced
                + penalties.move * moves.get()
                + breachEnergy
                + coverage.energy();
    }

    /** The whole energy, as of the last {@link #share()}. */
    double energy() {
        return plainEnergy() + loads.energy();
    }

    /** A lot's own part of the energy: what it lacks, and what it pays for work away. */
    double burden(int lot) {
        double lack = penalties.lack[lot] * coverage.lacking(lot);
        return problem.routed
                ? lack + penalties.money(awayCosts.cost(lot)) + penalties.batches(awayCosts.travelling(lot))
                : lack;
    }

    /** See {@link MoveCount}. */
    int moves() {
        return moves.get();
    }

    /** The broken rules other than capacity. */
    int faults() {
        int faults = misplaced + coverage.stranded.size() + (overspent() > 0 ? 1 : 0);
        for (Deployment deployment : deployments) {
            faults += deployment.allBreaches();
        }
        return faults;
    }

    /**
     * The faults, plus the overflow as a share of all work. It is 0 for a valid plan, as of the last {@link #share()} and
     * save for any rounding in the {@link IndexedPlant}.
     */
    double distance() {
        return faults() + loads.share();
    }

    /** The penalty for each thing that is broken, on average. */
    double averagePenalty() {
        long faults = faults();
        for (int p = 0; p < deployments.length; p++) {
            faults += Long.bitCount(loads.overloaded(p));
        }
        return (energy() - penalties.money(cost()) - penalties.batches(awayCosts.travelling())) / Math.max(1, faults);
    }

    boolean anyMisplaced() {
        return misplaced > 0;
    }

    /** Gives a lot another home, or the same again, with all its operations in it. */
    void move(int lot, int to) {
        if (awayCosts.lots.has(lot)) {
            for (Operation operation : problem.lots[lot].operations) {
                send(operation, cellOf[lot]);
            }
        }
        if (to != cellOf[lot]) {
            record(LOT, lot, cellOf[lot], to);
            leave(lot);
            enter(lot, to);
        }
    }

    void send(Operation operation, int to) {
        if (to != placeOf[operation.id]) {
            record(OPERATION, operation.id, placeOf[operation.id], to);
            applySend(operation, to);
        }
    }

    /** Adds a copy to a place, or with a step of -1 takes one away. */
    void change(int pool, int type, int place, int step) {
        record(pool, type, place, step);
        applyChange(pool, type, place, step);
    }

    int mark() {
        return length;
    }

    void commit() {
        length = 0;
        shared = 0;
        deployments[deployments.length - 1].recycle();
    }

    /** Goes back to a mark that was set right after {@link #share()} or {@link #commit()}. */
    void undo(int mark) {
        while (length > mark) {
            length -= ENTRY;
            int what = journal[length + 1];
            switch (journal[length]) {
                case LOT -> {
                    leave(what);
                    enter(what, journal[length + 2]);
                }
                case OPERATION -> applySend(problem.operations[what], journal[length + 2]);
                default -> applyChange(journal[length], what, journal[length + 2], -journal[length + 3]);
            }
        }
        coverage.settle();
        if (shared > mark) {
            loads.settle();
        } else {
            loads.forgetChanges();
        }
        shared = mark;
    }

    /** Brings everything up to date, and returns the whole energy. */
    double share() {
        shared = length;
        coverage.settle();
        loads.settle();
        return energy();
    }

    /** Adds the energy up afresh, after the penalties have changed. */
    void reprice() {
        coverage.reprice();
        loads.reprice();
        breachEnergy = 0;
        for (int p = 0; p < deployments.length; p++) {
            for (int k = 0; k < problem.places; k++) {
                breachEnergy += penalties.breach[p][k] * deployments[p].breaches[k];
            }
        }
    }

    Assignment assignment() {
        Assignment assignment = new Assignment(problem);
        System.arraycopy(cellOf, 0, assignment.cellOf, 0, cellOf.length);
        for (int n = 0; n < awayCosts.lots.size(); n++) {
            int lot = awayCosts.lots.get(n);
            for (Operation operation : problem.lots[lot].operations) {
                assignment.awayAt[operation.id] =
                        placeOf[operation.id] == cellOf[lot] ? Assignment.NOWHERE : placeOf[operation.id];
            }
        }
        for (int p = 0; p < deployments.length; p++) {
            Deployment deployment = deployments[p];
            for (int k = 0; k < problem.places; k++) {
                System.arraycopy(deployment.copies[k], 0, assignment.copies[p][k], 0, deployment.pool.count);
                for (int n = 0; n < deployment.present[k].size(); n++) {
                    int type = deployment.present[k].get(n);
                    if (type >= deployment.pool.count) {
                        assignment.trainees.add(new Assignment.Trainee(
                                k,
                                deployment.resourceOf[type],
                                Arrays.stream(deployment.learned[type]).boxed().toList()));
                    }
                }
            }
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
        coverage.settle();
        count(lot, cell, 1);
        cellOf[lot] = cell;
        for (Operation operation : problem.lots[lot].operations) {
            coverage.place(operation, cell);
        }
        recount(lot);
    }

    private void applySend(Operation operation, int to) {
        coverage.settle();
        coverage.place(operation, to);
        recount(operation.lot);
    }

    private void recount(int lot) {
        coverage.recount(lot);
        loads.lotMoved(lot);
        if (problem.routed) {
            awayCosts.recount(lot, cellOf[lot], placeOf);
        }
    }

    private void count(int g, int cell, int step) {
        Lot lot = problem.lots[g];
        int before = partsIn[cell];
        partsIn[cell] += step * lot.parts.length;
        if (cell < problem.cells) {
            misplaced += Deployment.outside(problem.size, partsIn[cell]) - Deployment.outside(problem.size, before);
            for (int other : lot.apart) {
                misplaced += cellOf[other] == cell || other == g ? step : 0;
            }
        }
        moves.lot(g, cell, step);
        lotsIn[cell].set(g, step > 0);
    }

    private void applyChange(int p, int type, int place, int step) {
        Deployment deployment = deployments[p];
        int breaches = deployment.breaches[place];
        moves.copy(p, deployment, deployment.resourceOf[type], place, step);
        deployment.change(type, place, step);
        breachEnergy += penalties.breach[p][place] * (deployment.breaches[place] - breaches);
        int[] offering = deployment.offering[place];
        for (int re : deployment.offers[type]) {
            offering[re] += step;
            if (offering[re] == (step > 0 ? 1 : 0)) {
                coverage.flip(p, re, place);
            }
        }
        loads.copiesChanged(p, type, place);
    }
}
