package cellplanner.files;

import static org.assertj.core.api.Assertions.assertThat;

import cellplanner.tables.Column;
import cellplanner.tables.Row;
import cellplanner.tables.Table;
import cellplanner.tables.TableId;
import cellplanner.tables.Tables;
import cellplanner.tables.WorkbookFormat;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.w3c.dom.Element;

/** Random edits to a workbook that has every feature, twice over, with the workbook reopened in between. */
class SavingFeaturesTest {
    private static final int SEEDS = Integer.getInteger("saving.seeds", 24);
    private static final Pattern TEST = Pattern.compile("(?:Parts!)?(\\$?)([A-Z]+)(\\d+)>140");

    @TempDir
    Path folder;

    private XSSFWorkbook book;
    private Unzipped file;

    static IntStream seeds() {
        return IntStream.range(0, SEEDS);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everythingStaysWithItsRow(int seed) throws IOException {
        Path path = FeatureBook.write(folder.resolve("book.xlsx"), seed % 2 == 0, seed % 4 < 2);
        RandomEdits edits = new RandomEdits(seed);
        // The sheet's row of each of the first parts that is left, and the column of each of the first headings.
        Map<Integer, Integer> rows = IntStream.rangeClosed(1, FeatureBook.PARTS)
                .boxed()
                .collect(Collectors.toMap(part -> part, part -> part));
        Map<Integer, Integer> columns = new HashMap<>(Map.of(1, 1, 2, 2, 4, 4));
        for (int round = 0; round < 2; round++) {
            WorkbookFile opened = WorkbookFile.open(path);
            Tables edited = edits.apply(opened.contents().tables(), 6);
            Workbooks.save(opened, Contents.of(edited), path);
            Tables reopened = Books.tables(path);
            assertThat(Saves.rows(reopened)).containsExactlyElementsOf(Saves.rows(WorkbookFormat.stamped(edited)));
            ExcelRules.check(path);
            Table before = edited.table(TableId.PARTS);
            Table after = reopened.table(TableId.PARTS);
            follow(
                    rows,
                    before.rows().stream().map(Row::line).toList(),
                    after.rows().stream().map(Row::line).toList());
            follow(
                    columns,
                    before.columns().stream().map(Column::line).toList(),
                    after.columns().stream().map(Column::line).toList());
            book = Books.load(path);
            file = new Unzipped(path);
            checkRows(rows, columns.get(1));
            checkRanges(after, columns);
        }
    }

    private static void follow(Map<Integer, Integer> places, List<Integer> before, List<Integer> after) {
        places.values().retainAll(before);
        places.replaceAll((first, line) -> after.get(before.indexOf(line)));
    }

    private void checkRows(Map<Integer, Integer> rows, int demand) {
        XSSFSheet parts = book.getSheet("Parts");
        List<String> names = rows.entrySet().stream()
                .map(row -> "A" + (row.getValue() + 1) + " P" + row.getKey())
                .toList();
        for (String note : List.of("comment", "threadedComment")) {
            assertThat(file.all("xl/(threadedC|c)omments.*xml", note))
                    .extracting(found -> found.getAttribute("ref") + " " + found.getTextContent())
                    .containsExactlyInAnyOrderElementsOf(names);
        }
        assertThat(parts.getHyperlinkList())
                .extracting(link -> link.getCellRef() + " " + link.getAddress().replace(".pdf", ""))
                .containsExactlyInAnyOrderElementsOf(names);
        assertThat(file.all(FeatureBook.PARTS_SHEET, "sparkline"))
                .allSatisfy(line -> assertThat(line.getTextContent()).matches("Parts!B(\\d+):[A-Z]\\1[A-Z]\\1"))
                .extracting(line -> new CellAddress(Unzipped.textOf(line, "sqref")).getRow())
                .containsExactlyInAnyOrderElementsOf(rows.values());
        for (int part = 1; part <= FeatureBook.PARTS; part++) {
            Cell lookUp = Books.cell(book.getSheet("Mine"), part, 1);
            Integer row = rows.get(part);
            if (row == null) {
                assertThat(lookUp.getCellFormula()).isEqualTo("Parts!#REF!");
                assertThat(lookUp.getCachedFormulaResultType()).isEqualTo(CellType.ERROR);
                continue;
            }
            Cell own = Books.cell(parts, row, demand);
            assertThat(parts.getRow(row).getHeightInPoints()).isEqualTo(20 + part);
            assertThat(Books.cell(parts, row, 0).getCellStyle().getDataFormatString())
                    .matches("@|.*@(\"\"){" + (part + 1) + "}");
            assertThat(lookUp.getCellFormula()).isEqualTo("Parts!" + own.getAddress());
            assertThat(lookUp.getNumericCellValue()).isEqualTo(own.getNumericCellValue());
            assertThat(own.getCellType() == CellType.FORMULA)
                    .isEqualTo(part % 2 == 0 && own.getNumericCellValue() == FeatureBook.demand(part));
            assertThat(tested("xl/worksheets/sheet5.xml", new CellAddress(part, 0)))
                    .containsExactly(own.getAddress(), own.getAddress());
        }
    }

    private void checkRanges(Table parts, Map<Integer, Integer> columns) {
        int demand = columns.get(1);
        for (Row row : parts.rows()) {
            CellAddress own = new CellAddress(row.line(), demand);
            assertThat(tested(FeatureBook.PARTS_SHEET, new CellAddress(row.line(), 0)))
                    .containsExactly(own, own);
        }
        String all = "Parts!$B$2:$B$" + (parts.rowCount() + 1);
        assertThat(book.getName("Demands").getRefersToFormula()).isEqualTo(all);
        assertThat(file.all("xl/charts/[^/]*xml", "f"))
                .extracting(Element::getTextContent)
                .contains(all);
        assertThat(Books.cell(book, "Mine!F1").getNumericCellValue())
                .isEqualTo(Books.cell(book.getSheet("Parts"), parts.rowCount() + 1, demand)
                        .getNumericCellValue())
                .isEqualTo(sum(parts, demand));
        Cell turning = Books.cell(book, "Mine!F2");
        if (!columns.containsKey(2)) {
            assertThat(turning.getCellFormula()).contains("#REF!");
        } else if (turning.getCellFormula().contains("[")) {
            assertThat(turning.getCellFormula().replaceAll("'(.)", "$1"))
                    .isEqualTo("SUM(tParts[" + parts.header(columns.get(2)) + "])");
        } else {
            assertThat(turning.getNumericCellValue()).isEqualTo(sum(parts, columns.get(2)));
        }
        assertThat(file.all("xl/(tables|worksheets)/[^/]*xml", "filterColumn"))
                .extracting(filter -> Integer.valueOf(filter.getAttribute("colId")))
                .containsExactlyElementsOf(Stream.ofNullable(columns.get(4)).toList());
    }

    private static double sum(Table parts, int column) {
        return parts.filled(column)
                .mapToDouble(entry -> Double.parseDouble(entry.text()))
                .sum();
    }

    /** The cell that each conditional format and validation of a cell tests. */
    private List<CellAddress> tested(String sheet, CellAddress cell) {
        List<CellAddress> tested = new ArrayList<>();
        for (String kind : List.of("conditionalFormatting", "dataValidation")) {
            for (Element rule : file.all(sheet, kind)) {
                List<CellRangeAddress> ranges = Stream.of(
                                rule.getAttribute("sqref").split(" ", -1))
                        .map(CellRangeAddress::valueOf)
                        .toList();
                Matcher test = TEST.matcher(rule.getTextContent());
                assertThat(test.matches()).as(rule.getTextContent()).isTrue();
                if (ranges.stream().anyMatch(range -> range.isInRange(cell))) {
                    int top = ranges.stream()
                            .mapToInt(CellRangeAddress::getFirstRow)
                            .min()
                            .orElseThrow();
                    tested.add(new CellAddress(
                            Integer.parseInt(test.group(3)) - 1 + cell.getRow() - top,
                            CellReference.convertColStringToIndex(test.group(2))));
                }
            }
        }
        return tested;
    }
}
