package cellplanner.tables;

import cellplanner.plant.Unit;
import java.math.BigDecimal;
import java.util.Objects;

/** Makes two REs one. */
public final class ReMerge {
    private ReMerge() {}

    /** Times add up, and whatever offered either RE offers the one that is left. That one keeps its own row of values. */
    public static Tables merge(Tables tables, String re, String into) {
        if (re.equals(into) || !tables.res().contains(re) || !tables.res().contains(into)) {
            return tables;
        }
        Tables changed = tables;
        for (TableId id : TableId.matrices()) {
            changed = changed.with(merged(tables, id, re, into));
        }
        Table routings = tables.stored(TableId.ROUTINGS);
        changed = changed.with(Renames.replaced(routings, tables.column(TableId.ROUTINGS, Field.RE), re, into));
        Table list = tables.stored(TableId.RES);
        return changed.with(new TableDraft(list)
                .removeRows(row -> Names.key(list.text(row, 0)).equals(Names.key(re)))
                .build());
    }

    private static Table merged(Tables tables, TableId id, String re, String into) {
        Table table = tables.stored(id);
        int from = tables.schema().column(id, re);
        int to = tables.schema().column(id, into);
        TableDraft draft = new TableDraft(table);
        if (from < 0) {
            return table;
        }
        if (to < 0) {
            return draft.setHeader(from, ReEdits.renamed(tables, table.header(from), into))
                    .build();
        }
        Notations notations = new Notations(tables);
        for (int row = 0; row < table.rowCount(); row++) {
            if (Mark.of(table.entry(row, from)) != Mark.NO) {
                draft.set(
                        row,
                        to,
                        id == TableId.PARTS
                                ? sum(tables, notations, row, from, to)
                                : better(tables, id, row, from, to));
            }
        }
        return draft.removeColumn(from).build();
    }

    /** What cannot be added up stays side by side, where the reader points it out. */
    private static Entry sum(Tables tables, Notations notations, int row, int from, int to) {
        Entry moved = tables.stored(TableId.PARTS).entry(row, from);
        Entry kept = tables.stored(TableId.PARTS).entry(row, to);
        boolean alone = Mark.of(kept) == Mark.NO;
        Amount one = notations.parse(TableId.PARTS, from, moved);
        Amount other = alone ? Amount.of(BigDecimal.ZERO) : notations.parse(TableId.PARTS, to, kept);
        if (one == null || other == null || one.percent() || other.percent()) {
            boolean marks = Mark.of(moved) == Mark.YES && Mark.of(kept) == Mark.YES;
            return alone || marks ? moved : Entry.text(kept.text() + " + " + moved.text());
        }
        Scale scale = Scale.ofTimes(tables, to);
        Unit unit = Scale.ofTimes(tables, from).unit();
        return scale.time(Objects.requireNonNullElse(one.unit(), unit)
                .toSeconds(one.value())
                .add(Objects.requireNonNullElse(other.unit(), scale.unit()).toSeconds(other.value())));
    }

    /** The higher skill level, or else the entry that says yes. */
    private static Entry better(Tables tables, TableId id, int row, int from, int to) {
        Entry moved = tables.stored(id).entry(row, from);
        Entry kept = tables.stored(id).entry(row, to);
        BigDecimal one = Mark.level(moved);
        BigDecimal other = Mark.level(kept);
        if (one != null && other != null) {
            return one.compareTo(other) > 0 ? moved : kept;
        }
        return Mark.of(kept) == Mark.NO || (tables.marked(id, row, from) && !tables.marked(id, row, to)) ? moved : kept;
    }
}
