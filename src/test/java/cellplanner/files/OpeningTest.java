package cellplanner.files;

import static cellplanner.files.Books.cell;
import static cellplanner.tables.Typed.notices;
import static cellplanner.tables.Typed.problems;
import static cellplanner.tables.Typed.read;
import static org.assertj.core.api.Assertions.assertThat;

import cellplanner.plant.Kind;
import cellplanner.plant.Part;
import cellplanner.plant.Plant;
import cellplanner.plant.Resource;
import cellplanner.plant.Units;
import cellplanner.tables.Reading;
import cellplanner.tables.Tables;
import cellplanner.tables.Typed;
import cellplanner.tables.layout.Grid;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.URISyntaxException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OpeningTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "capacity-in-hours",
                "case-and-spaces",
                "columns-in-another-order",
                "decimal-commas-as-text",
                "formulas-never-calculated",
                "routings-sheet",
                "skill-levels",
                "ticks-and-booleans",
                "title-and-offset",
                "totals-and-notes",
                "workers-across-the-top"
            })
    void anUntidyExampleGivesThePlantOfTheCleanOneInAnyLocale(String name) throws Exception {
        Plant clean = read(example("same/clean"));
        assertThat(clean.names(Kind.PART)).hasSize(8).startsWith("Şaft", "007");
        Locale usual = Locale.getDefault();
        try {
            for (String tag : List.of("de-DE", "tr-TR", "en-US")) {
                Locale.setDefault(Locale.forLanguageTag(tag));
                assertThat(essence(read(example("same/" + name)))).isEqualTo(essence(clean));
            }
        } finally {
            Locale.setDefault(usual);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "blank-demand|Parts, B4",
                "negative-capacity|Machines, B3",
                "unknown-mark|Workers, E2",
                "misspelt-re|Grindng",
                "levels-without-threshold|Minimum skill level"
            })
    void anAmbiguousExampleNamesThePlace(String name, String place) throws Exception {
        assertThat(problems(example("refused/" + name)))
                .singleElement()
                .asString()
                .contains(place);
    }

    @Test
    void aPlantInRandomUntidyStylesIsNeverReadAsAnother() throws IOException {
        for (int seed = 0; seed < 120; seed++) {
            Plant plant = UntidyWriter.plant(seed);
            Reading reading = Reading.of(open(UntidyWriter.write(plant, seed)));
            assertThat(reading.problems())
                    .as("seed %d", seed)
                    .allMatch(problem -> problem.message().contains("Decimal mark"));
            if (reading.plant() != null) {
                assertThat(essence(reading.plant())).as("seed %d", seed).isEqualTo(essence(plant));
            }
        }
    }

    @Test
    void formatsGiveNumbersTheirMeaningAndNamesTheirLook() throws IOException {
        XSSFWorkbook book =
                Books.plant("Parts", "Part|Demand|Turning|Milling\n7|100.4|0.001041666666666667|\n1.1|50|1|3");
        Map.of(
                        "Parts!A2",
                        "000",
                        "Parts!A3",
                        "0.00",
                        "Parts!B2",
                        "0",
                        "Parts!C2",
                        "mm:ss",
                        "Machines!B2",
                        "#,##0\" h\"",
                        "Machines!C2",
                        "#,##0.00\\ [$€-407]")
                .forEach((address, format) -> Books.format(cell(book, address), format));
        Font symbols = book.createFont();
        symbols.setFontName("Wingdings 2");
        cell(book, "Machines!E2").setCellValue("P");
        Books.format(cell(book, "Machines!E2"), "General");
        cell(book, "Machines!E2").getCellStyle().setFont(symbols);
        Plant plant = read(open(book));
        assertThat(plant.parts().get(0))
                .isEqualTo(new Part("007", new BigDecimal("100.4"), Map.of("Turning", new BigDecimal(90))));
        assertThat(plant.parts().get(1).name()).isEqualTo("1.10");
        assertThat(plant.machines().get(0))
                .isEqualTo(Resource.of(
                        "Lathe", Set.of("Turning", "Milling"), new BigDecimal(3_600_000), new BigDecimal(40)));
    }

    @Test
    void datesAndFailingFormulasAreProblems() throws IOException {
        XSSFWorkbook book =
                Books.plant("Parts", "Part|Demand|Turning|Milling\nShaft|=NA()|45413|\nHub|=_xlfn.NOVEL(1)|=2*3|3");
        Books.format(cell(book, "Parts!C2"), "d.m");
        assertThat(problems(open(book)))
                .satisfiesExactly(
                        line -> assertThat(line).contains("B2", "#N/A"),
                        line -> assertThat(line).contains("C2", "date"),
                        line -> assertThat(line).contains("B3", "no stored result"));
    }

    @Test
    void aStoredZeroIsNotTrustedInAWorkbookThatAsksToBeCalculated() throws IOException {
        XSSFWorkbook book = Books.plant("Parts", Typed.PARTS.replace("100", "=4*25"));
        ((XSSFCell) cell(book, "Parts!B2")).getCTCell().setV("0");
        book.setForceFormulaRecalculation(true);
        assertThat(read(open(book))).isEqualTo(read(Typed.plant()));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Part|Demand|Process times;||Turning|Milling;Shaft|100|2;Hub|50|1.5|3",
                "Part|Demand|Turning|Milling;|pcs|s|min;Shaft|100|120;Hub|50|90|3",
                "Parts;;Part|Demand|Turning|Milling;Shaft|100|2;Part|Demand|Turning|Milling;Hub|50|1.5|3",
                "Part|Demand|Turning|Milling;Shaft|100|2;Shafts total|100|2;Hub|50|1.5|3;Needed|=SUM(B2:B4);;Note: draft",
                "|Demand|Turning|Milling;Shaft|100|2;Hub|50|1.5|3;|=0|=0",
                "Operation|Shaft|Hub;Demand|100|50;Milling||3;Turning|2|1.5",
                "#|Part|Demand|Turning|Milling|||Key;1|Shaft|100|2||||blank = not needed;2|Hub|50|1.5|3"
            })
    void findsTheTableAmongBannersUnitsAndTotals(String parts) throws IOException {
        assertThat(essence(read(open(Books.plant("Parts", parts.replace(';', '\n'))))))
                .isEqualTo(essence(read(Typed.plant())));
    }

    @Test
    void whatLooksLikeALegendOrAUnitButMayNotBeIsAskedAbout() throws IOException {
        assertThat(problems(open(Books.plant("Parts", Typed.PARTS + "\n\nRevision|3"))))
                .singleElement()
                .asString()
                .contains("A5", "stands apart");
        assertThat(problems(open(Books.plant("Parts", "All times in seconds\n" + Typed.PARTS))))
                .singleElement()
                .asString()
                .contains("Time unit");
        assertThat(problems(open(Books.plant("Workers", "1|2\n3|4"))))
                .singleElement()
                .asString()
                .contains("Workers, A1", "No table");
    }

    @Test
    void hiddenRowsAndMergedCellsAreReadWithANotice() throws IOException {
        XSSFWorkbook book = Books.plant();
        book.getSheet("Parts").getRow(2).setZeroHeight(true);
        book.getSheet("Machines").addMergedRegion(CellRangeAddress.valueOf("D2:E2"));
        Tables tables = open(book);
        assertThat(read(tables).parts()).hasSize(2);
        assertThat(read(tables).machines().get(0).res()).hasSize(2);
        assertThat(notices(tables))
                .satisfiesExactly(
                        line -> assertThat(line).contains("A3", "Hidden"),
                        line -> assertThat(line).contains("D2", "merged"));
    }

    @Test
    void aSheetIsFoundByItsHeadingsButNotChosenAmongEquals() throws IOException {
        String team = "Operator|Turning|Milling\nSetter|x|x";
        assertThat(read(open(Books.plant("Sheet4", team, "Phones", "Employee|Extension\nSetter|12")))
                        .workers())
                .hasSize(1);
        assertThat(problems(open(Books.plant("Early", team, "Late", team))))
                .singleElement()
                .asString()
                .contains("Early and Late");
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,false,Şaft",
        "UTF-8,true,Şaft",
        "UTF-16LE,true,Şaft",
        "UTF-16BE,false,Şaft",
        "windows-1252,false,Gehäuse",
        "windows-1254,false,Şaft dişli",
        "windows-1250,false,Łożysko",
        "windows-1251,false,Корпус"
    })
    void textFilesAreReadInAnyEncodingSeparatorAndLineEnd(String charset, boolean marked, String name)
            throws IOException {
        for (String separator : List.of(",", ";", "\t", "|")) {
            for (String end : List.of("\n", "\r\n", "\r")) {
                String text = (marked ? "\ufeff" : "") + "Part_Time" + end + name + "_"
                        + (separator.equals(",") ? "\"1,5\"" : "1,5") + end;
                Grid grid = WorkbookFile.sheets(
                                Files.write(
                                        folder.resolve("text.xlsx"),
                                        text.replace("_", separator).getBytes(Charset.forName(charset))),
                                null)
                        .get(0);
                assertThat(List.of(grid.shown(0, 0), grid.shown(1, 0), grid.shown(1, 1)))
                        .containsExactly("Part", name, "1,5");
            }
        }
    }

    @Test
    void aStrayByteOrALooseAccentLeavesNamesWhole() throws IOException {
        byte[] bytes = "Säge,Geha\u0308use,Fräse,Tr?ger".getBytes(StandardCharsets.UTF_8);
        bytes[bytes.length - 4] = (byte) 0xE4;
        Grid grid = WorkbookFile.sheets(Files.write(folder.resolve("text.csv"), bytes), null)
                .get(0);
        assertThat(grid.filledColumns(0).mapToObj(column -> grid.shown(0, column)))
                .containsExactly("Säge", "Gehäuse", "Fräse", "Träger");
    }

    private Tables open(Workbook workbook) throws IOException {
        return Books.tables(Books.write(workbook, folder.resolve("book.xlsx")));
    }

    private static Tables example(String name) throws FileProblem, URISyntaxException {
        return Books.tables(
                Path.of(OpeningTest.class.getResource(name + ".xlsx").toURI()));
    }

    /** All but the order of the REs and the units for showing. */
    private static List<Object> essence(Plant plant) {
        return List.of(
                Set.copyOf(plant.res()),
                plant.parts(),
                plant.machines(),
                plant.workers(),
                plant.rules(),
                plant.settings().withUnits(Units.DEFAULT));
    }

    @Test
    void costsThatAreAllOneGetANotice() throws IOException {
        assertThat(notices(open(Books.plant(
                        "Machines", "Machine|Capacity|Cost|Turning|Milling\nLathe|900|1|x\nMill|900|1||x"))))
                .singleElement()
                .asString()
                .contains("Machines, C1", "Every machine costs 1");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aStruckThroughRowIsReadWithANotice(boolean old) throws IOException {
        Workbook book = old ? new HSSFWorkbook() : new XSSFWorkbook();
        Map.of("Parts", Typed.PARTS, "Machines", Typed.MACHINES, "Settings", Typed.SETTINGS)
                .forEach((name, text) -> Books.fill(book.createSheet(name), text));
        Font struck = book.createFont();
        struck.setStrikeout(true);
        Books.format(cell(book, "Parts!A3"), "General");
        cell(book, "Parts!A3").getCellStyle().setFont(struck);

        Tables tables = open(book);

        assertThat(read(tables).parts()).hasSize(2);
        assertThat(notices(tables)).singleElement().asString().contains("Parts, A3", "struck through");
    }
}
