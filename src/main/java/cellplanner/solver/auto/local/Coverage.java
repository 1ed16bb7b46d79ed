package cellplanner.solver.auto.local;

import cellplanner.solver.auto.model.IndexedPlant;
import cellplanner.solver.auto.model.Lot;
import cellplanner.solver.auto.model.Operation;
import cellplanner.solver.auto.model.WorkSharing;
import java.util.Arrays;

/**
 * Which capabilities the operations of a {@link WorkingPlan} need and their places offer. A capability is an RE of one pool.
 * A set of places is the bits of a {@code long}. What the lots lack follows a change of resources only when {@link
 * #settle} is called, since most such changes are given up before that.
 */
final class Coverage {
    /** The lots with an operation in a place that lacks something for it. */
    final IndexSet stranded;

    /** By operation: where it is done. */
    final int[] placeOf;

    private final IndexedPlant problem;
    private final Penalties penalties;
    private final int res;

    /** By capability: the places that offer it, now and as of the last {@link #settle}. */
    private final long[] hosts;

    private final long[] settledHosts;
    private final IndexSet unsettled;

    /** By lot: the capability of each of its operations, for each pool that it needs. */
    private final int[][] needs;

    // By place and RE: the operations there. By operation: its position among them.
    private final int[][] operations;
    private final int[] counts;
    private final int[] position;

    private final int[] lacking;
    private double energy;

    Coverage(IndexedPlant problem, Penalties penalties) {
        this.problem = problem;
        this.penalties = penalties;
        res = problem.res;
        stranded = new IndexSet(problem.lots.length);
        placeOf = new int[problem.operations.length];
        Arrays.fill(placeOf, problem.outside);
        hosts = new long[2 * res];
        // Whatever is outside lacks nothing.
        Arrays.fill(hosts, 1L << problem.outside);
        settledHosts = hosts.clone();
        unsettled = new IndexSet(hosts.length);
        needs = new int[problem.lots.length][];
        Arrays.setAll(needs, g -> capabilities(problem.lots[g]));
        operations = new int[problem.places * res][];
        Arrays.fill(operations, WorkSharing.NOTHING);
        counts = new int[operations.length];
        position = new int[placeOf.length];
        lacking = new int[problem.lots.length];
    }

    private int[] capabilities(Lot lot) {
        int[] all = new int[2 * lot.operations.length];
        int count = 0;
        for (Operation operation : lot.operations) {
            for (int p = 0; p < 2 && operation.needs(p); p++) {
                all[count++] = p * res + operation.re;
            }
        }
        return Arrays.copyOf(all, count);
    }

    /** The places that offer all that an operation needs. */
    long hosts(Operation operation) {
        return operation.needs(1) ? hosts[operation.re] & hosts[res + operation.re] : hosts[operation.re];
    }

    /** The places that offer all that a whole lot needs. */
    long hosts(int lot) {
        long all = -1;
        for (int capability : needs[lot]) {
            all &= hosts[capability];
        }
        return all;
    }

    /** Of some places, those where a whole lot would lack least. */
    long nearestHosts(int lot, long among) {
        long one = 0;
        long two = 0;
        long three = 0;
        for (int capability : needs[lot]) {
            long lack = ~hosts[capability];
            three |= two & lack;
            two |= one & lack;
            one |= lack;
        }
        return among & ((among & ~one) != 0 ? ~one : (among & ~two) != 0 ? ~two : (among & ~three) != 0 ? ~three : -1);
    }

    /** How many capabilities a whole lot would lack in a place. */
    int lacking(int lot, int place) {
        int count = 0;
        for (int capability : needs[lot]) {
            count += (int) (~hosts[capability] >>> place & 1);
        }
        return count;
    }

    int lacking(Operation operation, int place) {
        long machine = ~hosts[operation.re] >>> place & 1;
        return (int) (operation.needs(1) ? machine + (~hosts[res + operation.re] >>> place & 1) : machine);
    }

    /** As of the last {@link #settle}. */
    int lacking(int lot) {
        return lacking[lot];
    }

    /** Whether every pool offers an RE in a place. */
    boolean covers(int place, int re) {
        return ((hosts[re] & hosts[(problem.pools.length - 1) * res + re]) >>> place & 1) != 0;
    }

    /** Whether some pool offers an RE in a place that did not at the last {@link #settle}. */
    boolean isNew(int place, int re) {
        return (((hosts[re] & ~settledHosts[re]) | (hosts[res + re] & ~settledHosts[res + re])) >>> place & 1) != 0;
    }

    /** How many operations on an RE a place has. */
    int needed(int place, int re) {
        return counts[place * res + re];
    }

    Operation operation(int place, int re, int index) {
        return problem.operations[operations[place * res + re][index]];
    }

    /** The penalties for all that is lacking. */
    double energy() {
        return energy;
    }

    void reprice() {
        energy = 0;
        for (int n = 0; n < stranded.size(); n++) {
            energy += penalties.lack[stranded.get(n)] * lacking[stranded.get(n)];
        }
    }

    /** {@link #recount} must follow for its lot. */
    void place(Operation operation, int to) {
        int id = operation.id;
        if (placeOf[id] != problem.outside) {
            int list = placeOf[id] * res + operation.re;
            int last = operations[list][--counts[list]];
            operations[list][position[id]] = last;
            position[last] = position[id];
        }
        placeOf[id] = to;
        if (to != problem.outside) {
            int list = to * res + operation.re;
            if (counts[list] == operations[list].length) {
                operations[list] = Arrays.copyOf(operations[list], 2 * counts[list] + 4);
            }
            position[id] = counts[list]++;
            operations[list][position[id]] = id;
        }
    }

    void recount(int lot) {
        int count = 0;
        for (Operation operation : problem.lots[lot].operations) {
            count += lacking(operation, placeOf[operation.id]);
        }
        setLacking(lot, count);
    }

    /** A place gains or loses a capability. */
    void flip(int pool, int re, int place) {
        hosts[pool * res + re] ^= 1L << place;
        unsettled.set(pool * res + re, true);
    }

    void settle() {
        for (int n = 0; n < unsettled.size(); n++) {
            int capability = unsettled.get(n);
            int pool = capability < res ? 0 : 1;
            for (long changed = hosts[capability] ^ settledHosts[capability]; changed != 0; changed &= changed - 1) {
                int place = Long.numberOfTrailingZeros(changed);
                int step = (hosts[capability] >>> place & 1) == 0 ? 1 : -1;
                int list = (place - pool) * res + capability;
                for (int i = 0; i < counts[list]; i++) {
                    Operation operation = problem.operations[operations[list][i]];
                    if (operation.needs(pool)) {
                        setLacking(operation.lot, lacking[operation.lot] + step);
                    }
                }
            }
            settledHosts[capability] = hosts[capability];
        }
        unsettled.clear();
    }

    private void setLacking(int lot, int count) {
        if (count != lacking[lot]) {
            energy += penalties.lack[lot] * (count - lacking[lot]);
            lacking[lot] = count;
            stranded.set(lot, count > 0);
        }
    }
}
