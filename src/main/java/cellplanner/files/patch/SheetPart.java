package cellplanner.files.patch;

import cellplanner.tables.Origin;
import java.io.IOException;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.io.function.IOConsumer;
import org.apache.poi.ss.util.CellAddress;

/**
 * One worksheet of an .xlsx. Its formulas, and all that is not a row, are held in memory. The rows stay in the file, and
 * changes to them are made as they stream by.
 */
final class SheetPart {
    private static final String DATA = "sheetData";

    private final ZipParts parts;
    private final String name;
    private final String part;
    private final XmlElement frame;
    private final String frameAsRead;
    private final Map<CellAddress, Formula> formulas = new LinkedHashMap<>();
    private final NavigableMap<Integer, Map<Integer, Consumer<XmlElement>>> edits = new TreeMap<>();
    private SheetShift shift;
    private long filledCells;
    private int lastFilledRow = -1;
    private int lastFilledColumn = -1;

    /** The formula of a cell, at the place where it was opened. */
    record Formula(CellAddress address, XmlElement element, String asRead) {}

    /** A row and its cells by their columns, all counted from 0. */
    record SheetRow(int index, XmlElement element, NavigableMap<Integer, XmlElement> cells) {
        /** With its number and its cells put into it. */
        XmlElement assembled() {
            cells.forEach((column, cell) -> cell.set("r", Origin.address(index, column)));
            element.setChildren(cells.values());
            return element.set("r", index + 1).unset("spans");
        }
    }

    SheetPart(ZipParts parts, String name, String part) throws IOException {
        this.parts = parts;
        this.name = name;
        this.part = part;
        shift = SheetShift.none(name);
        Map<String, Formula> shared = new HashMap<>();
        frame = parts.scan(part, reader -> {
            XmlElement root = XmlElement.start(reader);
            while (nextChild(reader)) {
                if (reader.getLocalName().equals(DATA)) {
                    root.add(XmlElement.start(reader));
                    readRows(reader, CellArea.ROWS, row -> survey(row, shared));
                } else {
                    root.add(XmlElement.read(reader));
                }
            }
            return root;
        });
        frameAsRead = frame.toString();
    }

    static boolean isFilled(XmlElement cell) {
        return cell.child("v") != null || cell.child("f") != null || cell.child("is") != null;
    }

    String name() {
        return name;
    }

    String part() {
        return part;
    }

    /** The sheet without its rows. Changes to it are kept. */
    XmlElement frame() {
        return frame;
    }

    /** Changes to them are kept. */
    Collection<Formula> formulas() {
        return formulas.values();
    }

    long filledCells() {
        return filledCells;
    }

    SheetShift shift() {
        return shift;
    }

    void shift(SheetShift value) {
        if (value.rows().shift().start(lastFilledRow) >= CellArea.ROWS
                || value.columns().shift().start(lastFilledColumn) >= CellArea.COLUMNS) {
            throw new SaveRefused("The sheet " + name + " would be larger than the file's format allows.");
        }
        shift = value;
    }

    /** Changes a cell, at its place after the shift. It is made if there is none. */
    void edit(int row, int column, Consumer<XmlElement> change) {
        edits.computeIfAbsent(row, index -> new HashMap<>()).merge(column, change, Consumer::andThen);
    }

    /** The rows that hold anything, as they are now, without the empty cells to the right of all others. */
    void filledRows(IOConsumer<SheetRow> visitor) throws IOException {
        int width = shift.columns()
                .shift()
                .start(Math.max(lastFilledColumn, shift.columns().last()) + 1);
        rows(lastFilledRow, row -> {
            if (row.cells().values().stream().anyMatch(SheetPart::isFilled)) {
                row.cells().tailMap(width).clear();
                visitor.accept(row);
            }
        });
    }

    /** Puts the sheet back in the package if anything has changed. It cannot be used after that. */
    void store() throws IOException {
        if (shift.isEmpty()
                && edits.isEmpty()
                && frame.toString().equals(frameAsRead)
                && formulas().stream()
                        .allMatch(formula -> formula.element().text().equals(formula.asRead()))) {
            return;
        }
        parts.putXml(part, out -> {
            frame.writeStart(out);
            for (XmlElement child : frame.children()) {
                if (child.is(DATA)) {
                    child.writeStart(out);
                    rows(CellArea.ROWS, row -> row.assembled().write(out));
                    child.writeEnd(out);
                } else {
                    child.write(out);
                }
            }
            frame.writeEnd(out);
        });
    }

