package cellplanner.study;

import cellplanner.plant.Plant;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * One input that narrows the choice of plans, and that the user could loosen.
 *
 * @param subject what it is about: a setting's name, a rule, or a resource and a column
 * @param statement a clause that says what it demands
 * @param lift takes it away altogether
 * @param steps ways to loosen it, each further than the one before
 */
record Limit(Object subject, String statement, UnaryOperator<Plant> lift, Supplier<List<Change>> steps) {
    static Plant lifted(Plant plant, List<Limit> limits) {
        Plant loose = plant;
        for (Limit limit : limits) {
            loose = limit.lift().apply(loose);
        }
        return loose;
    }
}
