package cellplanner.tables;

import cellplanner.plant.Kind;
import cellplanner.plant.Part;
import cellplanner.plant.Plant;
import cellplanner.plant.Resource;
import cellplanner.plant.ResourceElement;
import cellplanner.plant.Rule;
import cellplanner.plant.Settings;
import cellplanner.plant.Size;
import cellplanner.plant.Units;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes plants into tables. */
public final class PlantTables {
    private Tables tables;

    private PlantTables(Tables tables) {
        this.tables = tables;
    }

    /** Clean tables that read as this plant. */
    public static Tables of(Plant plant) {
        Units units = plant.units();
        Tables start = Edits.set(NewPlant.blank(), Setting.CELLS, Integer.toString(plant.cells()));
        start = Edits.set(start, Setting.TIME_UNIT, units.time().label());
        start = Edits.set(start, Setting.CAPACITY_UNIT, units.capacity().label());
        return apply(
                start,
                new Plant(List.of(), List.of(), List.of(), List.of(), List.of(), Settings.of(plant.cells())),
                plant);
    }

    /**
     * Carries the difference between two plants into tables, touching only the entries that differ. Numbers are written
     * in the units that the tables already use.
     *
     * @param before what the tables read as
     */
    public static Tables apply(Tables tables, Plant before, Plant after) {
        PlantTables writer = new PlantTables(tables);
        writer.rules(before, after);
        writer.tables = SettingRows.write(writer.tables, before.settings(), after.settings());
        before.res().stream()
                .filter(re -> !after.res().contains(re))
                .forEach(re -> writer.tables = ReEdits.remove(writer.tables, re));
        writer.tables = ReEdits.add(writer.tables, after.res());
        writer.elements(before, after);
        writer.parts(before, after);
        Kind.resources().forEach(kind -> writer.resources(kind, before, after));
        return writer.tables.equals(tables) ? tables : writer.tables;
    }

    private void rules(Plant before, Plant after) {
        if (before.rules().equals(after.rules())) {
            return;
        }
        for (Field field : TableId.RULES.fields()) {
            tables = Edits.addColumn(tables, TableId.RULES, field);
        }
        Map<Integer, Rule> written = new RuleRows(tables, before.cells(), new Findings(tables)).read();
        Set<Rule> wanted = Set.copyOf(after.rules());
        Set<Rule> present = Set.copyOf(written.values());
        TableDraft draft = new TableDraft(tables.stored(TableId.RULES))
                .removeRows(row -> written.containsKey(row) && !wanted.contains(written.get(row)));
        for (Rule rule : after.rules()) {
            if (!present.contains(rule)) {
                int row = draft.rowCount();
                RuleRows.entries(rule)
                        .forEach((field, entry) -> draft.set(row, tables.column(TableId.RULES, field), entry));
            }
        }
        tables = tables.with(draft.build());
    }

    private void elements(Plant before, Plant after) {
        if (before.elements().equals(after.elements())) {
            return;
        }
        tables = tables.with(tables.table(TableId.RES));
        Items<String> res = new Items<>(TableId.RES, after.res(), after.res(), re -> re);
        for (Field field : List.of(Field.ATTENDANCE, Field.TRAINING_COST, Field.OUTSIDE_RATE)) {
            Function<ResourceElement, Entry> entry = ElementsReader.writer(tables, field);
            res.write(
                    field,
                    after.res().stream()
                            .filter(re -> !entry.apply(before.element(re)).equals(entry.apply(after.element(re))))
                            .toList(),
                    re -> entry.apply(after.element(re)));
        }
    }

