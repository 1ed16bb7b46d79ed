package cellplanner.tables;

import cellplanner.plant.Part;
import cellplanner.plant.Plant;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** Writes the work of parts as rows of Routings. */
final class RoutingRows {
    private static final int STEP_GAP = 10;

    private RoutingRows() {}

    /** Whether the columns of Parts cannot hold the work of these parts, or are not where the tables keep it. */
    static boolean areNeeded(Tables tables, List<Part> parts) {
        ElementsReader elements = elements(tables);
        return !tables.stored(TableId.ROUTINGS).isEmpty()
                || parts.stream()
                        .anyMatch(part -> part.route() != null
                                || part.times().keySet().stream()
                                        .anyMatch(re -> part.times()
                                                                .getOrDefault(re, BigDecimal.ZERO)
                                                                .signum()
                                                        == 0
                                                || own(part, re).compareTo(usual(elements, re)) != 0));
    }

    /** Replaces the rows of these parts, and takes their times out of Parts. */
    static Tables write(Tables tables, List<Part> parts) {
        ElementsReader elements = elements(tables);
        Set<String> keys = parts.stream().map(part -> Names.key(part.name())).collect(Collectors.toSet());
        Tables ready = withoutTimes(withColumns(withImpliedValues(tables), parts, elements), keys);
        Table named = Renames.withPartsFilledIn(ready.stored(TableId.ROUTINGS));
        TableDraft draft = new TableDraft(ready.stored(TableId.ROUTINGS))
                .removeRows(row -> keys.contains(Names.key(named.text(row, 0))));
        Scale times = Scale.of(ready, TableId.ROUTINGS, Field.TIME);
        Scale setups = Scale.of(ready, TableId.ROUTINGS, Field.SETUP);
        Scale demands = Scale.of(ready, TableId.ROUTINGS, Field.DEMAND);
        for (Part part : parts) {
            Set<String> visited = new HashSet<>();
            int step = 0;
            List<String> route = part.route() != null
                            && part.route().containsAll(part.times().keySet())
                    ? part.route()
                    : null;
            for (String re : Objects.requireNonNullElse(route, part.times().keySet())) {
                // A part knows only the sum of its visits to an RE, so the first one carries it all.
                boolean first = visited.add(re);
                BigDecimal setup = first ? own(part, re) : BigDecimal.ZERO;
                step += STEP_GAP;
                Map<Field, Entry> entries = new HashMap<>(Map.of(
                        Field.PART, Entry.text(part.name()),
                        Field.RE, Entry.text(re),
                        Field.TIME,
                                entry(
                                        ready,
                                        part,
                                        Field.TIME,
                                        times,
                                        first ? part.times().getOrDefault(re, BigDecimal.ZERO) : BigDecimal.ZERO),
                        Field.STEP, route == null ? Entry.BLANK : Entry.number(BigDecimal.valueOf(step)),
                        Field.SETUP,
                                setup.compareTo(usual(elements, re)) == 0
                                        ? Entry.BLANK
                                        : entry(ready, part, Field.SETUP, setups, setup),
                        Field.DEMAND, demands.number(part.demand())));
                entries.keySet().removeIf(field -> ready.column(TableId.ROUTINGS, field) < 0);
                int row = draft.rowCount();
                entries.forEach((field, entry) -> draft.set(row, ready.column(TableId.ROUTINGS, field), entry));
            }
        }
        return ready.with(draft.build());
    }

    /** A column of rates, or of times for 100 pieces, takes a time that says what it is. */
    private static Entry entry(Tables tables, Part part, Field field, Scale scale, BigDecimal seconds) {
        return Objects.requireNonNullElse(
                tables.schema().routings().entry(field, seconds, part.demand()), scale.time(seconds));
    }

    /** The batch sizes and attendances that an export's rows imply go into Parts and the list of REs, to outlive those rows. */
    private static Tables withImpliedValues(Tables tables) {
        if (!tables.schema().routings().impliesMore()) {
            return tables;
        }
        Plant plant = Reading.of(tables).draft();
        Tables ready = Edits.addColumn(
                PlantTables.apply(tables, plant.withElements(Map.of()), plant), TableId.PARTS, Field.BATCH_SIZE);
        int column = ready.column(TableId.PARTS, Field.BATCH_SIZE);
        Scale scale = Scale.of(ready, TableId.PARTS, Field.BATCH_SIZE);
        Map<String, Part> byName = new HashMap<>();
        plant.parts().forEach(part -> byName.put(part.name(), part));
        Table parts = ready.stored(TableId.PARTS);
        TableDraft draft = new TableDraft(parts);
        for (int row = 0; row < parts.rowCount(); row++) {
            Part part = byName.get(parts.text(row, 0));
            if (part != null && parts.entry(row, column).isBlank()) {
                draft.set(row, column, scale.number(part.batchSize()));
            }
        }
        return ready.with(draft.build());
    }

    private static Tables withColumns(Tables tables, List<Part> parts, ElementsReader elements) {
        Tables ready =
                Edits.addColumn(Edits.addColumn(tables, TableId.ROUTINGS, Field.RE), TableId.ROUTINGS, Field.TIME);
        if (parts.stream().anyMatch(part -> part.route() != null)) {
            ready = Edits.addColumn(ready, TableId.ROUTINGS, Field.STEP);
        }
        boolean setups = parts.stream()
                .anyMatch(part -> !part.setups().isEmpty()
                        || part.times().keySet().stream().anyMatch(re -> elements.setup(re) != null));
        return setups ? Edits.addColumn(ready, TableId.ROUTINGS, Field.SETUP) : ready;
    }

    /** When the first rows are written the RE columns go, and the list of REs takes over from their headings. */
    private static Tables withoutTimes(Tables tables, Set<String> keys) {
        Table parts = tables.stored(TableId.PARTS);
        TableDraft draft = new TableDraft(parts);
        Set<Integer> columns = tables.schema().reColumns(TableId.PARTS).keySet();
        if (tables.stored(TableId.ROUTINGS).isEmpty()) {
            columns.stream().sorted(Comparator.reverseOrder()).forEach(draft::removeColumn);
            return tables.with(tables.table(TableId.RES)).with(draft.build());
        }
        for (int row = 0; row < parts.rowCount(); row++) {
            for (int column : keys.contains(Names.key(parts.text(row, 0))) ? columns : Set.<Integer>of()) {
                draft.set(row, column, Entry.BLANK);
            }
        }
        return tables.with(draft.build());
    }

    private static ElementsReader elements(Tables tables) {
        Findings unheard = new Findings(tables);
        return new ElementsReader(tables, new Values(tables, unheard), unheard);
    }

    private static BigDecimal own(Part part, String re) {
        return part.setups().getOrDefault(re, BigDecimal.ZERO);
    }

    private static BigDecimal usual(ElementsReader elements, String re) {
        Setup setup = elements.setup(re);
        return setup == null ? BigDecimal.ZERO : setup.seconds();
    }
}
