package cellplanner.tables;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Edits to entries and rows. Each is one gesture, never drops what was typed, and returns the changed tables. */
public final class Edits {
    private Edits() {}

    /**
     * Types or pastes a block with its corner at a place, adding rows and columns as needed. Typing over one name is a
     * rename, which carries through the other tables.
     */
    public static Tables setCells(Tables tables, TableId id, int row, int column, List<List<String>> block) {
        int width = block.stream().mapToInt(List::size).max().orElse(0);
        return setCells(
                tables,
                id,
                IntStream.range(row, row + block.size()).boxed().toList(),
                IntStream.range(column, column + width).boxed().toList(),
                block);
    }

    /** The same, where each of the block's lines and columns is told its place, as in a sorted grid. */
    public static Tables setCells(
            Tables tables, TableId id, List<Integer> rows, List<Integer> columns, List<List<String>> block) {
        Table before = tables.table(id);
        TableDraft draft = new TableDraft(before);
        int width = 1 + columns.stream().max(Integer::compare).orElse(0);
        for (int added = before.columnCount(); added < width; added++) {
            draft.insertColumn(added, Names.unused("Column " + (added + 1), before.headers()), unused -> Entry.BLANK);
        }
        Typing typing = new Typing(tables, block);
        for (int r = 0; r < block.size(); r++) {
            for (int c = 0; c < block.get(r).size(); c++) {
                String text = Names.trim(block.get(r).get(c));
                Entry old = before.entry(rows.get(r), columns.get(c));
                boolean unchanged = text.equals(old.text()) && !Numbers.isAmbiguous(old);
                if (!unchanged) {
                    draft.set(rows.get(r), columns.get(c), typing.entry(id, columns.get(c), text));
                }
            }
        }
        Table after = draft.build();
        if (after.equals(before)) {
            return tables;
        }
        if (id == TableId.RES) {
            return ReEdits.followList(tables, after);
        }
        return columns.contains(0) && block.size() == 1
                ? Renames.carry(tables, after, rows.get(0))
                : tables.with(after);
    }

    public static Tables setCell(Tables tables, TableId id, int row, int column, String text) {
        return setCells(tables, id, row, column, List.of(List.of(text)));
    }

    public static Tables clear(Tables tables, TableId id, Collection<Spot> spots) {
        return change(tables, id, spots, spot -> Entry.BLANK);
    }

    /** Marks all the capabilities among the spots, or clears them if all are marked already. */
    public static Tables toggle(Tables tables, TableId id, Collection<Spot> spots) {
        List<Spot> marks = spots.stream()
                .filter(spot -> tables.role(id, spot.column()) == Role.MARK)
                .toList();
        if (marks.stream().allMatch(spot -> tables.marked(id, spot.row(), spot.column()))) {
            return clear(tables, id, marks);
        }
        return change(
                tables,
                id,
                marks.stream()
                        .filter(spot -> !tables.marked(id, spot.row(), spot.column()))
                        .toList(),
                spot -> yes(tables.leastLevel(id, spot.column())));
    }

    /** Changes the times, demands, capacities, prices and sizes among the spots: 20 adds a fifth, and -20 takes one off. */
    public static Tables scale(Tables tables, TableId id, Collection<Spot> spots, BigDecimal percent) {
        BigDecimal factor = BigDecimal.ONE.add(percent.movePointLeft(2));
        Notations notations = new Notations(tables);
        List<Integer> fields = Stream.of(
                        Field.DEMAND,
                        Field.CAPACITY,
                        Field.COST,
                        Field.AVAILABILITY,
                        Field.BATCH_SIZE,
                        Field.TRIP_COST,
                        Field.OUTSIDE_PRICE,
                        Field.SETUP,
                        Field.ATTENDANCE,
                        Field.TRAINING_COST,
                        Field.OUTSIDE_RATE,
                        Field.LENGTH)
                .map(field -> tables.column(id, field))
                .toList();
        return change(tables, id, spots, spot -> {
            Entry entry = tables.table(id).entry(spot.row(), spot.column());
            boolean scalable = fields.contains(spot.column()) || tables.role(id, spot.column()) == Role.TIME;
            Amount amount = scalable ? notations.parse(id, spot.column(), entry) : null;
            return amount == null
                    ? entry
                    : amount.entryFor(amount.value().multiply(factor, new MathContext(Entry.DIGITS)));
        });
    }

    public static Tables insertRows(Tables tables, TableId id, int at, int count) {
        Table table = tables.table(id);
        return tables.with(new TableDraft(table)
                .insertRows(Math.min(at, table.rowCount()), Collections.nCopies(count, Row.BLANK))
                .build());
    }

