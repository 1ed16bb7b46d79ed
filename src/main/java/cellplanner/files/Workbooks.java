package cellplanner.files;

import cellplanner.files.patch.InputPatch;
import cellplanner.files.patch.PartCheck;
import cellplanner.files.patch.WorkbookCopy;
import cellplanner.files.report.Report;
import cellplanner.files.sheets.InputSheets;
import cellplanner.files.sheets.ListSheet;
import cellplanner.files.sheets.NewSheets;
import cellplanner.files.sheets.Template;
import cellplanner.plan.Judgement;
import cellplanner.solver.Outcome;
import cellplanner.tables.Entry;
import cellplanner.tables.WorkbookFormat;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Saves and exports. Given the file that the tables came from, both keep all of it that was not edited. No file is
 * replaced until the new workbook has been read back and found right.
 */
public final class Workbooks {
    private Workbooks() {}

    /** What a save or an export starts from. */
    public enum Base {
        /** The file that was opened, where it is of a kind that can be changed. */
        ORIGINAL,
        /** Nothing, so that there are only Cell Planner's sheets. See {@link FileProblem#suggestsCleanWorkbook}. */
        CLEAN
    }

    /** Writes the tables, the plan and the scenarios. Result sheets that the workbook has are brought up to date. */
    public static Saved save(@Nullable WorkbookFile source, Contents contents, Path target) throws FileProblem {
        return save(source, contents, target, Base.ORIGINAL);
    }

    public static Saved save(@Nullable WorkbookFile source, Contents given, Path target, Base base) throws FileProblem {
        Destination destination = Destination.of(source, target, base, true);
        Contents contents = given.withTables(WorkbookFormat.stamped(given.tables()));
        OriginalWorkbook original = destination.original();
        return destination.attempt(() -> {
            if (original == null) {
                byte[] bytes = fresh(destination, contents, null);
                List<String> notices = SaveCheck.clean(bytes, target, contents);
                Fingerprint written = destination.write(bytes);
                // The next save has to find the password in the file that it starts from.
                WorkbookFile file = destination.password() == null
                        ? WorkbookFile.saved(target, written, contents, null)
                        : WorkbookFile.open(target, destination.password());
                return new Saved(file, contents.tables(), notices);
            }
            WorkbookCopy copy = WorkbookCopy.of(original.source());
            InputPatch patch = original.patch(copy, contents.tables());
            Contents now = contents.withTables(patch.keepingFormulas());
            copy.changeSheets(workbook -> new OwnSheets(workbook).renew(original.contents(), now, target));
            Fingerprint written = destination.write(checked(copy, original, target, now));
            return new Saved(
                    WorkbookFile.saved(target, written, now, original.afterSave(patch.results(), copy.notices())),
                    now.tables(),
                    copy.notices().stream()
                            .filter(notice -> !original.told().contains(notice))
                            .toList());
        });
    }

    /**
     * Writes the inputs, the result sheets and the scenarios.
     *
     * @param judgement of the plan to export, for the plant that the tables read as
     * @param outcome of the search that found that plan; null for one that was made or changed by hand
     */
    public static void export(
            @Nullable WorkbookFile source,
            Contents contents,
            Judgement judgement,
            @Nullable Outcome outcome,
            Path target)
            throws FileProblem {
        export(source, contents, judgement, outcome, target, Base.ORIGINAL);
    }

    /** The same, and gives what the user has to be told, such as that a formula has given way to a value. */
    public static List<String> export(
            @Nullable WorkbookFile source,
            Contents given,
            Judgement judgement,
            @Nullable Outcome outcome,
            Path target,
            Base base)
            throws FileProblem {
        Destination destination = Destination.of(source, target, base, false);
        Contents contents =
                given.withTables(WorkbookFormat.stamped(given.tables())).withPlan(judgement.plan());
        OriginalWorkbook original = destination.original();
        Report report = Report.of(Report.nameOf(source == null ? target : source.path()), contents, judgement, outcome);
        return destination.attempt(() -> {
            if (original == null) {
                byte[] bytes = fresh(destination, contents, report);
                List<String> notices = SaveCheck.clean(bytes, target, contents);
                destination.write(bytes);
                return notices;
            }
            WorkbookCopy copy = WorkbookCopy.of(original.source());
            String fixed = original.patch(copy, contents.tables()).keepingValues();
            if (!fixed.isEmpty() && destination.isOpenFile()) {
                throw destination.refusal(
                        "was not written, because it would lose the formula in " + fixed
                                + ", which gives another result after your edits. Export under another name, or save and solve again.");
            }
            copy.changeSheets(workbook -> {
                new OwnSheets(workbook).removeAll();
                return sheets -> OwnSheets.write(sheets, contents, report);
            });
            destination.write(checked(copy, original, target, contents));
            return copy.notices();
        });
    }

    /** Refuses now a target that {@link #export} would refuse. */
    public static void checkExport(@Nullable WorkbookFile source, Path target) throws FileProblem {
        Destination.of(source, target, Base.ORIGINAL, false);
    }

    /** Writes a blank workbook to fill in, with notes and data validation. */
    public static void template(Path target) throws FileProblem {
        writeSheets(target, Template::write);
    }

    /** Writes plain lists, a sheet for each by its name. The first row of each holds its headings. */
    public static void lists(Map<String, List<List<Entry>>> lists, Path target) throws FileProblem {
        writeSheets(target, sheets -> lists.forEach((name, rows) -> ListSheet.write(sheets.add(name), rows)));
    }

    private static void writeSheets(Path target, Consumer<NewSheets> sheets) throws FileProblem {
        Destination destination = Destination.of(null, target, Base.CLEAN, false);
        destination.attempt(() -> {
            byte[] bytes = destination.newWorkbook(sheets);
            PartCheck.require(bytes, null);
            return destination.write(bytes);
        });
    }

    private static byte[] fresh(Destination destination, Contents contents, @Nullable Report report)
            throws IOException {
        return destination.newWorkbook(sheets -> {
            InputSheets.write(sheets, contents.tables());
            OwnSheets.write(sheets, contents, report);
        });
    }

    private static byte[] checked(WorkbookCopy copy, OriginalWorkbook original, Path target, Contents meant)
            throws IOException {
        byte[] bytes = copy.bytes(target);
        SaveCheck.changed(bytes, original.source(), target, meant);
        return bytes;
    }
}
