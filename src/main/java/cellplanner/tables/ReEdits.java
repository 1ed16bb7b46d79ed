package cellplanner.tables;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Edits to the REs. Each carries through the parts, machines, workers and routings. */
public final class ReEdits {
    private ReEdits() {}

    /** Why a name cannot be given to another RE; null when it can. */
    public static @Nullable String objection(Tables tables, String name) {
        if (Names.trim(name).isEmpty()) {
            return "Enter a name.";
        }
        if (tables.schema().reNamed(name) != null) {
            return "There is already an RE named " + Names.quoted(Names.trim(name)) + ".";
        }
        boolean reserved = Vocabulary.isTotal(name)
                || TableId.matrices().stream()
                        .flatMap(id -> id.fields().stream()
                                .filter(field -> !field.isFormat2() || tables.column(id, field) >= 0))
                        .anyMatch(field -> field.rank(name) == 0);
        return reserved ? Names.quoted(name) + " is a heading with a meaning of its own. Choose another name." : null;
    }

    /** Does nothing where there is an {@link #objection}. */
    public static Tables add(Tables tables, String name) {
        return add(tables, List.of(Names.trim(name)));
    }

    /** Adds them at the end, leaving out those to which there is an {@link #objection}. */
    public static Tables add(Tables tables, List<String> names) {
        Set<String> seen = new HashSet<>();
        List<String> fresh = names.stream()
                .filter(name -> objection(tables, name) == null && seen.add(Names.key(name)))
                .toList();
        if (fresh.isEmpty()) {
            return tables;
        }
        TableDraft list = new TableDraft(tables.table(TableId.RES));
        fresh.forEach(name -> list.set(list.rowCount(), 0, Entry.text(name)));
        Tables added = withColumns(tables, fresh);
        // A workbook that gets by without the list is not given one, unless the headings alone would not do.
        boolean implied = tables.stored(TableId.RES).rowCount() == 0
                && !tables.res().isEmpty()
                && added.res().containsAll(fresh);
        return implied ? added : added.with(list.build());
    }

    /** Adds an RE that the same parts need and the same resources offer. */
    public static Tables duplicate(Tables tables, String re) {
        if (!tables.res().contains(re)) {
            return tables;
        }
        String name = Names.unused(re + " copy", tables.res());
        Tables changed = add(tables, name);
        for (TableId id : TableId.matrices()) {
            int from = changed.schema().column(id, re);
            int to = changed.schema().column(id, name);
            if (from >= 0 && to >= 0) {
                Table table = changed.stored(id);
                TableDraft draft = new TableDraft(table).setHeader(to, renamed(changed, table.header(from), name));
                IntStream.range(0, table.rowCount()).forEach(row -> draft.set(row, to, table.entry(row, from)));
                changed = changed.with(draft.build());
            }
        }
        return changed.with(withValuesCopied(changed.stored(TableId.RES), re, name))
                .with(withRoutingsCopied(changed, re, name));
    }

    private static Table withValuesCopied(Table list, String re, String copy) {
        TableDraft draft = new TableDraft(list);
        int from = list.names().indexOf(re);
        int to = list.names().indexOf(copy);
        for (int column = 1; to >= 0 && column < list.columnCount(); column++) {
            draft.set(to, column, list.entry(from, column));
        }
        return draft.build();
    }

    /** Each copy stands under its original, and so belongs to the same part and follows it among equal steps. */
    private static Table withRoutingsCopied(Tables tables, String re, String copy) {
        Table routings = tables.stored(TableId.ROUTINGS);
        int column = tables.column(TableId.ROUTINGS, Field.RE);
        TableDraft draft = new TableDraft(routings);
        for (int row = routings.rowCount() - 1; row >= 0; row--) {
            if (Names.key(routings.text(row, column)).equals(Names.key(re))) {
                draft.insertRows(
                                row + 1,
                                List.of(new Row(routings.rows().get(row).entries(), Origin.NOWHERE)))
                        .set(row + 1, column, Entry.text(copy));
            }
        }
        return draft.build();
    }

