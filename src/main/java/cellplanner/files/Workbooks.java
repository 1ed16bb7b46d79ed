package cellplanner.files;

import cellplanner.files.patch.InputPatch;
import cellplanner.files.patch.Macros;
import cellplanner.files.patch.SaveRefused;
import cellplanner.files.read.Passwords;
import cellplanner.files.read.SourceFile;
import cellplanner.files.report.Report;
import cellplanner.files.sheets.InputSheets;
import cellplanner.files.sheets.ListSheet;
import cellplanner.files.sheets.NewSheets;
import cellplanner.files.sheets.Template;
import cellplanner.plan.Judgement;
import cellplanner.solver.Outcome;
import cellplanner.tables.Entry;
import cellplanner.tables.Tables;
import cellplanner.tables.WorkbookFormat;
import cellplanner.tables.layout.TooLarge;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.commons.compress.archivers.zip.Zip64Mode;
import org.apache.poi.hssf.record.crypto.Biff8EncryptionKey;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbookType;
import org.jspecify.annotations.Nullable;

/** Saves and exports. Given the file that the tables came from, both keep all of it that was not edited. */
public final class Workbooks {
    private Workbooks() {}

    /** Builds a workbook in memory, and gives its bytes. */
    private interface Build {
        byte[] run() throws IOException;
    }

    /** Writes the tables, the plan and the scenarios. Result sheets that the workbook has are brought up to date. */
    public static Saved save(@Nullable WorkbookFile source, Contents given, Path target) throws FileProblem {
        Contents contents = given.withTables(WorkbookFormat.stamped(given.tables()));
        WorkbookFile.Original original = originalFor(source, target, true);
        Tables[] saved = {contents.tables()};
        byte[] bytes = write(target, () -> {
            if (original == null) {
                return fresh(contents, null, target);
            }
            try (InputPatch patch =
                    new InputPatch(original.source(), original.contents().tables(), contents.tables())) {
                saved[0] = patch.keepingFormulas();
                Contents now = contents.withTables(saved[0]);
                return finish(
                        patch.workbook(),
                        original.source(),
                        target,
                        new OwnSheets(patch.workbook()).renew(original.contents(), now, target));
            }
        });
        Contents now = contents.withTables(saved[0]);
        return new Saved(WorkbookFile.saved(target, Fingerprint.of(bytes), now, original), saved[0]);
    }

    /**
     * Writes the inputs, the result sheets and the scenarios.
     *
     * @param judgement of the plan to export, for the plant that the tables read as
     * @param outcome of the search that found that plan; null for one that was made or changed by hand
     */
    public static void export(
            @Nullable WorkbookFile source, Contents given, Judgement judgement, @Nullable Outcome outcome, Path target)
            throws FileProblem {
        Contents contents =
                given.withTables(WorkbookFormat.stamped(given.tables())).withPlan(judgement.plan());
        WorkbookFile.Original original = originalFor(source, target, false);
        Report report = Report.of(Report.nameOf(source == null ? target : source.path()), contents, judgement, outcome);
        write(target, () -> {
            if (original == null) {
                return fresh(contents, report, target);
            }
            try (InputPatch patch =
                    new InputPatch(original.source(), original.contents().tables(), contents.tables())) {
                patch.keepingValues();
                new OwnSheets(patch.workbook()).removeAll();
                return finish(
                        patch.workbook(),
                        original.source(),
                        target,
                        sheets -> OwnSheets.write(sheets, contents, report));
            }
        });
    }

    /** Refuses now a target that {@link #export} would refuse. */
    public static void checkExport(@Nullable WorkbookFile source, Path target) throws FileProblem {
        originalFor(source, target, false);
    }

    /** Writes a blank workbook to fill in, with notes and data validation. */
    public static void template(Path target) throws FileProblem {
        originalFor(null, target, false);
        write(target, () -> finish(new XSSFWorkbook(), null, target, Template::write));
    }

    /** Writes plain lists, a sheet for each by its name. The first row of each holds its headings. */
    public static void lists(Map<String, List<List<Entry>>> lists, Path target) throws FileProblem {
        originalFor(null, target, false);
        write(
                target,
                () -> finish(
                        new XSSFWorkbook(),
                        null,
                        target,
                        sheets -> lists.forEach((name, rows) -> ListSheet.write(sheets.add(name), rows))));
    }

