package cellplanner.files;

import cellplanner.files.read.LoadedBook;
import cellplanner.files.read.SourceFile;
import cellplanner.files.report.ResultSheets;
import cellplanner.files.sheets.PlanSheet;
import cellplanner.files.sheets.ScenarioSheets;
import cellplanner.tables.layout.Layout;
import java.util.List;
import java.util.function.Predicate;
import org.apache.poi.ss.usermodel.Workbook;

/**
 * Tells the sheets that Cell Planner wrote, and may replace, from the user's. Each of ours has a defined name of its
 * own and still has the name that we gave it, so a sheet that the user renamed or copied is theirs.
 */
final class OwnSheets {
    private final Workbook workbook;

    OwnSheets(Workbook workbook) {
        this.workbook = workbook;
    }

    static boolean isOwn(SourceFile.Book book, String sheet) {
        String wanted = Layout.wantedName(sheet);
        return (ResultSheets.isName(wanted) || wanted.equals(PlanSheet.NAME) || ScenarioSheets.isName(wanted))
                && book.isMarked(sheet);
    }

    /** Removes the sheets that go out of date with any edit, and tells whether there were any. */
    boolean removeReport() {
        return remove(ResultSheets::isName);
    }

    /** Removes those of our sheets whose usual name is accepted, and tells whether there were any. */
    boolean remove(Predicate<String> usualName) {
        LoadedBook book = new LoadedBook(workbook);
        List<String> unwanted = book.names().stream()
                .filter(name -> isOwn(book, name) && usualName.test(Layout.wantedName(name)))
                .toList();
        unwanted.forEach(name -> {
            int index = workbook.getSheetIndex(name);
            List.copyOf(workbook.getAllNames()).stream()
                    .filter(defined -> defined.getSheetIndex() == index)
                    .forEach(workbook::removeName);
            workbook.removeSheetAt(index);
        });
        return !unwanted.isEmpty();
    }
}
