package cellplanner.files.read;

import cellplanner.files.FileProblem;
import cellplanner.tables.layout.Sheets;
import cellplanner.tables.layout.TooLarge;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.OldFileFormatException;
import org.apache.poi.openxml4j.util.ZipSecureFile;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.FileMagic;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;

/**
 * A file's bytes as they were read, and what kind of file they are by their content.
 *
 * @param bytes a protected .xlsx is held decrypted
 * @param password null when it needed none
 */
@SuppressWarnings("ArrayRecordComponent")
public record SourceFile(
        Path path, Format format, byte[] bytes, @Nullable String password) {
    public static final int MOST_MEGABYTES = 50;
    static final String SAVE_AS_WORKBOOK = "Open it in Excel or LibreOffice and save it as an Excel Workbook (.xlsx).";

    private static final Pattern MARKUP = Pattern.compile(
            "(?i)\\s*(<[?!]|<(\\w+:)?(html|head|body|meta|title|style|link|table|div|span|font|center|form|h[1-6]|p|b|br|workbook)[\\s/>]|\\{\\\\rtf|\\{\\s*\")");

    static {
        // Honest files pack tighter than POI's guard allows. Our own limit on the unpacked size takes its place.
        ZipSecureFile.setMinInflateRatio(0);
        ZipSecureFile.setMaxFileCount(XlsxPackage.MOST_PARTS);
    }

    public enum Format {
        /** Zipped XML, which may also be an .ods. */
        XLSX,
        XLS,
        /** CSV, a web page or XML. */
        TEXT
    }

    /** The sheets of a file, and which of them bear our marker. */
    public interface Book extends Sheets, Closeable {
        /** The defined name that a sheet has if Cell Planner wrote it. */
        String MARKER = "CellPlanner_Sheet";

        boolean isMarked(String sheet);

        /** The cells of a sheet, as it was last read, whose formulas a save has left for Excel to work out. */
        default List<String> outdatedFormulas(String sheet) {
            return List.of();
        }

        /** A format that is read but never written, as in "a web page"; empty for Excel's usual ones and for CSV. */
        default String foreignFormat() {
            return "";
        }
    }

    public interface Task<T> {
        T run(Book book) throws IOException;
    }

    public static byte[] load(Path path) throws FileProblem {
        try {
            if (Files.isDirectory(path)) {
                throw refusal(path, "is a folder. Choose a workbook in it.");
            }
            try (InputStream in = Files.newInputStream(path)) {
                int most = MOST_MEGABYTES << 20;
                byte[] bytes = Files.size(path) > most ? null : in.readNBytes(most + 1);
                if (bytes == null || bytes.length > most) {
                    throw new FileProblem(
                            FileProblem.Reason.TOO_LARGE,
                            path.getFileName() + " is past the limit of " + MOST_MEGABYTES
                                    + " MB. Copy the plant's sheets to a workbook of their own.");
                }
                return bytes;
            }
        } catch (FileProblem problem) {
            throw problem;
        } catch (NoSuchFileException missing) {
            throw new FileProblem(
                    FileProblem.Reason.UNREADABLE,
                    "There is no file " + path + ". Check its name and folder.",
                    missing);
        } catch (IOException failure) {
            throw new FileProblem(
                    FileProblem.Reason.UNREADABLE,
                    path + " cannot be read. Check that you may open it, and that no other program holds it.",
                    failure);
        }
    }

    public static SourceFile of(Path path, byte[] bytes, @Nullable String password) throws FileProblem {
        if (bytes.length == 0) {
            throw refusal(path, "is empty. Choose another file.");
        }
        return switch (FileMagic.valueOf(Arrays.copyOf(bytes, 64))) {
            case OOXML -> new SourceFile(path, Format.XLSX, bytes, null);
            case OLE2 -> compound(path, bytes, password);
            case BIFF2, BIFF3, BIFF4 -> throw refusal(path, "is from a very old version of Excel. " + SAVE_AS_WORKBOOK);
            case PDF -> throw noWorkbook(path, "is a PDF document, not a workbook.");
            default -> new SourceFile(path, Format.TEXT, bytes, null);
        };
    }

    public static FileProblem refusal(Path path, String predicate) {
        return new FileProblem(FileProblem.Reason.UNREADABLE, path.getFileName() + " " + predicate);
    }

    static FileProblem noWorkbook(Path path, String predicate) {
        return refusal(path, predicate + " Choose an .xlsx, .xlsm, .xls, .ods or CSV file.");
    }

    /** Runs a task on the sheets. Whatever a damaged file makes the parsers throw comes out as a plain refusal. */
    public <T> T read(Task<T> task) throws FileProblem {
        try (Book book = book()) {
            return task.run(book);
        } catch (FileProblem problem) {
            throw problem;
        } catch (TooLarge past) {
            throw new FileProblem(FileProblem.Reason.TOO_LARGE, String.valueOf(past.getMessage()), past);
        } catch (OutOfMemoryError full) {
            throw new FileProblem(
                    FileProblem.Reason.TOO_LARGE,
                    path.getFileName() + " does not fit in memory. Copy the plant's sheets to a workbook of their own.",
                    full);
        } catch (EncryptedDocumentException locked) {
            throw Passwords.needed(path, password);
        } catch (OldFileFormatException old) {
            throw refusal(path, "is from a very old version of Excel. " + SAVE_AS_WORKBOOK);
        } catch (IOException | RuntimeException failure) {
            throw damaged(path, failure);
        }
    }

    /** A notice for a text file whose names may have been read in the wrong code page; otherwise empty. */
    public String codePageDoubt() {
        boolean plainText = format == Format.TEXT
                && !MhtmlReader.isOne(new String(bytes, 0, Math.min(bytes.length, 2000), StandardCharsets.ISO_8859_1));
        return plainText ? CodePages.doubt(bytes) : "";
    }

    /** The whole workbook in memory, as a copy that may be changed. */
    public Workbook workbook() throws IOException {
        InputStream in = new ByteArrayInputStream(bytes);
        return format == Format.XLSX ? new XSSFWorkbook(in) : WorkbookFactory.create(in, password);
    }

    private Book book() throws IOException {
        return switch (format) {
            case XLSX -> zipped();
            case XLS -> new LoadedBook(workbook());
            case TEXT -> textual();
        };
    }

    private Book zipped() throws IOException {
        XlsxPackage parts = new XlsxPackage(this);
        if (!OdsReader.isOne(parts)) {
            return new XlsxBook(this, parts);
        }
        try (parts) {
            return OdsReader.read(this, parts);
        }
    }

    private Book textual() throws IOException {
        String name = String.valueOf(path.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
        String text = CodePages.decode(bytes, "");
        String start = text.substring(0, Math.min(text.length(), 20_000));
        boolean packed = MhtmlReader.isOne(start);
        if (!packed && !MARKUP.matcher(start).lookingAt()) {
            return new TextBook(path, name, text);
        }
        if (!packed && Xml2003Reader.isOne(start)) {
            return Xml2003Reader.read(text);
        }
        ParsedBook book = packed ? MhtmlReader.read(bytes, name) : HtmlReader.read(text, name);
        if (book.names().isEmpty()) {
            throw refusal(path, "is a web page or other markup with no table in it. " + SAVE_AS_WORKBOOK);
        }
        return book;
    }

    private static SourceFile compound(Path path, byte[] bytes, @Nullable String password) throws FileProblem {
        try (POIFSFileSystem container = new POIFSFileSystem(new ByteArrayInputStream(bytes))) {
            if (isRightsManaged(container.getRoot())) {
                throw refusal(
                        path,
                        "is protected by rights management or a sensitivity label, which only Microsoft Office can open. In Excel, save a copy without that protection, or ask its owner for one.");
            }
            if (container.getRoot().hasEntryCaseInsensitive("EncryptedPackage")) {
                return new SourceFile(path, Format.XLSX, Passwords.decrypt(container, path, password), password);
            }
            if (!container.getRoot().hasEntryCaseInsensitive("Workbook")
                    && !container.getRoot().hasEntryCaseInsensitive("Book")) {
                throw noWorkbook(path, "is an Office document, but not a workbook.");
            }
            return new SourceFile(path, Format.XLS, bytes, password);
        } catch (FileProblem problem) {
            throw problem;
        } catch (IOException | RuntimeException failure) {
            throw damaged(path, failure);
        }
    }

    /** An .xlsx that is encrypted but has no key for a password to unlock, or an .xls with its content in a DRM stream. */
    private static boolean isRightsManaged(DirectoryNode root) {
        return root.hasEntryCaseInsensitive("\tDRMContent")
                || (root.hasEntryCaseInsensitive("EncryptedPackage")
                        && root.hasEntryCaseInsensitive("\u0006DataSpaces")
                        && !root.hasEntryCaseInsensitive("EncryptionInfo"));
    }

    private static FileProblem damaged(Path path, Exception cause) {
        return new FileProblem(
                FileProblem.Reason.UNREADABLE,
                path.getFileName()
                        + " is damaged or incomplete. Copy it again, or let Excel repair it and save it anew.",
                cause);
    }
}
