package cellplanner.solver.auto.local;

import cellplanner.solver.auto.model.Dice;
import cellplanner.solver.auto.model.IndexedPlant;
import cellplanner.solver.auto.model.Objective;
import cellplanner.solver.auto.model.Operation;
import cellplanner.solver.auto.model.Pool;

/**
 * Moves of machines and workers. One is a short {@link ResourceChain}: a copy is taken out or brought in, the gap that this
 * leaves may be filled in turn, and then the lots follow.
 */
final class ResourceMoves {
    private static final int LONGEST_CHAIN = 6;
    private static final double EXTEND_CHANCE = 0.4;
    private static final double FIX_CHANCE = 0.75;
    private static final double BUY_CHANCE = 0.45;
    private static final double TEACH_CHANCE = 0.5;
    private static final double FORGET_CHANCE = 0.2;

    /** A gap that this many operations need is closed half the time, and a wider one more often. */
    private static final double GAP = 4;

    private static final int NONE = ResourceChain.NONE;

    private final WorkingPlan working;
    private final Coverage coverage;
    private final IndexedPlant problem;
    private final LotMoves lots;
    private final Dice dice;
    private final ResourceChain chain;
    private final TrainingMoves teaching;
    private final LotFollowing following;
    private final boolean teaches;

    ResourceMoves(WorkingPlan working, LotMoves lots, Dice dice) {
        this.working = working;
        this.lots = lots;
        this.dice = dice;
        coverage = working.coverage;
        problem = working.problem;
        chain = new ResourceChain(working);
        teaching = new TrainingMoves(working, chain, dice);
        following = new LotFollowing(working, chain, lots, dice);
        teaches = problem.pools[problem.pools.length - 1].anyoneLearns();
    }

    /** Tries one chain, and keeps it if the energy rises by no more than the tolerance. */
    void step(int pool, double tolerance) {
        double limit = working.energy() + tolerance;
        chain.begin(pool);
        boolean begun = (dice.chance(FIX_CHANCE) && fixSomething())
                || sendHome()
                || (teaches
                        && chain.pool == 1
                        && dice.chance(FORGET_CHANCE)
                        && teaching.forgetSomething(dice.below(problem.places)));
        if (!begun) {
            takeOut(dice.below(problem.places), NONE);
        }
        lengthen(limit);
        if (working.mark() == 0) {
            return;
        }
        if (teaches) {
            teaching.mend(chain.losers | (chain.gainPlace == NONE ? 0 : 1L << chain.gainPlace));
        }
        if (working.penalties.money(working.resourceCost()) > limit || !following.follow(limit)) {
            working.undo(0);
        }
        working.commit();
    }

    /** Mostly closes the gap that the chain has left, or pays for what it has bought. Otherwise it may go on at random. */
    private void lengthen(double limit) {
        for (int link = 0; link < LONGEST_CHAIN && working.mark() > 0; link++) {
            int gap = chain.widestGap();
            if (gap != NONE
                    && dice.chance(
                            1 - GAP / (GAP + coverage.needed(ResourceChain.place(gap), ResourceChain.re(gap))))) {
                provide(ResourceChain.re(gap), ResourceChain.place(gap));
            } else if (chain.gainPlace != NONE && working.penalties.money(working.resourceCost()) > limit) {
                takeOut(chain.gainPlace, chain.gainType);
            } else if (!dice.chance(EXTEND_CHANCE)) {
                break;
            } else if (!sendHome()) {
                extend();
            }
        }
    }

    /** Brings in something that a lot lacks or travels for, or that a place is short of. */
    private boolean fixSomething() {
        if (coverage.stranded.size() > 0 && dice.chance(0.6)) {
            return supply(coverage.stranded.any(dice));
        }
        if (working.awayCosts.lots.size() > 0 && dice.chance(0.6)) {
            return supply(working.awayCosts.lots.any(dice));
        }
        int place = dice.below(problem.places);
        if (chain.deployment.breaches[place] > 0) {
            return chain.deployment.pool.count > 0 && bringIn(dice.below(chain.deployment.pool.count), place);
        }
        int re = working.loads.overflow[chain.pool][place] > 0 ? lots.shortRe(chain.pool, place) : NONE;
        return re != NONE && provide(re, place);
    }

    /** Brings something that a lot needs to its home, or to a place that could then take it or do some of its work. */
    private boolean supply(int lot) {
        int home = working.cellOf[lot];
        int place = home != problem.outside && dice.chance(0.5) ? home : dice.below(problem.places);
        Operation[] operations = problem.lots[lot].operations;
        int away = NONE;
        for (int n = 0, first = dice.below(operations.length); n < operations.length; n++) {
            Operation operation = operations[(first + n) % operations.length];
            if (chain.deployment.offering[place][operation.re] == 0 && operation.needs(chain.pool)) {
                return provide(operation.re, place);
            }
            away = working.placeOf[operation.id] == home ? away : operation.re;
        }
        return away != NONE && place == home && provide(away, place);
    }

