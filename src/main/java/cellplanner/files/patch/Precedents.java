package cellplanner.files.patch;

import cellplanner.files.read.LoadedBook;
import cellplanner.files.read.XmlText;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFTable;
import org.jspecify.annotations.Nullable;

/**
 * The cells that a formula reads, directly or through defined names and Excel tables. Each area has its sheet.
 *
 * @param possible where it may read as well, because it computes an address
 * @param countsLines whether it asks for the number of a row or column
 */
record Precedents(List<CellArea> sure, List<CellArea> possible, boolean countsLines) {
    /** Those of every formula in a workbook. */
    static Map<Cell, Precedents> of(Workbook workbook) {
        Finder finder = new Finder(workbook);
        Map<Cell, Precedents> all = new LinkedHashMap<>();
        workbook.forEach(sheet -> sheet.forEach(row -> row.forEach(cell -> {
            if (cell.getCellType() == CellType.FORMULA) {
                all.put(cell, finder.find(LoadedBook.formulaOf(cell), cell, new HashSet<>()));
            }
        })));
        return all;
    }

    List<CellArea> all() {
        return possible.isEmpty()
                ? sure
                : Stream.concat(sure.stream(), possible.stream()).toList();
    }

    private static final class Finder {
        private final Workbook workbook;
        private final Map<String, List<Name>> names = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        private final List<XSSFTable> tables = new ArrayList<>();

        Finder(Workbook workbook) {
            this.workbook = workbook;
            workbook.getAllNames().stream()
                    .filter(name -> !name.isFunctionName())
                    .forEach(name -> names.computeIfAbsent(name.getNameName(), any -> new ArrayList<>())
                            .add(name));
            workbook.forEach(sheet -> tables.addAll(sheet instanceof XSSFSheet xml ? xml.getTables() : List.of()));
        }

        Precedents find(String formula, Cell cell, Set<Name> followed) {
            String own = cell.getSheet().getSheetName();
            FormulaText.Mentions mentions = FormulaText.mentions(formula);
            List<CellArea> sure = new ArrayList<>();
            List<CellArea> possible = new ArrayList<>();
            boolean countsLines = mentions.calls("ROW", "COLUMN", "CELL");
            boolean inName = !followed.isEmpty();
            // A name is written as seen from A1.
            mentions.areas()
                    .forEach(area -> sure.add(
                            (inName ? area.copied(cell.getRowIndex(), cell.getColumnIndex()) : area).seenFrom(own)));
            mentions.tables().forEach(reference -> sure.addAll(areas(reference, cell)));
            for (FormulaText.Word word : mentions.words()) {
                Name name = name(word, own);
                if (name == null && !word.isCall()) {
                    sure.addAll(areas(new TableReference(word.text(), "[]"), cell));
                } else if (name != null && followed.add(name)) {
                    Precedents inner = find(definition(name), cell, followed);
                    sure.addAll(inner.sure());
                    possible.addAll(inner.possible());
                    countsLines |= inner.countsLines();
                }
            }
            if (mentions.mayReadAnySheet()) {
                workbook.forEach(sheet -> possible.add(CellArea.wholeSheet(sheet.getSheetName())));
            } else if (mentions.calls("OFFSET") || mentions.joinsRanges()) {
                sure.stream()
                        .map(CellArea::sheet)
                        .distinct()
                        .map(CellArea::wholeSheet)
                        .forEach(possible::add);
            }
            return new Precedents(sure, possible, countsLines);
        }

        /** A sheet's own name comes before the workbook's. */
        private @Nullable Name name(FormulaText.Word word, String own) {
            int sheet = workbook.getSheetIndex(word.sheet().isEmpty() ? own : word.sheet());
            return names.getOrDefault(word.text(), List.of()).stream()
                    .filter(name -> name.getSheetIndex() == sheet || name.getSheetIndex() < 0)
                    .max(Comparator.comparingInt(Name::getSheetIndex))
                    .orElse(null);
        }

        private static String definition(Name name) {
            try {
                return Objects.toString(name.getRefersToFormula(), "");
            } catch (RuntimeException unknownFunction) {
                return "INDIRECT()";
            }
        }

        private List<CellArea> areas(TableReference reference, Cell cell) {
            return tables.stream()
                    .filter(table -> reference.table().isEmpty()
                            ? table.getXSSFSheet().equals(cell.getSheet()) && table.contains(cell)
                            : reference.table().equalsIgnoreCase(table.getDisplayName()))
                    .map(table -> area(table, reference, cell))
                    .toList();
        }

        private static CellArea area(XSSFTable table, TableReference reference, Cell cell) {
            List<String> columns = table.getCTTable().getTableColumns().getTableColumnList().stream()
                    .map(column -> XmlText.unescaped(column.getName()).toLowerCase(Locale.ROOT))
                    .toList();
            List<Integer> ends = reference.columns().stream()
                    .map(column -> columns.indexOf(column.toLowerCase(Locale.ROOT)))
                    .toList();
            boolean all = ends.isEmpty() || ends.contains(-1);
            boolean data = !reference.reachesBeyondData();
            return CellArea.of(
                    table.getSheetName(),
                    reference.isThisRow()
                            ? cell.getRowIndex()
                            : table.getStartRowIndex() + (data ? table.getHeaderRowCount() : 0),
                    table.getStartColIndex() + (all ? 0 : Collections.min(ends)),
                    reference.isThisRow()
                            ? cell.getRowIndex()
                            : table.getEndRowIndex() - (data ? table.getTotalsRowCount() : 0),
                    all ? table.getEndColIndex() : table.getStartColIndex() + Collections.max(ends));
        }
    }
}
