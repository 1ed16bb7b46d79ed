package cellplanner.files;

import cellplanner.files.read.LoadedBook;
import cellplanner.files.read.SourceFile;
import cellplanner.files.report.Report;
import cellplanner.files.report.ResultSheets;
import cellplanner.files.sheets.NewSheets;
import cellplanner.files.sheets.PlanSheet;
import cellplanner.files.sheets.ScenarioSheets;
import cellplanner.files.sheets.StudySheet;
import cellplanner.plan.Plan;
import cellplanner.tables.layout.Layout;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.apache.poi.ss.usermodel.Workbook;
import org.jspecify.annotations.Nullable;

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
        return (ResultSheets.isName(wanted)
                        || wanted.equals(PlanSheet.NAME)
                        || wanted.equals(StudySheet.NAME)
                        || ScenarioSheets.isName(wanted))
                && book.isMarked(sheet);
    }

    /** Adds the sheets for all but the tables. */
    static void write(NewSheets sheets, Contents contents, @Nullable Report report) {
        Plan plan = contents.plan();
        Runnable planSheet = () -> {
            if (plan != null && report != null) {
                PlanSheet.write(sheets, plan, report.judgement());
            } else if (plan != null) {
                PlanSheet.write(sheets, plan, contents.tables());
            }
        };
        if (report == null) {
            planSheet.run();
        } else {
            ResultSheets.write(sheets, report, planSheet);
        }
        ScenarioSheets.write(sheets, contents.scenarios());
        StudySheet.write(sheets, contents.studies());
    }

    void removeAll() {
        remove(name -> true);
    }

    /** Removes those of our sheets that are out of date, and gives what writes them anew. */
    Consumer<NewSheets> renew(Contents opened, Contents now, Path target) {
        Plan plan = now.plan();
        boolean replanned = !Objects.equals(plan, opened.plan());
        boolean hadReport = (replanned || !now.tables().equals(opened.tables())) && remove(ResultSheets::isName);
        Report report = hadReport ? Report.of(Report.nameOf(target), now) : null;
        boolean remarked = !replanned && plan != null && PlanSheet.isOutdated(plan, opened.tables(), now.tables());
        boolean hadPlan = (replanned || remarked) && remove(PlanSheet.NAME::equals);
        boolean otherScenarios = !now.scenarios().equals(opened.scenarios());
        if (otherScenarios) {
            remove(ScenarioSheets::isName);
        }
        boolean otherStudies = !now.studies().equals(opened.studies());
        if (otherStudies) {
            remove(StudySheet.NAME::equals);
        }
        Contents anew = new Contents(
                now.tables(),
                replanned || hadPlan ? plan : null,
                otherScenarios ? now.scenarios() : List.of(),
                otherStudies ? now.studies() : Studies.NONE);
        return sheets -> write(sheets, anew, report);
    }

    /** Removes those of our sheets whose usual name is accepted, and tells whether there were any. */
    private boolean remove(Predicate<String> usualName) {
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
