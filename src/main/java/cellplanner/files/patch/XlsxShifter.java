package cellplanner.files.patch;

import cellplanner.tables.Origin;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ooxml.POIXMLDocumentPart;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFComment;
import org.apache.poi.xssf.usermodel.XSSFDrawing;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.xmlbeans.XmlObject;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCellFormula;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCol;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCols;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCellFormulaType;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/**
 * Inserts and removes rows and columns in an .xlsx by renumbering its XML, in one pass. POI's own shifting leaves charts,
 * tables and validation behind.
 */
final class XlsxShifter {
    private static final Set<String> FORMULAS =
            Set.of("f", "formula", "formula1", "formula2", "calculatedColumnFormula", "totalsRowFormula");
    private static final Set<String> LISTS =
            Set.of("mergeCells", "dataValidations", "ignoredErrors", "protectedRanges");

    private final XSSFWorkbook workbook;
    private final SheetShift shift;
    private final XSSFSheet sheet;
    private final LineShift rows;
    private final LineShift columns;

    private XlsxShifter(XSSFWorkbook workbook, SheetShift shift) {
        this.workbook = workbook;
        this.shift = shift;
        sheet = workbook.getSheet(shift.sheet());
        rows = shift.rows().shift();
        columns = shift.columns().shift();
    }

    /** Uses up the given workbook, whose objects are stale once its XML is renumbered, and gives the shifted one. */
    static XSSFWorkbook shift(XSSFWorkbook workbook, List<SheetShift> shifts) throws IOException {
        workbook.forEach(sheet -> unshare((XSSFSheet) sheet));
        // References first, while every cell still exists.
        shifts.forEach(shift -> new XlsxShifter(workbook, shift).moveReferences());
        shifts.forEach(shift -> new XlsxShifter(workbook, shift).moveCells());
        if (workbook.getCalculationChain() != null) {
            workbook.getCalculationChain().getCTCalcChain().getCList().clear();
        }
        // In writing, POI names each table's columns after the stale cells.
        Map<String, List<String>> headings = ExcelTables.columnNames(workbook);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        workbook.write(out);
        workbook.close();
        XSSFWorkbook shifted = new XSSFWorkbook(new ByteArrayInputStream(out.toByteArray()));
        ExcelTables.nameColumns(shifted, headings);
        return shifted;
    }

    /** Gives each cell of a filled-down formula its own text, so that it can change or go without the others. */
    static void unshare(XSSFSheet sheet) {
        Map<Long, XSSFCell> masters = new HashMap<>();
        List<XSSFCell> shared = formulaCells(sheet)
                .filter(cell -> cell.getCTCell().getF().getT() == STCellFormulaType.SHARED)
                .toList();
        shared.stream()
                .filter(cell -> cell.getCTCell().getF().isSetRef())
                .forEach(cell -> masters.put(cell.getCTCell().getF().getSi(), cell));
        Map<XSSFCell, String> texts = new HashMap<>();
        for (XSSFCell cell : shared) {
            XSSFCell master = masters.getOrDefault(cell.getCTCell().getF().getSi(), cell);
            texts.put(
                    cell,
                    FormulaText.rewritten(
                            master.getCTCell().getF().getStringValue(),
                            area -> area.copied(
                                    cell.getRowIndex() - master.getRowIndex(),
                                    cell.getColumnIndex() - master.getColumnIndex())));
        }
        texts.forEach((cell, text) -> {
            cell.getCTCell().unsetF();
            cell.getCTCell().addNewF().setStringValue(text);
        });
    }

    static Stream<XSSFCell> formulaCells(XSSFSheet sheet) {
        List<XSSFCell> cells = new ArrayList<>();
        sheet.forEach(row -> row.forEach(cell -> cells.add((XSSFCell) cell)));
        return cells.stream().filter(cell -> cell.getCTCell().isSetF());
    }

    private void moveReferences() {
        // POI writes the links from a list of its own.
        List.copyOf(sheet.getHyperlinkList()).stream()
                .filter(link -> shift.ranges(link.getCellRef()).isEmpty())
                .forEach(sheet::removeHyperlink);
        for (Sheet each : workbook) {
            XSSFSheet other = (XSSFSheet) each;
            String name = other.getSheetName();
            formulaCells(other).map(cell -> cell.getCTCell().getF()).forEach(formula -> move(formula, name));
            walk(other.getCTWorksheet(), name);
            other.getTables().forEach(table -> {
                if (name.equals(shift.sheet())) {
                    ExcelTables.shiftColumns(table, shift);
                }
                walk(table.getCTTable(), name);
            });
            for (POIXMLDocumentPart part : other.getRelations()) {
                if (part instanceof XSSFDrawing drawing) {
                    drawing.getCharts().forEach(chart -> walk(chart.getCTChartSpace(), ""));
                    walk(drawing.getCTDrawing(), name);
                }
            }
        }
        workbook.getAllNames().forEach(this::moveName);
    }

    private void moveName(Name name) {
        String old = Objects.toString(name.getRefersToFormula(), "");
        String moved = shift.formula(old, "");
        try {
            if (!moved.equals(old)) {
                name.setRefersToFormula(moved);
            }
        } catch (RuntimeException unknownFunction) {
            throw new SaveRefused("The defined name " + name.getNameName()
                    + " could not be moved with the rows. Add or remove the rows in Excel instead.");
        }
    }

