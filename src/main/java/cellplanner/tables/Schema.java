package cellplanner.tables;

import cellplanner.plant.Unit;
import cellplanner.tables.importing.RoutingSheet;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What each column means: which hold fields, which hold REs, and which are left as notes. */
final class Schema {
    /** As in "Milling (H)" beside "Milling (V)", where the letter is no unit. */
    private static final Pattern LETTERED = Pattern.compile("(?s).*[(\\[](?:[A-Z]|(?i:std))[)\\]]");

    private static final Pattern TIME_SUFFIX = Pattern.compile("(?i)[ _]times?$");

    private final Tables tables;
    private final Map<TableId, Map<Field, Integer>> fields = new EnumMap<>(TableId.class);
    private final Map<Setting, Integer> settingRows = new EnumMap<>(Setting.class);
    private final Set<String> lettered;
    private final Map<String, String> resByKey = new LinkedHashMap<>();
    private final Map<TableId, Map<Integer, String>> reColumns = new EnumMap<>(TableId.class);
    private final Map<TableId, @Nullable Unit> rowUnits = new EnumMap<>(TableId.class);
    private final Set<String> offered;
    private final RoutingSheet routings;
    private final Table reTable;
    private final boolean machinesHaveLevels;

    Schema(Tables tables) {
        this.tables = tables;
        Table listed = tables.stored(TableId.RES);
        Table machines = tables.stored(TableId.MACHINES);
        lettered = Stream.concat(
                        listed.names().stream(),
                        machines.headers().stream()
                                .filter(header -> LETTERED.matcher(header).matches()))
                .map(Names::key)
                .collect(Collectors.toSet());
        offered = Stream.concat(listed.names().stream(), machines.headers().stream())
                .map(name -> Names.key(Heading.withoutUnit(name)))
                .collect(Collectors.toSet());
        listed.names().forEach(this::addRe);
        routings = RoutingSheet.of(tables.stored(TableId.ROUTINGS), offered);
        Arrays.stream(TableId.values()).forEach(id -> fields.put(id, findFields(tables.stored(id))));
        Arrays.stream(TableId.values())
                .forEach(id -> rowUnits.put(id, UnitColumns.first(tables.stored(id), freeColumns(id))));
        addSharedHeadings();
        if (listed.isEmpty()) {
            routings.operations().forEach(this::addRe);
        }
        for (TableId id : TableId.matrices()) {
            Map<Integer, String> found = new TreeMap<>();
            for (int column : freeColumns(id)) {
                String re = reNamed(reName(tables.stored(id).header(column)));
                if (re != null) {
                    found.put(column, re);
                }
            }
            reColumns.put(id, found);
        }
        Arrays.stream(TableId.values()).forEach(this::findFormat2Fields);
        reTable = withImpliedRes(listed);
        List<String> settings = tables.stored(TableId.SETTINGS).names();
        for (int row = 0; row < settings.size(); row++) {
            Setting setting = Setting.named(settings.get(row));
            if (setting != null) {
                settingRows.putIfAbsent(setting, row);
            }
        }
        machinesHaveLevels = settingRows.containsKey(Setting.MIN_SKILL_LEVEL)
                && reColumns(TableId.MACHINES).keySet().stream()
                        .flatMap(machines::filled)
                        .anyMatch(entry -> Mark.of(entry) == Mark.LEVEL);
    }

    List<String> res() {
        return List.copyOf(resByKey.values());
    }

    RoutingSheet routings() {
        return routings;
    }

    Table reTable() {
        return reTable;
    }

    boolean machinesHaveLevels() {
        return machinesHaveLevels;
    }

    @Nullable
    String reNamed(String name) {
        return resByKey.get(Names.key(name));
    }

    /** The RE of each column that has one, in the table's order. */
    Map<Integer, String> reColumns(TableId id) {
        return reColumns.getOrDefault(id, Map.of());
    }

    @Nullable
    String re(TableId id, int column) {
        return reColumns(id).get(column);
    }

    int column(TableId id, Field field) {
        return fields.getOrDefault(id, Map.of()).getOrDefault(field, -1);
    }

    int column(TableId id, String re) {
        return reColumns(id).entrySet().stream()
                .filter(entry -> entry.getValue().equals(re))
                .mapToInt(Map.Entry::getKey)
                .findFirst()
                .orElse(-1);
    }

    int row(Setting setting) {
        return settingRows.getOrDefault(setting, -1);
    }

    Role role(TableId id, int column) {
        if (re(id, column) != null) {
            return id == TableId.PARTS ? Role.TIME : Role.MARK;
        }
        Field field = field(id, column);
        return field == null ? Role.TEXT : field.role();
    }

    @Nullable
    Field field(TableId id, int column) {
        for (Map.Entry<Field, Integer> each : fields.getOrDefault(id, Map.of()).entrySet()) {
            if (each.getValue() == column) {
                return each.getKey();
            }
        }
        return null;
    }

    /** What a table's times or capacities count in where their heading does not say. */
    Unit unit(TableId id, Unit stated) {
        return Objects.requireNonNullElse(rowUnits.get(id), stated);
    }

