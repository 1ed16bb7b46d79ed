package cellplanner.tables;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The problems and notices of one reading, as they are found. */
final class Findings {
    /** Beyond this many, more would only cost memory. */
    private static final int MOST = 10_000;

    private final List<Problem> problems = new ArrayList<>();
    private final List<Problem> notices = new ArrayList<>();

    Findings(Tables tables) {
        notices.addAll(tables.notices());
        for (TableId id : TableId.values()) {
            Origin origin = tables.stored(id).origin();
            if (origin != null) {
                notices.addAll(origin.notices());
                problems.addAll(tables.stored(id).isUnreadable() ? origin.problems() : List.of());
            }
        }
    }

    void problem(Table table, int row, int column, String message) {
        add(problems, table, row, column, message);
    }

    /** That a table is empty goes unsaid where the reason has been given. */
    void problem(Table table, String message) {
        if (!table.isUnreadable()) {
            problem(table, Problem.NONE, Problem.NONE, message);
        }
    }

    void notice(Table table, int row, int column, String message) {
        add(notices, table, row, column, message);
    }

    void notice(Table table, String message) {
        notice(table, Problem.NONE, Problem.NONE, message);
    }

    List<Problem> problems() {
        return inTableOrder(problems);
    }

    List<Problem> notices() {
        return inTableOrder(notices);
    }

    private static void add(List<Problem> list, Table table, int row, int column, String message) {
        if (list.size() < MOST) {
            String cell = column == Problem.NONE ? "" : table.address(row, column);
            list.add(new Problem(table.id(), row, column, table.sheet(), cell, message));
        } else if (list.size() == MOST) {
            list.add(Problem.at("", "", "There are more than can be listed. Fix these to see the rest."));
        }
    }

    private static List<Problem> inTableOrder(List<Problem> list) {
        return list.stream()
                .distinct()
                .sorted(Comparator.comparing(Problem::table, Comparator.nullsFirst(Comparator.naturalOrder()))
                        .thenComparingInt(Problem::row)
                        .thenComparingInt(Problem::column))
                .toList();
    }
}
