package cellplanner.tables.importing;

import cellplanner.plant.Kind;
import cellplanner.plant.Part;
import cellplanner.plant.Plant;
import cellplanner.plant.Resource;
import cellplanner.plant.ResourceElement;
import cellplanner.plant.Unit;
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
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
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
        if (open == null && Use.anyTime(extract.given())) {
            // The capacities that go with real times are still to be typed, and people know those in hours.
            base = Edits.set(base, Setting.CAPACITY_UNIT, Unit.HOURS.label());
        }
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
        Extract extract = Extract.of(mapping, stated == Notation.UNKNOWN ? guessed : guessed.withNotation(stated));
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
                before.settings(),
                elements());
        Tables tables = PlantTables.apply(
                base, before, new PlantUpdates(after, extract.details().updates()).updated());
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
        boolean counted =
                extract.given().contains(Use.DEMAND) || extract.given().contains(Use.DONE);
        for (Part part : extract.parts()) {
            Part old = parts.getOrDefault(Names.key(part.name()), part);
            Stream<String> route =
                    part.route() == null ? null : part.route().stream().map(this::re);
            boolean sized = part.batchSize().compareTo(BigDecimal.ONE) != 0;
            parts.put(
                    Names.key(part.name()),
                    old.withRoute(null)
                            .withDemand((counted ? part : old).demand())
                            .withBatchSize((sized ? part : old).batchSize())
                            .withTimes(byRe(part.times()), byRe(part.setups()))
                            // In a log, the operations of one RE are the machines that took turns at one step.
                            .withRoute(
                                    route == null
                                            ? null
                                            : (extract.details().logged() ? route.distinct() : route).toList()));
        }
        return List.copyOf(parts.values());
    }

    private Map<String, BigDecimal> byRe(Map<String, BigDecimal> byOperation) {
        Map<String, BigDecimal> sums = new LinkedHashMap<>();
        byOperation.forEach((operation, seconds) -> sums.merge(re(operation), seconds, BigDecimal::add));
        if (extract.details().logged()) {
            // Each term was rounded already, so more digits would mean nothing.
            sums.replaceAll((re, seconds) -> RoutedPart.shortened(seconds, extract.unit()));
        }
        return sums;
    }

    private Map<String, ResourceElement> elements() {
        Map<String, ResourceElement> elements = new LinkedHashMap<>(before.elements());
        RoutedPart.attendance(extract.details().routed(), this::re, RoutedPart::demandOrOne)
                .forEach((re, share) -> {
                    ResourceElement old = before.element(re);
                    elements.put(re, new ResourceElement(share, old.trainingCost(), old.outsideRate()));
                });
        extract.details().outsideRates().forEach((operation, rate) -> {
            ResourceElement old = elements.getOrDefault(re(operation), ResourceElement.DEFAULT);
            if (res.containsKey(operation)) {
                elements.put(re(operation), new ResourceElement(old.attendance(), old.trainingCost(), rate));
            }
        });
        return elements;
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
                    kept.withRes(offers)
                            .withCapacity((extract.given().contains(Use.CAPACITY) ? resource : kept).capacity())
                            .withCost((extract.given().contains(Use.COST) ? resource : kept).cost()));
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

    /** A batch size that the open plant has stays. */
    private Tables withUnreadable(Tables tables) {
        Set<String> sized = before.parts().stream()
                .filter(part -> part.batchSize().compareTo(BigDecimal.ONE) != 0)
                .map(part -> Names.key(part.name()))
                .collect(Collectors.toSet());
        boolean routed = !tables.stored(TableId.ROUTINGS).isEmpty();
        Map<TableId, TableDraft> drafts = new EnumMap<>(TableId.class);
        Map<TableId, Map<String, Integer>> rows = new EnumMap<>(TableId.class);
        for (Extract.Unreadable entry : extract.unreadable()) {
            Field field = entry.field();
            String name = Names.key(entry.item().name());
            TableId id = field == null && routed
                    ? TableId.ROUTINGS
                    : TableId.of(entry.item().kind());
            int row = rows.computeIfAbsent(id, table -> rowsByKey(tables, table))
                    .getOrDefault(id == TableId.ROUTINGS ? name + "\n" + Names.key(re(entry.operation())) : name, -1);
            int column = field != null || routed
                    ? tables.column(id, Objects.requireNonNullElse(field, Field.TIME))
                    : IntStream.range(0, tables.stored(id).columnCount())
                            .filter(each -> re(entry.operation()).equals(tables.re(id, each)))
                            .findFirst()
                            .orElse(-1);
            if (row >= 0 && column >= 0 && !(field == Field.BATCH_SIZE && sized.contains(name))) {
                drafts.computeIfAbsent(id, table -> new TableDraft(tables.stored(table)))
                        .set(row, column, Entry.text(entry.text()));
            }
        }
        Tables result = tables;
        for (TableDraft draft : drafts.values()) {
            result = result.with(draft.build());
        }
        return result;
    }

    /** By name, and in Routings by name and RE. */
    private static Map<String, Integer> rowsByKey(Tables tables, TableId id) {
        Table table = tables.stored(id);
        Map<String, Integer> rows = new HashMap<>();
        for (int row = 0; row < table.rowCount(); row++) {
            String re = id == TableId.ROUTINGS ? "\n" + Names.key(table.text(row, tables.column(id, Field.RE))) : "";
            rows.putIfAbsent(Names.key(table.text(row, 0)) + re, row);
        }
        return rows;
    }

    private String re(String operation) {
        return res.getOrDefault(operation, operation);
    }
}
