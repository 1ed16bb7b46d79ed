package cellplanner.files;

import cellplanner.files.patch.SaveRefused;
import cellplanner.files.read.Passwords;
import cellplanner.files.read.SourceFile;
import cellplanner.files.sheets.NewSheets;
import cellplanner.tables.layout.TooLarge;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Consumer;
import org.apache.commons.io.function.IOSupplier;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbookType;
import org.jspecify.annotations.Nullable;

/**
 * A file that a save or an export may write, and what it starts from.
 *
 * @param original null when it is a new workbook
 * @param password that of the file that was opened, which whatever is made from it keeps
 * @param isOpenFile whether it is the file that was opened or last saved
 */
record Destination(
        Path path,
        @Nullable OriginalWorkbook original,
        @Nullable String password,
        boolean isOpenFile) {
    /** Refuses a target that is not to be written. */
    static Destination of(@Nullable WorkbookFile source, Path target, Workbooks.Base base, boolean saving)
            throws FileProblem {
        OriginalWorkbook original = source == null ? null : source.original();
        boolean old = original != null && original.source().format() == SourceFile.Format.XLS;
        boolean isOpenFile = source != null && isSameFile(source.path(), target);
        boolean overOriginal =
                original != null && (isOpenFile || isSameFile(original.source().path(), target));
        boolean keepsOld = old && saving && base == Workbooks.Base.ORIGINAL && (endsIn(target, ".xls") || overOriginal);
        boolean keeps =
                original != null && original.isEditable() && base == Workbooks.Base.ORIGINAL && (!old || keepsOld);
        Destination destination = new Destination(
                target,
                keeps ? original : null,
                original == null ? null : original.source().password(),
                isOpenFile);
        if (overOriginal && !keeps) {
            throw destination.refusal(
                    "cannot be written over without losing the rest of what it holds. Choose another name that ends in .xlsx.");
        }
        if (!overOriginal && !keepsOld && !endsIn(target, ".xlsx") && !endsIn(target, ".xlsm")) {
            throw destination.refusal("is no name for a workbook. Choose one that ends in .xlsx.");
        }
        if (!saving && source != null && isOpenFile && source.changedOnDisk()) {
            throw destination.refusal(
                    "has been saved by another program since it was opened, and those changes would be lost. Export under another name.");
        }
        SafeFile.check(target);
        return destination;
    }

    FileProblem refusal(String predicate) {
        return new FileProblem(FileProblem.Reason.UNWRITABLE, path.getFileName() + " " + predicate);
    }

    byte[] newWorkbook(Consumer<NewSheets> sheets) throws IOException {
        XSSFWorkbook workbook = new XSSFWorkbook();
        workbook.setWorkbookType(endsIn(path, ".xlsm") ? XSSFWorkbookType.XLSM : XSSFWorkbookType.XLSX);
        return NewSheets.streamed(workbook, sheets);
    }

    /** An .xls comes already encrypted. */
    Fingerprint write(byte[] workbook) throws IOException {
        boolean old = original != null && original.source().format() == SourceFile.Format.XLS;
        byte[] bytes = password == null || old ? workbook : Passwords.encrypt(workbook, password);
        SafeFile.write(path, out -> out.write(bytes));
        return Fingerprint.of(bytes);
    }

    /** Runs the work of writing, and turns whatever stops it into a problem that is fit to show. */
    <T> T attempt(IOSupplier<T> work) throws FileProblem {
        try {
            return work.get();
        } catch (FileProblem problem) {
            throw problem;
        } catch (IOException | UncheckedIOException failure) {
            throw SafeFile.failed(path, failure);
        } catch (SaveRefused refusal) {
            throw stopped(FileProblem.Reason.UNWRITABLE, refusal.getMessage(), refusal);
        } catch (TooLarge refusal) {
            throw stopped(FileProblem.Reason.TOO_LARGE, refusal.getMessage(), refusal);
        } catch (OutOfMemoryError full) {
            throw stopped(FileProblem.Reason.TOO_LARGE, "It does not fit in memory.", full);
        } catch (RuntimeException | StackOverflowError unexpected) {
            if (original == null) {
                throw unexpected;
            }
            throw stopped(
                    FileProblem.Reason.UNWRITABLE,
                    "The workbook holds something that Cell Planner cannot change safely.",
                    unexpected);
        }
    }

    private FileProblem stopped(FileProblem.Reason reason, @Nullable String why, Throwable cause) {
        return new FileProblem(
                reason,
                path.getFileName() + " was not written, and nothing was changed. " + why,
                cause,
                original != null);
    }

    private static boolean endsIn(Path path, String extension) {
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
