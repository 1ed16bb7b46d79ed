package cellplanner.files.patch;

import cellplanner.files.read.XmlText;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row.MissingCellPolicy;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFTable;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTTableColumn;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTTableColumns;

/** Keeps ranges that are formatted as Excel tables in step with their cells. Excel calls the file damaged otherwise. */
final class ExcelTables {
    private ExcelTables() {}

    /** Adds and removes a table's columns, before its range is moved. */
    static void shiftColumns(XSSFTable table, SheetShift shift) {
        CellRangeAddress old = CellRangeAddress.valueOf(table.getCTTable().getRef());
        String moved = shift.ranges(table.getCTTable().getRef());
        LineShift lines = shift.columns().shift();
        if (lines.isEmpty() || moved.isEmpty()) {
            return;
        }
        CellRangeAddress now = CellRangeAddress.valueOf(moved);
        CTTableColumns columns = table.getCTTable().getTableColumns();
        long id = columns.getTableColumnList().stream()
                .mapToLong(CTTableColumn::getId)
                .max()
                .orElse(0);
        Set<Integer> kept = new HashSet<>();
        for (int line = old.getLastColumn(); line >= old.getFirstColumn(); line--) {
            if (lines.removes(line)) {
                columns.removeTableColumn(line - old.getFirstColumn());
            } else {
                kept.add(lines.start(line));
            }
        }
        for (int line = now.getFirstColumn(); line <= now.getLastColumn(); line++) {
            if (!kept.contains(line)) {
                CTTableColumn added = columns.insertNewTableColumn(line - now.getFirstColumn());
                added.setId(++id);
                added.setName("Column" + id);
            }
        }
        columns.setCount(columns.sizeOfTableColumnArray());
    }

    static Map<String, List<String>> columnNames(XSSFWorkbook workbook) {
        return tables(workbook)
                .collect(Collectors.toMap(
                        XSSFTable::getName,
                        table -> columns(table).stream()
                                .map(CTTableColumn::getName)
                                .toList()));
    }

    static void nameColumns(XSSFWorkbook workbook, Map<String, List<String>> names) {
        tables(workbook).forEach(table -> {
            Iterator<String> name =
                    Objects.requireNonNull(names.get(table.getName())).iterator();
            columns(table).forEach(column -> column.setName(name.next()));
        });
    }

    /** Names each table's columns after the headings in its cells, and follows a new name in the formulas. */
    static void followHeadings(XSSFSheet sheet) {
        for (XSSFTable table : sheet.getTables()) {
            CellRangeAddress range = CellRangeAddress.valueOf(table.getCTTable().getRef());
            XSSFRow headings = sheet.getRow(range.getFirstRow());
            List<CTTableColumn> columns = columns(table);
            for (int index = 0; index < columns.size() && headings != null && table.getHeaderRowCount() > 0; index++) {
                XSSFCell cell =
                        headings.getCell(range.getFirstColumn() + index, MissingCellPolicy.CREATE_NULL_AS_BLANK);
                String old = columns.get(index).getName();
                if (cell.getCellType() == CellType.BLANK) {
                    cell.setCellValue(old);
                } else if (cell.getCellType() == CellType.STRING
                        && !cell.getStringCellValue().equals(XmlText.unescaped(old))) {
                    columns.get(index).setName(cell.getStringCellValue());
                    rename(sheet, table, "[" + old + "]", "[" + cell.getStringCellValue() + "]");
                }
            }
        }
    }

    private static Stream<XSSFTable> tables(XSSFWorkbook workbook) {
        return IntStream.range(0, workbook.getNumberOfSheets())
                .mapToObj(workbook::getSheetAt)
                .flatMap(sheet -> sheet.getTables().stream());
    }

    private static List<CTTableColumn> columns(XSSFTable table) {
        return table.getCTTable().getTableColumns().getTableColumnList();
    }

    private static void rename(XSSFSheet sheet, XSSFTable table, String from, String to) {
        Pattern reference =
                Pattern.compile("\\b" + Pattern.quote(table.getName()) + "\\[(?:[^\\[\\]]|\\[[^\\[\\]]*\\])*+\\]");
        UnaryOperator<String> renamed = text -> reference
                .matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(found.group().replace(from, to)));
        sheet.getWorkbook()
                .forEach(other -> XlsxShifter.formulaCells((XSSFSheet) other)
                        .map(cell -> cell.getCTCell().getF())
                        .forEach(formula -> formula.setStringValue(renamed.apply(formula.getStringValue()))));
        columns(table).stream()
                .filter(CTTableColumn::isSetCalculatedColumnFormula)
                .map(CTTableColumn::getCalculatedColumnFormula)
                .forEach(formula -> formula.setStringValue(renamed.apply(formula.getStringValue())));
    }
}
