package cellplanner.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cellplanner.plant.Plant;
import cellplanner.tables.Entry;
import cellplanner.tables.Problem;
import cellplanner.tables.Reading;
import cellplanner.tables.Typed;
import cellplanner.tables.importing.Assumptions;
import cellplanner.tables.importing.Extract;
import cellplanner.tables.importing.Guess;
import cellplanner.tables.importing.Mapping;
import cellplanner.tables.layout.Grid;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The formats that are read but never written. */
class OtherFormatsTest {
    private static final String WORKBOOK = "<Workbook xmlns='urn:schemas-microsoft-com:office:spreadsheet'"
            + " xmlns:ss='urn:schemas-microsoft-com:office:spreadsheet'>%s</Workbook>";

    @TempDir
    Path folder;

    @Test
    void anOdsReadsLikeTheSameWorkbookAsXlsx() throws IOException {
        Reading ods = Reading.of(Books.tables(resource("libreoffice.ods")));
        Reading xlsx = Reading.of(Books.tables(resource("libreoffice.xlsx")));
        assertThat(ods.plant()).isNotNull().isEqualTo(xlsx.plant());
        assertThat(ods.notices())
                .containsAll(xlsx.notices())
                .hasSize(xlsx.notices().size() + 1);
    }

    @ParameterizedTest
    @CsvSource({"libreoffice.ods", "strict.xlsx"})
    void itIsSavedAsANewWorkbookAndNeverWrittenOver(String name) throws IOException {
        Path path = resource(name);
        byte[] before = Files.readAllBytes(path);
        WorkbookFile file = WorkbookFile.open(path);
        Plant plant = Typed.read(file.contents().tables());
        assertThat(file.savesInPlace()).isFalse();
        assertThatThrownBy(() -> Workbooks.save(file, file.contents(), path)).hasMessageContaining("another name");
        assertThat(path).hasBinaryContent(before);
        Workbooks.save(file, file.contents(), folder.resolve("new.xlsx"));
        assertThat(Typed.read(Books.tables(folder.resolve("new.xlsx")))).isEqualTo(plant);
    }

    @Test
    void aPageFromLibreOfficeKeepsItsSheetsAndAllItsDigits() throws IOException {
        List<Grid> sheets = WorkbookFile.sheets(resource("libreoffice.html"), null);
        assertThat(sheets).extracting(Grid::name).containsExactly("Parts", "Machines");
        assertThat(sheets.get(0).at(3, 0).shown()).isEqualTo("007");
        assertThat(sheets.get(0).at(4, 1).text()).isEqualTo("1234.5678");
        assertThat(sheets.get(1).at(1, 3).text()).isEqualTo("85%");
    }

    @Test
    void theTablesOfAPageStandOneBelowTheOther() throws IOException {
        assertThat(texts("""
                <p>Times in seconds<script>let a = "<table>";</script>
                <table><tr><td><table>
                  <tr><th rowspan=2>Part<th colspan=2>Time<tr><th>Turning<th>Milling
                  <tr><td>R&amp;D&nbsp;1<td x:num="1.25">1.3<td><table><tr><td>2</table>
                </table></table>
                <h2>Page 2</h2><table><tr><td>Hub<td><td>4</table>"""))
                .containsExactly(
                        "Times in seconds\nPart|Time|Time\nPart|Turning|Milling\nR&D 1|1.25|2\nPage 2\nHub||4");
    }

    @Test
    void aPageMayHoldAWholePlant() throws IOException {
        Path path = write(section("Parts", Typed.PARTS)
                + section("Machines", Typed.MACHINES)
                + section("Settings", Typed.SETTINGS));
        assertThat(Typed.read(Books.tables(path))).isEqualTo(Typed.read(Typed.plant()));
    }

    @Test
    void aPackedPageGivesItsSheetsByName() throws IOException {
        Path path = write("""
                MIME-Version: 1.0
                Content-Type: multipart/related; boundary="B"

                --B
                Content-Location: file:///C:/x/book.htm
                Content-Type: text/html

                <html><!--<x:Name>R&amp;D</x:Name> <x:WorksheetSource HRef="book_files/sheet001.htm"/>
                <x:Name>Two</x:Name><x:WorksheetSource HRef="book_files/sheet002.htm"/>-->
                --B
                Content-Location: file:///C:/x/book_files/tabstrip.htm
                Content-Type: text/html

                <table><tr><td>Tabs</table>
                --B
                Content-Location: file:///C:/x/book_files/sheet001.htm
                Content-Transfer-Encoding: quoted-printable
                Content-Type: text/html; charset="windows-1253"

                <table border=3D1><tr><td>=C1=EE=EF=ED=E1=F2<td>1=
                2</table>
                --B
                Content-Location: file:///C:/x/book_files/sheet002.htm
                Content-Transfer-Encoding: base64
                Content-Type: text/html

                %s
                --B--
                """.formatted(Base64.getEncoder().encodeToString("<table><tr><td>Fräse".getBytes(UTF_8))));
        List<Grid> sheets = WorkbookFile.sheets(path, null);
        assertThat(sheets).extracting(Grid::name).containsExactly("R&D", "Two");
        assertThat(sheets).extracting(OtherFormatsTest::text).containsExactly("Αξονας|12", "Fräse");
    }

