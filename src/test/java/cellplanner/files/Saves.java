package cellplanner.files;

import cellplanner.plan.Cell;
import cellplanner.plan.Judge;
import cellplanner.plan.Plan;
import cellplanner.plant.Kind;
import cellplanner.plant.Plant;
import cellplanner.tables.TableId;
import cellplanner.tables.Tables;
import cellplanner.tables.Typed;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What the tests of saving share. */
final class Saves {
    private Saves() {}

    /** Exports a plan that has everything in one cell, and gives the notices. */
    static List<String> export(WorkbookFile file, Tables tables, Path target) throws FileProblem {
        Plant plant = Typed.read(tables);
        Plan plan = new Plan(
                List.of(new Cell(plant.names(Kind.PART), plant.names(Kind.MACHINE), plant.names(Kind.WORKER))));
        return Workbooks.export(
                file, Contents.of(tables), Judge.judge(plant, plan), null, target, Workbooks.Base.ORIGINAL);
    }

    /** Each row that holds anything, as its entries by heading. */
    static List<Map<String, String>> rows(Tables tables) {
        return Arrays.stream(TableId.values())
                .map(tables::stored)
                .flatMap(table -> table.rows().stream()
                        .filter(row -> !row.isBlank())
                        .map(row -> IntStream.range(0, table.columnCount())
                                .filter(column -> !row.entry(column).isBlank())
                                .boxed()
                                .collect(Collectors.toMap(
                                        column -> table.id() + " " + table.header(column),
                                        column -> row.entry(column).type() + " "
                                                + row.entry(column).text(),
                                        (one, other) -> one + ", " + other))))
                .toList();
    }
}
