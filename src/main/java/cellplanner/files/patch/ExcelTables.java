package cellplanner.files.patch;

import cellplanner.files.read.XmlText;
import cellplanner.tables.Names;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellAddress;

/**
 * Keeps the ranges of one sheet that are formatted as Excel tables in step with their cells, and the formulas that name
 * their columns in step with them. Excel calls the file damaged otherwise.
 */
final class ExcelTables {
    private static final int LONGEST_NAME = 255;

    private final XlsxDocument document;
    private final SheetPart sheet;
    private final List<XmlElement> tables;

    ExcelTables(XlsxDocument document, SheetPart sheet) throws IOException {
        this.document = document;
        this.sheet = sheet;
        tables = document.trees(sheet.part(), "table");
    }

    /** Takes the columns that are about to go out of the formulas. A range of columns closes up, as in Excel. */
    void forgetColumns(LineShift lines) throws IOException {
        for (XmlElement table : lines.removesAny() ? tables : List.<XmlElement>of()) {
            int left = range(table).columns().low();
            List<String> names = names(table);
            rewrite(table, (reference, ends) -> {
                List<String> kept = IntStream.rangeClosed(Collections.min(ends), Collections.max(ends))
                        .filter(index -> lines.to(left + index) != LineShift.GONE)
                        .mapToObj(names::get)
                        .toList();
                if (kept.isEmpty()) {
                    return FormulaText.LOST;
                }
                return ends.stream().allMatch(index -> kept.contains(names.get(index)))
                        ? reference.text()
                        : reference.withColumns(List.of(kept.get(0), kept.get(kept.size() - 1)));
            });
        }
    }

    /** Moves each table's range, and adds and removes its columns. New ones get their names from the cells later. */
    void shift(SheetShift shift) throws IOException {
        for (XmlElement table : tables) {
            CellArea old = range(table);
            CellArea now = shift.moved(old);
            if (now == null
                    || now.rows().size() <= table.number("headerRowCount", 1) + table.number("totalsRowCount", 0)) {
                throw refusal(table, "would be left with no cells");
            }
            XmlElement list = table.require("tableColumns", any -> false);
            List<XmlElement> columns = list.children();
            int id = columns.stream()
                    .mapToInt(column -> column.number("id", 0))
                    .max()
                    .orElse(0);
            Map<Integer, XmlElement> placed = new TreeMap<>();
            for (int index = 0; index < columns.size(); index++) {
                int to = shift.columns().shift().to(old.columns().low() + index);
                if (now.columns().covers(to)) {
                    placed.put(to, columns.get(index));
                } else if (hasSlicer(table, columns.get(index))) {
                    throw refusal(
                            table,
                            "has a slicer on the column " + columns.get(index).get("name"));
                }
            }
            for (int line = now.columns().low(); line <= now.columns().high(); line++) {
                if (!placed.containsKey(line)) {
                    String name = Names.unused("Column" + ++id, names(table));
                    placed.put(line, list.addNew("tableColumn").set("id", id).set("name", name));
                }
            }
            if (table.get("tableType").equals("queryTable")
                    && !List.copyOf(placed.values()).equals(columns)) {
                throw refusal(table, "gets its columns from a query");
            }
            list.setChildren(placed.values());
            XlsxShifter.recount(list);
            table.set("ref", now.text());
        }
    }

