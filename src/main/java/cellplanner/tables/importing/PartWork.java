package cellplanner.tables.importing;

import cellplanner.plant.Item;
import cellplanner.plant.Kind;
import cellplanner.plant.Part;
import cellplanner.plant.Unit;
import cellplanner.tables.Field;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/** The parts of an imported sheet, with the demand and the steps that their rows add up to. */
final class PartWork {
    private final Mapping mapping;
    private final Assumptions assumptions;
    private final SheetValues values;
    private final Unit unit;
    private final Consumer<Extract.Unreadable> unreadable;
    private final Map<String, Orders> parts = new LinkedHashMap<>();

    PartWork(Mapping mapping, Assumptions assumptions, SheetValues values, Consumer<Extract.Unreadable> unreadable) {
        this.mapping = mapping;
        this.assumptions = assumptions;
        this.values = values;
        this.unreadable = unreadable;
        unit = assumptions.wholeRow() ? Unit.MINUTES : assumptions.unit();
    }

    /** In which to write the times. */
    Unit unit() {
        return unit;
    }

    List<Part> parts() {
        List<Part> read = new ArrayList<>();
        parts.forEach((name, orders) -> read.add(part(name, orders)));
        return read;
    }

    /** Takes note of a row's part and its demand, before any of its steps. */
    void add(int row, String part) {
        Orders orders = parts.computeIfAbsent(part, key -> new Orders());
        int column = mapping.column(Use.DEMAND);
        BigDecimal quantity = values.number(row, column);
        if (quantity == null && !mapping.text(row, Use.DEMAND).isEmpty()) {
            values.notice(row, column, "The demand %s is not a number, so it is passed over.");
        } else if (quantity != null && !orders.quantity(mapping.text(row, Use.ORDER), quantity)) {
            values.notice(
                    row,
                    column,
                    "The demand %s differs from an earlier row's for the same "
                            + (mapping.has(Use.ORDER) ? "order" : "part") + ". The largest is used.");
        }
    }

    /** Without a column of times, each step takes one unit of time. */
    void step(int row, String part, String operation, int timeColumn) {
        BigDecimal seconds = timeColumn < 0 ? unit.toSeconds(BigDecimal.ONE) : values.seconds(row, timeColumn);
        if (seconds == null && assumptions.wholeRow()) {
            values.notice(row, timeColumn, "The time %s cannot be read, so its row adds no work.");
        } else if (seconds == null) {
            values.notice(
                    row,
                    timeColumn,
                    "The time %s cannot be read. It will be marked in the Parts grid, to be put right there.");
            String found = mapping.grid().shown(row, timeColumn);
            unreadable.accept(
                    new Extract.Unreadable(new Item(Kind.PART, part), null, operation, found.isEmpty() ? "?" : found));
        }
        Objects.requireNonNull(parts.get(part))
                .add(mapping.text(row, Use.ORDER), operation, seconds == null ? BigDecimal.ZERO : seconds);
    }

    private Part part(String name, Orders orders) {
        Map<String, BigDecimal> times = orders.times(assumptions.wholeRow() && Use.anyTime(mapping.uses()), unit);
        times.replaceAll((operation, time) -> {
            if (time.signum() == 0) {
                values.notice(
                        0,
                        -1,
                        "An operation without any recorded time is given " + Orders.TOKEN + " " + unit.symbol()
                                + ", so that its part still needs it.");
            }
            return time.signum() == 0 ? unit.toSeconds(Orders.TOKEN) : time;
        });
        if (mapping.has(Use.DEMAND) && !orders.hasQuantity()) {
            values.notice(0, -1, "A part has no demand. It will be marked in the Parts grid, to be put right there.");
            unreadable.accept(new Extract.Unreadable(new Item(Kind.PART, name), Field.DEMAND, "", ""));
        }
        return new Part(name, orders.demand(), times);
    }
}
