package cellplanner.tables;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Everything that was typed about one plant, finished or not. An edit gives a new value that shares what it left alone. */
public final class Tables {
    private final Map<TableId, Table> stored;
    private final List<Problem> notices;
    private final Set<Slot> notes;

    // Worked out on first use. Two threads may both do so, and get the same answer.
    private volatile @Nullable Schema schema;

    private Tables(Map<TableId, Table> stored, List<Problem> notices, Set<Slot> notes) {
        this.stored = stored;
        this.notes = notes;
        this.notices = notices;
    }

    /**
     * Tables that are not given are empty.
     *
     * @param notices about the file as a whole
     */
    public static Tables of(Collection<Table> tables, List<Problem> notices) {
        Map<TableId, Table> stored = new EnumMap<>(TableId.class);
        tables.forEach(table -> stored.put(table.id(), table));
        Arrays.stream(TableId.values()).forEach(id -> stored.computeIfAbsent(id, Table::empty));
        return new Tables(stored, List.copyOf(notices), Set.of());
    }

    /** A table as its grid shows it. Where the REs are not listed, their table shows those that the headings imply. */
    public Table table(TableId id) {
        return id == TableId.RES ? schema().reTable() : stored(id);
    }

    /** A table as it is saved. */
    public Table stored(TableId id) {
        return Objects.requireNonNull(stored.get(id));
    }

    public Tables with(Table table) {
        Map<TableId, Table> changed = new EnumMap<>(stored);
        changed.put(table.id(), table);
        return new Tables(changed, notices, Set.of());
    }

    /** With more notices about the file as a whole. */
    public Tables withNotices(List<Problem> more) {
        return new Tables(stored, Stream.concat(notices.stream(), more.stream()).toList(), notes);
    }

    public List<String> res() {
        return schema().res();
    }

    public Role role(TableId id, int column) {
        return schema().role(id, column);
    }

    /** The RE that a column of a matrix is about, if any. */
    public @Nullable String re(TableId id, int column) {
        return schema().re(id, column);
    }

    /** Where a field is, or -1 when the table does not have it. */
    public int column(TableId id, Field field) {
        return schema().column(id, field);
    }

    /** The field that a column holds, if any. */
    public @Nullable Field field(TableId id, int column) {
        return schema().field(id, column);
    }

    /** The fields that {@link Edits#addColumn} can add. */
    public List<Field> missingFields(TableId id) {
        return id.fields().stream().filter(field -> column(id, field) < 0).toList();
    }

    /** Whether an entry of a {@link Role#MARK} column offers its RE. */
    public boolean marked(TableId id, int row, int column) {
        return Mark.counts(stored(id).entry(row, column), leastLevel(id, column));
    }

    /** The value of a setting as typed; empty when it is not set. */
    public String setting(Setting setting) {
        return settingEntry(setting).text();
    }

    /** The row of {@link TableId#SETTINGS} that holds a setting, or -1. */
    public int row(Setting setting) {
        return schema().row(setting);
    }

    /** What may stand in an entry of the rules; empty where anything may. */
    public List<String> choices(TableId id, int row, int column) {
        return id == TableId.RULES ? RuleRows.choices(this, row, column) : List.of();
    }

    Entry settingEntry(Setting setting) {
        return stored(TableId.SETTINGS).entry(row(setting), column(TableId.SETTINGS, Field.VALUE));
    }

    /** The same tables, with columns of format 2 taken for notes until the next edit. */
    Tables withNotes(Set<Slot> columns) {
        return new Tables(stored, notices, Set.copyOf(columns));
    }

    boolean isNote(TableId id, int column) {
        return notes.contains(new Slot(id, column));
    }

    @Nullable
    BigDecimal leastLevel(TableId id, int column) {
        return column == column(id, Field.SHARED) ? null : leastLevel(id);
    }

    /** Null where a 1 is a plain yes: machines are often marked so while workers have levels. */
    @Nullable
    BigDecimal leastLevel(TableId id) {
        BigDecimal least = Mark.level(settingEntry(Setting.MIN_SKILL_LEVEL));
        return least != null && (id == TableId.WORKERS || schema().machinesHaveLevels()) ? least : null;
    }

    List<Problem> notices() {
        return notices;
    }

    Schema schema() {
        Schema known = schema;
        if (known == null) {
            known = new Schema(this);
            schema = known;
        }
        return known;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Tables tables && stored.equals(tables.stored);
    }

    @Override
    public int hashCode() {
        return stored.hashCode();
    }

    @Override
    public String toString() {
        return stored.values().stream()
                .map(table -> table.id() + " " + table.headers() + "\n"
                        + PastedText.write(table.rows().stream()
                                .map(row ->
                                        row.entries().stream().map(Entry::text).toList())
                                .toList()))
                .collect(Collectors.joining("\n"));
    }
}
