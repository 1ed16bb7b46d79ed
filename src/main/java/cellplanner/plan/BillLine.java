package cellplanner.plan;

import java.math.BigDecimal;

/**
 * One thing that a plan pays for.
 *
 * @param cost over the whole horizon
 * @param action what to do, with no full stop: "Buy Lathe for cell 2"
 * @param why whole sentences on what would break without it
 */
public record BillLine(Charge charge, Expense expense, BigDecimal cost, String action, String why) {}