    private void move(CTCellFormula formula, String own) {
        formula.setStringValue(shift.formula(formula.getStringValue(), own));
        if (formula.isSetRef() && own.equals(shift.sheet())) {
            formula.setRef(shift.ranges(formula.getRef()));
        }
    }

    private void walk(XmlObject part, String own) {
        walk(part.getDomNode(), own);
    }

    private void walk(Node node, String own) {
        List<Element> children = new ArrayList<>();
        for (Node child = node.getFirstChild(); child != null; child = child.getNextSibling()) {
            if (child instanceof Element element && !element.getLocalName().equals("sheetData")) {
                children.add(element);
            }
        }
        children.forEach(child -> walk(child, own));
        if (!(node instanceof Element element)) {
            return;
        }
        String name = element.getLocalName();
        Node text = element.getFirstChild();
        boolean here = own.equals(shift.sheet());
        if (text != null && children.isEmpty() && text.getNodeType() == Node.TEXT_NODE) {
            if (FORMULAS.contains(name) || name.equals("sqref")) {
                text.setNodeValue(shift.formula(text.getNodeValue(), own));
            } else if (here && (name.equals("row") || name.equals("col"))) {
                text.setNodeValue(Integer.toString((name.equals("row") ? rows : columns)
                        .start(Integer.parseInt(text.getNodeValue().strip()))));
            }
        }
        if (LISTS.contains(name)) {
            element.removeAttribute("count");
        }
        boolean emptied = LISTS.contains(name) && children.stream().allMatch(child -> child.getParentNode() == null);
        if (emptied || (here && !moveRanges(element))) {
            element.getParentNode().removeChild(element);
        }
    }

    /** False when nothing is left of the cells that the element is about. */
    private boolean moveRanges(Element element) {
        String name = element.getLocalName();
        for (String attribute : List.of("ref", "sqref")) {
            if (element.hasAttribute(attribute) && !name.equals("selection") && !name.equals("dimension")) {
                String moved = shift.ranges(element.getAttribute(attribute));
                if (moved.isEmpty()
                        || (name.equals("mergeCell")
                                && CellRangeAddress.valueOf(moved).getNumberOfCells() < 2)) {
                    return name.equals("table") || name.equals("hyperlink");
                }
                element.setAttribute(attribute, moved);
            }
        }
        return true;
    }

    private void moveCells() {
        moveComments();
        Map<Integer, XSSFRow> all = new TreeMap<>();
        sheet.forEach(row -> all.put(row.getRowNum(), (XSSFRow) row));
        formulaCells(sheet)
                .filter(cell -> rows.removes(cell.getRowIndex()) || columns.removes(cell.getColumnIndex()))
                .forEach(cell -> cell.getCTCell().unsetF());
        all.keySet().stream().filter(rows::removes).map(all::get).forEach(sheet::removeRow);
        all.forEach((line, row) -> {
            if (!rows.removes(line) && (!columns.isEmpty() || rows.start(line) != line)) {
                moveRow(row, rows.start(line));
            }
        });
        for (CTCols widths : sheet.getCTWorksheet().getColsArray()) {
            for (int index = widths.sizeOfColArray() - 1; index >= 0; index--) {
                CTCol width = widths.getColArray(index);
                width.setMin(columns.start((int) width.getMin() - 1) + 1L);
                width.setMax(Math.min(16_384, columns.end((int) width.getMax() - 1) + 1));
                if (width.getMin() > width.getMax()) {
                    widths.removeCol(index);
                }
            }
        }
    }

    private void moveRow(XSSFRow row, int to) {
        List<XSSFCell> cells = new ArrayList<>();
        row.forEach(cell -> cells.add((XSSFCell) cell));
        for (XSSFCell cell : cells) {
            if (columns.removes(cell.getColumnIndex())) {
                row.removeCell(cell);
            } else {
                cell.getCTCell().setR(Origin.address(to, columns.start(cell.getColumnIndex())));
            }
        }
        row.getCTRow().setR(to + 1L);
        if (row.getCTRow().isSetSpans()) {
            row.getCTRow().unsetSpans();
        }
    }

    /** By way of a far corner, so that no comment lands on one that has yet to move. */
    private void moveComments() {
        Map<XSSFComment, CellAddress> targets = new LinkedHashMap<>();
        sheet.getCellComments().forEach((address, comment) -> {
            if (rows.removes(address.getRow()) || columns.removes(address.getColumn())) {
                XSSFCell cell =
                        (XSSFCell) CellUtil.getCell(CellUtil.getRow(address.getRow(), sheet), address.getColumn());
                cell.removeCellComment();
            } else {
                CellAddress target = new CellAddress(rows.start(address.getRow()), columns.start(address.getColumn()));
                if (!target.equals(address)) {
                    targets.put(comment, target);
                }
            }
        });
        List<Map.Entry<XSSFComment, CellAddress>> moves = List.copyOf(targets.entrySet());
        IntStream.range(0, moves.size())
                .forEach(index -> moves.get(index).getKey().setAddress(1_000_000 - index, 16_000));
        moves.forEach(move -> move.getKey().setAddress(move.getValue()));
    }
}
