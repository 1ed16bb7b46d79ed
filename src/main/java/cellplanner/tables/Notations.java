package cellplanner.tables;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Settles a text such as "1,250": by the setting, else by its own column, else by the rest of the tables. */
final class Notations {
    private final Tables tables;
    private final Map<TableId, Map<Integer, Notation>> byColumn = new EnumMap<>(TableId.class);
    private @Nullable Notation overall;

    Notations(Tables tables) {
        this.tables = tables;
    }

    @Nullable
    Amount parse(TableId id, int column, Entry entry) {
        Amount amount = Numbers.parse(entry, Notation.UNKNOWN);
        return amount != null || !Numbers.isAmbiguous(entry) ? amount : Numbers.parse(entry, of(id, column));
    }

    private Notation of(TableId id, int column) {
        Notation stated = Notation.named(tables.setting(Setting.DECIMAL_MARK));
        if (stated.isSettled()) {
            return stated;
        }
        Notation own = shownBy(id, column);
        if (own != Notation.UNKNOWN) {
            return own;
        }
        if (overall == null) {
            overall = Arrays.stream(TableId.values())
                    .flatMap(table -> IntStream.range(0, tables.stored(table).columnCount())
                            .filter(c -> holdsNumbers(table, c))
                            .mapToObj(c -> shownBy(table, c)))
                    .reduce(Notation.UNKNOWN, Notation::and);
        }
        return overall;
    }

    private boolean holdsNumbers(TableId id, int column) {
        Role role = tables.role(id, column);
        return ((role == Role.NUMBER || role == Role.TIME) && WorkbookFormat.holdsData(tables, id, column))
                || column == tables.column(id, Field.VALUE);
    }

    private Notation shownBy(TableId id, int column) {
        return byColumn.computeIfAbsent(id, table -> new HashMap<>())
                .computeIfAbsent(column, c -> Notation.of(tables.stored(id).filled(c)));
    }
}
