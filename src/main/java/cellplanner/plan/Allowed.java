package cellplanner.plan;

import cellplanner.plan.Workload.Operation;
import cellplanner.plant.Item;
import java.util.function.IntPredicate;
import java.util.function.Predicate;

/**
 * What a {@link Repair} may do, within what the plant allows. The way that a line of the bill takes is no other way.
 *
 * @param adding the resources that may be bought or hired
 * @param teaching the REs that may be taught
 * @param moving the operations that may leave their place
 * @param going the places that may take them, apart from their homes
 */
record Allowed(
        Predicate<Item> adding,
        Predicate<String> teaching,
        Predicate<Operation> moving,
        IntPredicate going,
        boolean buyingIn) {
    static final Allowed EVERYTHING = new Allowed(item -> true, each -> true, each -> true, place -> true, true);

    Allowed adding(Predicate<Item> value) {
        return new Allowed(value, teaching, moving, going, buyingIn);
    }

    Allowed teaching(Predicate<String> value) {
        return new Allowed(adding, value, moving, going, buyingIn);
    }

    Allowed moving(Predicate<Operation> value) {
        return new Allowed(adding, teaching, value, going, buyingIn);
    }

    Allowed going(IntPredicate value) {
        return new Allowed(adding, teaching, moving, value, buyingIn);
    }

    Allowed noBuyingIn() {
        return new Allowed(adding, teaching, moving, going, false);
    }
}
