package cellplanner.tables.importing;

import cellplanner.plant.Kind;
import cellplanner.plant.Part;
import cellplanner.plant.Plant;
import cellplanner.plant.Resource;
import cellplanner.tables.Edits;
import cellplanner.tables.Entry;
import cellplanner.tables.Field;
import cellplanner.tables.Names;
import cellplanner.tables.NewPlant;
import cellplanner.tables.Notation;
import cellplanner.tables.PlantTables;
import cellplanner.tables.Problem;
import cellplanner.tables.ReEdits;
import cellplanner.tables.Reading;
import cellplanner.tables.Setting;
import cellplanner.tables.Spot;
import cellplanner.tables.Table;
import cellplanner.tables.TableDraft;
import cellplanner.tables.TableId;
import cellplanner.tables.Tables;
import cellplanner.tables.layout.Grid;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Adds an extract to tables. An item that the tables already have is brought up to date, and nothing is removed. */
public final class Importing {
    private final Extract extract;
    private final Tables base;
    private final Plant before;
    private final Map<String, String> res = new HashMap<>();
    private final Map<String, String> resByKey = new LinkedHashMap<>();

    private Importing(Tables base, Extract extract, Map<String, String> merged) {
        this.base = base;
        this.extract = extract;
        before = Reading.of(base).draft();
        before.res().forEach(re -> resByKey.put(Names.key(re), re));
        for (String operation : extract.operations()) {
            String wanted = merged.getOrDefault(operation, operation);
            String usable = resByKey.containsKey(Names.key(wanted)) || ReEdits.objection(base, wanted) == null
                    ? wanted
                    : wanted + " work";
            res.put(operation, resByKey.computeIfAbsent(Names.key(usable), key -> usable));
        }
    }

    /**
     * The tables with the extract added.
     *
     * @param open null to make a new plant
     * @param merged the RE of each operation that is not an RE of its own
     */
    public static Tables into(@Nullable Tables open, Extract extract, Map<String, String> merged) {
        Tables base = open != null
                ? open
                : Edits.set(NewPlant.blank(), Setting.TIME_UNIT, extract.unit().label());
        return new Importing(base, extract, merged).tables().withNotices(extract.notices());
    }

    /**
     * A plain part–machine matrix, with or without headings, as a plant in which each machine is its own RE.
     *
     * @param rows what its rows are
     * @param decimalMark as the setting of that name gives it; empty to go by the file
     */
    public static Tables matrix(Grid grid, Kind rows, String decimalMark) {
        Mapping mapping = Guess.matrix(grid, rows);
        Assumptions guessed = Assumptions.guess(mapping);
        Notation stated = Notation.named(decimalMark);
        Extract extract = Extract.of(
                mapping,
                stated == Notation.UNKNOWN ? guessed : new Assumptions(guessed.unit(), false, stated, Set.of()));
        List<Problem> problems = new ArrayList<>(extract.problems());
        Kind said = Guess.rowsOf(grid);
        if (said != null && said != Kind.WORKER && said != rows) {
            problems.add(Problem.at(
                    grid.name(),
                    "",
                    "The corner heading says that the rows are " + said.noun() + "s, not " + rows.noun()
                            + "s. Read it that way round."));
        }
        if (problems.isEmpty()) {
            return into(null, extract, Map.of());
        }
        return Tables.of(
                List.of(Table.unreadable(TableId.PARTS, problems), Table.unreadable(TableId.MACHINES, problems)),
                List.of());
    }

    private Tables tables() {
        Plant after = new Plant(
                List.copyOf(resByKey.values()),
                parts(),
                resources(Kind.MACHINE, extract.machines()),
                resources(Kind.WORKER, extract.workers()),
                before.rules(),
                before.settings());
        Tables tables = PlantTables.apply(base, before, after);
        for (Kind kind : Kind.resources()) {
            tables = askFor(tables, kind, Use.CAPACITY, Field.CAPACITY, resource -> resource.capacity() != null);
            tables = askFor(
                    tables,
                    kind,
                    Use.COST,
                    Field.COST,
                    resource -> resource.cost().compareTo(BigDecimal.ONE) != 0);
        }
        return withUnreadable(tables);
    }

