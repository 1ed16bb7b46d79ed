package cellplanner.files.patch;

import cellplanner.files.read.XmlText;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFCell;

/** Carries changes over from the cells that POI holds to the XML of their sheets. */
final class XlsxCells {
    private XlsxCells() {}

    static void apply(CellChanges changes, XlsxDocument document) throws IOException {
        Map<String, SheetPart> sheets = new HashMap<>();
        document.sheets().forEach(sheet -> sheets.put(sheet.name(), sheet));
        Function<String, SheetPart> named = name -> Objects.requireNonNull(sheets.get(name));
        BiConsumer<Cell, Consumer<XmlElement>> edit = (cell, change) ->
                named.apply(cell.getSheet().getSheetName()).edit(cell.getRowIndex(), cell.getColumnIndex(), change);
        changes.written.forEach(cell -> edit.accept(cell, xml -> write(xml, cell)));
        changes.workedOut.forEach(cell -> edit.accept(cell, xml -> {
            setResult(xml, cell);
            xml.children("f").stream()
                    .filter(formula -> formula.get("ca").equals("true"))
                    .forEach(formula -> formula.unset("ca"));
        }));
        changes.withoutResult.forEach(cell -> edit.accept(cell, xml -> flag(clearResult(xml))));
        changes.doubtful.forEach(cell -> edit.accept(cell, XlsxCells::flag));
        for (CellChanges.Unmerged unmerged : changes.unmerged) {
            named.apply(unmerged.sheet()).frame().all("mergeCell").stream()
                    .filter(merge -> CellRangeAddress.valueOf(merge.get("ref")).equals(unmerged.range()))
                    .forEach(XlsxShifter::drop);
        }
        changes.widths.forEach(
                width -> ColumnWidths.set(named.apply(width.sheet()).frame(), width.column(), width.characters()));
        for (Cell cell : changes.written) {
            XmlElement used =
                    named.apply(cell.getSheet().getSheetName()).frame().child("dimension");
            if (used != null) {
                include(used, cell);
            }
        }
    }

    /** The text stands in the cell itself, so that the workbook's list of shared strings need not change. */
    static void setText(XmlElement cell, String text) {
        XmlElement inner = clear(cell).set("t", "inlineStr").addNew("is").addNew("t");
        inner.setText(XmlText.escaped(text));
        if (!text.equals(text.strip()) || text.contains("\n")) {
            inner.set("xml:space", "preserve");
        }
    }

    /** The column of an address such as C7, from 0. */
    static int columnOf(String address) {
        int column = 0;
        for (int at = 0; at < address.length() && address.charAt(at) >= 'A'; at++) {
            column = 26 * column + Character.toUpperCase(address.charAt(at)) - 'A' + 1;
        }
        return column - 1;
    }

    private static void write(XmlElement xml, Cell cell) {
        int style = Short.toUnsignedInt(cell.getCellStyle().getIndex());
        if (style != xml.number("s", 0)) {
            xml.set("s", style);
        }
        if (cell.getCellType() == CellType.STRING) {
            setText(xml, cell.getStringCellValue());
        } else if (cell.getCellType() == CellType.BLANK) {
            clear(xml);
        } else {
            setResult(clear(xml), cell);
        }
    }

    private static void setResult(XmlElement xml, Cell cell) {
        XmlElement value = clearResult(xml).require("v", child -> !child.is("f"));
        switch (cell.getCellType() == CellType.FORMULA ? cell.getCachedFormulaResultType() : cell.getCellType()) {
            case STRING -> {
                xml.set("t", "str");
                value.setText(XmlText.escaped(cell.getStringCellValue()));
            }
            case BOOLEAN -> {
                xml.set("t", "b");
                value.setText(cell.getBooleanCellValue() ? "1" : "0");
            }
            case ERROR -> {
                xml.set("t", "e");
                value.setText(((XSSFCell) cell).getErrorCellString());
            }
            default -> value.setText(Double.toString(cell.getNumericCellValue()).replaceFirst("\\.0$", ""));
        }
    }

    /** Its metadata, as of a dynamic array or a picture, goes with its content. */
    private static XmlElement clear(XmlElement cell) {
        return cell.setText("").unset("t").unset("cm").unset("vm");
    }

    private static XmlElement clearResult(XmlElement cell) {
        cell.children().stream()
                .filter(child -> child.is("v") || child.is("is"))
                .forEach(XmlElement::remove);
        return cell.unset("t").unset("vm");
    }

    /** Marks a formula as one that has yet to be calculated. Excel spells this 1, so the reader can tell ours from its. */
    private static void flag(XmlElement cell) {
        cell.children("f").forEach(formula -> formula.set("ca", true));
    }

    private static void include(XmlElement used, Cell cell) {
        CellArea old = CellArea.of("", used.get("ref"));
        CellArea now = CellArea.of(
                "",
                Math.min(old.rows().low(), cell.getRowIndex()),
                Math.min(old.columns().low(), cell.getColumnIndex()),
                Math.max(old.rows().high(), cell.getRowIndex()),
                Math.max(old.columns().high(), cell.getColumnIndex()));
        used.set("ref", now.text());
    }
}
