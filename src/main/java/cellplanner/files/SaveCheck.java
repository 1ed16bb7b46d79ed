package cellplanner.files;

import cellplanner.files.patch.PartCheck;
import cellplanner.files.patch.SaveRefused;
import cellplanner.files.read.SourceFile;
import cellplanner.plan.Plan;
import cellplanner.plant.Kind;
import cellplanner.plant.Words;
import cellplanner.tables.Entry;
import cellplanner.tables.Names;
import cellplanner.tables.Row;
import cellplanner.tables.Table;
import cellplanner.tables.TableId;
import cellplanner.tables.Tables;
import cellplanner.tables.layout.Grid;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The gate before any file is replaced: the new workbook is read back, and must hold the tables that were meant. */
final class SaveCheck {
    private SaveCheck() {}

    /**
     * For a workbook that was changed in place.
     *
     * @throws SaveRefused when it is not sound, or reads as anything else
     */
    static void changed(byte[] bytes, SourceFile original, Path target, Contents meant) throws IOException {
        if (bytes.length > SourceFile.MOST_MEGABYTES << 20) {
            throw new SaveRefused(
                    "It would be past the limit of " + SourceFile.MOST_MEGABYTES + " MB, and not open again.");
        }
        if (original.format() == SourceFile.Format.XLSX) {
            PartCheck.require(bytes, original.bytes());
        }
        Contents read = reopened(new SourceFile(target, original.format(), bytes, original.password()));
        requireRest(meant, read);
        List<String> differences = differences(meant.tables(), read.tables());
        if (!differences.isEmpty()) {
            throw new SaveRefused(differences.get(0));
        }
    }

    /**
     * For a new workbook, which is the last way to keep someone's work. It is enough that its cells hold every entry: a row
     * that the reader would pass over in any workbook, such as one called Total, gives a notice.
     *
     * @throws SaveRefused when it is not sound, or lacks an entry
     */
    static List<String> clean(byte[] bytes, Path target, Contents meant) throws IOException {
        PartCheck.require(bytes, null);
        SourceFile source = new SourceFile(target, SourceFile.Format.XLSX, bytes, null);
        List<String> differences;
        try {
            Contents read = WorkbookFile.read(source, Fingerprint.of(bytes)).contents();
            requireRest(meant, read);
            differences = differences(meant.tables(), read.tables());
        } catch (FileProblem unreadable) {
            if (unreadable.reason() != FileProblem.Reason.TOO_LARGE) {
                throw new SaveRefused("It would not open again.", unreadable);
            }
            return List.of("Everything is saved, but only Excel can open it. " + unreadable.getMessage());
        }
        if (!differences.isEmpty() && !source.read(book -> holdsAll(book, meant.tables()))) {
            throw new SaveRefused(differences.get(0));
        }
        return differences;
    }

    private static Contents reopened(SourceFile source) {
        try {
            return WorkbookFile.read(source, Fingerprint.of(source.bytes())).contents();
        } catch (FileProblem unreadable) {
            throw new SaveRefused(
                    unreadable.reason() == FileProblem.Reason.TOO_LARGE
                            ? unreadable.getMessage()
                            : "It would not open again.",
                    unreadable);
        }
    }

    private static void requireRest(Contents meant, Contents read) {
        Plan plan = meant.plan();
        boolean listsAnything = plan != null
                && plan.cells().stream().anyMatch(cell -> !cell.names(Kind.PART).isEmpty());
        if (listsAnything && read.plan() == null) {
            throw new SaveRefused("Its plan would not be read back.");
        }
        if (meant.scenarios().size() != read.scenarios().size()) {
            throw new SaveRefused("Its scenarios would not be read back.");
        }
    }

    /** The first in each table, as a sentence or two. */
    private static List<String> differences(Tables meant, Tables read) {
        return Stream.of(TableId.values())
                .map(id -> difference(meant.stored(id), read.stored(id)))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<String> difference(Table meant, Table read) {
        List<Row> wanted = filledRows(meant);
        List<Row> found = filledRows(read);
        String table = meant.id().label();
        for (int index = 0; index < wanted.size(); index++) {
            Row row = wanted.get(index);
            if (index >= found.size() || !entries(meant, row).equals(entries(read, found.get(index)))) {
                String name = row.entry(0).isBlank()
                        ? "a row with no name"
                        : "the row " + Names.quoted(row.entry(0).text());
                return Optional.of(
                        "In %s, %s would not be read back as it is now. Check that it does not look like a total, a heading or a remark."
                                .formatted(table, name));
            }
        }
        if (found.size() > wanted.size()) {
            return Optional.of("In %s, %s would be read back as one more row. Move it off that sheet in Excel."
                    .formatted(
                            table,
                            Names.quoted(found.get(wanted.size()).entry(0).text())));
        }
        return wanted.isEmpty() || headings(meant).equals(headings(read))
                ? Optional.empty()
                : Optional.of("In %s, the headings would be read back as %s."
                        .formatted(table, Words.list(headings(read), 12)));
    }

    private static List<Row> filledRows(Table table) {
        return table.rows().stream().filter(row -> !row.isBlank()).toList();
    }

    /** Columns go by their headings, as the one with the names is read first wherever it stands. */
    private static List<String> headings(Table table) {
        return table.headers().stream()
                .filter(heading -> !heading.isEmpty())
                .sorted()
                .toList();
    }

    private static List<String> entries(Table table, Row row) {
        return IntStream.range(0, row.entries().size())
                .filter(column -> !row.entry(column).isBlank())
                .mapToObj(column -> table.header(column) + "\0" + content(row.entry(column)))
                .sorted()
                .toList();
    }

    /** A formula that could not be worked out shows its text, which moves with its row. */
    private static String content(Entry entry) {
        return entry.type() == Entry.Type.ERROR && entry.text().startsWith("=")
                ? "="
                : (entry.type() == Entry.Type.NUMBER ? "#" : "'") + entry.text();
    }

    private static boolean holdsAll(SourceFile.Book book, Tables tables) throws IOException {
        for (TableId id : TableId.values()) {
            Set<String> missing = new HashSet<>();
            tables.stored(id).rows().forEach(row -> row.entries().forEach(entry -> missing.add(entry.text())));
            missing.remove("");
            if (book.names().contains(id.label())) {
                Grid grid = book.grid(id.label(), Integer.MAX_VALUE);
                grid.filledRows()
                        .forEach(row -> grid.filledColumns(row).forEach(column -> {
                            missing.remove(grid.at(row, column).text());
                            missing.remove(grid.shown(row, column));
                        }));
            }
            if (!missing.isEmpty()) {
                return false;
            }
        }
        return true;
    }
}