    private List<Part> parts() {
        Map<String, Part> parts = new LinkedHashMap<>();
        before.parts().forEach(part -> parts.put(Names.key(part.name()), part));
        for (Part part : extract.parts()) {
            Map<String, BigDecimal> times = new LinkedHashMap<>();
            part.times().forEach((operation, time) -> times.merge(re(operation), time, BigDecimal::add));
            Part old = parts.getOrDefault(Names.key(part.name()), part);
            parts.put(
                    Names.key(part.name()),
                    new Part(old.name(), (extract.given().contains(Use.DEMAND) ? part : old).demand(), times));
        }
        return List.copyOf(parts.values());
    }

    private List<Resource> resources(Kind kind, List<Resource> imported) {
        Map<String, Resource> resources = new LinkedHashMap<>();
        before.resources(kind).forEach(resource -> resources.put(Names.key(resource.name()), resource));
        for (Resource resource : imported) {
            Resource old = resources.get(Names.key(resource.name()));
            Set<String> offers = new LinkedHashSet<>(old == null ? Set.of() : old.res());
            resource.res().forEach(operation -> offers.add(re(operation)));
            Resource kept = old == null ? resource : old;
            resources.put(
                    Names.key(resource.name()),
                    new Resource(
                            kept.name(),
                            offers,
                            (extract.given().contains(Use.CAPACITY) ? resource : kept).capacity(),
                            (extract.given().contains(Use.COST) ? resource : kept).cost(),
                            kept.owned(),
                            kept.maxPerCell(),
                            kept.maxDuplicates(),
                            kept.availability()));
        }
        return List.copyOf(resources.values());
    }

    /** Beside real capacities and costs, a newcomer's unlimited and 1 would mislead, so they are left blank to be asked for. */
    private Tables askFor(Tables tables, Kind kind, Use use, Field field, Predicate<Resource> isReal) {
        TableId id = TableId.of(kind);
        int column = tables.column(id, field);
        if (extract.given().contains(use)
                || column < 0
                || Stream.concat(before.machines().stream(), before.workers().stream())
                        .noneMatch(isReal)) {
            return tables;
        }
        return Edits.clear(
                tables,
                id,
                IntStream.range(base.stored(id).rowCount(), tables.stored(id).rowCount())
                        .mapToObj(row -> new Spot(row, column))
                        .toList());
    }

    private Tables withUnreadable(Tables tables) {
        Map<TableId, TableDraft> drafts = new EnumMap<>(TableId.class);
        Map<TableId, List<String>> keys = new EnumMap<>(TableId.class);
        Tables result = tables;
        for (Extract.Unreadable entry : extract.unreadable()) {
            TableId id = TableId.of(entry.item().kind());
            int row = keys.computeIfAbsent(
                            id,
                            table -> tables.stored(table).names().stream()
                                    .map(Names::key)
                                    .toList())
                    .indexOf(Names.key(entry.item().name()));
            int column = entry.field() != null
                    ? tables.column(id, entry.field())
                    : IntStream.range(0, tables.stored(id).columnCount())
                            .filter(each -> re(entry.operation()).equals(tables.re(id, each)))
                            .findFirst()
                            .orElse(-1);
            if (row >= 0 && column >= 0) {
                drafts.computeIfAbsent(id, table -> new TableDraft(tables.stored(table)))
                        .set(row, column, Entry.text(entry.text()));
            }
        }
        for (TableDraft draft : drafts.values()) {
            result = result.with(draft.build());
        }
        return result;
    }

    private String re(String operation) {
        return res.getOrDefault(operation, operation);
    }
}
