package cellplanner.files.read;

import cellplanner.tables.Names;
import cellplanner.tables.layout.Grid;
import cellplanner.tables.layout.TooLarge;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The sheets of a format that is read in one pass and never written: OpenDocument, XML 2003 or a web page. */
final class ParsedBook implements SourceFile.Book {
    static final int MOST_ROWS = 1 << 20;
    static final int MOST_COLUMNS = 1 << 14;

    private static final long MOST_CELLS = 25_000_000;
    private static final int MOST_SHEETS = 1_000;

    private final String format;
    private final Map<String, Grid> grids = new LinkedHashMap<>();
    private final Set<String> hidden = new HashSet<>();
    private final Set<String> marked = new HashSet<>();
    private long cells;

    /** Takes the name of the format, as it follows "This file is". */
    ParsedBook(String format) {
        this.format = format;
    }

    /** Starts a sheet, under a name that no earlier one has. */
    Grid.Builder start(String name) {
        if (grids.size() >= MOST_SHEETS) {
            throw new TooLarge("The file has more than the limit of " + MOST_SHEETS
                    + " sheets. Copy the plant's sheets to a workbook of their own.");
        }
        return new Grid.Builder(
                Names.unused(name.isBlank() ? "Sheet" + (grids.size() + 1) : name, grids.keySet()), Integer.MAX_VALUE);
    }

    void add(Grid.Builder sheet, boolean isHidden, boolean isMarked) {
        Grid grid = sheet.build();
        // A few bytes of these formats can stand for millions of cells.
        cells += grid.height() + grid.filledRows().count() * grid.width();
        if (cells > MOST_CELLS) {
            throw tooLarge();
        }
        grids.put(grid.name(), grid);
        if (isHidden) {
            hidden.add(grid.name());
        }
        if (isMarked) {
            marked.add(grid.name());
        }
    }

    /** Refuses an entry that lies outside any sheet. */
    static void checkPlace(long row, long column) {
        if (row >= MOST_ROWS || column >= MOST_COLUMNS) {
            throw tooLarge();
        }
    }

    @Override
    public List<String> names() {
        return List.copyOf(grids.keySet());
    }

    @Override
    public boolean isHidden(String name) {
        return hidden.contains(name);
    }

    @Override
    public boolean isMarked(String sheet) {
        return marked.contains(sheet);
    }

    @Override
    public String foreignFormat() {
        return format;
    }

    @Override
    public Grid grid(String name, int mostRows) {
        return Objects.requireNonNull(grids.get(name)).firstRows(mostRows);
    }

    @Override
    public void close() {}

    private static TooLarge tooLarge() {
        return new TooLarge(
                "The file has more rows, columns or cells than can be read. Remove what the plant does not need.");
    }
}
