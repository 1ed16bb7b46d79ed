package cellplanner.tables;

import cellplanner.plant.Part;
import cellplanner.plant.Unit;
import cellplanner.tables.importing.RoutedPart;
import cellplanner.tables.importing.RoutingSheet;
import cellplanner.tables.importing.Step;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Holds what {@link RoutingSheet} reads against the other tables. Rows for the same part and RE add up. */
final class RoutingsReader implements RoutingSheet.Host {
    /** The fields of format 2 that belong to other sheets, but that an export may give on each of its rows. */
    static final List<Field> BORROWED = List.of(Field.BATCH_SIZE, Field.ATTENDANCE, Field.OUTSIDE_RATE);

    private final Tables tables;
    private final Table table;
    private final ElementsReader elements;
    private final Values values;
    private final Findings findings;
    private final Notations notations;
    private final Unit unit;
    private final int demandColumn;
    private final Map<String, RoutedPart> parts = new LinkedHashMap<>();
    private final Map<String, BigDecimal> outsideRates = new HashMap<>();
    private final Map<String, String> res = new HashMap<>();
    private final Set<Spot> refused = new HashSet<>();

    RoutingsReader(Tables tables, ElementsReader elements, Values values, Findings findings) {
        this.tables = tables;
        this.elements = elements;
        this.values = values;
        this.findings = findings;
        table = tables.stored(TableId.ROUTINGS);
        notations = new Notations(tables);
        unit = SettingsReader.statedUnits(tables).time();
        demandColumn = tables.column(TableId.PARTS, Field.DEMAND) < 0 ? column(Field.DEMAND) : -1;
        if (!table.isEmpty() && column(Field.RE) > 0 && column(Field.TIME) > 0) {
            read();
        }
    }

    boolean hasDemand() {
        return demandColumn >= 0;
    }

    /** The times above zero, by RE. */
    Map<String, BigDecimal> times(String part) {
        Map<String, BigDecimal> times = new LinkedHashMap<>();
        steps(part).stream()
                .filter(step -> step.run().signum() > 0)
                .forEach(step -> times.merge(re(step), step.run(), BigDecimal::add));
        times.replaceAll((re, seconds) -> rounded(seconds));
        return times;
    }

    /** The setups above zero, by RE. */
    Map<String, Setup> setups(String part) {
        Map<String, Setup> setups = new LinkedHashMap<>();
        int column = column(Field.SETUP) >= 0 ? column(Field.SETUP) : column(Field.TIME);
        for (Step step : steps(part)) {
            BigDecimal own = step.setup();
            Setup setup = own == null
                    ? elements.setup(re(step))
                    : new Setup(rounded(own), new Values.Place(table, step.row() - 1, column, "Setup of " + part));
            if (setup != null && setup.seconds().signum() > 0) {
                setups.merge(re(step), setup, Setup::plus);
            }
        }
        return setups;
    }

    /** Null where its rows give none. */
    @Nullable
    BigDecimal batchSize(String part) {
        RoutedPart routed = find(part);
        return routed == null ? null : routed.batchSize();
    }

    /**
     * A part's REs in the order of its steps; null when the order is unknown.
     *
     * @param needed the REs that it has a time for, here or in Parts
     */
    @Nullable
    List<String> route(String part, Set<String> needed) {
        List<Step> own = steps(part);
        List<Step> unnumbered =
                own.stream().filter(step -> step.number() == null).toList();
        if (unnumbered.size() == own.size()) {
            return null;
        }
        int column = column(Field.STEP);
        if (!unnumbered.isEmpty()) {
            int row = unnumbered.get(0).row() - 1;
            if (table.entry(row, column).isBlank()) {
                notice(
                        row,
                        column,
                        "This row has no step, so the order of " + part + " is unknown. Number all of its rows.");
            }
            return null;
        }
        List<String> route = own.stream()
                .sorted(Comparator.comparing(step -> Objects.requireNonNull(step.number())))
                .map(this::re)
                .toList();
        if (!route.containsAll(needed)) {
            notice(
                    own.get(0).row() - 1,
                    column,
                    part + " also has times in Parts, so its order is unknown. Give all of its steps here.");
            return null;
        }
        return route;
    }

