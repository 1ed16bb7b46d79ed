package cellplanner.tables.importing;

import cellplanner.tables.Entry;
import cellplanner.tables.Heading;
import cellplanner.tables.Lexicon;
import cellplanner.tables.Mark;
import cellplanner.tables.layout.Grid;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The parts of a sheet, with the demand and the steps that their rows add up to. It serves imports and Routings sheets alike. */
final class PartWork {
    private final SheetValues values;
    private final Mapping mapping;
    private final Grid grid;
    private final Remarks remarks;
    private final TimeColumns times;
    private final StepReader steps;
    private final BigDecimal untimed;
    private final Map<String, Orders> parts = new LinkedHashMap<>();
    private final Map<List<Object>, Line> numbered = new HashMap<>();
    private final Map<String, BigDecimal> outsideRates = new LinkedHashMap<>();
    private final List<Orders.Booking> alternatives = new ArrayList<>();
    private final Set<Integer> corrections = new HashSet<>();

    /** @param untimed the seconds of a step where the sheet has no times */
    PartWork(SheetValues values, TimeColumns times, BigDecimal untimed, StepReader.Unreadable unreadable) {
        this.values = values;
        this.times = times;
        this.untimed = untimed;
        mapping = values.mapping();
        grid = mapping.grid();
        remarks = values.remarks();
        steps = new StepReader(values, times, unreadable);
    }

    /** Reads the rows of a routing table. A part's amounts come first, as any of its rows may give them. */
    void read(List<Line> lines) {
        lines.forEach(this::amounts);
        lines.stream().filter(Line::isStep).forEach(this::step);
    }

    /** Takes note of a row's part, its demand and its batch size. */
    void amounts(Line line) {
        Orders orders = parts.computeIfAbsent(line.part(), name -> new Orders(name, line.row()));
        demand(line, orders);
        int column = mapping.column(Use.BATCH_SIZE);
        BigDecimal size = values.optional(line.row(), column);
        BigDecimal earlier = orders.batchSize();
        if (size != null && size.signum() > 0) {
            if (earlier != null && earlier.compareTo(size) != 0) {
                remarks.notice(
                        line.row(),
                        column,
                        "The batch size %s differs from an earlier row's for the same part. The largest is the part's.");
            }
            orders.setBatchSize(earlier == null ? size : earlier.max(size));
        }
    }

    /** A step that has columns of its own. */
    void step(Line line, @Nullable BigDecimal number, int timeColumn, int setupColumn) {
        Orders orders = orders(line);
        orders.add(
                "",
                new Orders.Booking(
                        steps.read(line, orders.batchSize(), untimed, timeColumn, setupColumn)
                                .withNumber(number),
                        "",
                        ""));
    }

    /** @param evidence is told who did what, with the times of the whole demand */
    List<RoutedPart> parts(Consumer<Orders.Booking> evidence) {
        boolean totals = times.areTotals();
        List<RoutedPart> read = parts.values().stream()
                .map(orders -> netted(orders.part(totals, mapping.has(Use.ORDER), evidence)))
                .toList();
        alternatives.forEach(evidence);
        noticeAttendance(read);
        return read;
    }

    boolean hasQuantity(String part) {
        return Objects.requireNonNull(parts.get(part)).hasQuantity();
    }

    Map<String, BigDecimal> outsideRates() {
        return outsideRates;
    }

    private void demand(Line line, Orders orders) {
        int column = mapping.column(Use.DEMAND);
        BigDecimal quantity = values.signed(line.row(), column);
        // The row that takes a booking back may carry its order's quantity with a minus.
        quantity = quantity != null && quantity.signum() < 0 && mapping.has(Use.ORDER)
                ? quantity.negate()
                : values.optional(line.row(), column);
        if (quantity == null) {
            return;
        }
        BigDecimal earlier = orders.quantity(order(line));
        if (earlier == null
                && orders.hasQuantity()
                && mapping.has(Use.ORDER)
                && !Heading.of(values.leaf(column)).period().isEmpty()) {
            remarks.problem(
                    mapping.headerRow(),
                    column,
                    "%s is for a whole period, but would count once for each order. Use the quantity of the order instead.");
        }
        boolean first = false;
        if (earlier != null && earlier.compareTo(quantity) != 0) {
            if (mapping.has(Use.ORDER)) {
                remarks.notice(
                        line.row(),
                        column,
                        "The quantity %s differs from an earlier row's for the same order. The largest is used.");
            } else {
                first = "first"
                        .equals(remarks.ask(
                                Topic.DEMANDS,
                                line.row(),
                                column,
                                "The demand of " + line.part()
                                        + " is %s here, but an earlier row gives another demand."));
            }
        }
        orders.setQuantity(order(line), earlier == null ? quantity : first ? earlier : earlier.max(quantity));
    }

