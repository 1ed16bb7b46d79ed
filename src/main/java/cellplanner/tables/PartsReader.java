package cellplanner.tables;

import cellplanner.plant.Kind;
import cellplanner.plant.Part;
import cellplanner.plant.Unit;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the parts, with their times from their own columns or from Routings. */
final class PartsReader {
    private final Tables tables;
    private final Table table;
    private final Values values;
    private final Findings findings;
    private final Map<Integer, Unit> units = new HashMap<>();
    private final boolean timesMatter;
    private final ElementsReader elements;
    private final Map<Field, Scale> scales = new EnumMap<>(Field.class);
    private boolean marksNoticed;
    private boolean batchesMissed;

    PartsReader(Tables tables, ElementsReader elements, Values values, Findings findings) {
        this.elements = elements;
        this.tables = tables;
        this.values = values;
        this.findings = findings;
        table = tables.stored(TableId.PARTS);
        tables.schema()
                .reColumns(TableId.PARTS)
                .keySet()
                .forEach(column ->
                        units.put(column, Scale.ofTimes(tables, column).unit()));
        timesMatter = Stream.of(TableId.MACHINES, TableId.WORKERS)
                .flatMap(id -> tables.stored(id).filled(tables.column(id, Field.CAPACITY)))
                .anyMatch(Entry::isNumeric);
    }

    List<Part> read() {
        List<Integer> rows = NamedRows.of(tables, TableId.PARTS, Kind.PART.noun(), Limits.PARTS, findings);
        RoutingsReader routings = new RoutingsReader(tables, elements, values, findings);
        int demandColumn = tables.column(TableId.PARTS, Field.DEMAND);
        if (table.isEmpty()) {
            findings.problem(table, "There are no parts. Add a row for each, with its demand and its time on each RE.");
        } else if (demandColumn < 0 && !routings.hasDemand()) {
            findings.notice(table, "There is no Demand column, so each part has a demand of 1.");
        }
        Scale scale = Scale.of(tables, TableId.PARTS, Field.DEMAND);
        List<Part> parts = new ArrayList<>();
        for (int row : rows) {
            String name = table.text(row, 0);
            BigDecimal demand = demandColumn < 0
                    ? routings.demand(name)
                    : values.plain(new Values.Place(table, row, demandColumn, "Demand of " + name));
            Map<String, BigDecimal> times = times(row, routings.times(name));
            Part part = part(row, demand == null ? BigDecimal.ZERO : scale.read(demand), times, routings);
            parts.add(part);
            if (part.times().isEmpty()
                    && units.keySet().stream().allMatch(column -> Mark.of(table.entry(row, column)) == Mark.NO)) {
                reportIdle(row);
            }
        }
        routings.complete(parts);
        return parts;
    }

    private Part part(int row, BigDecimal demand, Map<String, BigDecimal> times, RoutingsReader routings) {
        String name = table.text(row, 0);
        Map<String, Setup> setups = new LinkedHashMap<>(routings.setups(name));
        Set<String> routed = routings.times(name).keySet();
        times.keySet().stream()
                .filter(re -> !routed.contains(re))
                .forEach(re -> setups.computeIfAbsent(re, elements::setup));
        Map<String, BigDecimal> seconds = new LinkedHashMap<>();
        setups.forEach((re, setup) -> seconds.put(re, setup.seconds()));
        Values.Place batch = place(row, Field.BATCH_SIZE);
        if (batch.isEmpty() && routings.batchSize(name) == null && !setups.isEmpty()) {
            reportMissingBatch(batch, name, setups.values().iterator().next().place());
        }
        Values.Place trip = place(row, Field.TRIP_COST);
        return new Part(
                name,
                demand,
                times,
                Objects.requireNonNullElse(
                        scaled(Field.BATCH_SIZE, values.positive(batch)),
                        Objects.requireNonNullElse(routings.batchSize(name), BigDecimal.ONE)),
                seconds,
                routings.route(name, times.keySet()),
                scaled(Field.TRIP_COST, values.price(trip)),
                Values.isNever(trip.entry()),
                scaled(Field.OUTSIDE_PRICE, values.price(place(row, Field.OUTSIDE_PRICE))));
    }

    /** Without the column, one problem stands for all the parts. */
    private void reportMissingBatch(Values.Place batch, String part, Values.Place setup) {
        if (batch.column() >= 0 && WorkbookFormat.isStrict(tables)) {
            values.refuse(batch, "The part has a setup for each batch. Enter how many units are made together.");
        } else if (!batchesMissed) {
            batchesMissed = true;
            values.refuse(
                    setup,
                    "A setup is for each batch, but %s has no batch size. %s"
                            .formatted(
                                    part,
                                    batch.column() < 0
                                            ? "Add the column Batch size to Parts."
                                            : "Enter its Batch size in Parts."));
        }
    }

    private @Nullable BigDecimal scaled(Field field, @Nullable BigDecimal written) {
        return written == null
                ? null
                : scales.computeIfAbsent(field, unused -> Scale.of(tables, TableId.PARTS, field))
                        .read(written);
    }

    private Values.Place place(int row, Field field) {
        return new Values.Place(
                table, row, tables.column(TableId.PARTS, field), field.label() + " of " + table.text(row, 0));
    }

    private Map<String, BigDecimal> times(int row, Map<String, BigDecimal> routed) {
        Map<String, BigDecimal> times = new LinkedHashMap<>(routed);
        List<Entry> entries = table.rows().get(row).entries();
        for (int column = 1; column < entries.size(); column++) {
            String re = entries.get(column).isBlank() ? null : tables.re(TableId.PARTS, column);
            if (re == null) {
                continue;
            }
            Values.Place place =
                    new Values.Place(table, row, column, "The time of " + table.text(row, 0) + " on " + re);
            BigDecimal time = time(place, Objects.requireNonNull(units.get(column)));
            if (time != null && time.signum() > 0) {
                if (routed.containsKey(re) && routed.get(re).compareTo(time) != 0) {
                    values.refuse(place, "Routings gives another time for it. Keep only one of the two.");
                }
                times.put(re, time);
            }
        }
        return times;
    }

    private @Nullable BigDecimal time(Values.Place place, Unit unit) {
        Entry entry = place.entry();
        Mark mark = entry.type() != Entry.Type.TEXT || entry.isNumeric() ? Mark.UNKNOWN : Mark.of(entry);
        if (mark == Mark.NO) {
            return null;
        }
        if (mark != Mark.YES) {
            return values.seconds(place, unit);
        }
        if (timesMatter) {
            return values.refuse(
                    place,
                    "Capacities are limited, so a mark is not enough. Enter the time per unit in " + unit.label()
                            + ".");
        }
        if (!marksNoticed) {
            marksNoticed = true;
            findings.notice(table, place.row(), place.column(), "A mark in place of a time counts as a time of 1.");
        }
        return unit.toSeconds(BigDecimal.ONE);
    }

    /** Set apart below the table, a row without times is more likely a remark such as "Revision 3". */
    private void reportIdle(int row) {
        String name = Names.quoted(table.text(row, 0));
        int above = row == 0 ? Origin.NOWHERE : table.rows().get(row - 1).line();
        if (above != Origin.NOWHERE && table.rows().get(row).line() > above + 1) {
            findings.problem(
                    table,
                    row,
                    0,
                    name
                            + " stands apart from the rows above and needs no RE. Give it a time if it is a part, or remove the row.");
        } else {
            findings.notice(table, row, 0, name + " needs no RE, so it can go in any cell.");
        }
    }
}
