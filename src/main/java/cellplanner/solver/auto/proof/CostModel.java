package cellplanner.solver.auto.proof;

import cellplanner.solver.auto.model.Objective;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** The {@link Objective} in a Choco model: a literal for each thing that a plan may pay for, with its price. */
final class CostModel {
    record Item(long price, int literal, boolean once) {}

    private final Logic logic;
    private final Objective objective;
    private final List<Item> items = new ArrayList<>();

    CostModel(Logic logic, Objective objective) {
        this.objective = objective;
        this.logic = logic;
    }

    /** @param once whether it counts against the budget */
    Item add(long price, int literal, boolean once) {
        Item item = new Item(price, literal, once);
        items.add(item);
        return item;
    }

    List<Item> items() {
        return List.copyOf(items);
    }

    Inequality.Terms cost() {
        return terms(item -> true);
    }

    Inequality.Terms paidOnce() {
        return terms(Item::once);
    }

    /** What everything together would cost. */
    long dearest() {
        return items.stream().mapToLong(Item::price).sum();
    }

    long spent() {
        return items.stream()
                .filter(item -> logic.holds(item.literal()))
                .mapToLong(Item::price)
                .sum();
    }

    /** What the current solution pays for. No plan that pays for all of it can cost less. */
    int[] paid() {
        return items.stream()
                .filter(item -> item.price() > 0 || objective.losesPrices)
                .mapToInt(Item::literal)
                .filter(logic::holds)
                .distinct()
                .toArray();
    }

    private Inequality.Terms terms(Predicate<Item> counted) {
        Inequality.Terms terms = new Inequality.Terms();
        items.stream().filter(counted).forEach(item -> terms.plus(item.price(), item.literal()));
        return terms;
    }
}
