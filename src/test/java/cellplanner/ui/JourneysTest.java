package cellplanner.ui;

import static org.assertj.core.api.Assertions.assertThat;

import cellplanner.files.Contents;
import cellplanner.files.WorkbookFile;
import cellplanner.files.Workbooks;
import cellplanner.plan.Judge;
import cellplanner.plant.Plant;
import cellplanner.solver.Outcome;
import cellplanner.solver.Status;
import cellplanner.tables.Edits;
import cellplanner.tables.Reading;
import cellplanner.tables.Setting;
import cellplanner.tables.TableId;
import cellplanner.tables.Tables;
import cellplanner.ui.start.Sample;
import com.sun.javafx.scene.input.DragboardHelper;
import com.sun.javafx.tk.Toolkit;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.event.Event;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.DragEvent;
import javafx.scene.input.Dragboard;
import javafx.scene.input.TransferMode;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.poi.poifs.crypt.EncryptionInfo;
import org.apache.poi.poifs.crypt.EncryptionMode;
import org.apache.poi.poifs.crypt.Encryptor;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.junit.jupiter.api.Test;

/** What a user does from start to finish, in the whole window. */
class JourneysTest extends WindowTest {
    @Test
    void opensSolvesAndExports() throws IOException {
        open(sample());
        pressButton("Solve");
        Outcome outcome = proof();
        awaitText("Cell 2");
        Path export = folder.resolve("export.xlsx");
        choose(export);

        pressButton("Export");

        awaitText("Exported to");
        Contents exported = WorkbookFile.open(export).contents();
        Plant plant = Reading.of(exported.tables()).plant();
        assertThat(Judge.violations(plant, exported.plan())).isEmpty();
        assertThat(Judge.cost(plant, exported.plan())).isEqualByComparingTo(outcome.cost());
    }

    @Test
    void writesTheReportOnceThereIsAPlan() throws IOException {
        open(sample());
        pressButton("Report");
        awaitText("There is no plan");
        pressButton("OK");
        pressButton("Solve");
        proof();

        choose(folder.resolve("case"));
        keys("Shortcut+Shift+E");
        awaitText("Wrote the report");

        try (PDDocument report = Loader.loadPDF(folder.resolve("case.pdf").toFile())) {
            assertThat(new PDFTextStripper().getText(report)).contains("€99,000", "Cell 2");
        }
    }

    @Test
    void closingAsksBeforeASolvedPlanIsLost() throws IOException {
        Path file = sample();
        open(file);
        pressButton("Solve");
        Outcome outcome = proof();

        keys("Shortcut+W");
        awaitText("Save the plan in " + file.getFileName());
        pressButton("Save");
        await("the start screen", () -> stage().getTitle().equals("Cell Planner"));

        Contents saved = WorkbookFile.open(file).contents();
        assertThat(Judge.cost(Reading.of(saved.tables()).plant(), saved.plan())).isEqualByComparingTo(outcome.cost());
    }

    @Test
    void aDroppedWorkbookIsOpened() throws IOException {
        Path file = sample();

        interact(() -> {
            // JavaFX makes a dragboard only during a real drag, which a test without a desktop cannot begin.
            Dragboard board =
                    DragboardHelper.createDragboard(Toolkit.getToolkit().createLocalClipboard());
            board.setContent(Map.of(DataFormat.FILES, List.of(file.toFile())));
            Event.fireEvent(
                    stage().getScene().getRoot(),
                    new DragEvent(DragEvent.DRAG_DROPPED, board, 0, 0, 0, 0, TransferMode.COPY, null, null, null));
        });

        await(
                "the file to open",
                () -> stage().getTitle().startsWith(file.getFileName().toString()));
        assertThat(tables()).isEqualTo(WorkbookFile.open(file).contents().tables());
    }

    @Test
    void aSampleIsSolvedWithOneClick() {
        pressButton(Sample.all().get(0).title());
        assertThat(proof().plan()).isNotNull();
        assertThat(onWindow(() -> document().dirtyProperty().get())).isFalse();
    }