    private void step(Line line) {
        Orders orders = orders(line);
        BigDecimal rate = values.optional(line.row(), mapping.column(Use.OUTSIDE_RATE));
        int outside = outsideColumn(mapping, line, remarks.onSheet());
        if (outside >= 0 && rate == null) {
            remarks.notice(
                    line.row(),
                    outside,
                    "A supplier does this operation (%s). It takes no machine here, so it is left out.");
            return;
        }
        if (rate != null) {
            outsideRates.merge(line.operation(), rate, BigDecimal::max);
        }
        Step step = steps.read(line, orders.batchSize(), untimed);
        Orders.Booking booking = new Orders.Booking(
                step, outside >= 0 ? "" : mapping.text(line.row(), Use.MACHINE), mapping.text(line.row(), Use.WORKER));
        if (isAlternative(line, step)) {
            alternatives.add(new Orders.Booking(
                    new Step(line.row(), line.operation(), null, BigDecimal.ZERO, null, null),
                    booking.machine(),
                    booking.worker()));
            return;
        }
        if (step.hasTime()
                && times.run() >= 0
                && !remarks.onSheet()
                && !times.areTotals()
                && values.lacksRunTime(line.row())) {
            remarks.ask(
                    Topic.BLANK_TIMES,
                    line.row(),
                    times.run(),
                    line.part() + " has a setup for " + line.operation()
                            + ", but its run time is blank. If it is missing, enter it in the file.");
        }
        orders.add(order(line), booking);
        BigDecimal done = values.signed(line.row(), mapping.column(Use.DONE));
        if (done != null) {
            orders.report(order(line), step, done);
        }
        if (step.run().signum() < 0 || step.setupOrZero().signum() < 0) {
            corrections.add(line.row());
            remarks.notice(
                    line.row(), times.run(), "A negative time corrects the other rows of its part and operation.");
        }
    }

    /** The column which says that a supplier does a row's operation; -1 for work in the plant. */
    static int outsideColumn(Mapping mapping, Line line, boolean onSheet) {
        int column = mapping.column(Use.OUTSIDE);
        Entry entry = mapping.grid().at(line.row(), column);
        if (!entry.isBlank()) {
            boolean flag = Mark.of(entry) == Mark.YES
                    && !Lexicon.has("outside.coded", ColumnHeading.leaf(mapping.header(column)));
            return flag || Lexicon.has("outside", entry.text()) ? column : -1;
        }
        return !onSheet && Lexicon.has("outside", mapping.text(line.row(), Use.MACHINE))
                ? mapping.column(Use.MACHINE)
                : -1;
    }

    /** A step number that stands twice may be another machine for the same work, or another routing. */
    private boolean isAlternative(Line line, Step step) {
        if (step.number() == null
                || times.areTotals()
                || remarks.onSheet()
                || "all".equals(remarks.answer(Topic.ROUTINGS))) {
            return false;
        }
        Line earlier = numbered.put(
                List.of(
                        line.part(),
                        order(line),
                        step.number().stripTrailingZeros(),
                        mapping.text(line.row(), Use.SETUP_MARK)),
                line);
        boolean tie = earlier != null
                && mapping.has(Use.OPERATION)
                && earlier.row() == line.row() - 1
                && !earlier.operation().equals(line.operation());
        return earlier != null
                && !tie
                && !"add"
                        .equals(
                                remarks.ask(
                                        Topic.REPEATS,
                                        line.row(),
                                        mapping.column(Use.STEP_NUMBER),
                                        line.part()
                                                + " has step %s twice. The second row could be an alternative to the first, or more work."));
    }

    /** Corrections can cancel an operation's work, but cannot take it below nothing. */
    private RoutedPart netted(RoutedPart part) {
        if (corrections.isEmpty()) {
            return part;
        }
        Map<String, Step> sums = new LinkedHashMap<>();
        part.steps().forEach(step -> sums.merge(step.operation(), step, Step::plus));
        List<Step> kept = new ArrayList<>();
        for (Step sum : sums.values()) {
            if (sum.run().signum() < 0 || sum.setupOrZero().signum() < 0) {
                remarks.problem(
                        sum.row(),
                        times.run(),
                        "The corrections for " + part.name() + " on " + sum.operation()
                                + " are more than its time. Export the rows that they correct too, or remove them.");
            } else if (sum.hasTime()
                    || values.isEmpty(sum.row(), times.run())
                    || Mark.of(grid.at(sum.row(), times.run())) == Mark.NO) {
                kept.add(sum);
            }
        }
        return part.with(part.batchSize(), kept);
    }

    private void noticeAttendance(List<RoutedPart> read) {
        Map<String, BigDecimal> shares = new HashMap<>();
        for (RoutedPart part : read) {
            for (Step step : part.steps()) {
                if (step.attended() != null && step.run().signum() > 0) {
                    BigDecimal share = step.attended().divide(step.run(), 2, RoundingMode.HALF_UP);
                    if (shares.computeIfAbsent(step.operation(), key -> share).compareTo(share) != 0) {
                        remarks.notice(
                                "attendance",
                                step.row(),
                                -1,
                                "The workers' share of the run time of " + step.operation()
                                        + " differs between parts. An RE has one attendance, so it gets their average, weighted by work.");
                    }
                }
            }
        }
    }

    private Orders orders(Line line) {
        return Objects.requireNonNull(parts.get(line.part()));
    }

    private String order(Line line) {
        return line.at(grid, mapping.column(Use.ORDER)).text();
    }
}