    @Test
    void xml2003KeepsWhatItsStylesMean() throws IOException {
        Path path = write("\n<?xml version='1.0'?>" + WORKBOOK.formatted("""
                <Styles><Style ss:ID='p'><NumberFormat ss:Format='Percent'/></Style>
                  <Style ss:ID='t'><NumberFormat ss:Format='[h]:mm:ss'/></Style>
                  <Style ss:ID='w'><Font ss:FontName='Wingdings'/></Style><Style ss:ID='v' ss:Parent='w'/></Styles>
                <Worksheet ss:Name='One'><Table><Column ss:Index='2' ss:StyleID='p'/>
                  <Row><Cell ss:MergeAcross='1'><Data ss:Type='String'>A<B>b</B></Data></Cell>
                    <Cell><Comment><Data>note</Data></Comment></Cell><Cell ss:StyleID='v'><Data ss:Type='String'>ü</Data></Cell></Row>
                  <Row ss:Index='3'><Cell ss:Index='2'><Data ss:Type='Number'>0.85</Data></Cell>
                    <Cell ss:StyleID='t'><Data ss:Type='DateTime'>1900-01-01T01:00:30.000</Data></Cell>
                    <Cell><Data ss:Type='DateTime'>2024-03-01T00:00:00.000</Data></Cell>
                    <Cell><Data ss:Type='Number'>1,5</Data></Cell><Cell ss:Formula='=1+1'/></Row>
                  <Row><Cell ss:Formula='=SUM(R[-3]C:R[-1]C)'><Data ss:Type='Number'>7</Data></Cell></Row>
                </Table></Worksheet>"""));
        Grid grid = WorkbookFile.sheets(path, null).get(0);
        assertThat(text(grid)).isEqualTo("Ab|Ab||✓\n\n|85%|25:00:30|2024-03-01|1,5|=1+1\n7");
        assertThat(grid.at(2, 5).type()).isEqualTo(Entry.Type.ERROR);
        assertThat(grid.sumsAbove(3)).isTrue();
    }

    @Test
    void noEntityOrLinkIsFollowed() throws IOException {
        String other = Files.writeString(folder.resolve("other.html"), "<table><tr><td>elsewhere</table>")
                .toUri()
                .toString();
        String doctype = "<!DOCTYPE a [<!ENTITY e SYSTEM '" + other + "'>]>";
        assertThatThrownBy(() -> texts(doctype
                        + WORKBOOK.formatted(
                                "<Worksheet><Table><Row><Cell><Data>&e;</Data></Cell></Row></Table></Worksheet>")))
                .hasMessageContaining("damaged");
        assertThatThrownBy(() -> WorkbookFile.sheets(
                        ods(doctype, "<table-row><table-cell><p>&e;</p></table-cell></table-row>"), null))
                .hasMessageContaining("damaged");
        assertThatThrownBy(() -> texts("<html><frameset><frame src='" + other + "'></frameset>"))
                .hasMessageContaining("no table");
    }

    @Test
    void repeatsCostNothingWhenBlankAndAreLimitedWhenNot() throws IOException {
        String row =
                "<table-row number-rows-repeated='%d'><table-cell number-columns-repeated='%d'>%s</table-cell></table-row>";
        assertThat(WorkbookFile.sheets(
                        ods("", row.formatted(2, 2, "<p>x</p>") + row.formatted(2_000_000, 20_000, "")), null))
                .extracting(OtherFormatsTest::text)
                .containsExactly("x|x\nx|x");
        for (int rows : new int[] {1_000_000, 2_000_000_000}) {
            Path vast = ods("", row.formatted(rows, 16_000, "<p>x</p>"));
            assertThatThrownBy(() -> WorkbookFile.open(vast))
                    .isInstanceOfSatisfying(
                            FileProblem.class,
                            problem -> assertThat(problem.reason()).isEqualTo(FileProblem.Reason.TOO_LARGE));
        }
    }

