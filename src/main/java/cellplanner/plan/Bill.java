package cellplanner.plan;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;

/**
 * All that a plan costs, line by line. Every total, view and sheet comes from it.
 *
 * @param lines in the order of {@link Charge}, and dearest first within each
 */
public record Bill(List<BillLine> lines) {
    public Bill {
        lines = lines.stream()
                .sorted(Comparator.comparing(BillLine::charge).thenComparing(BillLine::cost, Comparator.reverseOrder()))
                .toList();
    }

    public List<BillLine> lines(Charge charge) {
        return lines.stream().filter(line -> line.charge() == charge).toList();
    }

    public List<BillLine> dearestFirst() {
        return lines.stream()
                .sorted(Comparator.comparing(BillLine::cost).reversed())
                .toList();
    }

    /** What is paid once, plus what is paid in each period over the whole horizon. */
    public BigDecimal total() {
        return Sums.of(lines, BillLine::cost);
    }

    public BigDecimal total(Charge charge) {
        return Sums.of(lines(charge), BillLine::cost);
    }

    /** The part of the total that counts against the budget. */
    public BigDecimal paidOnce() {
        return Sums.of(lines, line -> line.charge().paidOnce() ? line.cost() : BigDecimal.ZERO);
    }
}
