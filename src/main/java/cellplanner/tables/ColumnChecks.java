package cellplanner.tables;

import cellplanner.plant.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Accounts for every column, so that none is dropped, or read twice, without the user being told. */
final class ColumnChecks {
    /** Numbers up to this may be the skill levels of an RE that no part needs. */
    private static final BigDecimal HIGHEST_LEVEL = BigDecimal.TEN;

    private final Tables tables;
    private final Schema schema;
    private final Findings findings;
    private final boolean listed;

    ColumnChecks(Tables tables, Findings findings) {
        this.tables = tables;
        this.findings = findings;
        schema = tables.schema();
        listed = !tables.stored(TableId.RES).isEmpty();
    }

    void check() {
        NamedRows.of(tables, TableId.RES, "RE", Integer.MAX_VALUE, findings);
        if (schema.res().size() > Limits.RES) {
            findings.problem(
                    tables.stored(listed ? TableId.RES : TableId.PARTS),
                    "There are %s, and the limit is %d REs. Merge similar ones."
                            .formatted(Words.count(schema.res().size(), "RE"), Limits.RES));
            return;
        }
        for (TableId id : List.of(TableId.PARTS, TableId.MACHINES, TableId.WORKERS, TableId.ROUTINGS)) {
            Table table = tables.stored(id);
            if (!table.isEmpty()) {
                checkColumns(table);
            }
        }
        checkElementColumns();
        require(TableId.ROUTINGS, Field.RE, Field.TIME);
        require(TableId.RULES, Field.NAME, Field.TARGET);
        require(TableId.SETTINGS, Field.VALUE);
        if (schema.res().isEmpty() && !tables.stored(TableId.PARTS).isEmpty()) {
            findings.problem(
                    tables.stored(TableId.PARTS),
                    "There are no REs. Give Parts and Machines a column for each, under the same heading.");
        }
    }

    private void require(TableId id, Field... fields) {
        for (Field field : fields) {
            if (tables.column(id, field) < 0 && !tables.stored(id).isEmpty()) {
                findings.problem(
                        tables.stored(id),
                        "There is no " + field.label() + " column. Add one, or correct its heading.");
            }
        }
    }

    private void checkColumns(Table table) {
        Set<String> seen = new HashSet<>();
        List<Integer> units = UnitColumns.in(table, schema.freeColumns(table.id()));
        for (int column : schema.freeColumns(table.id())) {
            String re = schema.re(table.id(), column);
            if (re != null && !seen.add(re)) {
                findings.problem(
                        table,
                        Problem.NONE,
                        column,
                        "There are two columns for " + Names.quoted(re) + ". Merge them, or rename one.");
            } else if (re == null
                    && !units.contains(column)
                    && !(table.id() == TableId.ROUTINGS && schema.routings().reads(column))
                    && !tables.isNote(table.id(), column)
                    && table.filled(column).findAny().isPresent()) {
                checkStray(table, column);
            }
        }
        if (table.id() == TableId.MACHINES || table.id() == TableId.WORKERS) {
            for (String re : lacking(table.id())) {
                String message = "There is no column for " + Names.quoted(re) + ", so nothing here offers it.";
                if (listed || table.id() == TableId.WORKERS) {
                    findings.notice(table, message);
                } else {
                    findings.problem(
                            table,
                            message + " Add one, or correct the name in Routings."
                                    + Names.didYouMean(re, table.headers()));
                }
            }
        }
    }

    /** The list of REs may have any notes, so only what looks like one of its fields is spoken of. */
    private void checkElementColumns() {
        Table table = tables.stored(TableId.RES);
        for (int column : schema.freeColumns(TableId.RES)) {
            if (!tables.isNote(TableId.RES, column)
                    && table.filled(column).anyMatch(Entry::isNumeric)
                    && (WorkbookFormat.isStrict(tables)
                            || !format2Guess(TableId.RES, table.header(column)).isEmpty())) {
                checkStray(table, column);
            }
        }
    }

    private String format2Guess(TableId id, String header) {
        return Names.didYouMean(
                header,
                tables.missingFields(id).stream()
                        .filter(Field::isFormat2)
                        .map(Field::label)
                        .toList());
    }

