package cellplanner.tables;

import cellplanner.plan.Plan;
import cellplanner.plant.Kind;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Keeps whatever refers to an item by name in step with it: rules, routings and plans. */
public final class Renames {
    private Renames() {}

    /** The plan for the tables after an edit, or after its undoing. It changes only when the edit was a rename. */
    public static Plan follow(Tables before, Tables after, Plan plan) {
        return new PlanRenames(before, after).follow(plan);
    }

    /** The tables with a changed table in which one row may have been renamed. */
    static Tables carry(Tables tables, Table after, int row) {
        Table before = tables.stored(after.id());
        Kind kind = after.id().kind();
        Tables changed = tables.with(after);
        if (kind == null || row >= before.rowCount() || !isRename(before.names(), after.names(), row)) {
            return changed;
        }
        String from = before.text(row, 0);
        TableDraft rules = new TableDraft(tables.stored(TableId.RULES));
        mentions(tables, kind, Set.of(Names.key(from)))
                .forEach(spot -> rules.set(spot.row(), spot.column(), after.entry(row, 0)));
        changed = changed.with(rules.build());
        return kind == Kind.PART
                ? changed.with(replaced(tables.stored(TableId.ROUTINGS), 0, from, after.text(row, 0)))
                : changed;
    }

    /** Removes the rules and routings of items that are going. */
    static Tables forget(Tables tables, TableId id, Collection<String> names) {
        Kind kind = id.kind();
        if (kind == null) {
            return tables;
        }
        Set<String> keys = names.stream().map(Names::key).collect(Collectors.toSet());
        Set<Integer> rules =
                mentions(tables, kind, keys).stream().map(Spot::row).collect(Collectors.toSet());
        Tables changed = tables.with(new TableDraft(tables.stored(TableId.RULES))
                .removeRows(rules::contains)
                .build());
        if (kind != Kind.PART) {
            return changed;
        }
        Table named = withPartsFilledIn(tables.stored(TableId.ROUTINGS));
        return changed.with(new TableDraft(tables.stored(TableId.ROUTINGS))
                .removeRows(row -> keys.contains(Names.key(named.text(row, 0))))
                .build());
    }

    static Tables copyRoutings(Tables tables, String part, String copy) {
        Table routings = tables.stored(TableId.ROUTINGS);
        List<Row> copies = withPartsFilledIn(routings).rows().stream()
                .filter(row -> Names.key(row.entry(0).text()).equals(Names.key(part)))
                .map(row ->
                        new Row(row.entries(), Origin.NOWHERE).changed(1, entries -> entries.set(0, Entry.text(copy))))
                .toList();
        return tables.with(
                new TableDraft(routings).insertRows(routings.rowCount(), copies).build());
    }

    /** A routing that names no part belongs to the one above, which would change if rows between them went. */
    static Table withPartsFilledIn(Table routings) {
        TableDraft draft = new TableDraft(routings);
        Entry part = Entry.BLANK;
        for (int row = 0; row < routings.rowCount(); row++) {
            part = routings.entry(row, 0).isBlank() ? part : routings.entry(row, 0);
            if (!routings.rows().get(row).isBlank()) {
                draft.set(row, 0, part);
            }
        }
        return draft.build();
    }

    static Table replaced(Table table, int column, String from, String to) {
        TableDraft draft = new TableDraft(table);
        String key = Names.key(from);
        IntStream.range(0, table.rowCount())
                .filter(row -> Names.key(table.text(row, column)).equals(key))
                .forEach(row -> draft.set(row, column, Entry.text(to)));
        return draft.build();
    }

    /** A name that another row has, or had, leaves it unclear which row a reference means. */
    static boolean isRename(List<String> old, List<String> now, int row) {
        Set<String> both = Set.copyOf(List.of(Names.key(old.get(row)), Names.key(now.get(row))));
        return !both.contains("")
                && IntStream.range(0, now.size())
                        .noneMatch(other -> other != row && both.contains(Names.key(now.get(other))));
    }

    private static List<Spot> mentions(Tables tables, Kind kind, Set<String> keys) {
        Table rules = tables.stored(TableId.RULES);
        List<Spot> spots = new ArrayList<>();
        for (int row = 0; row < rules.rowCount(); row++) {
            Kind stated = RuleRows.kind(tables, row);
            for (int column : RuleRows.nameColumns(tables, row)) {
                if ((stated == null || stated == kind) && keys.contains(Names.key(rules.text(row, column)))) {
                    spots.add(new Spot(row, column));
                }
            }
        }
        return spots;
    }
}
