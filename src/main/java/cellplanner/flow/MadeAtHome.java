package cellplanner.flow;

import cellplanner.plan.Plan;
import cellplanner.plan.Whereabouts;
import cellplanner.plant.Part;
import cellplanner.plant.Plant;
import cellplanner.plant.Words;

/**
 * How independent the cells are. It needs no steps and no judgement, and is quick.
 *
 * @param parts the share of the parts that never leave their cell; 1 is all of them
 * @param hours the share of the machine hours that are worked in their part's own cell
 */
public record MadeAtHome(double parts, double hours) {
    public static MadeAtHome of(Plant plant, Plan plan) {
        Whereabouts whereabouts = Whereabouts.of(plan);
        int staying = 0;
        double atHome = 0;
        double all = 0;
        for (Part part : plant.parts()) {
            int home = whereabouts.home(part.name());
            boolean stays = home >= 0;
            for (String re : part.times().keySet()) {
                double work = part.work(re).doubleValue();
                boolean here = home >= 0 && whereabouts.place(part.name(), re) == home;
                all += work;
                atHome += here ? work : 0;
                stays &= here;
            }
            staying += stays ? 1 : 0;
        }
        return new MadeAtHome(share(staying, plant.parts().size()), share(atHome, all));
    }

    /** "86% of parts and 97% of machine hours". */
    public String describe() {
        return percent(parts) + " of parts and " + percent(hours) + " of machine hours";
    }

    /** It says 100% only when nothing leaves. */
    public static String percent(double share) {
        return Words.percent(share < 1 ? Math.min(share, 0.99) : 1);
    }

    private static double share(double some, double all) {
        return all == 0 ? 1 : some / all;
    }
}
