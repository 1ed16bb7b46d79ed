package cellplanner.solver.auto.local;

import cellplanner.solver.auto.model.Assignment;
import cellplanner.solver.auto.model.Bits;
import cellplanner.solver.auto.model.Dice;
import cellplanner.solver.auto.model.IndexedPlant;
import cellplanner.solver.auto.model.Lot;
import cellplanner.solver.auto.model.Objective;
import cellplanner.solver.auto.model.Operation;

/** Decides where the operations of a lot are done, once it has a home: there, in another place, or at a supplier. */
final class Router {
    private final WorkingPlan working;
    private final IndexedPlant problem;
    private final Coverage coverage;
    private final Penalties penalties;
    private final Dice dice;
    private final long cells;
    private final long sharedArea;

    Router(WorkingPlan working, Dice dice) {
        this.working = working;
        this.dice = dice;
        problem = working.problem;
        coverage = working.coverage;
        penalties = working.penalties;
        cells = (1L << problem.cells) - 1;
        sharedArea = (1L << problem.places) - 1 - cells;
    }

    /** What a lot's burden would be with this home, if there were room for its work wherever it goes. */
    double estimate(int g, int home) {
        Lot lot = problem.lots[g];
        if (home == problem.outside) {
            return penalties.money(lot.boughtIn);
        }
        if (!lot.routed) {
            return penalties.lack[g] * coverage.lacking(g, home);
        }
        double sum = 0;
        long underWay = 0;
        for (Operation operation : lot.operations) {
            int lacking = coverage.lacking(operation, home);
            long hosts = lacking == 0 ? 0 : hosts(operation);
            if ((hosts & underWay) != 0 && operation.before[0] == operation.id - 1) {
                underWay &= hosts;
                continue;
            }
            underWay = 0;
            if (lacking > 0) {
                double least = penalties.lack[g] * lacking;
                if (operation.outside != Objective.FORBIDDEN) {
                    least = Math.min(least, penalties.money(operation.outside));
                }
                double trip = hosts == 0 ? least : trip(operation, Bits.highest(hosts));
                underWay = trip < least ? hosts : 0;
                sum += Math.min(least, trip);
            }
        }
        return sum;
    }

    /** Sends away what a lot's home cannot do, and then what it has no room for, where that lowers the energy. */
    void route(int g) {
        Lot lot = problem.lots[g];
        int home = working.cellOf[g];
        if (!lot.routed || home == problem.outside) {
            return;
        }
        for (Operation operation : lot.operations) {
            int lacking = coverage.lacking(operation, home);
            if (lacking > 0 && operation.mayLeave()) {
                double staying = penalties.lack[g] * lacking + penalties.typicalStrain(operation) * lacking;
                working.send(operation, bestPlace(operation, home, staying));
            }
        }
        working.share();
        for (Operation operation : lot.operations) {
            if (working.placeOf[operation.id] == home && working.loads.overloads(operation, home)) {
                improve(operation);
            }
        }
    }

    /** Gives an operation a better place if there is one. The layout must be shared, and is so afterwards. */
    boolean improve(Operation operation) {
        int from = working.placeOf[operation.id];
        if (!operation.mayLeave()) {
            return false;
        }
        int to = bestPlace(operation, from, score(operation, from));
        if (to == from) {
            return false;
        }
        int mark = working.mark();
        double before = working.energy();
        working.send(operation, to);
        if (working.share() < before - Penalties.NOTHING) {
            return true;
        }
        working.undo(mark);
        return false;
    }

    /** Any other place that could do an operation, most often its home; {@link Assignment#NOWHERE} if there is none. */
    int anyPlace(Operation operation) {
        int from = working.placeOf[operation.id];
        int home = working.cellOf[operation.lot];
        if (from != home && coverage.lacking(operation, home) == 0 && dice.below(3) > 0) {
            return home;
        }
        long places = hosts(operation) | (operation.outside == Objective.FORBIDDEN ? 0 : 1L << problem.outside);
        places &= ~(1L << from);
        return places == 0 ? Assignment.NOWHERE : dice.bit(places);
    }

    /** What an operation pays in a place, less the trips that it saves the steps after it. */
    double price(Operation operation, int place) {
        int home = working.cellOf[operation.lot];
        if (place == home || place == problem.outside) {
            return place == home ? 0 : penalties.money(operation.outside);
        }
        int trips = operation.trips(place, working.placeOf);
        for (int id : operation.after) {
            Operation next = problem.operations[id];
            boolean follows =
                    working.placeOf[id] == home && coverage.lacking(next, home) > 0 && (hosts(next) >>> place & 1) != 0;
            trips -= working.placeOf[id] == place || follows ? 1 : 0;
        }
        return trips * trip(operation, place);
    }

    private double score(Operation operation, int place) {
        double price = price(operation, place);
        return place == problem.outside
                ? price
                : price
                        + penalties.lack[operation.lot] * coverage.lacking(operation, place)
                        + working.loads.strain(operation, place);
    }

    private int bestPlace(Operation operation, int from, double staying) {
        int best = from;
        double least = staying;
        if (operation.outside != Objective.FORBIDDEN && penalties.money(operation.outside) < least) {
            best = problem.outside;
            least = penalties.money(operation.outside);
        }
        long places =
                (hosts(operation) | (coverage.hosts(operation) & 1L << working.cellOf[operation.lot])) & ~(1L << from);
        int turn = dice.below(problem.places);
        for (long left = Long.rotateRight(places, turn); left != 0; left &= left - 1) {
            int place = (Long.numberOfTrailingZeros(left) + turn) % Long.SIZE;
            double score = price(operation, place);
            if (score < least) {
                score += working.loads.strain(operation, place);
            }
            if (score < least) {
                best = place;
                least = score;
            }
        }
        return best;
    }

    /** The places that an operation may travel to, and that offer what it needs. */
    private long hosts(Operation operation) {
        long open = (operation.visit == Objective.FORBIDDEN ? 0 : cells)
                | (operation.sharedVisit == Objective.FORBIDDEN ? 0 : sharedArea);
        return coverage.hosts(operation) & open;
    }

    private double trip(Operation operation, int place) {
        return penalties.money(problem.trip(operation, place)) + penalties.batches(operation.batches);
    }
}
