package cellplanner.tables;

import cellplanner.plant.Kind;
import cellplanner.plant.Rule;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rules as rows of their table, both ways. */
final class RuleRows {
    private enum Verb {
        IN("Must be in", "must be in cell|in|in cell|pin|pinned to"),
        NOT_IN("Must not be in", "must not be in cell|not in|not in cell"),
        TOGETHER("Together with", "together|must be together with|must be with|with|same cell as"),
        APART("Apart from", "apart|must be apart from|not with|separate from");

        private final String label;
        private final String synonyms;

        Verb(String label, String synonyms) {
            this.label = label;
            this.synonyms = label + "|" + synonyms;
        }

        static @Nullable Verb named(String text) {
            return Arrays.stream(values())
                    .filter(verb -> Vocabulary.has(verb.synonyms, text))
                    .findFirst()
                    .orElse(null);
        }

        static List<String> labels() {
            return Arrays.stream(values()).map(verb -> verb.label).toList();
        }

        boolean namesCell() {
            return this == IN || this == NOT_IN;
        }
    }

    private final Tables tables;
    private final Table table;
    private final int cells;
    private final Findings findings;
    private final Values values;
    private final Map<Kind, Map<String, String>> names = new EnumMap<>(Kind.class);

    RuleRows(Tables tables, int cells, Findings findings) {
        this.tables = tables;
        this.cells = cells;
        this.findings = findings;
        table = tables.stored(TableId.RULES);
        values = new Values(tables, findings);
    }

    /** The rules that can be read, by their row. */
    Map<Integer, Rule> read() {
        Map<Integer, Rule> rules = new TreeMap<>();
        boolean complete =
                tables.column(TableId.RULES, Field.NAME) > 0 && tables.column(TableId.RULES, Field.TARGET) > 0;
        for (int row = 0; complete && row < table.rowCount(); row++) {
            Rule rule = table.rows().get(row).isBlank() ? null : rule(row);
            if (rule != null) {
                rules.put(row, rule);
            }
        }
        return rules;
    }

    static Map<Field, Entry> entries(Rule rule) {
        Verb verb;
        Entry target;
        if (rule instanceof Rule.Pin pin) {
            verb = pin.inside() ? Verb.IN : Verb.NOT_IN;
            target = Entry.number(BigDecimal.valueOf(pin.cell() + 1L));
        } else {
            Rule.Pair pair = (Rule.Pair) rule;
            verb = pair.together() ? Verb.TOGETHER : Verb.APART;
            target = Entry.text(pair.other());
        }
        return Map.of(
                Field.RULE,
                Entry.text(verb.label),
                Field.KIND,
                Entry.text(rule.kind().label()),
                Field.NAME,
                Entry.text(rule.name()),
                Field.TARGET,
                target);
    }

    static List<String> choices(Tables tables, int row, int column) {
        if (column == 0) {
            return Verb.labels();
        }
        if (column == tables.column(TableId.RULES, Field.KIND)) {
            return Arrays.stream(Kind.values()).map(Kind::label).toList();
        }
        Kind kind = kind(tables, row);
        if (kind == null || !nameColumns(tables, row).contains(column)) {
            return List.of();
        }
        return tables.stored(TableId.of(kind)).filled(0).map(Entry::text).toList();
    }

    /** The columns of a row that name an item. */
    static List<Integer> nameColumns(Tables tables, int row) {
        Verb verb = Verb.named(tables.stored(TableId.RULES).text(row, 0));
        return (verb != null && verb.namesCell() ? Stream.of(Field.NAME) : Stream.of(Field.NAME, Field.TARGET))
                .map(field -> tables.column(TableId.RULES, field))
                .toList();
    }

    static @Nullable Kind kind(Tables tables, int row) {
        return Vocabulary.kind(tables.stored(TableId.RULES).text(row, tables.column(TableId.RULES, Field.KIND)));
    }

    private @Nullable Rule rule(int row) {
        Verb verb = Verb.named(table.text(row, 0));
        if (verb == null) {
            values.refuse(place(row, Field.RULE), "Enter one of: " + String.join(", ", Verb.labels()) + ".");
        }
        Kind kind = kindOrOnlyFit(row);
        String name = kind == null ? null : name(place(row, Field.NAME), kind);
        if (verb == null || kind == null) {
            return null;
        }
        Values.Place target = place(row, Field.TARGET);
        if (verb.namesCell()) {
            int cell = Vocabulary.cellNumber(target.entry().text());
            if (cell < 1 || cell > cells) {
                values.refuse(target, "Enter a cell number from 1 to " + cells + ".");
                return null;
            }
            return name == null ? null : new Rule.Pin(kind, name, cell - 1, verb == Verb.IN);
        }
        String other = name(target, kind);
        if (other != null && other.equals(name)) {
            values.refuse(target, "Name another " + kind.noun() + " than the rule's own.");
            return null;
        }
        return name == null || other == null ? null : new Rule.Pair(kind, name, other, verb == Verb.TOGETHER);
    }

    private @Nullable Kind kindOrOnlyFit(int row) {
        Values.Place place = place(row, Field.KIND);
        Kind stated = kind(tables, row);
        if (stated != null) {
            return stated;
        }
        String key = Names.key(place(row, Field.NAME).entry().text());
        List<Kind> fits = Arrays.stream(Kind.values())
                .filter(kind -> names(kind).containsKey(key))
                .toList();
        if (place.entry().isBlank() && fits.size() == 1) {
            findings.notice(
                    table,
                    row,
                    place.column(),
                    "The rule has no Kind. Its name is that of a " + fits.get(0).noun() + ".");
            return fits.get(0);
        }
        values.refuse(place, "Enter Part, Machine or Worker.");
        return null;
    }

    private @Nullable String name(Values.Place place, Kind kind) {
        String name = names(kind).get(Names.key(place.entry().text()));
        if (name == null) {
            values.refuse(
                    place,
                    "Name one of the " + kind.noun() + "s, or remove the rule."
                            + Names.didYouMean(place.entry().text(), names(kind).values()));
        }
        return name;
    }

    private Map<String, String> names(Kind kind) {
        return names.computeIfAbsent(
                kind, unused -> tables.stored(TableId.of(kind)).namesByKey());
    }

    private Values.Place place(int row, Field field) {
        return new Values.Place(table, row, tables.column(TableId.RULES, field), field.label());
    }
}
