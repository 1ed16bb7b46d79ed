package cellplanner.plan;

import java.math.BigDecimal;
import java.util.List;

/** What one line of the bill pays for. */
public sealed interface Expense permits Duplicate, Training, Expense.Trips, Expense.OutsideWork, Expense.BoughtIn {
    /**
     * The trips from one cell to one place that begin with the same RE.
     *
     * @param to the index of another cell, or {@link Plan#SHARED}
     * @param operations all that is done on those trips
     * @param batches in each period; a batch that goes twice counts twice
     */
    record Trips(int from, int to, List<Away> operations, BigDecimal batches) implements Expense {
        public Trips {
            operations = List.copyOf(operations);
        }
    }

    /** The operations on one RE that one cell sends to a supplier. */
    record OutsideWork(int from, String re, List<Away> operations) implements Expense {
        public OutsideWork {
            operations = List.copyOf(operations);
        }
    }

    record BoughtIn(String part) implements Expense {}
}