    /** A column that is neither a field nor an RE. */
    private void checkStray(Table table, int column) {
        String header = table.header(column);
        List<Entry> entries = table.filled(column).toList();
        boolean numbers = 2 * entries.stream().filter(Entry::isNumeric).count() >= entries.size();
        boolean marks = 2
                        * entries.stream()
                                .filter(entry -> Mark.of(entry) != Mark.UNKNOWN)
                                .count()
                >= entries.size();
        boolean note = Vocabulary.isNote(header) || Names.words(header).indexOf("total") == 0 || countsRows(entries);
        String doubt = (numbers || marks) && !note ? doubt(table, header, numbers) : null;
        if (doubt == null && numbers && !Vocabulary.isNote(header) && !countsRows(entries)) {
            doubt = standsIn(table.id(), header, entries);
        }
        if (doubt != null && (table.id() != TableId.RES || WorkbookFormat.isStrict(tables))) {
            findings.problem(table, Problem.NONE, column, doubt);
        } else {
            String which = header.isEmpty() ? "A column without a heading" : "The column " + Names.quoted(header);
            boolean unneeded = marks && !numbers && table.id() != TableId.PARTS && !Vocabulary.isNote(header);
            findings.notice(
                    table,
                    Problem.NONE,
                    column,
                    which + (unneeded ? " is no RE that a part needs, so it" : "")
                            + " is kept as a note and not used."
                            + (numbers || marks ? format2Guess(table.id(), header) : ""));
        }
    }

    private static boolean countsRows(List<Entry> entries) {
        return entries.size() > 4
                && IntStream.range(0, entries.size())
                        .allMatch(row -> entries.get(row).text().equals(String.valueOf(row + 1)));
    }

    /** A missing demand, capacity or cost has a default, which must not replace one under an unknown heading. */
    private @Nullable String standsIn(TableId id, String header, List<Entry> entries) {
        boolean routed = id == TableId.PARTS && tables.column(TableId.ROUTINGS, Field.DEMAND) >= 0;
        List<String> missing = tables.missingFields(id).stream()
                .filter(field -> !field.standard().isBlank())
                .map(Field::label)
                .toList();
        boolean amounts = entries.stream()
                .map(entry -> Numbers.parse(entry, Notation.POINT))
                .anyMatch(amount ->
                        amount != null && !amount.percent() && amount.value().compareTo(HIGHEST_LEVEL) > 0);
        if (id.kind() == null || routed || missing.isEmpty() || !amounts) {
            return null;
        }
        return "The column %s holds numbers, and there is no %s column. Correct the heading if that is what they are, or add the missing column."
                .formatted(Names.quoted(header), String.join(" or ", missing));
    }

    /** Why a column of numbers or marks may be meant as data; null when it is safe to leave as a note. */
    private @Nullable String doubt(Table table, String header, boolean numbers) {
        TableId id = table.id();
        if (header.isEmpty()) {
            return "This column has values but no heading. Name it, or clear it.";
        }
        String column = "The column " + Names.quoted(header);
        List<Field> fields = WorkbookFormat.isStrict(tables) ? id.fields() : id.basicFields();
        for (Field field : fields) {
            int chosen = tables.column(id, field);
            if (chosen > 0
                    && field.rank(header) >= 0
                    && field.rank(header) <= Math.max(1, field.rank(table.header(chosen)))) {
                return "%s and the column %s could both be %s. Rename the one that is not, or remove it."
                        .formatted(column, Names.quoted(table.header(chosen)), field.label());
            }
        }
        if (id == TableId.ROUTINGS) {
            return null;
        }
        List<String> meant = new ArrayList<>(id == TableId.RES ? List.of() : lacking(id));
        tables.missingFields(id).stream().filter(fields::contains).forEach(field -> meant.add(field.label()));
        String guess = Names.didYouMean(header, meant);
        if (!guess.isEmpty()) {
            return column + " is not a known heading." + guess + " If not, give it a name that is less alike.";
        }
        if (id != TableId.PARTS) {
            boolean couldBeRe =
                    id == TableId.WORKERS && !numbers && !lacking(id).isEmpty() && !has(TableId.MACHINES, header);
            return couldBeRe
                    ? column + " is not an RE, while " + Words.list(lacking(id), 4)
                            + " has no column. Correct the heading, or add the missing column."
                    : null;
        }
        if (!numbers || (listed && !has(TableId.WORKERS, header))) {
            return null;
        }
        List<String> offered = schema.freeColumns(TableId.MACHINES).stream()
                .filter(other -> schema.re(TableId.MACHINES, other) == null)
                .map(tables.stored(TableId.MACHINES)::header)
                .toList();
        return column + " holds numbers, but Machines has no such RE." + Names.didYouMean(header, offered)
                + " Correct the heading, add it to Machines, or list the REs under Resource elements to keep it as a note.";
    }

    private List<String> lacking(TableId id) {
        Set<String> present = new HashSet<>(schema.reColumns(id).values());
        return schema.res().stream().filter(re -> !present.contains(re)).toList();
    }

    private boolean has(TableId id, String header) {
        String key = Names.key(schema.reName(header));
        return tables.stored(id).headers().stream()
                .anyMatch(other -> Names.key(schema.reName(other)).equals(key));
    }
}
