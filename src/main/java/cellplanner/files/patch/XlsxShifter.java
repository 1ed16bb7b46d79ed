package cellplanner.files.patch;

import cellplanner.files.read.XmlText;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Inserts and removes rows and columns in an .xlsx, and moves all that is tied to their cells. */
final class XlsxShifter {
    /** The elements that are about some cells, and the attribute that says which. */
    private static final Map<String, String> RANGES = Map.of(
            "autoFilter", "ref",
            "nsvFilter", "ref",
            "sortState", "ref",
            "sortCondition", "ref",
            "mergeCell", "ref",
            "hyperlink", "ref",
            "dimension", "ref",
            "ignoredError", "sqref",
            "protectedRange", "sqref",
            "cellWatch", "r");

    /** The elements that may not be empty. */
    private static final Set<String> LISTS = Set.of(
            "cols",
            "mergeCells",
            "hyperlinks",
            "dataValidations",
            "conditionalFormattings",
            "ignoredErrors",
            "protectedRanges",
            "cellWatches",
            "scenario",
            "scenarios",
            "sortState",
            "sortRule",
            "sparklines",
            "sparklineGroups",
            "ext",
            "extLst");

    private final XlsxDocument document;
    private final SheetShift shift;
    private final SheetPart sheet;

    private XlsxShifter(XlsxDocument document, SheetShift shift) throws IOException {
        this.document = document;
        this.shift = shift;
        sheet = document.sheet(shift.sheet());
    }

    static void shift(XlsxDocument document, SheetShift shift) throws IOException {
        new XlsxShifter(document, shift).run();
    }

    /** Takes an element out, and with it any list that it leaves empty. */
    static void drop(XmlElement element) {
        XmlElement list = element.parent();
        element.remove();
        if (element.is("sparklines")
                || (LISTS.contains(list.name()) && list.children().isEmpty())) {
            drop(list);
        } else {
            recount(list);
        }
    }

    static void recount(XmlElement list) {
        if (list.has("count")) {
            list.set("count", list.children().size());
        }
    }

    private void run() throws IOException {
        ExcelTables tables = new ExcelTables(document, sheet);
        tables.forgetColumns(shift.columns().shift());
        XlsxFormulas.rewrite(document, (formula, place) -> switch (place.kind()) {
            case DEFINED_NAME -> shift.definition(formula);
            case RULE -> formula;
            case OTHER -> shift.formula(formula, place.sheet());
        });
        for (SheetPart each : document.sheets()) {
            new RangeRules(each, shift).move();
        }
        tables.shift(shift);
        for (XmlElement tree : Stream.of(
                        List.of(sheet.frame()),
                        document.trees(sheet.part(), "table"),
                        document.trees(sheet.part(), "drawing"),
                        document.trees(sheet.part(), "namedSheetView"))
                .flatMap(List::stream)
                .toList()) {
            move(tree);
        }
        for (SheetPart each : document.sheets()) {
            each.frame().all("sparkline").stream()
                    .filter(line -> line.children("f").stream()
                            .anyMatch(data -> data.text().contains(FormulaText.LOST)))
                    .forEach(XlsxShifter::drop);
        }
        sheet.formulas().forEach(this::moveArray);
        ColumnWidths.shift(sheet.frame(), shift.columns().shift());
        Notes.shift(document, sheet, shift);
        movePivotTables();
        sheet.shift(shift);
    }

    private void move(XmlElement element) {
        if (RangeRules.holds(element)) {
            return;
        }
        String attribute = element.is("inputCells") ? "r" : RANGES.get(element.name());
        XmlElement listed = element.child("sqref");
        if (listed != null || (attribute != null && element.has(attribute))) {
            XlsxFormulas.Site range =
                    listed == null ? new XlsxFormulas.Site(element, attribute) : new XlsxFormulas.Site(listed, null);
            String moved = shift.ranges(range.get());
            if (moved.isEmpty()
                    || (element.is("mergeCell") && CellArea.of("", moved).isOneCell())) {
                drop(element);
                return;
            }
            moveFilters(element, range.get(), moved);
            range.set(moved);
        } else if ((element.is("row") || element.is("col")) && !element.isWithin("cols")) {
            // A corner of a picture, chart or control.
            LineShift lines = (element.is("row") ? shift.rows() : shift.columns()).shift();
            element.setText(
                    Integer.toString(lines.start(Integer.parseInt(element.text().strip()))));
        } else if (element.is("rowBreaks") || element.is("colBreaks")) {
            movePageBreaks(element, (element.is("rowBreaks") ? shift.rows() : shift.columns()).shift());
        }
        element.children().forEach(this::move);
    }

    /** A filter counts its columns from the start of its range. */
    private void moveFilters(XmlElement filter, String range, String moved) {
        for (XmlElement column : filter.all()) {
            if (column.has("colId")) {
                int to = shift.columns()
                        .shift()
                        .to(CellArea.of("", range).columns().low() + column.number("colId", 0));
                CellArea.Span columns = CellArea.of("", moved).columns();
                if (columns.covers(to)) {
                    column.set("colId", to - columns.low());
                } else {
                    column.remove();
                }
            }
        }
    }

    private static void movePageBreaks(XmlElement breaks, LineShift lines) {
        Set<Integer> taken = new HashSet<>();
        for (XmlElement page : breaks.children()) {
            page.set("id", lines.start(page.number("id", 0)));
            if (!taken.add(page.number("id", 0))) {
                drop(page);
                breaks.set("manualBreakCount", Math.max(0, breaks.number("manualBreakCount", 0) - 1));
            }
        }
    }

    private void moveArray(SheetPart.Formula formula) {
        XmlElement element = formula.element();
        CellArea range = element.has("ref") ? CellArea.of("", element.get("ref")) : null;
        if (range != null && shift.moved(range) != null) {
            element.set("ref", shift.movedWhole(range, "an array formula").text());
            // The input cells of a data table.
            for (String input : List.of("1", "2")) {
                if (element.has("r" + input)) {
                    String moved = shift.ranges(element.get("r" + input));
                    element.set(moved.isEmpty() ? "del" + input : "r" + input, moved.isEmpty() ? "1" : moved);
                }
            }
        }
    }

    private void movePivotTables() throws IOException {
        for (XmlElement pivot : document.trees(sheet.part(), "pivotTable")) {
            pivot.children("location")
                    .forEach(place -> place.set(
                            "ref",
                            shift.movedWhole(CellArea.of("", place.get("ref")), "a pivot table")
                                    .text()));
        }
        for (XmlElement cache : document.trees("pivotCacheDefinition")) {
            for (XmlElement source : cache.all("worksheetSource")) {
                boolean here = source.prefixed("id").isEmpty()
                        && XmlText.unescaped(source.get("sheet")).equalsIgnoreCase(shift.sheet());
                String moved = here ? shift.ranges(source.get("ref")) : "";
                if (!moved.isEmpty()) {
                    source.set("ref", moved);
                }
            }
        }
    }
}
