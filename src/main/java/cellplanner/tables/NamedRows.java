package cellplanner.tables;

import cellplanner.plant.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Finds the rows of a table that are items, and checks their names. */
final class NamedRows {
    private NamedRows() {}

    /** The rows that have a usable name, up to the limit. */
    static List<Integer> of(Tables tables, TableId id, String noun, int limit, Findings findings) {
        Table table = tables.stored(id);
        List<Integer> named = new ArrayList<>();
        Map<String, String> seen = new HashMap<>();
        for (int row = 0; row < table.rowCount(); row++) {
            Entry name = table.entry(row, 0);
            String earlier = name.isBlank() ? null : seen.putIfAbsent(Names.key(name.text()), name.text());
            if (name.isBlank()) {
                reportNameless(tables, table, row, noun, findings);
            } else if (name.type() == Entry.Type.ERROR) {
                findings.problem(
                        table,
                        row,
                        0,
                        "The name is " + Names.quoted(name.text())
                                + ", from a formula that fails. Repair it, or type the name.");
            } else if (name.text().length() < 20 && Vocabulary.isTotal(name.text())) {
                findings.problem(
                        table,
                        row,
                        0,
                        Names.quoted(name.text())
                                + " looks like a row of totals. Remove the row, or rename it if it is a " + noun + ".");
            } else if (earlier != null) {
                findings.problem(
                        table,
                        row,
                        0,
                        Names.quoted(name.text())
                                + (earlier.equals(name.text())
                                        ? " is listed twice."
                                        : " differs from " + Names.quoted(earlier) + " only by case or spaces.")
                                + " Rename one, or remove it.");
            } else {
                named.add(row);
            }
        }
        if (named.size() > limit) {
            findings.problem(
                    table,
                    "There are %s, and the limit is %s."
                            .formatted(Words.count(named.size(), noun), Words.count(limit, noun)));
            return named.subList(0, limit);
        }
        return named;
    }

    private static void reportNameless(Tables tables, Table table, int row, String noun, Findings findings) {
        if (table.rows().get(row).isBlank()) {
            return;
        }
        if (IntStream.range(1, table.columnCount())
                .anyMatch(column ->
                        !table.entry(row, column).isBlank() && WorkbookFormat.holdsData(tables, table.id(), column))) {
            findings.problem(
                    table, row, 0, "This row has values but no name. Name the " + noun + ", or remove the row.");
        } else {
            findings.notice(table, row, 0, "This row has only a note and no name, so it is skipped.");
        }
    }
}
