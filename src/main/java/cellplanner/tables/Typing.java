package cellplanner.tables;

import java.util.List;
import java.util.regex.Pattern;

/** Turns one typed or pasted block into entries. As in a spreadsheet, what is clearly a number becomes one. */
final class Typing {
    private static final Pattern THREE_DECIMALS = Pattern.compile("\\d+\\.\\d\\d[1-9]");
    private static final Pattern CELL_NUMBER = Pattern.compile("[1-9]\\d?");

    private final Tables tables;
    private final Notation notation;

    Typing(Tables tables, List<List<String>> block) {
        this.tables = tables;
        List<String> texts =
                block.stream().flatMap(List::stream).map(Names::trim).distinct().toList();
        Notation stated = Notation.named(tables.setting(Setting.DECIMAL_MARK));
        if (texts.size() == 1 && THREE_DECIMALS.matcher(texts.get(0)).matches()) {
            // The grids show decimal points, so someone who types 1.125 means one. A pasted 12.500 may well not.
            notation = Notation.POINT;
        } else {
            notation = stated.isSettled()
                    ? stated
                    : Notation.of(block.stream()
                            .flatMap(row -> row.stream().skip(row.size() > 1 ? 1 : 0))
                            .map(Entry::text));
        }
    }

    Entry entry(TableId id, int column, String text) {
        Role role = tables.role(id, column);
        if (role == Role.NAME) {
            boolean cell = column == tables.column(id, Field.TARGET)
                    && CELL_NUMBER.matcher(text).matches();
            return cell ? value(text) : Entry.text(text);
        }
        Entry value = value(text);
        boolean note = role == Role.TEXT && column != tables.column(id, Field.VALUE);
        return note && !value.text().equals(text) ? Entry.text(text) : value;
    }

    Entry value(String text) {
        Amount amount = Numbers.parse(text, notation);
        return amount == null || text.contains(":") ? Entry.text(text) : amount.entryFor(amount.value());
    }
}
