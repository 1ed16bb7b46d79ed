package cellplanner.solver.auto.local;

import cellplanner.solver.auto.model.IndexedPlant;
import cellplanner.solver.auto.model.Operation;
import cellplanner.solver.auto.model.WorkSharing;
import java.util.Arrays;

/** The work that does not fit in each place of a {@link WorkingPlan}. It follows the layout only when it is asked to. */
final class Overloads {
    /** By pool and place, as of the last {@link #settle}. */
    final long[][] overflow;

    private final IndexedPlant problem;
    private final Penalties penalties;
    private final Deployment[] deployments;
    private final int[] placeOf;
    private final WorkSharing[][] sharing;

    /** By operation: the place whose sharing has its work. */
    private final int[] carriedAt;

    private final IndexSet movedLots;

    /** By pool: each type and place whose copies have changed. */
    private final IndexSet[] changedCopies;

    private final long[] changedPlaces;
    private final long[] overloaded;
    private double energy;

    Overloads(IndexedPlant problem, Penalties penalties, Deployment[] deployments, int[] placeOf) {
        this.problem = problem;
        this.penalties = penalties;
        this.deployments = deployments;
        this.placeOf = placeOf;
        overflow = new long[deployments.length][problem.places];
        sharing = new WorkSharing[deployments.length][problem.places];
        changedCopies = new IndexSet[deployments.length];
        for (int p = 0; p < deployments.length; p++) {
            int types = deployments[p].types();
            Arrays.setAll(sharing[p], k -> WorkSharing.of(problem, types));
            changedCopies[p] = new IndexSet(types * Long.SIZE);
        }
        carriedAt = placeOf.clone();
        movedLots = new IndexSet(problem.lots.length);
        changedPlaces = new long[deployments.length];
        overloaded = new long[deployments.length];
    }

    double energy() {
        return energy;
    }

    double energy(int place) {
        double sum = 0;
        for (int p = 0; place < problem.places && p < deployments.length; p++) {
            sum += penalties.overflow(p, place, overflow[p][place]);
        }
        return sum;
    }

    /** The places that have too much work for a pool. */
    long overloaded(int pool) {
        return overloaded[pool];
    }

    /** The overflow as a share of all work. */
    double share() {
        double share = 0;
        for (int p = 0; p < deployments.length; p++) {
            for (long places = overloaded[p]; places != 0; places &= places - 1) {
                share += overflow[p][Long.numberOfTrailingZeros(places)] / (problem.pools[p].totalWork + 1.0);
            }
        }
        return share;
    }

    boolean isShort(int pool, int place, int re) {
        return sharing[pool][place].isShort(re);
    }

    /** Whether an operation adds to the overflow of a place that carries it. */
    boolean overloads(Operation operation, int place) {
        for (int p = 0; place < problem.places && p < deployments.length; p++) {
            if (overflow[p][place] > 0 && operation.work(p) > 0 && isShort(p, place, operation.re)) {
                return true;
            }
        }
        return false;
    }

    /** About how much the energy of a place would be higher with an operation than without it. */
    double strain(Operation operation, int place) {
        double strain = 0;
        for (int p = 0; p < deployments.length; p++) {
            long left = overflow[p][place];
            long work = operation.work(p);
            if (carriedAt[operation.id] != place) {
                long excess = sharing[p][place].excess(operation.re, work);
                strain += excess == 0
                        ? 0
                        : penalties.overflow(p, place, left + excess) - penalties.overflow(p, place, left);
            } else if (left > 0 && isShort(p, place, operation.re)) {
                strain += penalties.overflow(p, place, left) - penalties.overflow(p, place, Math.max(0, left - work));
            }
        }
        return strain;
    }

    void lotMoved(int lot) {
        movedLots.set(lot, true);
    }

    void copiesChanged(int pool, int type, int place) {
        changedCopies[pool].set(type * Long.SIZE + place, true);
    }

    /** After an undo has put everything back as it was at the last {@link #settle}. */
    void forgetChanges() {
        movedLots.clear();
        for (IndexSet changed : changedCopies) {
            changed.clear();
        }
    }

    void settle() {
        for (int p = 0; p < deployments.length; p++) {
            Deployment deployment = deployments[p];
            for (int n = 0; n < changedCopies[p].size(); n++) {
                int type = changedCopies[p].get(n) / Long.SIZE;
                int place = changedCopies[p].get(n) % Long.SIZE;
                int copies = deployment.ofType[place][type];
                sharing[p][place].setResource(
                        type,
                        copies == 0 ? WorkSharing.NOTHING : deployment.offers[type],
                        copies * deployment.pool.capacity[deployment.resourceOf[type]]);
                changedPlaces[p] |= 1L << place;
            }
        }
        for (int n = 0; n < movedLots.size(); n++) {
            for (Operation operation : problem.lots[movedLots.get(n)].operations) {
                if (carriedAt[operation.id] != placeOf[operation.id]) {
                    carry(operation, carriedAt[operation.id], -1);
                    carriedAt[operation.id] = placeOf[operation.id];
                    carry(operation, carriedAt[operation.id], 1);
                }
            }
        }
        forgetChanges();
        for (int p = 0; p < deployments.length; p++) {
            for (; changedPlaces[p] != 0; changedPlaces[p] &= changedPlaces[p] - 1) {
                int place = Long.numberOfTrailingZeros(changedPlaces[p]);
                long left = sharing[p][place].overflow();
                if (left != overflow[p][place]) {
                    energy += penalties.overflow(p, place, left) - penalties.overflow(p, place, overflow[p][place]);
                    overflow[p][place] = left;
                    overloaded[p] = (overloaded[p] & ~(1L << place)) | (left > 0 ? 1L << place : 0);
                }
            }
        }
    }

    void reprice() {
        energy = 0;
        for (int k = 0; k < problem.places; k++) {
            energy += energy(k);
        }
    }

    private void carry(Operation operation, int place, int sign) {
        for (int p = 0; place < problem.places && p < deployments.length; p++) {
            sharing[p][place].addWork(operation.re, sign * operation.work(p));
            changedPlaces[p] |= 1L << place;
        }
    }
}
