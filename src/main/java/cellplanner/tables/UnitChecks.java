package cellplanner.tables;

import cellplanner.plant.Unit;
import cellplanner.plant.Units;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Looks for signs that numbers count in something other than what they are about to be read in. */
final class UnitChecks {
    private static final Pattern SPOKEN_UNIT = Pattern.compile(
            "(?i)(?:\\bin |[(\\[]|: ?|= ?|^)(seconds|secs?|minutes|mins?|hours|hrs?|(?<=[(\\[])[sh](?=[)\\]/]))\\b");

    /** A figure that capacities are worked out from, such as "Hours per shift 8". */
    private static final Pattern CALENDAR = Pattern.compile("(?i)\\p{L}+ ?(per |/ ?)(shift|day|week):? [\\d.,]+");

    private final Tables tables;
    private final Findings findings;

    UnitChecks(Tables tables, Findings findings) {
        this.tables = tables;
        this.findings = findings;
    }

    void check() {
        Units stated = SettingsReader.statedUnits(tables);
        List<Integer> timeColumns =
                List.copyOf(tables.schema().reColumns(TableId.PARTS).keySet());
        Table parts = tables.stored(TableId.PARTS);
        if (timeColumns.stream().anyMatch(column -> tables.schema().reUnit(parts.header(column)) == null)) {
            checkSurroundings(parts, stated.time(), Setting.TIME_UNIT);
        }
        if (!tables.schema().routings().namesUnits()) {
            checkSurroundings(tables.stored(TableId.ROUTINGS), stated.time(), Setting.TIME_UNIT);
        }
        checkCapacity(TableId.MACHINES, TableId.WORKERS, stated.capacity());
        checkCapacity(TableId.WORKERS, TableId.MACHINES, stated.capacity());
        timeColumns.stream()
                .map(column -> Scale.ofTimes(tables, column).unit())
                .distinct()
                .forEach(used -> checkUnitColumns(TableId.PARTS, used));

        for (TableId id : List.of(TableId.MACHINES, TableId.WORKERS)) {
            checkUnitColumns(id, Scale.of(tables, id, Field.CAPACITY).unit());
        }
    }

    private void checkUnitColumns(TableId id, Unit used) {
        Table table = tables.stored(id);
        for (int column : UnitColumns.in(table, tables.schema().freeColumns(id))) {
            IntStream.range(0, table.rowCount())
                    .filter(row -> Mark.of(table.entry(row, column)) != Mark.NO
                            && UnitColumns.spoken(table.entry(row, column)) != used)
                    .findFirst()
                    .ifPresent(row -> findings.problem(
                            table,
                            row,
                            column,
                            "The unit is %s, but other numbers here count in %s. Use one unit for the sheet, or remove this column and write each unit beside its number, as in 90 s."
                                    .formatted(Names.quoted(table.text(row, column)), used.label())));
        }
    }

    private void checkCapacity(TableId id, TableId other, Unit stated) {
        Table table = tables.stored(id);
        int column = tables.column(id, Field.CAPACITY);
        if (table.filled(column).noneMatch(Entry::isNumeric)) {
            return;
        }
        Heading capacity = heading(id, Field.CAPACITY);
        String header = Names.quoted(table.header(column));
        String period = heading(TableId.PARTS, Field.DEMAND).period();
        period = period.isEmpty() && id == TableId.WORKERS
                ? heading(other, Field.CAPACITY).period()
                : period;
        if (!period.isEmpty() && !capacity.period().isEmpty() && !period.equals(capacity.period())) {
            findings.problem(
                    table,
                    Problem.NONE,
                    column,
                    "%s is per %s, but other figures are per %s. Give demand and capacities for the same period."
                            .formatted(header, capacity.period(), period));
        }
        if (capacity.unit() != null) {
            return;
        }
        Unit otherUnit = heading(other, Field.CAPACITY).unit();
        if (!capacity.otherUnit().isEmpty()) {
            findings.problem(
                    table,
                    Problem.NONE,
                    column,
                    header + " counts in " + capacity.otherUnit()
                            + ". Give capacities in seconds, minutes or hours, and say which in the heading.");
        } else if (otherUnit != null
                && otherUnit != stated
                && tables.schema().unit(id, stated) == stated
                && tables.setting(Setting.CAPACITY_UNIT).isEmpty()) {
            findings.notice(
                    table,
                    Problem.NONE,
                    column,
                    "%s is read in %s, although %s gives its capacities in %s."
                            .formatted(header, stated.label(), other.label(), otherUnit.label()));
        }
        checkSurroundings(table, stated, Setting.CAPACITY_UNIT);
    }

    /** A title such as "All times in seconds" is not obeyed, but neither may it be passed over. */
    private void checkSurroundings(Table table, Unit stated, Setting setting) {
        Unit used = tables.schema().unit(table.id(), stated);
        Origin origin = table.origin();
        if (origin == null || !tables.setting(setting).isEmpty()) {
            return;
        }
        for (String text : origin.surroundings()) {
            List<@Nullable Unit> spoken = SPOKEN_UNIT
                    .matcher(text)
                    .results()
                    .<@Nullable Unit>map(found -> Heading.unitOf(found.group(1)))
                    .toList();
            if (!spoken.isEmpty() && !CALENDAR.matcher(text).matches() && !spoken.contains(used)) {
                findings.problem(
                        table,
                        "The sheet says %s, but its numbers would be read in %s. Add the setting %s to say which is right."
                                .formatted(Names.quoted(text), used.label(), setting.label()));
                return;
            }
        }
    }

    private Heading heading(TableId id, Field field) {
        int column = tables.column(id, field);
        return Heading.of(column < 0 ? "" : tables.stored(id).header(column));
    }
}
