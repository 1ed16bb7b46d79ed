package cellplanner.files.sheets;

import cellplanner.tables.Row;
import cellplanner.tables.Table;
import cellplanner.tables.TableId;
import cellplanner.tables.Tables;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Writes tables as clean sheets of their own. */
public final class InputSheets {
    private static final Set<TableId> ALWAYS = EnumSet.of(TableId.PARTS, TableId.MACHINES, TableId.SETTINGS);

    private InputSheets() {}

    public static void write(NewSheets sheets, Tables tables) {
        for (TableId id : TableId.values()) {
            if (ALWAYS.contains(id) || isWorthASheet(tables.stored(id))) {
                write(sheets, tables, id);
            }
        }
    }

    static boolean isWorthASheet(Table table) {
        return !table.isEmpty()
                || !table.headers().equals(Table.empty(table.id()).headers());
    }

    public static SheetWriter write(NewSheets sheets, Tables tables, TableId id) {
        SheetWriter sheet = sheets.add(id.label());
        List<Look> looks = headings(sheet.row(), tables, id);
        rows(sheet.freeze(1), tables.stored(id), looks, 0);
        return sheet;
    }

    /** Adds a table's headings to the current row, and gives the look of each column. */
    static List<Look> headings(SheetWriter sheet, Tables tables, TableId id) {
        Table table = tables.stored(id);
        List<Look> looks = new ArrayList<>();
        for (int column = 0; column < table.columnCount(); column++) {
            Look look = switch (tables.role(id, column)) {
                case NAME, TEXT -> Look.LEFT;
                case MARK -> Look.CENTRED;
                case TIME -> Look.RIGHT;
                case NUMBER -> Look.numbers(table.filled(column));
            };
            looks.add(look);
            sheet.text(table.header(column), Look.HEADING.aligned(look.alignment()));
        }
        return looks;
    }

    static void rows(SheetWriter sheet, Table table, List<Look> looks, int indent) {
        for (Row row : table.rows()) {
            if (!row.isBlank()) {
                sheet.row().skip(indent);
                IntStream.range(0, row.entries().size())
                        .forEach(column -> sheet.entry(row.entry(column), looks.get(column)));
            }
        }
    }
}
