package cellplanner.tables;

import cellplanner.plant.CapacityRule;
import cellplanner.plant.Kind;
import cellplanner.plant.Settings;
import cellplanner.plant.Size;
import cellplanner.plant.Unit;
import cellplanner.plant.Units;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads the Settings table. */
final class SettingsReader {
    private final Tables tables;
    private final Table table;
    private final int valueColumn;
    private final Values values;
    private final Findings findings;

    SettingsReader(Tables tables, Values values, Findings findings) {
        this.tables = tables;
        this.values = values;
        this.findings = findings;
        table = tables.stored(TableId.SETTINGS);
        valueColumn = tables.column(TableId.SETTINGS, Field.VALUE);
    }

    Settings read() {
        checkNames();
        if (values.whole(place(Setting.FORMAT), 1, 1) > WorkbookFormat.LATEST) {
            values.refuse(
                    place(Setting.FORMAT),
                    "This version of Cell Planner reads up to format " + WorkbookFormat.LATEST
                            + ". Open the workbook in a newer one.");
        }
        if (isSet(Setting.MIN_SKILL_LEVEL)) {
            values.plain(place(Setting.MIN_SKILL_LEVEL));
        }
        choice(Setting.DECIMAL_MARK, text -> Notation.named(text).isSettled() ? text : null, "");
        BigDecimal utilisation = values.share(place(Setting.MAX_UTILISATION), false);
        if (utilisation.signum() == 0) {
            values.refuse(place(Setting.MAX_UTILISATION), "No work could be done. Enter a share such as 85%.");
        }
        return new Settings(
                cells(),
                size(Kind.PART),
                size(Kind.MACHINE),
                size(Kind.WORKER),
                utilisation,
                choice(Setting.CAPACITY_RULE, SettingsReader::capacityRule, CapacityRule.EXACT),
                units(),
                price(Setting.TRIP_COST),
                Objects.requireNonNullElse(values.positive(place(Setting.HORIZON)), BigDecimal.ONE),
                Vocabulary.isUnlimited(tables.setting(Setting.BUDGET)) ? null : price(Setting.BUDGET));
    }

    private @Nullable BigDecimal price(Setting setting) {
        Values.Place place = place(setting);
        String name = table.text(place.row(), 0);
        if (isSet(setting) && Heading.of(name).zeros() > 0) {
            return values.refuse(
                    place,
                    "Its name is %s. Write the amount in full, and name it %s."
                            .formatted(Names.quoted(name), setting.label()));
        }
        return values.price(place);
    }

    private void checkNames() {
        for (int row = 0; row < table.rowCount(); row++) {
            String name = table.text(row, 0);
            String value = table.text(row, valueColumn);
            Setting setting = Setting.named(name);
            if (setting != null) {
                if (!value.equals(tables.setting(setting))) {
                    findings.problem(
                            table, row, 0, setting.label() + " is set twice, to different values. Remove one row.");
                }
            } else if (name.isEmpty()) {
                if (!value.isEmpty()) {
                    findings.problem(
                            table,
                            row,
                            0,
                            "The value " + Names.quoted(value)
                                    + " has no setting beside it. Name one, or remove the row.");
                }
            } else if (value.isEmpty()) {
                findings.notice(
                        table, row, 0, Names.quoted(name) + " is not a setting and has no value, so it is skipped.");
            } else {
                findings.problem(table, row, 0, Setting.unknown(name));
            }
        }
    }

    private int cells() {
        if (!isSet(Setting.CELLS)) {
            int row = tables.row(Setting.CELLS);
            findings.problem(
                    table,
                    row,
                    row < 0 ? Problem.NONE : valueColumn,
                    "The setting Cells is missing. Enter how many cells to form, such as 3.");
        }
        int cells = values.whole(place(Setting.CELLS), 1, 1);
        if (cells > Limits.CELLS) {
            values.refuse(place(Setting.CELLS), "The limit is " + Limits.CELLS + " cells.");
        }
        return Math.min(cells, Limits.CELLS);
    }

    private Size size(Kind kind) {
        int min = values.whole(place(Setting.min(kind)), 0, Size.DEFAULT.min());
        int max = values.limit(place(Setting.max(kind)), 0, Size.DEFAULT.max());
        if (min > max && !(kind == Kind.WORKER && tables.stored(TableId.WORKERS).isEmpty())) {
            values.refuse(
                    place(Setting.max(kind)),
                    "That is below " + Setting.min(kind).label() + ", which is " + min
                            + ". Raise the one or lower the other.");
        }
        return new Size(min, max);
    }

    /** The units of the columns whose headings name none. */
    static Units statedUnits(Tables tables) {
        Unit time = Objects.requireNonNullElse(Heading.unitOf(tables.setting(Setting.TIME_UNIT)), Units.DEFAULT.time());
        Unit capacity = Objects.requireNonNullElse(Heading.unitOf(tables.setting(Setting.CAPACITY_UNIT)), time);
        return new Units(time, capacity, tables.setting(Setting.CURRENCY));
    }

    /** Work is shown in the unit in which the machines' capacities are written. */
    private Units units() {
        choice(Setting.TIME_UNIT, Heading::unitOf, Unit.MINUTES);
        choice(Setting.CAPACITY_UNIT, Heading::unitOf, Unit.MINUTES);
        Units stated = statedUnits(tables);
        return new Units(
                stated.time(),
                Scale.of(tables, TableId.MACHINES, Field.CAPACITY).unit(),
                stated.currency());
    }

    private static @Nullable CapacityRule capacityRule(String text) {
        return Arrays.stream(CapacityRule.values())
                .filter(rule -> rule.label().equals(Names.key(text)))
                .findFirst()
                .orElse(null);
    }

    private <T> T choice(Setting setting, Function<String, @Nullable T> parse, T standard) {
        T value = isSet(setting) ? parse.apply(tables.setting(setting)) : standard;
        if (value == null) {
            values.refuse(place(setting), "Enter one of: " + String.join(", ", setting.choices()) + ".");
            return standard;
        }
        return value;
    }

    private boolean isSet(Setting setting) {
        return !tables.setting(setting).isEmpty();
    }

    private Values.Place place(Setting setting) {
        return new Values.Place(table, tables.row(setting), valueColumn, setting.label());
    }
}
