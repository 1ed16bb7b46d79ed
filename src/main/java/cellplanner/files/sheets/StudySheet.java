package cellplanner.files.sheets;

import cellplanner.files.Proof;
import cellplanner.files.SavedSweep;
import cellplanner.files.Scenario;
import cellplanner.files.Studies;
import cellplanner.files.read.SourceFile;
import cellplanner.plan.Plan;
import cellplanner.solver.Status;
import cellplanner.tables.Problem;
import cellplanner.tables.TableId;
import cellplanner.tables.Tables;
import cellplanner.tables.layout.Grid;
import cellplanner.tables.layout.Layout;
import cellplanner.tables.layout.TooLarge;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.apache.poi.ss.usermodel.Workbook;
import org.jspecify.annotations.Nullable;

/**
 * The hidden sheet that keeps the proof, the baseline and the last sweep, both ways. All of them can be found again, so
 * none may stand in the way of opening or saving: what is damaged, or does not fit, is left out.
 */
public final class StudySheet {
    public static final String NAME = "Studies";

    private static final String PROOF = "Proof";
    private static final String BASELINE = "Baseline";
    private static final String SWEEP = "Sweep";
    private static final String POINT = "Point ";
    private static final int MOST_CELLS = 5_000_000;
    private static final int SPARE_ROWS = 100;

    private final Grid grid;
    private final Sections sections;
    private final List<Problem> notices;

    private StudySheet(Grid grid, List<Problem> notices) {
        this.grid = grid;
        this.notices = notices;
        sections = new Sections(grid);
    }

    /** Adds no sheet when there is nothing to keep. */
    public static void write(NewSheets sheets, Studies studies) {
        if (studies.equals(Studies.NONE)) {
            return;
        }
        SheetWriter sheet = sheets.addOwn(NAME);
        Workbook workbook = sheet.sheet().getWorkbook();
        workbook.setSheetHidden(workbook.getSheetIndex(sheet.name()), true);
        sheet.row().line("Cell Planner keeps its own records here. You may delete this sheet.", Look.PLAIN);
        Studies kept = fitted(studies, workbook.getSpreadsheetVersion().getMaxRows());
        Proof proof = kept.proof();
        if (proof != null) {
            sheet.row().text(PROOF, Sections.LABEL).text(proof.inputs()).text(digits(proof.bound()));
        }
        Scenario baseline = kept.baseline();
        if (baseline != null) {
            sheet.row().text(BASELINE, Sections.LABEL).text(baseline.name()).text(baseline.note());
            Sections.write(sheet, prefix(BASELINE), baseline.tables());
            Sections.write(sheet, prefix(BASELINE), baseline.plan());
        }
        if (kept.sweep() != null) {
            write(sheet, kept.sweep());
        }
    }

    /** What cannot be read is left out, and added to the notices. */
    public static Studies read(SourceFile.Book book, List<Problem> notices) throws IOException {
        for (String name : book.names()) {
            if (Layout.wantedName(name).equals(NAME) && book.isMarked(name)) {
                try {
                    return new StudySheet(book.grid(name, Integer.MAX_VALUE), notices).read();
                } catch (TooLarge past) {
                    notices.add(Problem.at(name, "", "The baseline and the last sweep are too large to be read."));
                }
            }
        }
        return Studies.NONE;
    }

    private static void write(SheetWriter sheet, SavedSweep sweep) {
        sheet.row().row().text(SWEEP, Sections.LABEL).text(sweep.subject()).text(sweep.title());
        Sections.write(sheet, prefix(SWEEP), sweep.tables());
        for (int index = 0; index < sweep.points().size(); index++) {
            SavedSweep.Point point = sweep.points().get(index);
            String label = POINT + (index + 1);
            sheet.row()
                    .row()
                    .text(label, Sections.LABEL)
                    .text(digits(point.value()))
                    .text(point.label())
                    .text(point.status().label())
                    .text(digits(point.cost()))
                    .text(digits(point.bound()));
            Sections.write(sheet, prefix(label), point.plan());
        }
    }

