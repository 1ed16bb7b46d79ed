package cellplanner.files.sheets;

import cellplanner.files.read.SourceFile;
import cellplanner.plan.Cell;
import cellplanner.plan.Plan;
import cellplanner.plant.Kind;
import cellplanner.tables.Limits;
import cellplanner.tables.Names;
import cellplanner.tables.Problem;
import cellplanner.tables.Setting;
import cellplanner.tables.TableId;
import cellplanner.tables.Tables;
import cellplanner.tables.Vocabulary;
import cellplanner.tables.layout.Grid;
import cellplanner.tables.layout.Layout;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;

/** The Plan sheet, both ways: a row for each part and for each copy of a resource. */
public final class PlanSheet {
    public static final String NAME = "Plan";

    private static final int MOST_ROWS = 200_000;
    private static final List<String> HEADINGS = List.of("Kind", "Name", "Cell");

    private PlanSheet() {}

    /** Where the Kind, Name and Cell columns are, below which row. */
    private record Header(int row, int kind, int name, int cell) {
        static @Nullable Header of(Grid grid) {
            for (int row : grid.filledRows().limit(60).toArray()) {
                int[] columns = Stream.of("kind|type", "name|item", "cell|cell no|cell number")
                        .mapToInt(synonyms -> grid.filledColumns(row)
                                .filter(column -> Vocabulary.has(synonyms, grid.shown(row, column)))
                                .findFirst()
                                .orElse(-1))
                        .toArray();
                if (Arrays.stream(columns).allMatch(column -> column >= 0)) {
                    return new Header(row, columns[0], columns[1], columns[2]);
                }
            }
            return null;
        }
    }

    /** Our own sheet, or else one that the user made under the same name and headings. */
    public static @Nullable Grid find(SourceFile.Book book) throws IOException {
        for (String name : book.names()) {
            if (Layout.wantedName(name).equals(NAME) && book.isMarked(name)) {
                return book.grid(name, MOST_ROWS);
            }
        }
        for (String name : book.names()) {
            if (Vocabulary.has(NAME, Layout.wantedName(name)) && Header.of(book.grid(name, 60)) != null) {
                return book.grid(name, MOST_ROWS);
            }
        }
        return null;
    }

    /** Null when the sheet lists nothing. Rows that cannot be read are left out, and added to the problems. */
    public static @Nullable Plan read(Grid grid, Tables tables, List<Problem> problems) {
        Header header = Header.of(grid);
        if (header == null) {
            problems.add(
                    Problem.at(grid.name(), "A1", "The plan has lost its headings. Put Kind, Name and Cell above it."));
            return null;
        }
        Map<Kind, Map<String, String>> names = new EnumMap<>(Kind.class);
        Map<Integer, Map<Kind, List<String>>> cells = new HashMap<>();
        for (int row : grid.filledRows().filter(line -> line > header.row()).toArray()) {
            Kind kind = Vocabulary.kind(grid.shown(row, header.kind()));
            String name = grid.shown(row, header.name());
            int cell = Vocabulary.cellNumber(grid.at(row, header.cell()).text());
            if (kind == null && name.isEmpty() && cell == 0) {
                continue;
            }
            if (kind == null) {
                problems.add(problem(grid, row, header.kind(), "Enter Part, Machine or Worker."));
            } else if (name.isEmpty()) {
                problems.add(problem(grid, row, header.name(), "Enter the name of a " + kind.noun() + "."));
            } else if (cell < 1 || cell > Limits.CELLS) {
                problems.add(
                        problem(grid, row, header.cell(), "Enter the number of the cell that " + name + " is in."));
            } else {
                String known = names.computeIfAbsent(
                                kind, each -> tables.stored(TableId.of(each)).namesByKey())
                        .getOrDefault(Names.key(name), name);
                cells.computeIfAbsent(cell, number -> new EnumMap<>(Kind.class))
                        .computeIfAbsent(kind, each -> new ArrayList<>())
                        .add(known);
            }
        }
        if (cells.isEmpty()) {
            return null;
        }
        // A cell with nothing in it has no row.
        int count = Math.max(
                Collections.max(cells.keySet()),
                Math.min(Limits.CELLS, Vocabulary.cellNumber(tables.setting(Setting.CELLS))));
        return new Plan(IntStream.rangeClosed(1, count)
                .mapToObj(number -> cells.getOrDefault(number, Map.of()))
                .map(cell -> new Cell(
                        cell.getOrDefault(Kind.PART, List.of()),
                        cell.getOrDefault(Kind.MACHINE, List.of()),
                        cell.getOrDefault(Kind.WORKER, List.of())))
                .toList());
    }

    public static void write(NewSheets sheets, Plan plan) {
        SheetWriter sheet = sheets.addOwn(NAME);
        rows(headings(sheet.row()).freeze(0), plan, 0);
        sheet.sheet().setAutoFilter(new CellRangeAddress(0, sheet.sheet().getLastRowNum(), 0, HEADINGS.size() - 1));
    }

    static SheetWriter headings(SheetWriter sheet) {
        HEADINGS.forEach(heading -> sheet.text(heading, Look.HEADING));
        return sheet;
    }

    static void rows(SheetWriter sheet, Plan plan, int indent) {
        for (int cell = 0; cell < plan.cells().size(); cell++) {
            for (Kind kind : List.of(Kind.MACHINE, Kind.WORKER, Kind.PART)) {
                for (String name : plan.cells().get(cell).names(kind)) {
                    sheet.row().skip(indent).text(kind.label()).text(name).number(cell + 1, Look.CENTRED.ofCell(cell));
                }
            }
        }
    }

    private static Problem problem(Grid grid, int row, int column, String fix) {
        String found = grid.at(row, column).isBlank() ? "a blank" : Names.quoted(grid.shown(row, column));
        return Problem.at(
                grid.name(),
                grid.address(row, column),
                "This row of the plan has " + found + " here and is left out. " + fix);
    }
}