    /** Names each table's columns after the headings in its cells, and follows a new name in the formulas. */
    void followHeadings(Sheet cells) throws IOException {
        for (XmlElement table : tables) {
            if (table.number("headerRowCount", 1) == 0) {
                continue;
            }
            int top = range(table).rows().low();
            int left = range(table).columns().low();
            List<String> old = names(table);
            List<String> headings = IntStream.range(0, old.size())
                    .mapToObj(index -> heading(cells, top, left + index, old.get(index)))
                    .toList();
            List<String> names = distinct(old, headings);
            if (!names.equals(old)) {
                rewrite(table, (reference, ends) -> {
                    List<String> renamed = ends.stream().map(names::get).toList();
                    return renamed.equals(ends.stream().map(old::get).toList())
                            ? reference.text()
                            : reference.withColumns(renamed);
                });
            }
            for (int index = 0; index < names.size(); index++) {
                String name = names.get(index);
                if (name.length() > LONGEST_NAME) {
                    throw refusal(table, "cannot have a heading of more than " + LONGEST_NAME + " characters");
                }
                if (!name.equals(old.get(index))) {
                    table.all("tableColumn")
                            .get(index)
                            .set("name", XmlText.escaped(name).replace("\n", "_x000a_"));
                }
                if (!name.equals(headings.get(index))) {
                    sheet.edit(top, left + index, cell -> XlsxCells.setText(cell, name));
                }
            }
        }
    }

    /**
     * Excel wants each column to have a name, and no two the same. Spaces at the end tell them apart for Excel, and leave
     * the headings as they were typed for Cell Planner.
     */
    private static List<String> distinct(List<String> old, List<String> headings) {
        Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        List<Integer> changed = new ArrayList<>();
        for (int index = 0; index < old.size(); index++) {
            if (!headings.get(index).equals(old.get(index)) || !taken.add(old.get(index))) {
                changed.add(index);
            }
        }
        List<String> names = new ArrayList<>(headings);
        for (int index : changed) {
            while (names.get(index).isEmpty() || !taken.add(names.get(index))) {
                names.set(index, names.get(index) + " ");
            }
        }
        return names;
    }

    private static String heading(Sheet cells, int row, int column, String otherwise) {
        Cell cell = cells.getRow(row) == null ? null : cells.getRow(row).getCell(column);
        if (cell == null || cell.getCellType() == CellType.BLANK) {
            return "";
        }
        return cell.getCellType() == CellType.STRING ? cell.getStringCellValue() : otherwise;
    }

    /** Changes each reference to some of a table's columns, which is given with their indices. */
    private void rewrite(XmlElement table, BiFunction<TableReference, List<Integer>, String> change)
            throws IOException {
        CellArea range = range(table);
        Map<String, Integer> indices = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        List<String> names = names(table);
        IntStream.range(0, names.size()).forEach(index -> indices.putIfAbsent(names.get(index), index));
        XlsxFormulas.rewrite(
                document,
                (formula, place) -> FormulaText.withTables(formula, reference -> {
                    CellAddress cell = place.cell();
                    boolean meant = reference.table().isEmpty()
                            ? cell != null
                                    && place.sheet().equals(sheet.name())
                                    && range.rows().covers(cell.getRow())
                                    && range.columns().covers(cell.getColumn())
                            : reference.table().equalsIgnoreCase(table.get("displayName"))
                                    || reference.table().equalsIgnoreCase(table.get("name"));
                    List<String> columns = reference.columns();
                    return meant && !columns.isEmpty() && columns.stream().allMatch(indices::containsKey)
                            ? change.apply(
                                    reference,
                                    columns.stream().map(indices::get).toList())
                            : reference.text();
                }));
    }

    private boolean hasSlicer(XmlElement table, XmlElement column) throws IOException {
        return document.trees("slicerCache").stream()
                .flatMap(cache -> cache.all("tableSlicerCache").stream())
                .anyMatch(slicer -> slicer.get("tableId").equals(table.get("id"))
                        && slicer.get("column").equals(column.get("id")));
    }

    private SaveRefused refusal(XmlElement table, String predicate) {
        return new SaveRefused("The Excel table %s on the sheet %s %s. Undo that edit, or make it in Excel."
                .formatted(table.get("displayName"), sheet.name(), predicate));
    }

    private static CellArea range(XmlElement table) {
        return CellArea.of("", table.get("ref"));
    }

    private static List<String> names(XmlElement table) {
        return table.all("tableColumn").stream()
                .map(column -> XmlText.unescaped(column.get("name")))
                .toList();
    }
}