    private void survey(SheetRow row, Map<String, Formula> shared) {
        row.cells().forEach((column, cell) -> {
            if (isFilled(cell)) {
                filledCells++;
                lastFilledRow = Math.max(lastFilledRow, row.index());
                lastFilledColumn = Math.max(lastFilledColumn, column);
            }
            XmlElement formula = cell.child("f");
            if (formula != null) {
                CellAddress address = new CellAddress(row.index(), column);
                formulas.put(address, unshared(address, formula.copy(), shared));
            }
        });
    }

    /** Gives each cell of a filled-down formula its own text, so that it can change or go without the others. */
    private static Formula unshared(CellAddress address, XmlElement element, Map<String, Formula> shared) {
        if (element.get("t").equals("shared")) {
            if (!element.text().isEmpty()) {
                shared.put(element.get("si"), new Formula(address, element, element.text()));
            }
            Formula first = shared.get(element.get("si"));
            if (first == null) {
                throw new SaveRefused("The formula in " + address + " is a copy of one that is missing.");
            }
            element.unset("t")
                    .unset("si")
                    .unset("ref")
                    .setText(FormulaText.copied(
                            first.asRead(),
                            address.getRow() - first.address().getRow(),
                            address.getColumn() - first.address().getColumn()));
        }
        return new Formula(address, element, element.text());
    }

    /** The rows as they are now, in order, up to the one that was opened with the given index. */
    private void rows(int last, IOConsumer<SheetRow> visitor) throws IOException {
        NavigableMap<Integer, SheetRow> waiting = new TreeMap<>();
        XmlElement data = frame.require(DATA, any -> false).copy();
        edits.keySet().forEach(index -> waiting.put(index, new SheetRow(index, data.addNew("row"), new TreeMap<>())));
        int lastMoved = shift.rows().shift().lastMoved();
        parts.scan(part, reader -> {
            while (nextChild(reader) && !reader.getLocalName().equals(DATA)) {
                XmlElement.read(reader);
            }
            if (reader.isStartElement()) {
                readRows(reader, last, row -> {
                    int to = shift.rows().shift().to(row.index());
                    // Only empty rows and columns are pushed off the sheet.
                    if (to != LineShift.GONE && to < CellArea.ROWS) {
                        waiting.put(to, shifted(row, to));
                        release(row.index() > lastMoved ? waiting.headMap(to, true) : new TreeMap<>(), visitor);
                    }
                });
            }
            return this;
        });
        release(waiting, visitor);
    }

    private SheetRow shifted(SheetRow row, int to) {
        NavigableMap<Integer, XmlElement> cells = new TreeMap<>();
        row.cells().forEach((column, cell) -> {
            XmlElement stored = cell.child("f");
            if (stored != null) {
                Formula now = Objects.requireNonNull(formulas.get(new CellAddress(row.index(), column)));
                stored.addBefore(now.element().copy());
                stored.remove();
            }
            int along = shift.columns().shift().to(column);
            if (along != LineShift.GONE && along < CellArea.COLUMNS) {
                cells.put(along, cell);
            }
        });
        return new SheetRow(to, row.element(), cells);
    }

    private void release(Map<Integer, SheetRow> rows, IOConsumer<SheetRow> visitor) throws IOException {
        for (SheetRow row : rows.values()) {
            edits.getOrDefault(row.index(), Map.of())
                    .forEach((column, change) -> change.accept(row.cells()
                            .computeIfAbsent(column, missing -> row.element().addNew("c"))));
            visitor.accept(row);
        }
        rows.clear();
    }

    /** A row or cell that does not give its place follows the one before it. */
    private void readRows(XMLStreamReader reader, int last, IOConsumer<SheetRow> visitor)
            throws XMLStreamException, IOException {
        for (int index = -1; index < last && nextChild(reader); ) {
            XmlElement row = XmlElement.read(reader);
            int next = row.number("r", index + 2) - 1;
            NavigableMap<Integer, XmlElement> cells = new TreeMap<>();
            int column = -1;
            for (XmlElement cell : row.children("c")) {
                column = cell.has("r") ? XlsxCells.columnOf(cell.get("r")) : column + 1;
                cells.put(column, cell);
            }
            if (next <= index) {
                throw new SaveRefused("The rows of the sheet " + name + " are stored out of order.");
            }
            index = next;
            visitor.accept(new SheetRow(index, row, cells));
        }
    }

    /** Goes to the start of the next child, or else to the end of the parent. */
    private static boolean nextChild(XMLStreamReader reader) throws XMLStreamException {
        do {
            reader.next();
        } while (!reader.isStartElement() && !reader.isEndElement());
        return reader.isStartElement();
    }
}