    /** Puts copies below the last of the rows, under names that are free. */
    public static Tables duplicateRows(Tables tables, TableId id, Collection<Integer> rows) {
        Table table = tables.table(id);
        List<Integer> chosen =
                rows.stream().filter(row -> row < table.rowCount()).sorted().toList();
        if (chosen.isEmpty()) {
            return tables;
        }
        if (id == TableId.RES) {
            Tables changed = tables;
            for (int row : chosen) {
                changed = ReEdits.duplicate(changed, table.text(row, 0));
            }
            return changed;
        }
        TableDraft draft = new TableDraft(table);
        Table named = id == TableId.ROUTINGS ? Renames.withPartsFilledIn(table) : table;
        List<String> taken = new ArrayList<>(table.names());
        int at = chosen.get(chosen.size() - 1) + 1;
        for (int row : chosen) {
            draft.insertRows(at, List.of(new Row(named.rows().get(row).entries(), Origin.NOWHERE)));
            if (id.kind() != null && !table.entry(row, 0).isBlank()) {
                String name = Names.unused(table.text(row, 0) + " copy", taken);
                taken.add(name);
                draft.set(at, 0, Entry.text(name));
                tables = id == TableId.PARTS ? Renames.copyRoutings(tables, table.text(row, 0), name) : tables;
            }
            at++;
        }
        return tables.with(draft.build());
    }

    /** An item's routings and rules go with it, and an RE's columns with it. */
    public static Tables removeRows(Tables tables, TableId id, Collection<Integer> rows) {
        Table before = tables.table(id);
        Set<Integer> unwanted = Set.copyOf(rows);
        TableDraft draft = new TableDraft(before);
        if (id == TableId.ROUTINGS) {
            // The row below may have gone by the name on one that is removed.
            Table named = Renames.withPartsFilledIn(before);
            rows.stream()
                    .map(row -> nextFilled(before, row))
                    .filter(row -> row < before.rowCount())
                    .forEach(row -> draft.set(row, 0, named.entry(row, 0)));
        }
        Table after = draft.removeRows(unwanted::contains).build();
        Set<String> left = after.names().stream().map(Names::key).collect(Collectors.toSet());
        List<String> gone = rows.stream()
                .map(row -> before.text(row, 0))
                .filter(name -> !name.isEmpty() && !left.contains(Names.key(name)))
                .toList();
        Tables changed = tables;
        for (String re : id == TableId.RES ? gone : List.<String>of()) {
            changed = ReEdits.remove(changed, re);
        }
        return Renames.forget(changed, id, gone).with(after);
    }

    /** Adds an optional column, filled so that the plant stays the same. */
    public static Tables addColumn(Tables tables, TableId id, Field field) {
        if (tables.column(id, field) >= 0) {
            return tables;
        }
        int at = field == Field.STEP
                ? 1
                : 1
                        + id.fields().subList(0, id.fields().indexOf(field)).stream()
                                .mapToInt(earlier -> tables.column(id, earlier))
                                .max()
                                .orElse(0);
        // An RE keeps its name, even if that is Shared.
        String header =
                id.kind() != null && field.isFormat2() && tables.schema().reNamed(field.label()) != null
                        ? field.label() + " (input)"
                        : field.label();
        Tables added = tables.with(new TableDraft(tables.table(id))
                .insertColumn(at, header, row -> field.standard())
                .build());
        return field.isFormat2() ? WorkbookFormat.strict(added) : added;
    }

    /** Changes a heading, which is how a misspelt one is put right. An RE is renamed in every table. */
    public static Tables renameColumn(Tables tables, TableId id, int column, String header) {
        String re = tables.re(id, column);
        if (re != null && ReEdits.objection(tables, header) == null) {
            return ReEdits.rename(tables, re, header);
        }
        return tables.with(new TableDraft(tables.table(id))
                .setHeader(column, Names.trim(header))
                .build());
    }

    /** Removes a column from this table alone. The names cannot be removed. */
    public static Tables removeColumn(Tables tables, TableId id, int column) {
        return column == 0
                ? tables
                : tables.with(
                        new TableDraft(tables.table(id)).removeColumn(column).build());
    }

    /** Gives a setting a value; an empty one brings back its default. */
    public static Tables set(Tables tables, Setting setting, String text) {
        return set(tables, setting, new Typing(tables, List.of(List.of(text))).value(Names.trim(text)));
    }

    static Tables set(Tables tables, Setting setting, Entry value) {
        if (tables.settingEntry(setting).equals(value)) {
            return tables;
        }
        Tables ready = addColumn(tables, TableId.SETTINGS, Field.VALUE);
        TableDraft draft = new TableDraft(ready.stored(TableId.SETTINGS));
        int row = ready.row(setting);
        if (row < 0) {
            row = draft.rowCount();
            draft.set(row, 0, Entry.text(setting.label()));
        }
        return ready.with(draft.set(row, ready.column(TableId.SETTINGS, Field.VALUE), value)
                .build());
    }

    /** The mark that says yes, given the least skill level that counts, if levels are in use. */
    static Entry yes(@Nullable BigDecimal level) {
        return level == null || level.signum() <= 0 ? Entry.text("x") : Entry.number(level);
    }

    private static int nextFilled(Table table, int row) {
        int next = row + 1;
        while (next < table.rowCount() && table.rows().get(next).isBlank()) {
            next++;
        }
        return next;
    }

    private static Tables change(Tables tables, TableId id, Collection<Spot> spots, Function<Spot, Entry> change) {
        Table before = tables.table(id);
        TableDraft draft = new TableDraft(before);
        for (Spot spot : spots) {
            Entry entry = change.apply(spot);
            if (!entry.equals(before.entry(spot.row(), spot.column()))) {
                draft.set(spot.row(), spot.column(), entry);
            }
        }
        Table after = draft.build();
        return after.equals(before) ? tables : tables.with(after);
    }
}
