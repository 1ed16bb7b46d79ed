package cellplanner.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cellplanner.files.read.Passwords;
import cellplanner.tables.Edits;
import cellplanner.tables.TableId;
import cellplanner.tables.Tables;
import cellplanner.tables.Typed;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RefusalsTest {
    @TempDir
    Path folder;

    @Test
    void saysWhatAFileIsInsteadOfAWorkbook() throws IOException {
        assertRefused(zip("_rels/.rels", link("http://schemas.openxmlformats.org", "xl/workbook.bin")), ".xlsb");
        assertRefused(
                zip("_rels/.rels", link("http://schemas.openxmlformats.org", "word/document.xml")), "not a workbook");
        assertRefused("%PDF-1.7".getBytes(StandardCharsets.UTF_8), "PDF");
        assertRefused("<html><table>".getBytes(StandardCharsets.UTF_8), "web page");
        assertRefused("a,b\n\"c,d\n".getBytes(StandardCharsets.UTF_8), "quotation mark in row 2");
        assertRefused(new byte[0], "empty");
        byte[] noise = new byte[4000];
        new SplittableRandom(1).nextBytes(noise);
        assertRefused(noise, "not a workbook");
        assertThatThrownBy(() -> WorkbookFile.open(folder.resolve("none.xlsx")))
                .hasMessageContaining("There is no file");
    }

    @Test
    void aRightsManagedWorkbookIsCalledThat() throws IOException {
        for (List<String> streams :
                List.of(List.of("\u0006DataSpaces", "EncryptedPackage"), List.of("\tDRMContent", "Workbook"))) {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            try (POIFSFileSystem container = new POIFSFileSystem()) {
                for (String stream : streams) {
                    container.createDocument(new ByteArrayInputStream(new byte[64]), stream);
                }
                container.writeFilesystem(bytes);
            }
            assertRefused(bytes.toByteArray(), "rights management");
        }
    }

    @Test
    void aWorkbookThatIsCutShortAnywhereIsRefused() throws IOException {
        for (int seed = 0; seed < 2; seed++) {
            byte[] whole = Files.readAllBytes(
                    Books.write(UntidyWriter.write(UntidyWriter.plant(seed), seed), folder.resolve("whole")));
            for (int length = 8; length < whole.length - 1100; length += whole.length / 12) {
                assertRefused(Arrays.copyOf(whole, length), "damaged or incomplete");
            }
        }
    }

    @Test
    void aFilePastALimitIsRefusedByThatLimit() throws IOException {
        Path large = folder.resolve("large.xlsx");
        try (RandomAccessFile file = new RandomAccessFile(large.toFile(), "rw")) {
            file.setLength(51L << 20);
        }
        assertThatThrownBy(() -> WorkbookFile.open(large)).hasMessageContaining("limit of 50 MB");
        byte[] packed = zip("xl/workbook.xml", "");
        int directory = new String(packed, StandardCharsets.ISO_8859_1).lastIndexOf("PK\u0001\u0002");
        packed[directory + 27] = 0x20;
        assertRefused(packed, "limit of 500 MB when unpacked");
        assertThat(Typed.problems(Books.tables(withMachines(501))))
                .singleElement()
                .asString()
                .contains("limit is 500 machines");
        assertThatThrownBy(() -> WorkbookFile.open(withMachines(2600))).hasMessageContaining("limit of 500 machines");
    }

    @Test
    void aProtectedWorkbookNeedsItsPasswordAndKeepsIt() throws IOException {
        Path path = folder.resolve("secret.xlsx");
        Files.write(path, Passwords.encrypt(Files.readAllBytes(Books.write(Books.plant(), path)), "sesame"));
        assertThatThrownBy(() -> WorkbookFile.open(path, "wrong")).hasMessageContaining("not the password");
        WorkbookFile file = WorkbookFile.open(path, "sesame");
        Tables edited = Edits.setCell(file.contents().tables(), TableId.PARTS, 0, 1, "7");
        Workbooks.save(file, Contents.of(edited), path);
        assertThatThrownBy(() -> WorkbookFile.open(path))
                .isInstanceOfSatisfying(
                        FileProblem.class,
                        problem -> assertThat(problem.reason()).isEqualTo(FileProblem.Reason.PASSWORD));
        assertThat(WorkbookFile.open(path, "sesame").contents().tables()).isEqualTo(edited);
    }

    private Path withMachines(int count) throws IOException {
        String rows = IntStream.range(0, count)
                .mapToObj(number -> "\nM" + number + "|x|x")
                .collect(Collectors.joining());
        return Books.write(Books.plant("Machines", "Machine|Turning|Milling" + rows), folder.resolve("many.xlsx"));
    }

    private void assertRefused(byte[] bytes, String words) throws IOException {
        Path path = Files.write(folder.resolve("file.xlsx"), bytes);
        assertThatThrownBy(() -> WorkbookFile.sheets(path, null))
                .isInstanceOf(FileProblem.class)
                .hasMessageContaining(words);
    }

    private static String link(String namespace, String target) {
        return "<Relationships><Relationship Id='a' Type='" + namespace + "/relationships/officeDocument' Target='"
                + target + "'/></Relationships>";
    }

    private static byte[] zip(String... namesAndTexts) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (int at = 0; at < namesAndTexts.length; at += 2) {
                zip.putNextEntry(new ZipEntry(namesAndTexts[at]));
                zip.write(namesAndTexts[at + 1].getBytes(StandardCharsets.UTF_8));
            }
        }
        return bytes.toByteArray();
    }
}