    private void parts(Plant before, Plant after) {
        Items<Part> parts = new Items<>(TableId.PARTS, before.parts(), after.parts(), Part::name);
        Scale demand = Scale.of(tables, TableId.PARTS, Field.DEMAND);
        Scale batch = Scale.of(tables, TableId.PARTS, Field.BATCH_SIZE);
        Scale trip = Scale.of(tables, TableId.PARTS, Field.TRIP_COST);
        Scale price = Scale.of(tables, TableId.PARTS, Field.OUTSIDE_PRICE);
        parts.field(Field.DEMAND, Part::demand, part -> demand.number(part.demand()));
        parts.field(
                Field.BATCH_SIZE,
                part -> part.batchSize().compareTo(BigDecimal.ONE) == 0
                                && part.setups().isEmpty()
                        ? Entry.BLANK
                        : batch.number(part.batchSize()));
        parts.field(Field.TRIP_COST, part -> part.neverTravels() ? Entry.text("never") : trip.number(part.tripCost()));
        parts.field(Field.OUTSIDE_PRICE, part -> price.number(part.outsidePrice()));
        List<Part> retimed = after.parts().stream()
                .filter(part -> parts.differs(part, each -> Arrays.asList(each.times(), each.setups(), each.route())))
                .toList();
        if (retimed.isEmpty()) {
            return;
        }
        if (RoutingRows.areNeeded(tables, retimed)) {
            tables = RoutingRows.write(tables, tables.stored(TableId.ROUTINGS).isEmpty() ? after.parts() : retimed);
            return;
        }
        TableDraft draft = new TableDraft(tables.stored(TableId.PARTS));
        reColumns(TableId.PARTS, draft, after).forEach((column, re) -> {
            Scale scale = Scale.ofTimes(tables, column);
            for (Part part : retimed) {
                BigDecimal time = part.times().get(re);
                if (parts.differs(part, other -> other.times().get(re))) {
                    draft.set(parts.row(part), column, time == null ? Entry.BLANK : scale.time(time));
                }
            }
        });
        tables = tables.with(draft.build());
    }

    private void resources(Kind kind, Plant before, Plant after) {
        TableId id = TableId.of(kind);
        Items<Resource> items = new Items<>(id, before.resources(kind), after.resources(kind), Resource::name);
        Scale capacity = Scale.of(tables, id, Field.CAPACITY);
        Scale cost = Scale.of(tables, id, Field.COST);
        items.field(
                Field.CAPACITY,
                Resource::capacity,
                item -> item.capacity() == null ? Field.CAPACITY.standard() : capacity.time(item.capacity()));
        // A cost may be blank only while no duplicate is allowed.
        items.field(
                Field.COST,
                item -> List.of(item.cost(), item.cost().signum() == 0 && item.maxDuplicates() == 0),
                item -> cost.number(item.cost()));
        items.field(Field.OWNED, Resource::owned, item -> whole(item.owned()));
        items.field(
                Field.MAX_PER_CELL,
                item -> List.of(item.maxPerCell(), item.owned()),
                item -> item.maxPerCell() == Math.max(1, item.owned()) ? Entry.BLANK : limit(item.maxPerCell()));
        items.field(Field.MAX_DUPLICATES, Resource::maxDuplicates, item -> whole(item.maxDuplicates()));
        items.field(Field.AVAILABILITY, Resource::availability, item -> share(item.availability()));
        if (kind == Kind.MACHINE) {
            String lengths = tables.column(id, Field.LENGTH) < 0
                    ? ""
                    : tables.stored(id).header(tables.column(id, Field.LENGTH));
            items.field(Field.SHARED, item -> item.shared() ? Edits.yes(null) : Entry.BLANK);
            items.field(Field.LENGTH, item -> Lengths.entry(item.length(), lengths));
            items.field(Field.DEPARTMENT, item -> Entry.text(item.department()));
        } else {
            items.field(
                    Field.MAX_NEW_SKILLS,
                    item -> item.maxNewSkills() == Resource.DEFAULT_NEW_SKILLS
                            ? Entry.BLANK
                            : limit(item.maxNewSkills()));
        }
        List<Resource> remarked = after.resources(kind).stream()
                .filter(item -> items.differs(item, Resource::res))
                .toList();
        if (!remarked.isEmpty()) {
            TableDraft draft = new TableDraft(tables.stored(id));
            Entry yes = Edits.yes(tables.leastLevel(id));
            reColumns(id, draft, after)
                    .forEach((column, re) -> remarked.stream()
                            .filter(item ->
                                    items.differs(item, other -> other.res().contains(re)))
                            .forEach(item -> draft.set(
                                    items.row(item), column, item.res().contains(re) ? yes : Entry.BLANK)));
            tables = tables.with(draft.build());
        }
    }

