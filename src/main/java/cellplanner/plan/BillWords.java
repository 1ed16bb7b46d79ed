package cellplanner.plan;

import cellplanner.plant.Item;
import cellplanner.plant.Kind;
import cellplanner.plant.Plant;
import cellplanner.plant.Words;
import java.math.BigDecimal;
import java.util.List;

/** The phrases that a line of the bill and its next best way have in common. */
final class BillWords {
    private static final int RES_SHOWN = 3;
    private static final int PARTS_SHOWN = 3;

    private BillWords() {}

    /** "Buy another Lathe for cell 2", or "Buy Lathe for cell 2" when the plant owns none. */
    static String acquire(Plant plant, Plan plan, Item item, int place) {
        return (item.kind() == Kind.MACHINE ? "Buy " : "Hire ")
                + (plant.resource(item).owned() > 0 ? "another " : "") + item.name() + " for " + plan.mention(place);
    }

    static String teach(Plan plan, Training training) {
        boolean several = plan.places().contains(training.place())
                && plan.cell(training.place()).copies(new Item(Kind.WORKER, training.worker())) > 1;
        return "Teach " + training.re() + " to " + training.worker()
                + (several ? " (no. " + (training.copy() + 1) + ")" : "") + " in " + plan.mention(training.place());
    }

    static String count(BigDecimal number, String one, String many) {
        return Words.number(number) + " " + (number.compareTo(BigDecimal.ONE) == 0 ? one : many);
    }

    static String parts(List<Away> operations) {
        return partNames(operations.stream().map(Away::part).distinct().toList());
    }

    /** A few parts by name, and more by their number. */
    static String partNames(List<String> names) {
        return names.size() <= PARTS_SHOWN ? Words.list(names, PARTS_SHOWN) : Kind.PART.count(names.size());
    }

    static String res(List<Away> operations) {
        return Words.list(operations.stream().map(Away::re).distinct().toList(), RES_SHOWN);
    }
}