    @Test
    void aPlantTypedFromTheKeyboardIsSolvedSavedAndReopenedUnchanged() {
        keys("Shortcut+N");
        awaitText("How many cells?");
        keys("Shortcut+A");
        typeText("2\t6\tTurning, Milling, Drilling\n");
        await("the new plant", () -> stage().getTitle().startsWith("New plant"));
        typeText("Long shaft\t600\t10\nAxle\t600\t10\nPin\t600\t5\t\t5\n");
        typeText("Block\t600\t\t10\nPlate\t600\t\t10\nCover\t600\t\t5\t5\n");
        keys("Shortcut+Page Down");
        typeText("Lathe\t300\t9000\t \nMill\t200\t8000\t\t \nRouter\t200\t7000\t\tx\nDrill\t200\t1500\t\t\t \n");
        keys("Shortcut+Page Down");
        typeText("Turner\t400\t500\t \t\t \nMiller\t400\t500\t\t \t \nFitter\t400\t500\t\t\tx");

        keys("F5");

        // Both Pin and Cover need the one Drill. With them beside the Lathe and the Router, only a second Miller is
        // missing, which is cheaper than any machine.
        assertThat(proof().cost()).isEqualByComparingTo("500");
        Contents typed = onWindow(() -> document().contents());
        assertThat(typed.tables().table(TableId.PARTS).names())
                .containsExactly("Long shaft", "Axle", "Pin", "Block", "Plate", "Cover");
        assertThat(Reading.of(typed.tables()).plant().workers().get(2).res()).containsExactly("Drilling");
        Path file = folder.resolve("typed.xlsx");
        choose(file);
        keys("Shortcut+S");
        awaitText("Saved typed.xlsx");
        keys("Shortcut+W");
        await("the start screen", () -> stage().getTitle().equals("Cell Planner"));
        open(file);
        assertThat(onWindow(() -> document().contents())).isEqualTo(typed);
    }

