package cellplanner.tables;

import cellplanner.plant.Unit;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** Moves the parts' times to Routings, where they can have steps and setups. */
public final class RoutingEdits {
    private static final int STEP_GAP = 10;

    private RoutingEdits() {}

    /**
     * Turns each time in Parts into a row of Routings, and removes the columns of times. The work stays the same, and a
     * bad entry moves as it is.
     *
     * @param numbered whether the columns stand in the order of the work, so that they give the steps
     */
    public static Tables moveTimes(Tables tables, boolean numbered) {
        Tables ready = tables;
        for (Field field : List.of(Field.RE, Field.TIME, Field.STEP, Field.SETUP)) {
            ready = Edits.addColumn(ready, TableId.ROUTINGS, field);
        }
        Table parts = tables.stored(TableId.PARTS);
        Map<Integer, String> columns = tables.schema().reColumns(TableId.PARTS);
        Unit unit = Scale.of(ready, TableId.ROUTINGS, Field.TIME).unit();
        Notations notations = new Notations(tables);
        boolean sound = Reading.of(tables).problems().isEmpty();
        TableDraft routings = new TableDraft(ready.stored(TableId.ROUTINGS));
        for (int row = 0; row < parts.rowCount(); row++) {
            int step = 0;
            for (Map.Entry<Integer, String> column : columns.entrySet()) {
                Entry entry = parts.entry(row, column.getKey());
                if (Mark.of(entry) == Mark.NO) {
                    continue;
                }
                // Where a mark is accepted for a time, it counts as 1.
                Amount amount = sound && !entry.isNumeric()
                        ? Amount.of(BigDecimal.ONE)
                        : notations.parse(TableId.PARTS, column.getKey(), entry);
                Unit own = Scale.ofTimes(tables, column.getKey()).unit();
                int at = routings.rowCount();
                step += STEP_GAP;
                // A blank name would give the row to the part above.
                routings.set(at, 0, parts.entry(row, 0).isBlank() ? Entry.text("?") : parts.entry(row, 0))
                        .set(
                                at,
                                ready.column(TableId.ROUTINGS, Field.STEP),
                                numbered ? Entry.number(BigDecimal.valueOf(step)) : Entry.BLANK)
                        .set(at, ready.column(TableId.ROUTINGS, Field.RE), Entry.text(column.getValue()))
                        .set(
                                at,
                                ready.column(TableId.ROUTINGS, Field.TIME),
                                amount != null && amount.isPlain() ? time(ready, amount.value(), own, unit) : entry);
            }
        }
        TableDraft bare = new TableDraft(parts);
        columns.keySet().stream().sorted(Comparator.reverseOrder()).forEach(bare::removeColumn);
        // The columns may have been all that named an RE.
        return ready.with(tables.table(TableId.RES)).with(bare.build()).with(routings.build());
    }

    /** An empty Routings sheet may already have a heading such as "Pieces per hour". */
    private static Entry time(Tables tables, BigDecimal value, Unit from, Unit to) {
        Entry spelt = tables.schema().routings().entry(Field.TIME, from.toSeconds(value), BigDecimal.ONE);
        return spelt == null ? UnitEdits.written(value, from, to) : spelt;
    }
}