    private Studies read() {
        return new Studies(
                intact(PROOF, () -> new Proof(sections.text(PROOF, 1), number(PROOF, 2))),
                intact(BASELINE, this::baseline),
                intact(SWEEP, this::sweep));
    }

    private Scenario baseline() {
        Tables tables = sections.tables(prefix(BASELINE));
        return new Scenario(sections.text(BASELINE, 1), sections.text(BASELINE, 2), tables, plan(BASELINE, tables));
    }

    private SavedSweep sweep() {
        Tables tables = sections.tables(prefix(SWEEP));
        List<SavedSweep.Point> points = new ArrayList<>();
        for (String label = POINT + 1; !sections.rows(label).isEmpty(); label = POINT + (points.size() + 1)) {
            points.add(new SavedSweep.Point(
                    number(label, 1),
                    sections.text(label, 2),
                    Status.valueOf(sections.text(label, 3).toUpperCase(Locale.ROOT)),
                    sections.text(label, 4).isEmpty() ? null : number(label, 4),
                    number(label, 5),
                    plan(label, tables)));
        }
        return new SavedSweep(tables, sections.text(SWEEP, 1), sections.text(SWEEP, 2), points);
    }

    private @Nullable Plan plan(String label, Tables tables) {
        List<Problem> problems = new ArrayList<>();
        Plan plan = sections.plan(prefix(label), tables, problems);
        if (!problems.isEmpty()) {
            throw new IllegalArgumentException(problems.get(0).describe());
        }
        return plan;
    }

    private BigDecimal number(String label, int column) {
        String text = sections.text(label, column);
        if (!text.matches("-?\\d{1,80}(\\.\\d{1,80})?")) {
            throw new IllegalArgumentException(text + " is no number");
        }
        return new BigDecimal(text);
    }

    private <T> @Nullable T intact(String label, Supplier<T> reader) {
        try {
            return sections.rows(label).isEmpty() ? null : reader.get();
        } catch (IllegalArgumentException damaged) {
            notices.add(Problem.at(
                    grid.name(),
                    grid.address(sections.rows(label).get(0), 0),
                    "The saved " + label.toLowerCase(Locale.ROOT) + " is damaged, so it is left out."));
            return null;
        }
    }

    /** Without the sweep, and then the baseline, where the sheet could not hold them or could not be read again. */
    private static Studies fitted(Studies studies, int mostRows) {
        Studies lean = studies.withSweep(null);
        return fits(studies, mostRows) ? studies : fits(lean, mostRows) ? lean : lean.withBaseline(null);
    }

    private static boolean fits(Studies studies, int mostRows) {
        List<Tables> plants = new ArrayList<>();
        List<@Nullable Plan> plans = new ArrayList<>();
        if (studies.baseline() != null) {
            plants.add(studies.baseline().tables());
            plans.add(studies.baseline().plan());
        }
        if (studies.sweep() != null) {
            plants.add(studies.sweep().tables());
            studies.sweep().points().forEach(point -> plans.add(point.plan()));
        }
        long rows = SPARE_ROWS;
        long cells = 0;
        for (Tables tables : plants) {
            for (TableId id : TableId.values()) {
                rows += tables.stored(id).rowCount();
                cells += (long) tables.stored(id).rowCount() * tables.stored(id).columnCount();
            }
        }
        for (Plan plan : plans) {
            long own = SPARE_ROWS + (plan == null ? 0 : PlanRows.count(plan));
            rows += own;
            cells += 4 * own;
        }
        return rows < mostRows && cells < MOST_CELLS;
    }

    private static String prefix(String label) {
        return label + ": ";
    }

    /** As text, which a spreadsheet does not round. */
    private static String digits(@Nullable BigDecimal number) {
        return number == null ? "" : number.toPlainString();
    }
}
