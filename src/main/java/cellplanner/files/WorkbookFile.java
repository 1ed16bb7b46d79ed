package cellplanner.files;

import cellplanner.files.read.SourceFile;
import cellplanner.files.sheets.PlanSheet;
import cellplanner.files.sheets.ScenarioSheets;
import cellplanner.files.sheets.StudySheet;
import cellplanner.plan.Plan;
import cellplanner.plant.Words;
import cellplanner.tables.Origin;
import cellplanner.tables.Problem;
import cellplanner.tables.TableId;
import cellplanner.tables.Tables;
import cellplanner.tables.layout.Grid;
import cellplanner.tables.layout.Layout;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A file as it was opened or last saved. It is immutable, and holds no handle on the file. */
public final class WorkbookFile {
    private final Path path;
    private final Fingerprint fingerprint;
    private final Contents contents;
    private final List<Problem> planProblems;
    private final @Nullable OriginalWorkbook original;

    private WorkbookFile(
            Path path,
            Fingerprint fingerprint,
            Contents contents,
            List<Problem> planProblems,
            @Nullable OriginalWorkbook original) {
        this.path = path;
        this.fingerprint = fingerprint;
        this.contents = contents;
        this.planProblems = List.copyOf(planProblems);
        this.original = original;
    }

    public static WorkbookFile open(Path path) throws FileProblem {
        return open(path, null);
    }

    /** A workbook with problems opens like any other; only a file that cannot be read at all is refused. */
    public static WorkbookFile open(Path path, @Nullable String password) throws FileProblem {
        byte[] bytes = SourceFile.load(path);
        return read(SourceFile.of(path, bytes, password), Fingerprint.of(bytes));
    }

    static WorkbookFile read(SourceFile source, Fingerprint fingerprint) throws FileProblem {
        return source.read(book -> {
            List<String> inputs = new ArrayList<>(book.names());
            inputs.removeIf(name -> OwnSheets.isOwn(book, name));
            Grid planGrid = PlanSheet.find(book);
            inputs.removeIf(name -> planGrid != null && name.equals(planGrid.name()));
            Tables tables = Layout.read(book, inputs);
            List<Problem> notices = outdatedFormulas(book, tables);
            List<Problem> planProblems = new ArrayList<>();
            Plan plan = planGrid == null ? null : PlanSheet.read(planGrid, tables, planProblems);
            notices.addAll(planProblems);
            if (!book.foreignFormat().isEmpty()) {
                notices.add(
                        Problem.at(
                                "",
                                "",
                                "This file is " + book.foreignFormat()
                                        + ", which Cell Planner reads but does not change. Saving or exporting makes a new .xlsx workbook, without your other sheets and formats."));
            }
            String doubt = source.codePageDoubt();
            if (!doubt.isEmpty()) {
                notices.add(Problem.at("", "", doubt));
            }
            Studies studies = StudySheet.read(book, notices);
            Contents contents = new Contents(tables.withNotices(notices), plan, ScenarioSheets.read(book), studies);
            return new WorkbookFile(
                    source.path(), fingerprint, contents, planProblems, OriginalWorkbook.of(source, contents, book));
        });
    }

    private static List<Problem> outdatedFormulas(SourceFile.Book book, Tables tables) {
        List<Problem> notices = new ArrayList<>();
        for (TableId id : TableId.values()) {
            Origin origin = tables.stored(id).origin();
            List<String> cells = origin == null ? List.of() : book.outdatedFormulas(origin.sheet());
            if (origin != null && !cells.isEmpty()) {
                notices.add(
                        Problem.at(
                                origin.sheet(),
                                cells.get(0),
                                "The result in " + Words.list(cells, 5)
                                        + " may be out of date, because only Excel can work out the formula. Open the workbook in Excel and save it there."));
            }
        }
        return notices;
    }

    static WorkbookFile saved(
            Path path, Fingerprint fingerprint, Contents contents, @Nullable OriginalWorkbook original) {
        return new WorkbookFile(path, fingerprint, contents, List.of(), original);
    }

    public Path path() {
        return path;
    }

    public Contents contents() {
        return contents;
    }

    /** The rows of the Plan sheet that could not be read, and are missing from the plan. They are among the notices too. */
    public List<Problem> planProblems() {
        return planProblems;
    }

    /** False for a file that has no sheets of ours to speak of, and so is one for the import assistant. */
    public boolean holdsPlant() {
        return Stream.of(TableId.PARTS, TableId.MACHINES, TableId.SETTINGS)
                                .filter(id -> contents.tables().stored(id).origin() != null)
                                .count()
                        >= 2
                || original == null;
    }

    /**
     * Whether Save can change this file and keep the rest of it. It can only for an Excel workbook;
     * any other plant must be saved under another name, as a workbook of its own.
     */
    public boolean savesInPlace() {
        return original == null || original.isEditable();
    }

    /** Whether the file now holds something else. A file that has gone has not changed: nothing would be overwritten. */
    public boolean changedOnDisk() {
        return Files.exists(path) && !fingerprint.matches(path);
    }

    /** Every sheet of a file that holds anything, for the import assistant to choose from. */
    public static List<Grid> sheets(Path path, @Nullable String password) throws FileProblem {
        SourceFile source = SourceFile.of(path, SourceFile.load(path), password);
        return source.read(book -> {
            String doubt = source.codePageDoubt();
            List<Grid> grids = new ArrayList<>();
            for (String name : book.names()) {
                Grid grid = book.grid(name, Integer.MAX_VALUE);
                if (grid.height() > 0) {
                    grids.add(grid.withNotice(doubt));
                }
            }
            if (grids.isEmpty()) {
                throw SourceFile.refusal(path, "holds no data. Choose another file.");
            }
            return grids;
        });
    }

    @Nullable
    OriginalWorkbook original() {
        return original;
    }
}
