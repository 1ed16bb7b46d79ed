package cellplanner.ui;

import static org.assertj.core.api.Assertions.assertThat;

import cellplanner.files.WorkbookFile;
import cellplanner.tables.TableId;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Saves that cannot simply succeed, in the whole window. */
class SavingJourneysTest extends WindowTest {
    @Test
    void aRefusedSaveOffersACleanWorkbook() throws IOException {
        Path file = example("tables");
        byte[] before = Files.readAllBytes(file);
        open(file);
        keys("Down", "Down", "Down");
        typeText("Average\n");

        keys("Shortcut+S");
        awaitText("would not be read back");
        Path clean = folder.resolve("clean.xlsx");
        choose(clean);
        pressButton("New workbook…");
        awaitText("clean.xlsx was saved");
        pressButton("OK");

        assertThat(file).hasBinaryContent(before);
        assertThat(WorkbookFile.sheets(clean, null).get(0).shown(4, 0)).isEqualTo("Average");
        await("the new name", () -> stage().getTitle().contains("clean.xlsx"));
    }

    @Test
    void aFormulaThatWasTypedOverIsReported() throws IOException {
        Path file = example("array-formula");
        open(file);
        keys("Down", "Right");
        typeText("75\n");

        keys("Shortcut+S");

        awaitText("Parts B3: the formula has been replaced");
        pressButton("OK");
        assertThat(WorkbookFile.open(file)
                        .contents()
                        .tables()
                        .table(TableId.PARTS)
                        .text(1, 1))
                .isEqualTo("75");
    }

    private Path example(String name) throws IOException {
        try (InputStream in = WorkbookFile.class.getResourceAsStream("saving/" + name + ".xlsx")) {
            return Files.write(folder.resolve(name + ".xlsx"), in.readAllBytes());
        }
    }
}
