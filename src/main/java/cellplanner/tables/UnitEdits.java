package cellplanner.tables;

import cellplanner.plant.Plant;
import cellplanner.plant.Unit;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Keeps times, setups and capacities the same length when the unit that they are written in changes. */
public final class UnitEdits {
    /** A bare number that a new setting would read in another unit, and what stands for the same time then. */
    public record Conversion(TableId table, Spot spot, Entry written, Unit from, Unit to, Entry converted) {}

    private UnitEdits() {}

    /** What a column's bare numbers count in; null for a column that holds no times, or rates, or a unit on each row. */
    public static @Nullable Unit unit(Tables tables, TableId id, int column) {
        Field field = tables.field(id, column);
        if (field == Field.TIME || field == Field.SETUP || field == Field.CAPACITY) {
            boolean own = id == TableId.ROUTINGS && tables.schema().routings().hasOwnUnits(column);
            return own ? null : Scale.of(tables, id, field).unit();
        }
        return id == TableId.PARTS && tables.re(id, column) != null
                ? Scale.ofTimes(tables, column).unit()
                : null;
    }

    /**
     * The entries whose meaning a change of settings changes. One with a unit of its own, or in its heading, has none.
     *
     * @param after the same tables with other settings
     */
    public static List<Conversion> conversions(Tables before, Tables after) {
        List<Conversion> found = new ArrayList<>();
        Notations notations = new Notations(before);
        for (TableId id : TableId.values()) {
            Table table = before.stored(id);
            for (int column = 1; column < table.columnCount(); column++) {
                Unit from = unit(before, id, column);
                Unit to = unit(after, id, column);
                for (int row = 0; from != null && to != null && from != to && row < table.rowCount(); row++) {
                    Entry entry = table.entry(row, column);
                    Amount amount = notations.parse(id, column, entry);
                    if (amount != null && amount.isPlain() && amount.value().signum() != 0) {
                        found.add(new Conversion(
                                id, new Spot(row, column), entry, from, to, written(amount.value(), from, to)));
                    }
                }
            }
        }
        return found;
    }

    /** The tables with the new settings, and with every time as long as it was before. */
    public static Tables convert(Tables before, Tables after) {
        List<Conversion> conversions = conversions(before, after);
        Tables converted = after;
        for (TableId id : TableId.values()) {
            TableDraft draft = new TableDraft(after.stored(id));
            conversions.stream()
                    .filter(each -> each.table() == id)
                    .forEach(each -> draft.set(each.spot().row(), each.spot().column(), each.converted()));
            converted = converted.with(draft.build());
        }
        return converted;
    }

    /** Whether {@link #convert} keeps all the work. An ERP export in Routings may hold other times, such as labour. */
    public static boolean keepsWork(Tables before, Tables after) {
        Plant was = Reading.of(before).draft();
        Plant now = Reading.of(convert(before, after)).draft();
        return was.parts().equals(now.parts()) && was.elements().equals(now.elements());
    }

    /** A time for a column in another unit. It keeps its own where that cannot hold it exactly: 20 min is no 0.333 h. */
    static Entry written(BigDecimal value, Unit from, Unit to) {
        BigDecimal seconds = from.toSeconds(value);
        BigDecimal amount = to.fromSeconds(seconds).stripTrailingZeros();
        boolean exact =
                amount.precision() <= Entry.DIGITS && to.toSeconds(amount).compareTo(seconds) == 0;
        return exact ? Entry.number(amount) : Entry.number(value, " " + from.symbol());
    }
}
