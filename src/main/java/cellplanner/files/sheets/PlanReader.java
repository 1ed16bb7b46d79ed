package cellplanner.files.sheets;

import cellplanner.plan.Away;
import cellplanner.plan.Cell;
import cellplanner.plan.Plan;
import cellplanner.plan.Training;
import cellplanner.plant.Kind;
import cellplanner.tables.Limits;
import cellplanner.tables.Names;
import cellplanner.tables.Problem;
import cellplanner.tables.Setting;
import cellplanner.tables.TableId;
import cellplanner.tables.Tables;
import cellplanner.tables.Vocabulary;
import cellplanner.tables.layout.Grid;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the rows of a plan, which a person may have written. Whether they fit the plant is for the judge to say. */
final class PlanReader {
    private static final int NO_PLACE = -1;

    private final Grid grid;
    private final Header header;
    private final Tables tables;
    private final List<Problem> problems;
    private final Map<TableId, Map<String, String>> names = new EnumMap<>(TableId.class);
    private final Map<Integer, String> cellNames = new HashMap<>();
    private final Map<Integer, Map<Kind, List<String>>> placed = new HashMap<>();
    private final List<Away> away = new ArrayList<>();
    private final List<Training> training = new ArrayList<>();

    /** Where the columns are, below which row. Those of the RE and the copy may be -1. */
    record Header(int row, int kind, int name, int cell, int re, int copy) {
        static @Nullable Header of(Grid grid) {
            for (int row : grid.filledRows().limit(60).toArray()) {
                Header header = new Header(
                        row,
                        column(grid, row, "kind|type"),
                        column(grid, row, "name|item"),
                        column(grid, row, "cell|cell no|cell number"),
                        column(grid, row, PlanRows.RE + "|re|operation|skill"),
                        column(grid, row, PlanRows.COPY));
                if (header.kind >= 0 && header.name >= 0 && header.cell >= 0) {
                    return header;
                }
            }
            return null;
        }

        private static int column(Grid grid, int row, String synonyms) {
            return grid.filledColumns(row)
                    .filter(column -> Vocabulary.has(synonyms, grid.shown(row, column)))
                    .findFirst()
                    .orElse(-1);
        }
    }

    PlanReader(Grid grid, Header header, Tables tables, List<Problem> problems) {
        this.grid = grid;
        this.header = header;
        this.tables = tables;
        this.problems = problems;
    }

    /** Null when the rows place nothing. */
    @Nullable
    Plan read() {
        int[] rows = grid.filledRows().filter(row -> row > header.row()).toArray();
        // The names come first, as any other row may call its cell by one.
        IntStream.of(rows).filter(this::namesCell).forEach(this::readCellName);
        IntStream.of(rows).filter(row -> !namesCell(row)).forEach(this::readRow);
        if (placed.isEmpty()) {
            return null;
        }
        // A cell with nothing in it has no row.
        int count = Math.max(
                Stream.concat(placed.keySet().stream(), cellNames.keySet().stream())
                                .reduce(NO_PLACE, Math::max)
                        + 1,
                Math.min(Limits.CELLS, Vocabulary.cellNumber(tables.setting(Setting.CELLS))));
        return new Plan(
                IntStream.range(0, count).mapToObj(this::cell).toList(),
                cell(Plan.SHARED),
                cell(Plan.OUTSIDE).parts(),
                away,
                training);
    }

    private Cell cell(int place) {
        Map<Kind, List<String>> items = placed.getOrDefault(place, Map.of());
        return new Cell(
                items.getOrDefault(Kind.PART, List.of()),
                items.getOrDefault(Kind.MACHINE, List.of()),
                items.getOrDefault(Kind.WORKER, List.of()),
                cellNames.getOrDefault(place, ""));
    }

    private boolean namesCell(int row) {
        return Vocabulary.has(PlanRows.CELL + "|cell name", grid.shown(row, header.kind()));
    }

    private void readCellName(int row) {
        String name = grid.shown(row, header.name());
        int place = number(row);
        if (place < 0) {
            refuse(row, header.cell(), "Enter the number of the cell that has this name.");
        } else if (!name.isEmpty()
                && !cellNames.computeIfAbsent(place, unused -> name).equals(name)) {
            refuse(row, header.name(), "An earlier row names cell " + (place + 1) + ". Remove one of the two.");
        }
    }

