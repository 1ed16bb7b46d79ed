package cellplanner.study;

import cellplanner.plant.Plant;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * One input that narrows the choice of plans, and that the user could loosen.
 *
 * @param owner the {@code Item}, {@code Kind}, {@code Rule} or {@code Settings} that it belongs to
 * @param statement a clause that says what it demands
 * @param lift takes it away altogether
 * @param steps ways to loosen it, each further than the one before
 */
record Limit(
        Aspect aspect, Object owner, String statement, UnaryOperator<Plant> lift, Supplier<List<InputChange>> steps) {
    /** In the order in which to advise loosening them. A lower minimum comes last, as it tends to leave a cell idle. */
    enum Aspect {
        RULE,
        NEVER_TRAVELS,
        BUDGET,
        DUPLICATES,
        PER_CELL,
        NEW_SKILLS,
        MAX_SIZE,
        UTILISATION,
        CAPACITY,
        MIN_SIZE
    }

    static Plant lifted(Plant plant, List<Limit> limits) {
        Plant loose = plant;
        for (Limit limit : limits) {
            loose = limit.lift().apply(loose);
        }
        return loose;
    }
}
