package cellplanner.ui.plan;

import cellplanner.plan.Away;
import cellplanner.plan.BillLine;
import cellplanner.plan.Charge;
import cellplanner.plan.Duplicate;
import cellplanner.plan.Expense;
import cellplanner.plan.Judgement;
import cellplanner.plan.Training;
import cellplanner.plant.Item;
import cellplanner.plant.Kind;
import cellplanner.plant.Plant;
import cellplanner.plant.Units;
import cellplanner.plant.Words;
import cellplanner.ui.solve.MissingPrices;
import cellplanner.ui.solve.PlanChange;
import cellplanner.ui.whatif.Placement;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.Stream;

/** The bill's total, and its sums, in a few words. */
final class BillSummary {
    private BillSummary() {}

    /** Money, or the bare number of duplicates while they have no prices. */
    static String total(Judgement judgement) {
        BigDecimal total = judgement.bill().total();
        return MissingPrices.onlyCounts(judgement)
                ? Words.number(total)
                : judgement.plant().units().money(total);
    }

    /** What follows the total: "to spend", "over 12 periods" or "to buy or hire, with no prices yet". */
    static String caption(Judgement judgement) {
        if (MissingPrices.onlyCounts(judgement)) {
            return "to buy or hire, with no prices yet";
        }
        return hasOnePeriod(judgement) ? "to spend" : "over " + periods(judgement);
    }

    /** "▼ €400 less than the baseline". */
    static String against(PlanChange change, Judgement now) {
        int sign = change.cost().signum();
        if (sign == 0) {
            return "Same cost as the baseline" + (change.moved() == 0 ? "" : " · " + change.moved() + " moved");
        }
        String amount = MissingPrices.onlyCounts(now)
                ? Words.number(change.cost().abs()) + (sign < 0 ? " fewer" : " more")
                : change.costText();
        return (sign < 0 ? "▼ " : "▲ ") + amount + " than the baseline";
    }

    /** How the total divides; without a budget, empty where it is a count, or only buys and hires for one period. */
    static String split(Judgement judgement) {
        Plant plant = judgement.plant();
        BigDecimal budget = plant.settings().budget();
        if (budget == null
                && (MissingPrices.onlyCounts(judgement) || (hasOnePeriod(judgement) && !plant.hasAlternatives()))) {
            return "";
        }
        Units units = plant.units();
        BigDecimal once = judgement.bill().paidOnce();
        BigDecimal running = judgement.bill().total().subtract(once);
        List<String> kinds = Stream.of(Charge.values())
                .filter(charge -> !judgement.bill().lines(charge).isEmpty())
                .map(charge ->
                        charge.heading() + ": " + units.money(judgement.bill().total(charge)))
                .toList();
        return (kinds.size() > 2 ? String.join(" · ", kinds) + "\n" : "") + "Paid once: " + units.money(once)
                + (budget == null ? "" : ", of a budget of " + units.money(budget))
                + ". Paid in each period: "
                + units.money(running.divide(plant.settings().horizon(), MathContext.DECIMAL128))
                + (hasOnePeriod(judgement) || running.signum() == 0
                        ? "."
                        : ", or " + units.money(running) + " over " + periods(judgement) + ".");
    }

    /** What a click on a line selects. */
    static Movable subject(BillLine line) {
        Expense expense = line.expense();
        if (expense instanceof Duplicate duplicate) {
            return whole(duplicate.resource(), line);
        }
        if (expense instanceof Training training) {
            return whole(new Item(Kind.WORKER, training.worker()), line);
        }
        if (expense instanceof Expense.BoughtIn bought) {
            return whole(new Item(Kind.PART, bought.part()), line);
        }
        Away first = (expense instanceof Expense.Trips trips
                        ? trips.operations()
                        : ((Expense.OutsideWork) expense).operations())
                .get(0);
        return new Movable(new Placement(new Item(Kind.PART, first.part()), first.place()), first.re());
    }

    private static Movable whole(Item item, BillLine line) {
        return new Movable(new Placement(item, line.place()), null);
    }

    private static boolean hasOnePeriod(Judgement judgement) {
        return judgement.plant().settings().horizon().compareTo(BigDecimal.ONE) == 0;
    }

    private static String periods(Judgement judgement) {
        return Words.number(judgement.plant().settings().horizon()) + " periods";
    }
}
