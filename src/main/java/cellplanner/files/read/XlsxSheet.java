package cellplanner.files.read;

import static cellplanner.files.read.XlsxPackage.attribute;
import static cellplanner.files.read.XlsxPackage.flag;
import static cellplanner.files.read.XlsxPackage.number;

import cellplanner.tables.Entry;
import cellplanner.tables.Origin;
import cellplanner.tables.layout.Grid;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;

/** Fills a grid from the XML of one sheet, as it streams by. */
final class XlsxSheet implements XlsxPackage.Visitor {
    /** The result of a formula that the file stores none for. */
    interface Calculator {
        Entry result(int row, int column, String formula) throws IOException;
    }

    private final List<String> strings;
    private final XlsxStyles styles;
    private final boolean calculatesOnLoad;
    private final Calculator calculator;
    private final Grid.Builder grid;

    private final List<String> outdated = new ArrayList<>();

    private int row = -1;
    private int column = -1;

    XlsxSheet(
            Grid.Builder grid,
            List<String> strings,
            XlsxStyles styles,
            boolean calculatesOnLoad,
            Calculator calculator) {
        this.grid = grid;
        this.strings = strings;
        this.styles = styles;
        this.calculatesOnLoad = calculatesOnLoad;
        this.calculator = calculator;
    }

    @Override
    public boolean visit(XMLStreamReader element) throws XMLStreamException, IOException {
        switch (element.getLocalName()) {
            case "row" -> startRow(element);
            case "c" -> readCell(element);
            case "col" -> {
                if (flag(element, "hidden")) {
                    IntStream.range(
                                    number(element, "min") - 1,
                                    Math.min(number(element, "max"), SpreadsheetVersion.EXCEL2007.getMaxColumns()))
                            .forEach(grid::hideColumn);
                }
            }
            case "mergeCell" -> grid.merge(LoadedBook.merge(CellRangeAddress.valueOf(attribute(element, "ref"))));
            case "extLst", "controls", "oleObjects", "AlternateContent" -> {
                // After the cells, these hold anchors whose elements are also called row and col.
                return row < 0;
            }
            default -> {}
        }
        return !grid.isFull();
    }

    /** The formulas so far that a save has left with their old results, for Excel to work out. */
    List<String> outdated() {
        return outdated;
    }

    private void startRow(XMLStreamReader element) throws IOException {
        int stated = number(element, "r");
        row = stated > 0 ? stated - 1 : row + 1;
        column = -1;
        if (row > SpreadsheetVersion.EXCEL2007.getLastRowIndex()) {
            throw new IOException("Row " + stated + " is outside any sheet");
        }
        if (flag(element, "hidden")) {
            grid.hideRow(row);
        }
    }

    private void readCell(XMLStreamReader element) throws XMLStreamException, IOException {
        String address = attribute(element, "r");
        column = address.isEmpty() ? column + 1 : columnOf(address);
        String type = attribute(element, "t");
        int style = number(element, "s");
        String value = null;
        String formula = null;
        boolean awaitsExcel = false;
        while (element.next() != XMLStreamConstants.END_ELEMENT
                || !element.getLocalName().equals("c")) {
            if (element.isStartElement()) {
                switch (element.getLocalName()) {
                    case "v" -> value = element.getElementText();
                    case "is" -> value = XlsxPackage.richText(element);
                    case "f" -> {
                        awaitsExcel = attribute(element, "ca").equals("true");
                        formula = element.getElementText();
                    }
                    default -> {}
                }
            }
        }
        if (awaitsExcel && value != null) {
            outdated.add(Origin.address(row, column));
        }
        if (formula != null) {
            grid.formula(row, column, formula);
        }
        if (value != null && styles.look(style).isStruck()) {
            grid.strike(row, column);
        }
        if (formula != null && lacksResult(type, value)) {
            grid.set(row, column, calculator.result(row, column, formula));
        } else if (value != null && !value.isEmpty()) {
            grid.set(row, column, entry(type, value, styles.look(style)));
        }
    }

    /** Some programs store a 0 in place of every result, and ask for the workbook to be calculated. */
    private boolean lacksResult(String type, @Nullable String value) {
        return value == null
                || (value.isEmpty() && !type.equals("str"))
                || (calculatesOnLoad && (value.equals("0") || value.equals("0.0")));
    }

    private Entry entry(String type, String value, CellFormat look) {
        return switch (type) {
            case "s" -> look.text(strings.get(Integer.parseInt(value.strip())));
            case "str" -> look.text(XmlText.unescaped(value));
            case "inlineStr" -> look.text(value);
            case "b" -> CellFormat.truth(value.equals("1") || value.equals("true"));
            case "e" -> Entry.of(Entry.Type.ERROR, value);
            case "d" -> CellFormat.isoDate(value);
            default -> look.number(Double.parseDouble(value));
        };
    }

    private static int columnOf(String address) {
        int column = 0;
        for (int at = 0; at < Math.min(3, address.length()) && address.charAt(at) >= 'A'; at++) {
            column = 26 * column + Character.toUpperCase(address.charAt(at)) - 'A' + 1;
        }
        return column - 1;
    }
}
