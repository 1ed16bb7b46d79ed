package cellplanner.solver.auto.model;

import cellplanner.plant.Kind;
import cellplanner.plant.Part;
import cellplanner.plant.Plant;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** All of one part's work on one RE, which is done whole in one place. */
public final class Operation {
    /** Stands before a step that follows no other, or whose order is unknown. */
    public static final int FIRST = -1;

    /** Its position among the plant's operations. */
    public final int id;

    public final int lot;
    public final int part;
    public final int re;

    // Its prices in the Objective: for a trip to another cell, for a trip to the shared area, and at a supplier.
    public final long visit;
    public final long sharedVisit;
    public final long outside;

    public final long batches;

    /** For each of its steps, the operation of the step before. A trip begins unless that is done in the same place. */
    public final int[] before;

    /** For each of its steps but the part's last, the operation of the next step. */
    public final int[] after;

    private final long machineWork;
    private final long workerWork;
    private final boolean needsWorker;

    /** @param ids the ids of the part's operations, by RE */
    Operation(Scaling scaling, int lot, int part, String name, Map<String, Integer> ids) {
        Plant plant = scaling.plant;
        Part made = plant.parts().get(part);
        this.lot = lot;
        this.part = part;
        id = Objects.requireNonNull(ids.get(name));
        re = scaling.re(name);
        visit = scaling.objective.visit(made);
        sharedVisit = scaling.offeredInSharedArea(name) ? scaling.objective.sharedVisit(made) : Objective.FORBIDDEN;
        outside = scaling.objective.outside(made, name);
        batches = made.batches().min(BigDecimal.valueOf(Integer.MAX_VALUE)).longValue();
        needsWorker = !plant.workers().isEmpty() && plant.needs(Kind.WORKER, made, name);
        machineWork = scaling.time.down(plant.work(Kind.MACHINE, made, name));
        workerWork = needsWorker ? scaling.time.down(plant.work(Kind.WORKER, made, name)) : 0;
        int[] route = made.route() == null
                ? new int[0]
                : made.route().stream().mapToInt(ids::get).toArray();
        int[] steps =
                IntStream.range(0, route.length).filter(n -> route[n] == id).toArray();
        before = steps.length == 0
                ? new int[] {FIRST}
                : Arrays.stream(steps)
                        .map(n -> n == 0 ? FIRST : route[n - 1])
                        .filter(other -> other != id)
                        .toArray();
        after = Arrays.stream(steps)
                .filter(n -> n + 1 < route.length)
                .map(n -> route[n + 1])
                .filter(other -> other != id)
                .toArray();
    }

    public boolean needs(int pool) {
        return pool == 0 || needsWorker;
    }

    public long work(int pool) {
        return pool == 0 ? machineWork : workerWork;
    }

    public boolean mayTravel() {
        return visit != Objective.FORBIDDEN || sharedVisit != Objective.FORBIDDEN;
    }

    /** Whether it may be done anywhere but in its part's home. */
    public boolean mayLeave() {
        return mayTravel() || outside != Objective.FORBIDDEN;
    }

    /** The trips that it begins if it is done in a place away from home. */
    public int trips(int place, int[] placeOf) {
        int trips = 0;
        for (int other : before) {
            trips += other == FIRST || placeOf[other] != place ? 1 : 0;
        }
        return trips;
    }
}