    /** Now and then, returns a copy that has left the place that it had in the starting plan. */
    private boolean sendHome() {
        if (working.home == null || dice.below(2) == 0) {
            return false;
        }
        Deployment deployment = chain.deployment;
        int[][] home = working.home.copies[chain.pool];
        int place = chain.gapPlace == NONE ? dice.below(problem.places) : chain.gapPlace;
        int count = deployment.pool.count;
        for (int n = 0, first = dice.below(count); n < count; n++) {
            int resource = (first + n) % count;
            for (int k = 0; deployment.copies[place][resource] < home[place][resource] && k < problem.places; k++) {
                if (deployment.copies[k][resource] > home[k][resource]
                        && deployment.canLeave(resource, k)
                        && deployment.hasRoom(resource, place)) {
                    transfer(deployment.typeOf(resource, k), k, place);
                    return true;
                }
            }
        }
        return false;
    }

    private void extend() {
        int gap = chain.gapPlace;
        if (gap != NONE && (chain.gainPlace == NONE || dice.chance(0.6))) {
            int[] res = chain.deployment.offers[chain.gapType];
            if (res.length == 0) {
                return;
            }
            int first = dice.below(res.length);
            int re = res[first];
            for (int n = 0; n < res.length; n++) {
                int gone = res[(first + n) % res.length];
                if (coverage.needed(gap, gone) > 0 && chain.deployment.offering[gap][gone] == 0) {
                    re = gone;
                    break;
                }
            }
            provide(re, gap);
        } else if (chain.gainPlace != NONE) {
            takeOut(chain.gainPlace, chain.gainType);
        }
    }

    private boolean provide(int re, int place) {
        Pool pool = chain.deployment.pool;
        int[] providers = pool.providers[re];
        if (pool.training[re] != Objective.FORBIDDEN && (providers.length == 0 || dice.chance(TEACH_CHANCE))) {
            // Someone who is there learns it, or else a newcomer may.
            boolean taught = dice.below(4) > 0 && teaching.teach(re, place);
            return taught
                    || (bringIn(dice.below(pool.count), place)
                            && (chain.deployment.offering[place][re] > 0 || teaching.teach(re, place)));
        }
        return providers.length > 0 && bringIn(dice.any(providers), place);
    }

    /** Buys a copy for the place, or takes one from another. */
    private boolean bringIn(int resource, int place) {
        Deployment deployment = chain.deployment;
        if (!deployment.hasRoom(resource, place) || (place == chain.gapPlace && resource == chain.gapType)) {
            return false;
        }
        boolean mayBuy = deployment.placed[resource] < deployment.pool.most[resource];
        // The cheaper the trips, the less often a purchase pays.
        if (!mayBuy || !dice.chance(BUY_CHANCE * working.penalties.leniency())) {
            for (int n = 0, k = dice.below(problem.places);
                    n < problem.places;
                    n++, k = k + 1 == problem.places ? 0 : k + 1) {
                if (k != place && deployment.canLeave(resource, k)) {
                    transfer(deployment.typeOf(resource, k), k, place);
                    return true;
                }
            }
        }
        if (mayBuy) {
            chain.add(resource, place);
        }
        return mayBuy;
    }

    /** Drops a copy from the place or sends it to another, preferring one like the copy just brought in, or else one that few operations depend on. */
    private void takeOut(int place, int like) {
        Deployment deployment = chain.deployment;
        IndexSet present = deployment.present[place];
        if (present.size() == 0) {
            return;
        }
        int one = present.any(dice);
        int rival = present.any(dice);
        int type = chain.soleWork(rival, place) < chain.soleWork(one, place) ? rival : one;
        if (like != NONE && deployment.offers[like].length > 0) {
            int[] providers = deployment.pool.providers[dice.any(deployment.offers[like])];
            for (int n = 0, first = dice.below(providers.length); n < providers.length; n++) {
                int other = providers[(first + n) % providers.length];
                if (other != like && deployment.copies[place][other] > 0) {
                    type = deployment.typeOf(other, place);
                    break;
                }
            }
        }
        int resource = deployment.resourceOf[type];
        if (type == like || !deployment.canLeave(resource, place)) {
            return;
        }
        if (deployment.placed[resource] > deployment.pool.owned[resource] && dice.chance(0.7)) {
            chain.remove(type, place);
        } else if (problem.places > 1) {
            int gap = chain.gapPlace;
            int to = gap != NONE && gap != place && dice.chance(0.7) ? gap : dice.other(problem.places, place);
            if (deployment.hasRoom(resource, to)) {
                transfer(type, place, to);
            }
        }
    }

    /** What a worker learned was for the old place, so it is mostly left behind. */
    private void transfer(int type, int from, int to) {
        int resource = chain.deployment.resourceOf[type];
        chain.add(type != resource && dice.below(3) == 0 ? type : resource, to);
        chain.remove(type, from);
    }
}
