package cellplanner.ui.grid;

import cellplanner.plant.Words;
import cellplanner.tables.Edits;
import cellplanner.tables.Entry;
import cellplanner.tables.Field;
import cellplanner.tables.ReEdits;
import cellplanner.tables.Row;
import cellplanner.tables.Spot;
import cellplanner.tables.Table;
import cellplanner.tables.TableId;
import cellplanner.tables.Tables;
import cellplanner.ui.grid.Questions.Answer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The gestures that add, remove and rename a grid's rows and columns. Each is one undo step. */
final class GridStructure {
    private static final int MOST_LISTED = 6;

    private final GridModel model;
    private final TableId id;
    private final Cursor cursor;

    GridStructure(GridModel model) {
        this.model = model;
        id = model.id();
        cursor = model.cursor();
    }

    void insertRows() {
        CellRange range = model.selection();
        int at = model.order().row(range.top());
        if (range.top() < model.table().rowCount()) {
            model.edit("insert rows", tables -> Edits.insertRows(tables, id, at, range.height()));
        }
        model.goToRow(at, 0);
    }

    void duplicateRows() {
        List<Integer> rows = selectedRows();
        int before = model.order().source().rowCount();
        model.edit("duplicate rows", tables -> Edits.duplicateRows(tables, id, rows));
        int added = model.order().source().rowCount() - before;
        if (added > 0) {
            int first = model.order().line(id == TableId.RES ? before : Collections.max(rows) + 1);
            cursor.selectRows(first, first + added - 1);
        }
    }

    /** Asks first if rules would go with the rows, since those are on another sheet. */
    void removeRows() {
        List<Integer> rows = selectedRows();
        List<String> rules = id.kind() == null ? List.of() : rulesLost(Edits.removeRows(model.tables(), id, rows));
        if (rules.isEmpty()) {
            remove(rows);
            return;
        }
        String items = rows.size() == 1
                ? model.order().source().text(rows.get(0), 0)
                : Words.count(rows.size(), GridText.noun(id));
        model.questions()
                .ask(
                        "Remove " + items + " and " + Words.count(rules.size(), "rule") + "?",
                        "A rule cannot name a " + GridText.noun(id) + " that is gone. This also removes:\n\n"
                                + rules.stream().limit(MOST_LISTED).collect(Collectors.joining("\n"))
                                + (rules.size() > MOST_LISTED ? "\nand " + (rules.size() - MOST_LISTED) + " more" : ""),
                        new Answer("Remove", () -> remove(rows)));
    }

    void addRe(String name) {
        model.edit("add RE", tables -> ReEdits.add(tables, name));
        IntStream.range(0, model.table().columnCount())
                .filter(column -> name.strip().equals(model.tables().re(id, column)))
                .forEach(column -> cursor.goTo(cursor.row(), column, false));
    }

    void addColumn(Field field) {
        model.edit("add column", tables -> Edits.addColumn(tables, id, field));
        cursor.goTo(cursor.row(), model.tables().column(id, field), false);
    }

    /** Puts the selected machines in the shared area, or takes them out if all are there. */
    void toggleShared() {
        List<Integer> rows = selectedRows();
        model.edit("shared area", tables -> {
            Tables ready = Edits.addColumn(tables, id, Field.SHARED);
            int column = ready.column(id, Field.SHARED);
            return Edits.toggle(
                    ready, id, rows.stream().map(row -> new Spot(row, column)).toList());
        });
    }

    /** Giving an RE the name of another offers to merge the two. */
    void renameColumn(String header) {
        int column = cursor.column();
        String re = model.tables().re(id, column);
        ReQuestions res = new ReQuestions(model);
        String other = re == null ? null : res.other(re, header);
        if (re == null) {
            model.edit("rename", tables -> Edits.renameColumn(tables, id, column, header));
        } else if (other == null) {
            model.edit("rename", tables -> ReEdits.rename(tables, re, header));
        } else {
            res.offerMerge(re, other);
        }
    }

    void duplicateRe() {
        String re = model.tables().re(id, cursor.column());
        if (re != null) {
            model.edit("duplicate RE", tables -> ReEdits.duplicate(tables, re));
        }
    }

    /** An RE goes from every table, and any other column from this one. */
    void removeColumns() {
        CellRange range = model.selection();
        Tables before = model.tables();
        model.edit("remove columns", tables -> {
            Tables changed = tables;
            for (int column = range.right(); column >= range.left(); column--) {
                String re = tables.re(id, column);
                changed = re == null ? Edits.removeColumn(changed, id, column) : ReEdits.remove(changed, re);
            }
            return changed;
        });
        cursor.goTo(cursor.row(), range.left(), false);
        reportLosses(before);
    }

    private List<Integer> selectedRows() {
        int count = model.order().source().rowCount();
        return model.rows(model.selection()).stream().filter(row -> row < count).toList();
    }

    private void remove(List<Integer> rows) {
        int top = model.selection().top();
        Tables before = model.tables();
        model.edit("remove rows", tables -> Edits.removeRows(tables, id, rows));
        cursor.goTo(top, cursor.column(), false);
        reportLosses(before);
    }

    /** Says what a removal took from the other sheets. */
    private void reportLosses(Tables before) {
        Tables after = model.tables();
        List<String> res =
                before.res().stream().filter(re -> !after.res().contains(re)).toList();
        int routings = before.stored(TableId.ROUTINGS).rowCount()
                - after.stored(TableId.ROUTINGS).rowCount();
        if (id == TableId.ROUTINGS) {
            return;
        }
        model.report(((res.isEmpty() ? "" : "Removed " + Words.list(res, MOST_LISTED) + " from every sheet.")
                        + (routings == 0 ? "" : " Also removed " + Words.count(routings, "row") + " from Routings."))
                .strip());
    }

    private List<String> rulesLost(Tables after) {
        Table rules = model.tables().stored(TableId.RULES);
        List<Row> lost = new ArrayList<>(rules.rows());
        after.stored(TableId.RULES).rows().forEach(lost::remove);
        return lost.stream().map(this::inWords).toList();
    }

    /** "Gear: Must be in cell 2". */
    private String inWords(Row rule) {
        Entry name = rule.entry(model.tables().column(TableId.RULES, Field.NAME));
        Entry target = rule.entry(model.tables().column(TableId.RULES, Field.TARGET));
        String verb = rule.entry(0).text();
        return name.text() + ": " + verb + (verb.endsWith(" in") && target.isNumeric() ? " cell " : " ")
                + target.text();
    }
}