    @Test
    void editsAsInExcel() throws IOException {
        open(sample());
        Tables opened = tables();
        String second = opened.table(TableId.PARTS).text(1, 0);

        typeText("Never mind");
        keys("Esc", "Down", "F2", "Home");
        typeText("Big ");
        keys("Right", "Tab");
        typeText("77");
        keys("Down", "Up", "Shift+Down", "Shortcut+D", "Shift+Left", "Shortcut+C");

        assertThat(onWindow(() -> Clipboard.getSystemClipboard().getString()))
                .isEqualTo(
                        "Big " + second + "\t77\n" + opened.table(TableId.PARTS).text(2, 0) + "\t77\n");
        interact(() -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, "A\t1\r\nB\t2\r\n")));
        keys("Shortcut+End", "Home", "Down", "Shortcut+V");
        assertThat(tables().table(TableId.PARTS).names()).endsWith("A", "B");
        keys("Shortcut+Z", "Shortcut+Z", "Shortcut+Z", "Shortcut+Z");
        assertThat(tables()).isEqualTo(opened);
    }

    @Test
    void aProblemIsListedAndLeadsToItsCell() throws IOException {
        open(sample());
        String name = tables().table(TableId.MACHINES).text(1, 0);
        keys("Shortcut+Page Down", "Shortcut+Page Down", "Down", "Right");
        typeText("plenty\n");
        awaitText("1 problem");
        keys("Shortcut+Page Up", "F8", "Enter");

        typeText("2000\n");

        awaitText("No problems");
        assertThat(tables().table(TableId.MACHINES).text(1, 0)).isEqualTo(name);
        assertThat(tables().table(TableId.MACHINES).text(1, 1)).isEqualTo("2000");
    }

    @Test
    void aSettingThatIsStillBeingTypedIsSaved() throws IOException {
        Path file = sample();
        open(file);
        keys("Shortcut+Page Up", "Shortcut+A");
        typeText("3");

        keys("Shortcut+S");

        awaitText("Saved");
        assertThat(WorkbookFile.open(file).contents().tables().setting(Setting.CELLS))
                .isEqualTo("3");
    }

    @Test
    void asksBeforeDiscardingAndOffersAnotherPlaceWhenSavingFails() throws IOException {
        Path file = Sample.all().get(0).copyInto(folder.resolve("share"));
        open(file);
        typeText("Renamed\n");
        Files.delete(file);
        Files.delete(file.getParent());
        keys("Shortcut+W");
        pressButton("Cancel");
        keys("Shortcut+W");
        pressButton("Save");
        pressButton("Retry");
        choose(folder.resolve("elsewhere"));

        pressButton("Save as…");

        await("the start screen", () -> stage().getTitle().equals("Cell Planner"));
        assertThat(firstPart(folder.resolve("elsewhere.xlsx"))).isEqualTo("Renamed");
    }

    @Test
    void aChangeInExcelIsOfferedAndNeverOverwrittenUnasked() throws IOException {
        Path file = sample();
        open(file);
        typeText("Mine\n");
        Workbooks.save(null, Contents.of(Edits.setCell(tables(), TableId.PARTS, 0, 0, "Theirs")), file);

        keys("Shortcut+S");
        awaitText("has changed since it was opened");
        pressButton("Cancel");
        assertThat(firstPart(file)).isEqualTo("Theirs");

        pressButton("Reload");
        await(
                "the reload",
                () -> document().tables().table(TableId.PARTS).text(0, 0).equals("Theirs"));
    }

    @Test
    void workIsRecoveredAfterACrashAndSavedOntoItsWorkbook() throws IOException {
        Path file = sample();
        open(file);
        typeText("Rescued\n");
        await("the recovery copy", () -> recoveryCopy() != null);
        // What a killed program leaves is the same folder with nobody holding its lock.
        Path left = Files.createDirectories(home().resolve("recovery/crashed"));
        Path copy = recoveryCopy();
        Files.copy(copy.resolveSibling("subject.txt"), left.resolve("subject.txt"));
        Files.copy(copy, left.resolve("copy.xlsx"));

        restartWindow();
        pressButton("Recover");

        await("the recovered edit", () -> stage().getTitle().startsWith("• " + file.getFileName()));
        keys("Shortcut+S");
        awaitText("Saved");
        assertThat(firstPart(file)).isEqualTo("Rescued");
        await("the copy to go", () -> !Files.exists(left));
    }

    @Test
    void aFileThatIsNoWorkbookLeavesTheOpenOneInPlace() throws IOException {
        open(sample());
        Tables before = tables();
        choose(Files.write(folder.resolve("broken.xlsx"), new byte[] {'P', 'K', 3, 4, 0, 0}));

        keys("Shortcut+O");

        awaitText("broken.xlsx cannot be opened");
        pressButton("OK");
        assertThat(tables()).isEqualTo(before);
    }

    @Test
    void asksForAPasswordUntilItIsRight() throws Exception {
        Path locked = folder.resolve("locked.xlsx");
        try (POIFSFileSystem container = new POIFSFileSystem();
                OutputStream file = Files.newOutputStream(locked)) {
            Encryptor encryptor = new EncryptionInfo(EncryptionMode.standard).getEncryptor();
            encryptor.confirmPassword("spindle");
            try (OutputStream secret = encryptor.getDataStream(container)) {
                Files.copy(sample(), secret);
            }
            container.writeFilesystem(file);
        }
        choose(locked);
        keys("Shortcut+O");
        awaitText("Enter its password");
        typeText("chuck\n");
        awaitText("not right");

        typeText("spindle\n");

        await("the plant", () -> document().plantProperty().get() != null);
        assertThat(tables()).isEqualTo(WorkbookFile.open(sample()).contents().tables());
    }

    @Test
    void generatesARandomPlant() {
        fireMenuItem("New random plant…");
        pressButton("Generate");
        await("the plant", () -> document().plantProperty().get() != null);
        assertThat(tables().table(TableId.PARTS).rowCount()).isEqualTo(60);
    }

    private Path sample() throws IOException {
        return Sample.all().get(0).copyInto(folder);
    }

    private Tables tables() {
        return onWindow(() -> document().tables());
    }

    private Outcome proof() {
        await(
                "a proof",
                () -> document().outcomeProperty().get() != null
                        && document().outcomeProperty().get().status() == Status.OPTIMAL);
        return onWindow(() -> document().outcomeProperty().get());
    }

    private static String firstPart(Path file) throws IOException {
        return WorkbookFile.open(file).contents().tables().table(TableId.PARTS).text(0, 0);
    }

    private Path recoveryCopy() throws IOException {
        Path root = Files.createDirectories(home().resolve("recovery"));
        try (Stream<Path> folders = Files.list(root)) {
            return folders.map(each -> each.resolve("copy.xlsx"))
                    .filter(Files::exists)
                    .findFirst()
                    .orElse(null);
        }
    }
}
