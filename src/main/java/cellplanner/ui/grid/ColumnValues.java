package cellplanner.ui.grid;

import cellplanner.plant.Unit;
import cellplanner.tables.Amount;
import cellplanner.tables.Entry;
import cellplanner.tables.Names;
import cellplanner.tables.Notation;
import cellplanner.tables.Numbers;
import cellplanner.tables.Role;
import cellplanner.tables.Table;
import cellplanner.tables.TableId;
import cellplanner.tables.Tables;
import cellplanner.tables.UnitEdits;
import cellplanner.ui.document.TypedNumber;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One column of a table as sorting and filtering see it. */
final class ColumnValues {
    private static final Pattern CONDITION = Pattern.compile("(?s)(<>|<=|>=|<|>|=)?\\s*(.*)");
    private static final Pattern DIGITS = Pattern.compile("\\d{1,20}");
    private static final Comparator<Value> ASCENDING = Comparator.comparing(
                    Value::number, Comparator.nullsLast(Comparator.<BigDecimal>naturalOrder()))
            .thenComparing(Value::sortKey);

    private record Value(String text, @Nullable BigDecimal number, String sortKey) {}

    private final Tables tables;
    private final Role role;
    private final @Nullable Unit unit;
    private final List<Value> values;

    ColumnValues(Tables tables, TableId id, int column) {
        this.tables = tables;
        role = tables.role(id, column);
        unit = UnitEdits.unit(tables, id, column);
        Table table = tables.table(id);
        values = IntStream.range(0, table.rowCount())
                .mapToObj(row -> {
                    if (role == Role.MARK && !table.entry(row, column).isNumeric()) {
                        return value(tables.marked(id, row, column) ? Entry.text("x") : Entry.BLANK);
                    }
                    return value(column == 0 ? Entry.text(name(table, row)) : table.entry(row, column));
                })
                .toList();
    }

    /** A routing that names no part belongs to the part above it in the sheet. */
    static String name(Table table, int row) {
        int named = row;
        if (table.id() == TableId.ROUTINGS
                && row < table.rowCount()
                && !table.rows().get(row).isBlank()) {
            while (named > 0 && table.entry(named, 0).isBlank()) {
                named--;
            }
        }
        return table.text(named, 0);
    }

    /** Numbers go before text, and P2 before P10. Blanks go last either way. */
    Comparator<Integer> order(boolean descending) {
        return Comparator.comparing(
                values::get,
                Comparator.comparing((Value value) -> value.text().isEmpty())
                        .thenComparing(descending ? ASCENDING.reversed() : ASCENDING));
    }

    /** The condition that a row's own entry meets, and no other. */
    String conditionLike(int row) {
        return "= " + (row < values.size() ? values.get(row).text() : "");
    }

    /** As in Excel: text to look for, or one of = &lt;&gt; &lt; &gt; &lt;= &gt;= and a value. */
    IntPredicate meeting(String condition) {
        Matcher parts = CONDITION.matcher(condition.strip());
        String sign = parts.matches() ? Objects.toString(parts.group(1), "") : "";
        String typed =
                role == Role.NUMBER || role == Role.TIME ? TypedNumber.asMeant(parts.group(2), tables) : parts.group(2);
        Value wanted = value(Entry.text(typed));
        return row -> meets(values.get(row), sign, wanted);
    }

    private static boolean meets(Value value, String sign, Value wanted) {
        boolean numbers = value.number() != null && wanted.number() != null;
        boolean equal = numbers
                ? ASCENDING.compare(value, wanted) == 0
                : Names.key(value.text()).equals(Names.key(wanted.text()));
        boolean comparable =
                numbers || (wanted.number() == null && !value.text().isEmpty());
        return switch (sign) {
            case "=" -> equal;
            case "<>" -> !equal;
            case "<" -> !equal && comparable && ASCENDING.compare(value, wanted) < 0;
            case ">" -> !equal && comparable && ASCENDING.compare(value, wanted) > 0;
            case "<=" -> equal || meets(value, "<", wanted);
            case ">=" -> equal || meets(value, ">", wanted);
            default -> equal || Names.key(value.text()).contains(Names.key(wanted.text()));
        };
    }

    private Value value(Entry entry) {
        Amount amount = role == Role.NAME ? null : Numbers.parse(entry, Notation.POINT);
        BigDecimal number = amount == null ? null : comparable(amount);
        String key = DIGITS.matcher(String.join(" ", Names.words(entry.text())))
                .replaceAll(digits -> "0".repeat(20 - digits.group().length()) + digits.group());
        return new Value(entry.text(), number, number == null ? key : "");
    }

    private BigDecimal comparable(Amount amount) {
        Unit own = amount.unit() == null ? unit : amount.unit();
        if (amount.percent()) {
            return amount.value().movePointLeft(2);
        }
        return own == null ? amount.value() : own.toSeconds(amount.value());
    }
}
