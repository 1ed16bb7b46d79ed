package cellplanner.ui.problems;

import cellplanner.tables.Problem;
import cellplanner.tables.Table;
import cellplanner.tables.TableId;
import cellplanner.tables.Tables;
import java.util.ArrayList;
import java.util.List;

/** A line of the list: a problem, which blocks solving, or a notice. */
record Finding(Problem problem, boolean blocks) {
    /** The place as the grids name it: "Parts › Shaft › Demand". */
    String place(Tables tables) {
        TableId id = problem.table();
        if (id == null) {
            return (problem.sheet() + " " + problem.cell()).strip();
        }
        Table table = tables.table(id);
        List<String> steps = new ArrayList<>(List.of(id.label()));
        if (problem.row() >= 0) {
            String name = id == TableId.RULES ? "" : table.text(problem.row(), 0);
            steps.add(name.isEmpty() ? "row " + (problem.row() + 1) : name);
        }
        if (id != TableId.SETTINGS && problem.column() > 0 && problem.column() < table.columnCount()) {
            steps.add(table.header(problem.column()));
        }
        return String.join(" › ", steps);
    }
}