    @Test
    void theLimitOnPartsHoldsInAPage() throws IOException {
        String parts =
                IntStream.range(0, 12_100).mapToObj(n -> "\nP" + n + "|1").collect(Collectors.joining());
        assertThatThrownBy(() -> WorkbookFile.open(write(section("Parts", "Part|Demand" + parts))))
                .hasMessageContaining("limit of 10,000 parts");
    }

    @ParameterizedTest
    @CsvSource({
        "windows-31j, フランジ 旋削 穴あけ 主軸 研削",
        "windows-31j, 主軸 旋盤 研削 歯車",
        "windows-31j, ﾌﾗﾝｼﾞ 旋削 ﾌﾞﾗｹｯﾄ 溶接 ①",
        "EUC-JP, フランジ 旋削 穴あけ 主軸",
        "GBK, 法兰 车削 钻孔 主轴 磨削 支架",
        "GBK, 齿轮 铣削",
        "Big5, 法蘭 車削 鑽孔 主軸 研磨 支架",
        "x-windows-949, 플랜지 선삭 드릴링 주축 연삭",
        "x-windows-949, 기어 밀링",
        "windows-1251, Корпус Токарная Сверление Фланец",
        "windows-1251, ВТУЛКА РЕЗКА",
        "windows-1251, Шкив",
        "windows-1252, Größe Fräsen Stoßfänger",
        "windows-1252, Fundição Inspeção",
        "windows-1250, Żółć Śruba Łożysko",
        "windows-1254, Şaft Dişçi Ölçüm Taşlama"
    })
    void theCodePageIsToldFromAFewNames(String page, String names) throws IOException {
        String text = "Part|Demand\n" + names.replace(" ", "|1\n") + "|1";
        Path path =
                Files.write(folder.resolve("list.csv"), text.replace('|', ',').getBytes(Charset.forName(page)));
        assertThat(text(WorkbookFile.sheets(path, null).get(0))).isEqualTo(text);
    }

    @Test
    void aCodePageThatIsGuessedFromFewWordsIsNamedInANotice() throws IOException {
        String notice = "The file has too few letters to be sure of its code page. It is read as windows-1251, which"
                + " gives \"Шкив\". If that is wrong, save the file as CSV UTF-8.";
        Path few = routings("windows-1251", "Шкив", "Шкив");
        Mapping mapping = Guess.of(WorkbookFile.sheets(few, null).get(0), List.of());

        assertThat(Extract.of(mapping, Assumptions.guess(mapping)).notices())
                .extracting(Problem::message)
                .contains(notice);
        assertThat(Reading.of(WorkbookFile.open(few).contents().tables()).notices())
                .extracting(Problem::message)
                .contains(notice);
        assertThat(WorkbookFile.sheets(routings("UTF-8", "Шкив"), null).get(0).notice())
                .isEmpty();
        Path many = routings("windows-1251", "Шкив", "Корпус", "Фланец", "Втулка", "Крышка");
        assertThat(WorkbookFile.sheets(many, null).get(0).notice()).isEmpty();
    }

    private Path routings(String page, String... parts) throws IOException {
        String text = "Part,Operation,Time (min)\n" + String.join(",Turning,1\n", parts) + ",Milling,2\n";
        return Files.write(folder.resolve("routings.csv"), text.getBytes(Charset.forName(page)));
    }

    private static String section(String name, String text) {
        return "<h1>" + name + "</h1><table><tr><td>"
                + text.replace("|", "<td>").replace("\n", "<tr><td>") + "</table>";
    }

    private static String text(Grid grid) {
        return IntStream.range(0, grid.height())
                .mapToObj(row -> IntStream.rangeClosed(
                                0, grid.filledColumns(row).max().orElse(0))
                        .mapToObj(column -> grid.at(row, column).text())
                        .collect(Collectors.joining("|")))
                .collect(Collectors.joining("\n"));
    }

    private List<String> texts(String content) throws IOException {
        return WorkbookFile.sheets(write(content), null).stream()
                .map(OtherFormatsTest::text)
                .toList();
    }

    private Path write(String content) throws IOException {
        return Files.writeString(folder.resolve("export.xls"), content);
    }

    private Path ods(String doctype, String rows) throws IOException {
        Path path = folder.resolve("book.ods");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(path))) {
            zip.putNextEntry(new ZipEntry("mimetype"));
            zip.putNextEntry(new ZipEntry("content.xml"));
            zip.write((doctype + "<a><table name='One'>" + rows + "</table></a>").getBytes(UTF_8));
        }
        return path;
    }

    private Path resource(String name) throws IOException {
        try (InputStream in = getClass().getResourceAsStream("synthetic-" + name)) {
            return Files.write(folder.resolve(name), in.readAllBytes());
        }
    }
}
