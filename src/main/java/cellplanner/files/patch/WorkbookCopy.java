package cellplanner.files.patch;

import cellplanner.files.read.SourceFile;
import cellplanner.files.sheets.NewSheets;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.poi.ss.usermodel.Workbook;

/** A copy in memory of the workbook that was opened, in which a save makes its changes. */
public abstract sealed class WorkbookCopy permits XlsxCopy, XlsCopy {
    /** What the user has to be told about the changes. */
    final List<String> notices = new ArrayList<>();

    /** Removes sheets from a workbook, of which it sees the names but not the cells, and gives what adds new ones. */
    public interface SheetChange {
        Consumer<NewSheets> prepare(Workbook workbook) throws IOException;
    }

    public static WorkbookCopy of(SourceFile source) throws IOException {
        return source.format() == SourceFile.Format.XLS ? new XlsCopy(source) : new XlsxCopy(source.bytes());
    }

    public abstract void changeSheets(SheetChange change) throws IOException;

    /** The bytes for a file of the given name, whose ending decides whether it may have macros. */
    public abstract byte[] bytes(Path target) throws IOException;

    public List<String> notices() {
        return List.copyOf(notices);
    }

    /** The cells of the sheets that are to be edited, and of those whose formulas that may concern. */
    abstract Workbook cells(Set<String> edited) throws IOException;

    /** Whether a sheet has its cells among those. */
    abstract boolean hasCellsOf(String sheet);

    /** The same cells as they were opened, whatever has been done since. */
    abstract Workbook cellsAsOpened() throws IOException;

    /** Whether a row or column can change its place with all that is tied to it. */
    abstract boolean movesLines();

    /** Gives the cells afterwards. */
    abstract Workbook shift(List<SheetShift> shifts) throws IOException;

    abstract void keep(CellChanges changes) throws IOException;

    /** Whether a sheet has no rows and no drawings. */
    abstract boolean isBare(String sheet) throws IOException;
}
