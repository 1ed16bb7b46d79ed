package cellplanner.solver.auto.local;

import cellplanner.solver.auto.model.Dice;
import cellplanner.solver.auto.model.Objective;
import java.util.Arrays;

/** The links of a {@link ResourceChain} that teach workers REs, or spare them that. */
final class TrainingMoves {
    private static final double MEND_CHANCE = 0.8;

    private final WorkingPlan working;
    private final ResourceChain chain;
    private final Deployment workers;
    private final Dice dice;

    TrainingMoves(WorkingPlan working, ResourceChain chain, Dice dice) {
        this.working = working;
        this.chain = chain;
        this.dice = dice;
        workers = working.deployments[working.deployments.length - 1];
    }

    static boolean has(int[] res, int re) {
        for (int each : res) {
            if (each == re) {
                return true;
            }
        }
        return false;
    }

    /** Teaches an RE to someone in a place; if need be, in place of something else. */
    boolean teach(int re, int place) {
        IndexSet present = workers.present[place];
        int full = ResourceChain.NONE;
        int count = workers.pool.training[re] == Objective.FORBIDDEN ? 0 : present.size();
        for (int n = 0, first = dice.below(count); n < count; n++) {
            int type = present.get((first + n) % count);
            int[] learned = workers.learned[type];
            int resource = workers.resourceOf[type];
            if (!workers.pool.mayLearn(resource, re) || has(learned, re)) {
                continue;
            }
            if (learned.length < workers.pool.mostSkills[resource]) {
                int[] more = Arrays.copyOf(learned, learned.length + 1);
                more[learned.length] = re;
                chain.retrain(type, place, more);
                return true;
            }
            full = type;
        }
        if (full != ResourceChain.NONE) {
            int[] other = workers.learned[full].clone();
            other[dice.below(other.length)] = re;
            chain.retrain(full, place, other);
        }
        return full != ResourceChain.NONE;
    }

    /** Spares someone in a place one RE, and now and then teaches it to someone else. */
    boolean forgetSomething(int place) {
        IndexSet present = workers.present[place];
        for (int n = 0, first = dice.below(present.size()); n < present.size(); n++) {
            int type = present.get((first + n) % present.size());
            if (workers.learned[type].length > 0) {
                int re = dice.any(workers.learned[type]);
                forget(type, place, re);
                return dice.below(3) > 0 || teach(re, place);
            }
        }
        return false;
    }

    /**
     * Fits the training to a chain's other changes: nobody learns what their place has no machine for, or what a
     * newcomer knows, and somebody learns what only a worker is missing for.
     */
    void mend(long places) {
        for (long left = places; left != 0; left &= left - 1) {
            int place = Long.numberOfTrailingZeros(left);
            for (int n = workers.present[place].size() - 1; n >= 0; n--) {
                int type = workers.present[place].get(n);
                for (int re : workers.learned[type]) {
                    boolean known = workers.offering[place][re] > 1 && chain.gained.has(re * Long.SIZE + place);
                    if (working.deployments[0].offering[place][re] == 0
                            ? dice.chance(MEND_CHANCE)
                            : known && chain.pool == 1 && dice.below(2) == 0) {
                        forget(type, place, re);
                        break;
                    }
                }
            }
        }
        fill(chain.lost, MEND_CHANCE);
        fill(chain.gained, MEND_CHANCE * 0.8);
    }

    private void fill(IndexSet offers, double chance) {
        for (int n = offers.size() - 1; n >= 0; n--) {
            int place = ResourceChain.place(offers.get(n));
            int re = ResourceChain.re(offers.get(n));
            if (workers.offering[place][re] == 0
                    && working.deployments[0].offering[place][re] > 0
                    && dice.chance(chance)) {
                teach(re, place);
            }
        }
    }

    private void forget(int type, int place, int re) {
        int[] learned = workers.learned[type];
        int[] fewer = Arrays.copyOf(learned, learned.length - 1);
        for (int n = 0; n < fewer.length; n++) {
            fewer[n] = fewer[n] == re ? learned[fewer.length] : fewer[n];
        }
        chain.retrain(type, place, fewer);
    }
}
