package cellplanner.files;

import static org.assertj.core.api.Assertions.assertThat;

import cellplanner.plant.Plant;
import cellplanner.solver.Status;
import cellplanner.tables.Edits;
import cellplanner.tables.Format2Test;
import cellplanner.tables.Row;
import cellplanner.tables.Setting;
import cellplanner.tables.Table;
import cellplanner.tables.TableId;
import cellplanner.tables.Tables;
import cellplanner.tables.Typed;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudiesTest {
    private static final Tables TABLES = Format2Test.priced();
    private static final BigDecimal BOUND = new BigDecimal("1234567890.123456789");
    private static final Studies ALL = new Studies(
            Proof.of(Typed.read(TABLES), BOUND),
            new Scenario("Baseline", "", Typed.plant(), PlanSheetTest.WHOLE),
            new SavedSweep(
                    TABLES,
                    "demand",
                    "Demand",
                    List.of(
                            new SavedSweep.Point(
                                    new BigDecimal("-0.5"), "−50%", Status.OPTIMAL, BOUND, BOUND, PlanSheetTest.WHOLE),
                            new SavedSweep.Point(
                                    BigDecimal.TEN, "10", Status.INFEASIBLE, null, BigDecimal.ZERO, null))));

    @TempDir
    Path folder;

    private Path saved(Studies studies) throws IOException {
        Path path = folder.resolve("book.xlsx");
        Workbooks.save(null, Contents.of(TABLES).withStudies(studies), path);
        return path;
    }

    @Test
    void theyComeBackFromAHiddenSheetThatGoesWithThem() throws IOException {
        Path path = saved(ALL);
        WorkbookFile file = WorkbookFile.open(path);
        assertThat(file.contents().studies()).isEqualTo(ALL);
        assertThat(file.contents().scenarios()).isEmpty();
        assertThat(Typed.notices(file.contents().tables())).isEmpty();
        assertThat(ALL.proof().holdsFor(Typed.read(file.contents().tables()))).isTrue();
        XSSFWorkbook workbook = Books.load(path);
        assertThat(workbook.isSheetHidden(workbook.getSheetIndex("Studies"))).isTrue();
        Workbooks.save(file, file.contents().withStudies(Studies.NONE), path);
        assertThat(Books.load(path).getSheet("Studies")).isNull();
    }

    @Test
    void aProofEndsWithAnEditToAnyInputOrToItsBound() {
        Plant plant = Typed.read(TABLES);
        assertThat(new Proof(ALL.proof().inputs(), BOUND.add(BigDecimal.ONE)).holdsFor(plant))
                .isFalse();
        assertThat(List.of(
                        Edits.setCell(TABLES, TableId.PARTS, 1, 4, "2"),
                        Edits.setCell(TABLES, TableId.ROUTINGS, 0, 1, "15"),
                        Edits.setCell(TABLES, TableId.RES, 0, 2, "31%"),
                        Edits.setCell(TABLES, TableId.MACHINES, 1, 3, ""),
                        Edits.set(TABLES, Setting.BUDGET, "501")))
                .noneMatch(edited -> ALL.proof().holdsFor(Typed.read(edited)));
    }

    @Test
    void oneThatIsDamagedIsLeftOutWithANotice() throws IOException {
        Path path = saved(ALL);
        XSSFWorkbook workbook = Books.load(path);
        Books.cell(workbook, "Studies!C2").setCellValue("much");
        Contents read = WorkbookFile.open(Books.write(workbook, path)).contents();
        assertThat(read.studies()).isEqualTo(ALL.withProof(null));
        assertThat(Typed.notices(read.tables()))
                .containsExactly("Studies, A2: The saved proof is damaged, so it is left out.");
    }

    @Test
    void oneThatIsTooLargeDoesNotStopTheSave() throws IOException {
        Table routings = TABLES.stored(TableId.ROUTINGS);
        List<Row> rows = Collections.nCopies(1_100_000, routings.rows().get(0));
        Tables vast = TABLES.with(new Table(TableId.ROUTINGS, routings.columns(), rows, null));
        Path path = saved(ALL.withSweep(new SavedSweep(vast, "demand", "Demand", List.of())));
        assertThat(WorkbookFile.open(path).contents().studies()).isEqualTo(ALL.withSweep(null));
    }
}