    /** The workbook to start from, or null to write a new one. */
    private static WorkbookFile.@Nullable Original originalFor(
            @Nullable WorkbookFile source, Path target, boolean saving) throws FileProblem {
        WorkbookFile.Original original = source == null ? null : source.original();
        boolean old = original != null && original.source().format() == SourceFile.Format.XLS;
        boolean overOriginal = original != null && isSameFile(original.source().path(), target);
        boolean keepsOld = old && saving && (hasExtension(target, ".xls") || overOriginal);
        boolean keeps = original != null && original.isEditable() && (!old || keepsOld);
        if (overOriginal && !keeps) {
            throw new FileProblem(
                    FileProblem.Reason.UNWRITABLE,
                    target.getFileName()
                            + " cannot be written over without losing the rest of what it holds. Choose another name that ends in .xlsx.");
        }
        if (!overOriginal && !keepsOld && !hasExtension(target, ".xlsx") && !hasExtension(target, ".xlsm")) {
            throw new FileProblem(
                    FileProblem.Reason.UNWRITABLE,
                    target.getFileName() + " is no name for a workbook. Choose one that ends in .xlsx.");
        }
        SafeFile.check(target);
        return keeps ? original : null;
    }

    private static byte[] write(Path target, Build build) throws FileProblem {
        byte[] bytes;
        try {
            bytes = build.run();
        } catch (IOException | UncheckedIOException failure) {
            throw SafeFile.failed(target, failure);
        } catch (TooLarge | SaveRefused refusal) {
            throw new FileProblem(
                    refusal instanceof TooLarge ? FileProblem.Reason.TOO_LARGE : FileProblem.Reason.UNWRITABLE,
                    target.getFileName() + " was not written. " + refusal.getMessage(),
                    refusal);
        } catch (OutOfMemoryError full) {
            throw new FileProblem(
                    FileProblem.Reason.TOO_LARGE,
                    target.getFileName()
                            + " was not written, because it does not fit in memory. Copy the plant's sheets to a workbook of their own.",
                    full);
        }
        SafeFile.write(target, out -> out.write(bytes));
        return bytes;
    }

    private static byte[] fresh(Contents contents, @Nullable Report report, Path target) throws IOException {
        return finish(new XSSFWorkbook(), null, target, sheets -> {
            InputSheets.write(sheets, contents.tables());
            OwnSheets.write(sheets, contents, report);
        });
    }

    /** New sheets are streamed, so that their size does not count against the memory. */
    private static byte[] finish(Workbook base, @Nullable SourceFile source, Path target, Consumer<NewSheets> additions)
            throws IOException {
        String password = source == null ? null : source.password();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Workbook workbook = base instanceof XSSFWorkbook xml ? streaming(xml, target) : base) {
            NewSheets sheets = new NewSheets(workbook);
            additions.accept(sheets);
            sheets.finish();
            if (password != null && base instanceof XSSFWorkbook) {
                Passwords.encrypt(workbook, password, out);
            } else {
                Biff8EncryptionKey.setCurrentUserPassword(password);
                workbook.write(out);
            }
        } finally {
            Biff8EncryptionKey.setCurrentUserPassword(null);
        }
        return out.toByteArray();
    }

    /** Excel refuses a file whose extension and content disagree about macros. */
    private static Workbook streaming(XSSFWorkbook workbook, Path target) {
        if (hasExtension(target, ".xlsm")) {
            workbook.setWorkbookType(XSSFWorkbookType.XLSM);
        } else if (hasExtension(target, ".xlsx")) {
            workbook.setWorkbookType(XSSFWorkbookType.XLSX);
            Macros.remove(workbook);
        }
        SXSSFWorkbook streaming = new SXSSFWorkbook(workbook);
        // Older versions of LibreOffice cannot open the 64-bit zip that POI writes by default.
        streaming.setZip64Mode(Zip64Mode.AsNeeded);
        return streaming;
    }

    private static boolean hasExtension(Path path, String extension) {
        return path.toString().toLowerCase(Locale.ROOT).endsWith(extension);
    }

    private static boolean isSameFile(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException missing) {
            return false;
        }
    }
}
