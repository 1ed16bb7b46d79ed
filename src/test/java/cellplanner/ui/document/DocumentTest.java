package cellplanner.ui.document;

import static org.assertj.core.api.Assertions.assertThat;

import cellplanner.files.Contents;
import cellplanner.files.Scenario;
import cellplanner.plan.Cell;
import cellplanner.plan.Plan;
import cellplanner.tables.Edits;
import cellplanner.tables.NewPlant;
import cellplanner.tables.Setting;
import cellplanner.tables.TableId;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DocumentTest {
    private final Queue<Runnable> background = new ArrayDeque<>();
    private final Document document = new Document(background::add, Runnable::run);

    @BeforeEach
    void openAPlant() {
        Contents contents = Contents.of(Edits.setCell(NewPlant.of(2, 4), TableId.PARTS, 0, 0, "Shaft"));
        document.replace(contents);
        document.markSaved(contents);
        finishBackgroundWork();
    }

    @Test
    void aReadingOfOvertakenTablesIsNeverShown() {
        List<Integer> shown = new ArrayList<>();
        document.readingProperty()
                .addListener(
                        (property, before, reading) -> shown.add(reading.draft().cells()));
        for (int cells = 3; cells <= 9; cells++) {
            setCells(cells);
        }
        assertThat(background).hasSize(1);

        finishBackgroundWork();

        assertThat(shown).containsExactly(9);
    }

    @Test
    void whenReadSeesWhatAnOpenEditorHeld() {
        Queue<Integer> typed = new ArrayDeque<>(List.of(5));
        document.addEditor(() -> {
            if (!typed.isEmpty()) {
                setCells(typed.remove());
            }
        });
        List<Integer> seen = new ArrayList<>();

        document.whenRead(reading -> seen.add(reading.draft().cells()));
        finishBackgroundWork();

        assertThat(seen).containsExactly(5);
    }

    @Test
    void amendmentsAreOneStep() {
        for (String cells : List.of("3", "4", "5")) {
            document.amend("slider", tables -> Edits.set(tables, Setting.CELLS, cells));
        }
        document.undo();
        assertThat(document.tables().setting(Setting.CELLS)).isEqualTo("2");
    }

    @Test
    void editsMadeDuringASaveStayUnsaved() {
        setCells(3);
        Contents written = document.contents();
        setCells(4);

        document.markSaved(written);

        assertThat(document.dirtyProperty().get()).isTrue();
        document.undo();
        assertThat(document.dirtyProperty().get()).isFalse();
    }

    @Test
    void aScenarioIsUnsavedWork() {
        document.scenarios().add(new Scenario("Base", "", document.tables(), null));
        assertThat(document.dirtyProperty().get()).isTrue();
    }

    @Test
    void thePlanFollowsARenameAndItsUndoing() {
        Plan plan = new Plan(List.of(new Cell(List.of("Shaft"), List.of(), List.of())));
        document.planProperty().set(plan);

        document.edit("typing", tables -> Edits.setCell(tables, TableId.PARTS, 0, 0, "Axle"));

        assertThat(document.contents().plan().cells().get(0).parts()).containsExactly("Axle");
        document.undo();
        assertThat(document.contents().plan()).isEqualTo(plan);
    }

    @Test
    void aRecoveryCopyIsOfferedOnlyOnceItsWindowHasGone(@TempDir Path root) throws IOException {
        Recovery.Subject subject = new Recovery.Subject("Şaft.xlsx", root.resolve("plant.xlsx"), "1 2");
        Recovery own = Recovery.create(root);
        own.keep(subject, document.contents());
        assertThat(Recovery.abandoned(root)).isEmpty();

        own.release();

        Recovery found = Recovery.abandoned(root).orElseThrow();
        assertThat(found.subject()).isEqualTo(subject);
        assertThat(found.contents().tables()).isEqualTo(document.tables());
        found.discard();
        assertThat(root).isEmptyDirectory();
    }

    private void setCells(int cells) {
        document.edit("Cells", tables -> Edits.set(tables, Setting.CELLS, Integer.toString(cells)));
    }

    private void finishBackgroundWork() {
        while (!background.isEmpty()) {
            background.remove().run();
        }
    }
}