    @Nullable
    BigDecimal demand(String part) {
        RoutedPart routed = find(part);
        BigDecimal demand = !hasDemand() ? BigDecimal.ONE : routed == null ? null : routed.demand();
        if (demand == null) {
            problem(
                    Problem.NONE,
                    demandColumn,
                    "No row gives the demand of " + part + ". Enter it on one of its rows.");
        }
        return demand;
    }

    /** Gives the REs the attendance and the outside rate that these rows imply, where their own table has none. */
    void complete(List<Part> read) {
        Map<String, BigDecimal> demands = new HashMap<>();
        (parts.isEmpty() ? List.<Part>of() : read).forEach(part -> demands.put(Names.key(part.name()), part.demand()));
        elements.complete(
                RoutedPart.attendance(
                        parts.values(),
                        operation -> Objects.requireNonNull(res.get(operation)),
                        part -> demands.getOrDefault(Names.key(part.name()), BigDecimal.ONE)),
                outsideRates);
    }

    @Override
    public @Nullable Amount parse(int column, Entry entry) {
        return notations.parse(TableId.ROUTINGS, column, entry);
    }

    @Override
    public void unreadable(int row, int column, String part) {
        if (refused.add(new Spot(row, column))) {
            Values.Place place = new Values.Place(
                    table, row, column, (column == column(Field.SETUP) ? "Setup of " : "The time of ") + part);
            if (place.entry().text().matches(".*\\d ?-")) {
                values.refuse(place, "It cannot be negative. Enter 0 or more.");
            } else if (values.seconds(place, unit) != null) {
                values.refuse(place, "Enter a number.");
            }
        }
    }

    @Override
    public void problem(int row, int column, String message) {
        findings.problem(table, row, column, message);
    }

    @Override
    public void notice(int row, int column, String message) {
        findings.notice(table, row, column, message);
    }

    private void read() {
        RoutingSheet sheet = tables.schema().routings();
        Map<Field, Integer> columns = new HashMap<>(
                Map.of(Field.STEP, column(Field.STEP), Field.SETUP, column(Field.SETUP), Field.DEMAND, demandColumn));
        BORROWED.stream()
                .filter(field -> tables.isNote(TableId.ROUTINGS, sheet.column(field)))
                .forEach(field -> columns.put(field, -1));
        RoutingSheet.Work work = sheet.read(unit, columns, this);
        Map<String, String> names = tables.stored(TableId.PARTS).namesByKey();
        for (RoutedPart part : work.parts()) {
            if (!names.containsKey(Names.key(part.name()))) {
                problem(
                        part.row() - 1,
                        0,
                        Names.quoted(part.name()) + " is not in Parts. Add it there, or correct the name."
                                + Names.didYouMean(part.name(), names.values()));
            }
            parts.put(
                    Names.key(part.name()),
                    new RoutedPart(
                            part.name(),
                            part.row(),
                            part.demand(),
                            part.batchSize(),
                            part.steps().stream()
                                    .filter(step -> isKnown(part, step))
                                    .toList()));
        }
        work.outsideRates()
                .forEach((operation, rate) -> outsideRates.put(
                        Objects.requireNonNullElse(tables.schema().reNamed(operation), operation), rate));
    }

    private boolean isKnown(RoutedPart part, Step step) {
        boolean known = res.computeIfAbsent(step.operation(), tables.schema()::reNamed) != null;
        if (!known) {
            values.refuse(
                    new Values.Place(table, step.row() - 1, column(Field.RE), "The RE of " + part.name()),
                    "Name one of the resource elements." + Names.didYouMean(step.operation(), tables.res()));
        }
        return known;
    }

    private BigDecimal rounded(BigDecimal seconds) {
        return tables.schema().routings().divides() ? RoutedPart.rounded(seconds, unit) : seconds;
    }

    private @Nullable RoutedPart find(String part) {
        return parts.isEmpty() ? null : parts.get(Names.key(part));
    }

    private List<Step> steps(String part) {
        RoutedPart routed = find(part);
        return routed == null ? List.of() : routed.steps();
    }

    private String re(Step step) {
        return Objects.requireNonNull(res.get(step.operation()));
    }

    private int column(Field field) {
        return tables.column(TableId.ROUTINGS, field);
    }
}
