package cellplanner.files;

import static org.assertj.core.api.Assertions.assertThat;

import cellplanner.plan.Away;
import cellplanner.plan.Cell;
import cellplanner.plan.Plan;
import cellplanner.plan.Training;
import cellplanner.tables.Edits;
import cellplanner.tables.Field;
import cellplanner.tables.Format2Test;
import cellplanner.tables.Problem;
import cellplanner.tables.ReEdits;
import cellplanner.tables.Renames;
import cellplanner.tables.TableId;
import cellplanner.tables.Tables;
import cellplanner.tables.Typed;
import cellplanner.tables.WorkbookFormat;
import cellplanner.tables.layout.Grid;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanSheetTest {
    static final Plan WHOLE = new Plan(
            List.of(
                    new Cell(List.of("Shaft"), List.of("Lathe", "Lathe"), List.of("Ada", "Ben", "Ben"), "007"),
                    Cell.EMPTY.named("Gears")),
            new Cell(List.of(), List.of("Mill"), List.of("Ben")),
            List.of("Hub"),
            List.of(new Away("Shaft", "Milling", Plan.SHARED), new Away("Shaft", "Turning", Plan.OUTSIDE)),
            List.of(new Training("Ben", 0, 1, "Turning"), new Training("Ben", Plan.SHARED, 0, "Turning")));

    @TempDir
    Path folder;

    private WorkbookFile written(String plan) throws IOException {
        return WorkbookFile.open(Books.write(Books.plant("Plan", plan), folder.resolve("book.xlsx")));
    }

    @Test
    void theWholePlanComesBackFromItsSheetAndFromAScenario() throws IOException {
        Path path = folder.resolve("book.xlsx");
        Tables tables = WorkbookFormat.stamped(Format2Test.priced());
        Workbooks.save(null, new Contents(tables, WHOLE, List.of(new Scenario("A", "", tables, WHOLE))), path);
        Contents read = WorkbookFile.open(path).contents();
        assertThat(read.plan()).isEqualTo(WHOLE);
        assertThat(read.scenarios().get(0).plan()).isEqualTo(WHOLE);
        assertThat(read.scenarios().get(0).tables()).isEqualTo(tables);
    }

    @Test
    void itMarksWhatIsNewAndKeepsTheMarksTrue() throws IOException {
        Path path = folder.resolve("book.xlsx");
        Plan plan = new Plan(List.of(
                new Cell(List.of("Shaft"), List.of("Lathe"), List.of()),
                new Cell(List.of("Hub"), List.of("Lathe", "Mill"), List.of())));
        Workbooks.save(null, Contents.of(Typed.plant()).withPlan(plan), path);
        assertThat(marked(path)).containsExactly("Lathe Buy");
        WorkbookFile file = WorkbookFile.open(path);
        Tables owning = Edits.addColumn(file.contents().tables(), TableId.MACHINES, Field.OWNED);
        owning = Edits.setCell(owning, TableId.MACHINES, 0, owning.column(TableId.MACHINES, Field.OWNED), "2");
        Workbooks.save(file, file.contents().withTables(owning), path);
        assertThat(marked(path)).isEmpty();
    }

    private static List<String> marked(Path path) throws IOException {
        Grid grid = WorkbookFile.sheets(path, null).stream()
                .filter(sheet -> sheet.name().equals("Plan"))
                .findFirst()
                .orElseThrow();
        return grid.filledRows()
                .filter(row -> row > 0 && !grid.at(row, 3).isBlank())
                .mapToObj(row -> grid.shown(row, 1) + " " + grid.shown(row, 3))
                .toList();
    }

    @Test
    void aPersonMayWriteItInTheirOwnWay() throws IOException {
        WorkbookFile file = written("""
                Type|Cell|Name|RE
                part|gears|SHAFT
                Cell|2|Gears
                Part|Bought in|Hub
                Machine|shared area|Mill
                operation|Cell 1|shaft|turning
                Training|2|Ada|Milling""");
        assertThat(file.planProblems()).isEmpty();
        assertThat(file.contents().plan())
                .isEqualTo(new Plan(
                        List.of(Cell.EMPTY, new Cell(List.of("Shaft"), List.of(), List.of(), "Gears")),
                        new Cell(List.of(), List.of("Mill"), List.of()),
                        List.of("Hub"),
                        List.of(new Away("Shaft", "Turning", 0)),
                        List.of(new Training("Ada", 1, 0, "Milling"))));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "Robot|R1|1; A4; Enter Part, Machine or Worker",
                "Part|Hub|Shared; C4; Outside if it is bought in",
                "Machine|Mill|Outside; C4; Shared for the shared area",
                "Machine|Mill|51; C4; number of the cell",
                "Operation|Shaft||Turning; C4; the cell that does the work",
                "Operation|Shaft|2; D4; the RE that Shaft goes away for",
                "Operation||2|Turning; B4; the name of a part",
                "Training|Ada|1; D4; the RE that Ada learns",
                "Training|Ada|Outside|Turning; C4; Shared for the shared area",
                "Training|Ada|1|Turning|0; E4; 1 for the first Ada",
                "Cell|Shafts|1; B4; An earlier row names cell 1",
                "Cell|Shafts|Shared; C4; the cell that has this name"
            })
    void aBadRowNamesItsCellAndTheFix(String row, String cell, String fix) throws IOException {
        WorkbookFile file = written("Kind|Name|Cell|Resource element|Copy\nCell|Gears|1\nPart|Shaft|1\n" + row);
        assertThat(file.planProblems()).extracting(Problem::cell).containsExactly(cell);
        assertThat(file.planProblems().get(0).message()).contains(fix);
        assertThat(file.contents().plan().cells().get(0).parts()).containsExactly("Shaft");
    }

    @Test
    void anOperationNeedsTheColumnForItsRe() throws IOException {
        assertThat(written("Kind|Name|Cell\nOperation|Shaft|2").planProblems())
                .singleElement()
                .matches(problem -> problem.message().contains("Add the column Resource element"));
    }

    @Test
    void renamesFollowIntoEveryPartOfThePlan() {
        Tables before = Format2Test.priced();
        Tables after = Edits.setCell(before, TableId.WORKERS, 1, 0, "Bea");
        after = ReEdits.rename(Edits.setCell(after, TableId.PARTS, 0, 0, "Axle"), "Turning", "Facing");
        Plan followed = Renames.follow(before, after, WHOLE);
        assertThat(followed.toString())
                .isEqualTo(WHOLE.toString()
                        .replace("Ben", "Bea")
                        .replace("Shaft", "Axle")
                        .replace("Turning", "Facing"));
        assertThat(Renames.follow(after, before, followed)).isEqualTo(WHOLE);
        assertThat(Renames.follow(before, Edits.setCell(before, TableId.PARTS, 1, 0, "Boss"), WHOLE)
                        .boughtIn())
                .containsExactly("Boss");
    }
}