    /** The column of every RE, after adding to the draft those that the table lacks. */
    private Map<Integer, String> reColumns(TableId id, TableDraft draft, Plant plant) {
        int end = tables.stored(id).columnCount();
        for (String re : plant.res()) {
            if (tables.schema().column(id, re) < 0) {
                draft.insertColumn(end++, re, row -> Entry.BLANK);
            }
        }
        tables = tables.with(draft.build());
        return tables.schema().reColumns(id);
    }

    static Entry whole(int value) {
        return value == Size.NO_LIMIT ? Entry.BLANK : Entry.number(BigDecimal.valueOf(value));
    }

    private static Entry limit(int value) {
        return value == Size.NO_LIMIT ? Entry.text("unlimited") : whole(value);
    }

    static Entry share(BigDecimal value) {
        return Entry.number(value.movePointRight(2), "%");
    }

    /** The items of one kind, each with a row of its own. */
    private final class Items<T> {
        private final TableId id;
        private final List<T> items;
        private final Function<T, String> name;
        private final Map<String, T> earlier = new HashMap<>();
        private final Map<String, Integer> rows = new HashMap<>();

        Items(TableId id, List<T> before, List<T> after, Function<T, String> name) {
            this.name = name;
            this.id = id;
            items = after;
            before.forEach(item -> earlier.put(name.apply(item), item));
            Set<String> wanted = after.stream().map(name).collect(Collectors.toSet());
            List<String> names = tables.stored(id).names();
            List<Integer> gone = IntStream.range(0, names.size())
                    .filter(row -> earlier.containsKey(names.get(row)) && !wanted.contains(names.get(row)))
                    .boxed()
                    .toList();
            tables = gone.isEmpty() ? tables : Edits.removeRows(tables, id, gone);
            Table table = tables.stored(id);
            IntStream.range(0, table.rowCount()).forEach(row -> rows.putIfAbsent(table.text(row, 0), row));
            TableDraft draft = new TableDraft(table);
            for (T item : after) {
                if (rows.putIfAbsent(name.apply(item), draft.rowCount()) == null) {
                    draft.set(draft.rowCount(), 0, Entry.text(name.apply(item)));
                }
            }
            tables = draft.rowCount() == table.rowCount() ? tables : tables.with(draft.build());
        }

        int row(T item) {
            return Objects.requireNonNull(rows.get(name.apply(item)));
        }

        boolean differs(T item, Function<T, @Nullable Object> value) {
            T old = earlier.get(name.apply(item));
            return old == null || !Objects.equals(value.apply(old), value.apply(item));
        }

        void field(Field field, Function<T, Entry> entry) {
            field(field, entry::apply, entry);
        }

        void field(Field field, Function<T, @Nullable Object> value, Function<T, Entry> entry) {
            write(field, items.stream().filter(item -> differs(item, value)).toList(), entry);
        }

        void write(Field field, List<T> changed, Function<T, Entry> entry) {
            if (tables.column(id, field) < 0) {
                Entry standard = field == Field.OWNED
                        ? whole(1)
                        : field == Field.AVAILABILITY ? share(BigDecimal.ONE) : field.standard();
                if (changed.stream().map(entry).allMatch(standard::equals)) {
                    return;
                }
                tables = Edits.addColumn(tables, id, field);
                changed = items;
            }
            if (!changed.isEmpty()) {
                int column = tables.column(id, field);
                TableDraft draft = new TableDraft(tables.stored(id));
                changed.forEach(item -> draft.set(row(item), column, entry.apply(item)));
                tables = tables.with(draft.build());
                // Otherwise a column that is a note would take the new value and still be passed over.
                boolean counts =
                        field.isFormat2() && !changed.stream().map(entry).allMatch(Entry::isBlank);
                tables = counts ? WorkbookFormat.strict(tables) : tables;
            }
        }
    }
}