    /** Does nothing where there is an {@link #objection}, other than to a change of case or spaces. */
    public static Tables rename(Tables tables, String re, String name) {
        String to = Names.trim(name);
        if (objection(tables, to) != null && !Names.key(to).equals(Names.key(re))) {
            return tables;
        }
        Tables changed = tables;
        for (TableId id : TableId.matrices()) {
            int column = tables.schema().column(id, re);
            if (column >= 0) {
                Table table = tables.stored(id);
                changed = changed.with(new TableDraft(table)
                        .setHeader(column, renamed(tables, table.header(column), to))
                        .build());
            }
        }
        for (TableId id : List.of(TableId.RES, TableId.ROUTINGS)) {
            changed = changed.with(Renames.replaced(tables.stored(id), tables.column(id, Field.RE), re, to));
        }
        return changed.res().contains(to)
                ? changed
                : changed.with(Renames.replaced(tables.table(TableId.RES), 0, re, to));
    }

    public static Tables remove(Tables tables, String re) {
        Tables changed = tables;
        for (TableId id : TableId.matrices()) {
            int column = tables.schema().column(id, re);
            changed = column < 0
                    ? changed
                    : changed.with(new TableDraft(tables.stored(id))
                            .removeColumn(column)
                            .build());
        }
        Table list = tables.stored(TableId.RES);
        int reColumn = tables.column(TableId.ROUTINGS, Field.RE);
        String key = Names.key(re);
        Table routings = Renames.withPartsFilledIn(tables.stored(TableId.ROUTINGS));
        return changed.with(new TableDraft(list)
                        .removeRows(row -> Names.key(list.text(row, 0)).equals(key))
                        .build())
                .with(new TableDraft(routings)
                        .removeRows(
                                row -> Names.key(routings.text(row, reColumn)).equals(key))
                        .build());
    }

    /** After typing in the list of REs: a name typed over renames its RE, and a new name adds one. */
    static Tables followList(Tables tables, Table list) {
        Table before = tables.table(TableId.RES);
        Set<String> kept = list.names().stream().map(Names::key).collect(Collectors.toSet());
        Tables changed = tables;
        for (int row = 0; row < before.rowCount(); row++) {
            String old = before.text(row, 0);
            String typed = list.text(row, 0);
            boolean replaced = !kept.contains(Names.key(old)) || Names.key(old).equals(Names.key(typed));
            if (!old.isEmpty() && !old.equals(typed) && replaced) {
                changed = rename(changed, old, typed);
            }
        }
        Tables renamed = changed;
        Set<String> seen = new HashSet<>();
        return withColumns(
                        renamed,
                        list.names().stream()
                                .filter(name -> objection(renamed, name) == null && seen.add(Names.key(name)))
                                .toList())
                .with(list);
    }

    private static Tables withColumns(Tables tables, List<String> res) {
        Tables changed = tables;
        for (TableId id : TableId.matrices()) {
            Table table = tables.stored(id);
            if (id == TableId.PARTS && !tables.stored(TableId.ROUTINGS).isEmpty()) {
                continue;
            }
            Set<String> present = table.headers().stream()
                    .map(header -> Names.key(tables.schema().reName(header)))
                    .collect(Collectors.toSet());
            int at = tables.schema().reColumns(id).keySet().stream()
                    .max(Integer::compare)
                    .orElse(table.columnCount() - 1);
            TableDraft draft = new TableDraft(table);
            for (String re : res) {
                if (!present.contains(Names.key(re))) {
                    draft.insertColumn(++at, re, row -> Entry.BLANK);
                }
            }
            changed = changed.with(draft.build());
        }
        return changed;
    }

    /** Keeps the heading's unit. */
    static String renamed(Tables tables, String header, String name) {
        return name + header.substring(tables.schema().reName(header).length());
    }
}
