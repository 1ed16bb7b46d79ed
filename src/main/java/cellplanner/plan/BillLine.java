package cellplanner.plan;

import java.math.BigDecimal;

/**
 * One thing that a plan pays for.
 *
 * @param cost over the whole horizon
 * @param action what to do, with no full stop: "Buy Lathe for cell 2"
 * @param why whole sentences on what would break without it
 */
public record BillLine(Charge charge, Expense expense, BigDecimal cost, String action, String why) {
    /** The place that the line is charged to. Work that leaves is charged to its home, and a bought-in part to outside. */
    public int place() {
        if (expense instanceof Duplicate duplicate) {
            return duplicate.cell();
        }
        if (expense instanceof Training training) {
            return training.place();
        }
        if (expense instanceof Expense.Trips trips) {
            return trips.from();
        }
        return expense instanceof Expense.OutsideWork work ? work.from() : Plan.OUTSIDE;
    }
}