    /** A heading without its unit, and "Turning" for "Turning time" where that is what the machines call it. */
    String reName(String header) {
        String name = lettered.contains(Names.key(header)) ? header : Heading.withoutUnit(header);
        String bare = TIME_SUFFIX.matcher(name).replaceFirst("");
        return bare.equals(name) || offered.contains(Names.key(name)) || !offered.contains(Names.key(bare))
                ? name
                : bare;
    }

    @Nullable
    Unit reUnit(String header) {
        return lettered.contains(Names.key(header)) ? null : Heading.trailingUnit(header);
    }

    /** The columns that hold no field. */
    List<Integer> freeColumns(TableId id) {
        Collection<Integer> taken = fields.getOrDefault(id, Map.of()).values();
        return IntStream.range(0, tables.stored(id).columnCount())
                .filter(column -> !taken.contains(column))
                .boxed()
                .toList();
    }

    private void addRe(String name) {
        if (!name.isEmpty()) {
            resByKey.putIfAbsent(Names.key(name), name);
        }
    }

    private Map<Field, Integer> findFields(Table table) {
        Map<Field, Integer> found = new EnumMap<>(Field.class);
        List<Field> wanted = table.id().basicFields();
        found.put(wanted.get(0), 0);
        if (table.id() == TableId.ROUTINGS) {
            TableId.ROUTINGS.fields().stream()
                    .filter(field ->
                            routings.column(field) > 0 && !tables.isNote(TableId.ROUTINGS, routings.column(field)))
                    .forEach(field -> found.put(field, routings.column(field)));
            return found;
        }
        for (Field field : wanted.subList(1, wanted.size())) {
            int best = Integer.MAX_VALUE;
            for (int column = 1; column < table.columnCount(); column++) {
                String header = table.header(column);
                int rank = field.rank(header);
                boolean listedRe = rank > 0 && table.id().kind() != null && reNamed(header) != null;
                if (rank >= 0 && rank < best && !listedRe && !found.containsValue(column)) {
                    best = rank;
                    found.put(field, column);
                }
            }
        }
        return found;
    }

    /** They get only the columns that format 1 leaves as notes, so that an RE named Setup stays an RE. */
    private void findFormat2Fields(TableId id) {
        Table table = tables.stored(id);
        for (Field field : id.format2Fields()) {
            freeColumns(id).stream()
                    .filter(column -> column(id, field) < 0 && (id != TableId.ROUTINGS || !routings.reads(column)))
                    .filter(column -> re(id, column) == null && field.rank(table.header(column)) >= 0)
                    .min(Comparator.comparing(column -> field.rank(table.header(column))))
                    .filter(column -> !tables.isNote(id, column))
                    .ifPresent(column -> Objects.requireNonNull(fields.get(id)).put(field, column));
        }
    }

    private void addSharedHeadings() {
        Table parts = tables.stored(TableId.PARTS);
        Table machines = tables.stored(TableId.MACHINES);
        Map<String, Integer> columns = new HashMap<>();
        freeColumns(TableId.MACHINES)
                .forEach(column -> columns.putIfAbsent(Names.key(reName(machines.header(column))), column));
        for (int column : freeColumns(TableId.PARTS)) {
            String name = reName(parts.header(column));
            Integer other = columns.get(Names.key(name));
            if (other != null && reNamed(name) == null && holdsRe(name, column, other)) {
                addRe(name);
            }
        }
    }

    /** Both sheets may well have a column of notes under the same heading. */
    private boolean holdsRe(String name, int partColumn, int machineColumn) {
        Table parts = tables.stored(TableId.PARTS);
        List<Entry> marks =
                tables.stored(TableId.MACHINES).filled(machineColumn).toList();
        boolean timed = parts.filled(partColumn).anyMatch(Entry::isNumeric);
        boolean marked = marks.stream().anyMatch(entry -> Mark.of(entry) == Mark.YES);
        if (Vocabulary.isNote(name)) {
            // "Drawing" is also a process, but a 1 beside every machine is more likely a shift or a revision.
            List<Entry> yeses =
                    marks.stream().filter(entry -> Mark.of(entry) != Mark.NO).toList();
            boolean ones = yeses.size() < tables.stored(TableId.MACHINES).rowCount()
                    && yeses.stream().allMatch(entry -> Mark.of(entry) == Mark.YES);
            return timed
                    && marked
                    && !Vocabulary.isTotal(name)
                    && (ones || marks.stream().noneMatch(Entry::isNumeric));
        }
        return timed
                || marked
                || Stream.concat(parts.filled(partColumn), marks.stream())
                        .allMatch(entry -> Mark.of(entry) != Mark.UNKNOWN);
    }

    private Table withImpliedRes(Table listed) {
        Set<String> known = listed.names().stream().map(Names::key).collect(Collectors.toSet());
        TableDraft draft = new TableDraft(listed);
        resByKey.forEach((key, re) -> {
            if (!known.contains(key)) {
                draft.set(draft.rowCount(), 0, Entry.text(re));
            }
        });
        return draft.build();
    }
}
