package cellplanner.files.patch;

import java.util.Comparator;
import java.util.List;

/** The widths and formats of a sheet's columns, which an .xlsx gives for runs of columns, counted from 1. */
final class ColumnWidths {
    private ColumnWidths() {}

    static void shift(XmlElement sheet, LineShift columns) {
        for (XmlElement list : columns.isEmpty() ? List.<XmlElement>of() : sheet.children("cols")) {
            columns.breaks().forEach(line -> split(list, line));
            for (XmlElement run : list.children()) {
                int first = run.number("min", 1) - 1;
                int last = run.number("max", 1) - 1;
                int to = columns.to(first);
                if (to == LineShift.GONE || to >= CellArea.COLUMNS) {
                    XlsxShifter.drop(run);
                } else {
                    int end = last == CellArea.COLUMNS - 1 ? last : to + last - first;
                    run.set("min", to + 1).set("max", Math.min(CellArea.COLUMNS, end + 1));
                }
            }
            sort(list);
        }
    }

    /** The width is in characters. */
    static void set(XmlElement sheet, int column, int width) {
        XmlElement list = sheet.require("cols", child -> child.is("sheetData"));
        split(list, column);
        split(list, column + 1);
        list.children().stream()
                .filter(run -> run.number("min", 1) == column + 1)
                .findFirst()
                .orElseGet(() -> list.addNew("col").set("min", column + 1).set("max", column + 1))
                .set("width", width)
                .set("customWidth", 1);
        sort(list);
    }

    /** Makes a column, counted from 0, the first of its run. */
    private static void split(XmlElement list, int column) {
        for (XmlElement run : list.children()) {
            if (run.number("min", 1) <= column && column < run.number("max", 1)) {
                run.addBefore(run.copy().set("max", column));
                run.set("min", column + 1);
            }
        }
    }

    private static void sort(XmlElement list) {
        list.setChildren(list.children().stream()
                .sorted(Comparator.comparingInt(run -> run.number("min", 1)))
                .toList());
    }
}
