package cellplanner.tables;

import cellplanner.plant.Unit;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads the long list of part, step, RE, time and setup. Rows for the same part and RE add up. */
final class RoutingsReader {
    private final Table table;
    private final Values values;
    private final Findings findings;
    private final int demandColumn;
    private final Scale demandScale;
    private final Map<String, Map<String, BigDecimal>> times = new HashMap<>();
    private final Map<String, BigDecimal> demands = new HashMap<>();
    private final Map<String, Map<String, Setup>> setups = new HashMap<>();
    private final Map<String, List<Step>> steps = new HashMap<>();
    private final ElementsReader elements;
    private final int stepColumn;
    private final int setupColumn;
    private final Scale setupScale;

    /** One row of a part. It has no number where its Step is blank. */
    private record Step(int row, @Nullable BigDecimal number, String re) {}

    RoutingsReader(Tables tables, ElementsReader elements, Values values, Findings findings) {
        this.elements = elements;
        stepColumn = tables.column(TableId.ROUTINGS, Field.STEP);
        setupColumn = tables.column(TableId.ROUTINGS, Field.SETUP);
        setupScale = Scale.of(tables, TableId.ROUTINGS, Field.SETUP);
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

    /** The setups above zero, by RE. */
    Map<String, Setup> setups(String part) {
        return setups.isEmpty() ? Map.of() : setups.getOrDefault(Names.key(part), Map.of());
    }

    /**
     * A part's REs in the order of its steps; null when the order is unknown.
     *
     * @param needed the REs that it has a time for, here or in Parts
     */
    @Nullable
    List<String> route(String part, Set<String> needed) {
        List<Step> own = steps.isEmpty() ? List.of() : steps.getOrDefault(Names.key(part), List.of());
        List<Step> unnumbered =
                own.stream().filter(step -> step.number() == null).toList();
        if (unnumbered.size() == own.size()) {
            return null;
        }
        if (!unnumbered.isEmpty()) {
            if (table.entry(unnumbered.get(0).row(), stepColumn).isBlank()) {
                findings.notice(
                        table,
                        unnumbered.get(0).row(),
                        stepColumn,
                        "This row has no step, so the order of " + part + " is unknown. Number all of its rows.");
            }
            return null;
        }
        List<String> route = own.stream()
                .sorted(Comparator.comparing(step -> Objects.requireNonNull(step.number())))
                .map(Step::re)
                .toList();
        if (!route.containsAll(needed)) {
            findings.notice(
                    table,
                    own.get(0).row(),
                    stepColumn,
                    part + " also has times in Parts, so its order is unknown. Give all of its steps here.");
            return null;
        }
        return route;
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
            } else {
                if (time != null && time.signum() > 0) {
                    times.computeIfAbsent(Names.key(part), key -> new LinkedHashMap<>())
                            .merge(re, time, BigDecimal::add);
                }
                readSetup(row, part, re);
                readStep(row, part, re);
            }
            readDemand(row, part);
        }
    }

    private void readSetup(int row, String part, String re) {
        Setup setup = table.entry(row, setupColumn).isBlank()
                ? elements.setup(re)
                : Setup.read(new Values.Place(table, row, setupColumn, "Setup of " + part), setupScale, values);
        if (setup != null) {
            setups.computeIfAbsent(Names.key(part), key -> new LinkedHashMap<>())
                    .merge(re, setup, Setup::plus);
        }
    }

    private void readStep(int row, String part, String re) {
        if (stepColumn >= 0) {
            Values.Place place = new Values.Place(table, row, stepColumn, "Step of " + part);
            steps.computeIfAbsent(Names.key(part), key -> new ArrayList<>())
                    .add(new Step(row, place.entry().isBlank() ? null : values.plain(place), re));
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