    private void readRow(int row) {
        String word = grid.shown(row, header.kind());
        boolean operation = Vocabulary.has(PlanRows.OPERATION + "|away", word);
        boolean lesson = Vocabulary.has(PlanRows.TRAINING + "|train", word);
        Kind kind = operation ? Kind.PART : lesson ? Kind.WORKER : Vocabulary.kind(word);
        String written = grid.shown(row, header.name());
        int place = place(row);
        if (kind == null) {
            if (!written.isEmpty() || place != NO_PLACE) {
                refuse(row, header.kind(), "Enter Part, Machine or Worker, or else Operation, Training or Cell.");
            }
            return;
        }
        if (written.isEmpty()) {
            refuse(row, header.name(), "Enter the name of a " + kind.noun() + ".");
            return;
        }
        String name = known(TableId.of(kind), written);
        if (operation) {
            readOperation(row, name, place);
        } else if (place == NO_PLACE || place == (kind == Kind.PART ? Plan.SHARED : Plan.OUTSIDE)) {
            refuse(
                    row,
                    header.cell(),
                    "Enter the number of the cell that " + name + " is in, or "
                            + (kind == Kind.PART ? "Outside if it is bought in." : "Shared for the shared area."));
        } else if (lesson) {
            readTraining(row, name, place);
        } else {
            placed.computeIfAbsent(place, unused -> new EnumMap<>(Kind.class))
                    .computeIfAbsent(kind, unused -> new ArrayList<>())
                    .add(name);
        }
    }

    private void readOperation(int row, String part, int place) {
        if (place == NO_PLACE) {
            refuse(row, header.cell(), "Enter the number of the cell that does the work, or Shared, or Outside.");
            return;
        }
        String re = re(row, "that " + part + " goes away for");
        if (re != null) {
            away.add(new Away(part, re, place));
        }
    }

    private void readTraining(int row, String worker, int place) {
        String copy = grid.at(row, header.copy()).text();
        if (!copy.matches("|[1-9]\\d{0,5}")) {
            refuse(
                    row,
                    header.copy(),
                    "Enter 1 for the first " + worker + " in that cell, 2 for the second, and so on.");
            return;
        }
        String re = re(row, "that " + worker + " learns");
        if (re != null) {
            training.add(new Training(worker, place, copy.isEmpty() ? 0 : Integer.parseInt(copy) - 1, re));
        }
    }

    private @Nullable String re(int row, String which) {
        String written = grid.shown(row, header.re());
        if (header.re() < 0) {
            refuse(row, header.kind(), "Add the column " + PlanRows.RE + ", and enter the RE " + which + ".");
        } else if (written.isEmpty()) {
            refuse(row, header.re(), "Enter the RE " + which + ".");
        }
        return written.isEmpty() ? null : known(TableId.RES, written);
    }

    private int place(int row) {
        String text = grid.shown(row, header.cell());
        if (Vocabulary.cellNumber(grid.at(row, header.cell()).text()) > 0 || text.isEmpty()) {
            return number(row);
        }
        if (Vocabulary.has(PlanRows.SHARED + "|shared area", text)) {
            return Plan.SHARED;
        }
        if (Vocabulary.has(PlanRows.OUTSIDE + "|bought in|buy in|supplier", text)) {
            return Plan.OUTSIDE;
        }
        List<Integer> named = cellNames.entrySet().stream()
                .filter(cell -> Names.key(cell.getValue()).equals(Names.key(text)))
                .map(Map.Entry::getKey)
                .toList();
        return named.size() == 1 ? named.get(0) : NO_PLACE;
    }

    private int number(int row) {
        int cell = Vocabulary.cellNumber(grid.at(row, header.cell()).text());
        return cell > Limits.CELLS ? NO_PLACE : cell - 1;
    }

    /** As the tables spell it, if they have it. */
    private String known(TableId id, String name) {
        return names.computeIfAbsent(id, each -> tables.table(each).namesByKey())
                .getOrDefault(Names.key(name), name);
    }

    private void refuse(int row, int column, String fix) {
        String found = grid.at(row, column).isBlank() ? "a blank" : Names.quoted(grid.shown(row, column));
        problems.add(Problem.at(
                grid.name(),
                grid.address(row, column),
                "This row of the plan has " + found + " here and is left out. " + fix));
    }
}
