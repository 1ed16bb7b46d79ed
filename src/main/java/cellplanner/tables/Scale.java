package cellplanner.tables;

import cellplanner.plant.Unit;
import cellplanner.plant.Units;
import java.math.BigDecimal;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What the bare numbers of one column count in, by its heading, a column of units or else the settings.
 *
 * @param zeros 3 when they are thousands
 */
record Scale(Unit unit, int zeros) {
    static Scale of(Tables tables, TableId id, Field field) {
        int column = tables.column(id, field);
        Heading heading = Heading.of(column < 0 ? "" : tables.stored(id).header(column));
        Units units = SettingsReader.statedUnits(tables);
        Unit stated = field == Field.CAPACITY ? units.capacity() : units.time();
        return new Scale(
                Objects.requireNonNullElse(heading.unit(), tables.schema().unit(id, stated)), heading.zeros());
    }

    /** Of an RE's column in Parts. */
    static Scale ofTimes(Tables tables, int column) {
        Unit own = tables.schema().reUnit(tables.stored(TableId.PARTS).header(column));
        Unit stated = SettingsReader.statedUnits(tables).time();
        return new Scale(own == null ? tables.schema().unit(TableId.PARTS, stated) : own, 0);
    }

    BigDecimal read(BigDecimal written) {
        return zeros == 0 ? written : written.movePointRight(zeros);
    }

    Entry number(@Nullable BigDecimal value) {
        return value == null ? Entry.BLANK : Entry.number(value.movePointLeft(zeros));
    }

    /** In seconds, and marked so, where the column's unit cannot hold the time exactly. */
    Entry time(BigDecimal seconds) {
        BigDecimal amount = unit.fromSeconds(seconds);
        return unit.toSeconds(amount).compareTo(seconds) == 0
                ? number(amount)
                : Entry.number(seconds.movePointLeft(zeros), " s");
    }
}
