package cellplanner.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cellplanner.tables.Edits;
import cellplanner.tables.ReEdits;
import cellplanner.tables.Row;
import cellplanner.tables.Table;
import cellplanner.tables.TableId;
import cellplanner.tables.Tables;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;

/** The rarer things that an .xlsx ties to cells. The first part, P1, and the column Turning, which is C, are removed. */
class SavingPartsTest {
    private static final String PARTS = FeatureBook.PARTS_SHEET;
    private static final String MAIN = " xmlns=\"http://schemas.openxmlformats.org/spreadsheetml/2006/main\"";

    @TempDir
    Path folder;

    private Unzipped file;

    @BeforeEach
    void start() throws IOException {
        file = new Unzipped(FeatureBook.write(folder.resolve("book.xlsx"), true, false));
    }

    @Test
    void widthsPageBreaksAndLinksToCellsFollow() throws IOException {
        file.replace(
                        PARTS,
                        "<sheetData>",
                        "<cols><col min=\"2\" max=\"4\" width=\"7\"/><col min=\"5\" max=\"5\" width=\"9\"/></cols><sheetData>")
                .replace(PARTS, "</hyperlinks>", "<hyperlink ref=\"E5\" location=\"Parts!D6\"/></hyperlinks>")
                .replace(PARTS, "<drawing ", "<rowBreaks count=\"1\"><brk id=\"4\"/></rowBreaks><drawing ");
        Unzipped saved = save();
        assertThat(saved.all(PARTS, "col"))
                .extracting(run ->
                        run.getAttribute("min") + "-" + run.getAttribute("max") + " " + run.getAttribute("width"))
                .containsExactly("2-2 7", "3-3 7", "4-4 9");
        assertThat(saved.text(PARTS)).contains("<brk id=\"3\"/>", "<hyperlink ref=\"D4\" location=\"Parts!C5\"/>");
        ExcelRules.check(folder.resolve("book.xlsx"));
    }

    @Test
    void aPivotTablesSourceFollowsAndTheCalculationChainGoes() throws IOException {
        add(
                "pivotCacheDefinition",
                "<pivotCacheDefinition" + MAIN
                        + "><cacheSource type=\"worksheet\"><worksheetSource ref=\"A1:E7\" sheet=\"Parts\"/></cacheSource></pivotCacheDefinition>");
        add("calcChain", "<calcChain" + MAIN + "><c r=\"B3\" i=\"1\"/></calcChain>");
        Unzipped saved = save();
        assertThat(saved.text("xl/pivotCacheDefinition.xml")).contains("ref=\"A1:D6\"");
        assertThat(saved.named(".*calcChain.*")).isEmpty();
        ExcelRules.check(folder.resolve("book.xlsx"));
    }

    @Test
    void aColumnWithASlicerIsNotRemoved() {
        add(
                "slicerCache",
                "<slicerCacheDefinition><tableSlicerCache tableId=\"1\" column=\"3\"/></slicerCacheDefinition>");
        assertThatThrownBy(this::save).hasMessageContaining("has a slicer on the column Turning");
    }

    @Test
    void aFormControlFollowsItsCellInADrawingThatIsNotWellFormed() throws IOException {
        String drawing = file.named(".*vml").get(0);
        file.replace(drawing, "</xml>", "<v:shape id=\"box\">a<br>b<x:FmlaLink>$E$5</x:FmlaLink></v:shape></xml>");
        assertThat(save().text(drawing)).contains("a<br>b<x:FmlaLink>$D$4<");
    }

    @Test
    void aTotalThatDoesNotNameItsTableFollowsARename() throws IOException {
        file.replace(PARTS, "<f>SUM(B2:B7)</f>", "<f>SUBTOTAL(109,[Demand])</f>");
        assertThat(save(tables -> Edits.renameColumn(tables, TableId.PARTS, 1, "Quantity"))
                        .all(PARTS, "f"))
                .extracting(Element::getTextContent)
                .contains("SUBTOTAL(109,[Quantity])");
    }

    @Test
    void aColumnMovesWithItsFilter() throws IOException {
        Unzipped saved = save(tables -> {
            Table parts = tables.stored(TableId.PARTS);
            List<Integer> order = List.of(0, 1, 4, 2, 3);
            return tables.with(new Table(
                    TableId.PARTS,
                    order.stream().map(parts.columns()::get).toList(),
                    parts.rows().stream()
                            .map(row -> new Row(order.stream().map(row::entry).toList(), row.line()))
                            .toList(),
                    parts.origin()));
        });
        assertThat(saved.text("xl/tables/table1.xml")).contains("<filterColumn colId=\"2\">");
        ExcelRules.check(folder.resolve("book.xlsx"));
    }

    @Test
    void aFormulaBelowARemovedColumnStaysUnlessItIsAboutThatColumn() throws IOException {
        file.replace(
                PARTS,
                "</sheetData>",
                "<row r=\"12\"><c r=\"C12\" t=\"str\"><f>Mine!A2</f><v>P1</v></c></row></sheetData>");
        assertThat(save().text(PARTS)).contains("<f>Mine!A2</f>");
    }

    private void add(String kind, String xml) {
        file.put("xl/" + kind + ".xml", xml)
                .replace(
                        "xl/_rels/workbook.xml.rels",
                        "</Relationships>",
                        "<Relationship Id=\"%s\" Type=\"relationships/%1$s\" Target=\"%1$s.xml\"/></Relationships>"
                                .formatted(kind));
    }

    private Unzipped save() throws IOException {
        return save(tables -> ReEdits.remove(Edits.removeRows(tables, TableId.PARTS, List.of(0)), "Turning"));
    }

    private Unzipped save(UnaryOperator<Tables> edit) throws IOException {
        WorkbookFile opened = WorkbookFile.open(file.write(folder.resolve("book.xlsx")));
        Workbooks.save(opened, Contents.of(edit.apply(opened.contents().tables())), opened.path());
        return new Unzipped(opened.path());
    }
}
