package cellplanner.tables;

import cellplanner.plant.Unit;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads the long list of part, RE and time. Rows for the same part and RE add up. */
final class RoutingsReader {
    private final Table table;
    private final Values values;
    private final Findings findings;
    private final int demandColumn;
    private final Scale demandScale;
    private final Map<String, Map<String, BigDecimal>> times = new HashMap<>();
    private final Map<String, BigDecimal> demands = new HashMap<>();

    RoutingsReader(Tables tables, Values values, Findings findings) {
        this.values = values;
        this.findings = findings;
        table = tables.stored(TableId.ROUTINGS);
        demandColumn =
                tables.column(TableId.PARTS, Field.DEMAND) < 0 ? tables.column(TableId.ROUTINGS, Field.DEMAND) : -1;
        demandScale = Scale.of(tables, TableId.ROUTINGS, Field.DEMAND);
        if (!table.isEmpty()
                && tables.column(TableId.ROUTINGS, Field.RE) > 0
                && tables.column(TableId.ROUTINGS, Field.TIME) > 0) {
            read(tables);
        }
    }

    boolean hasDemand() {
        return demandColumn >= 0;
    }

    Map<String, BigDecimal> times(String part) {
        return times.isEmpty() ? Map.of() : times.getOrDefault(Names.key(part), Map.of());
    }

    @Nullable
    BigDecimal demand(String part) {
        BigDecimal demand = hasDemand() ? demands.get(Names.key(part)) : BigDecimal.ONE;
        if (demand == null) {
            findings.problem(
                    table,
                    Problem.NONE,
                    demandColumn,
                    "No row gives the demand of " + part + ". Enter it on one of its rows.");
        }
        return demand;
    }

    private void read(Tables tables) {
        List<String> parts = tables.stored(TableId.PARTS).names();
        Set<String> known = parts.stream().map(Names::key).collect(Collectors.toCollection(HashSet::new));
        int reColumn = tables.column(TableId.ROUTINGS, Field.RE);
        int timeColumn = tables.column(TableId.ROUTINGS, Field.TIME);
        Unit unit = Scale.of(tables, TableId.ROUTINGS, Field.TIME).unit();
        String part = "";
        boolean continued = false;
        for (int row = 0; row < table.rowCount(); row++) {
            if (table.rows().get(row).isBlank()) {
                continue;
            }
            if (!table.entry(row, 0).isBlank()) {
                part = table.text(row, 0);
            } else if (part.isEmpty()) {
                findings.problem(table, row, 0, "This row names no part. Enter one, or remove the row.");
                continue;
            } else if (!continued) {
                continued = true;
                findings.notice(table, row, 0, "A row that names no part belongs to the part above it.");
            }
            if (known.add(Names.key(part))) {
                findings.problem(
                        table,
                        row,
                        0,
                        Names.quoted(part) + " is not in Parts. Add it there, or correct the name."
                                + Names.didYouMean(part, parts));
            }
            String written = table.text(row, reColumn);
            String re = tables.schema().reNamed(written);
            BigDecimal time = values.seconds(new Values.Place(table, row, timeColumn, "The time of " + part), unit);
            if (re == null) {
                values.refuse(
                        new Values.Place(table, row, reColumn, "The RE of " + part),
                        "Name one of the resource elements." + Names.didYouMean(written, tables.res()));
            } else if (time != null && time.signum() > 0) {
                times.computeIfAbsent(Names.key(part), key -> new LinkedHashMap<>())
                        .merge(re, time, BigDecimal::add);
            }
            readDemand(row, part);
        }
    }

    private void readDemand(int row, String part) {
        Values.Place place = new Values.Place(table, row, demandColumn, "Demand of " + part);
        BigDecimal written = place.entry().isBlank() ? null : values.plain(place);
        if (written != null) {
            BigDecimal demand = demandScale.read(written);
            if (demands.computeIfAbsent(Names.key(part), key -> demand).compareTo(demand) != 0) {
                values.refuse(place, "An earlier row gives another demand. Make them the same.");
            }
        }
    }
}
