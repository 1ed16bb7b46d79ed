package cellplanner.ui.grid;

import cellplanner.tables.Column;
import cellplanner.tables.Edits;
import cellplanner.tables.Entry;
import cellplanner.tables.Field;
import cellplanner.tables.Heading;
import cellplanner.tables.Mark;
import cellplanner.tables.Names;
import cellplanner.tables.Origin;
import cellplanner.tables.ReEdits;
import cellplanner.tables.Table;
import cellplanner.tables.TableId;
import cellplanner.tables.Tables;
import cellplanner.tables.Vocabulary;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * A pasted block that may start with its headings, as when a whole table is copied in Excel. Its columns then go by
 * name, whatever their order, and headings that are new become REs or notes.
 *
 * @param named whether it is pasted at the column of names
 */
record HeadedBlock(TableId id, List<List<String>> block, boolean named) {
    boolean hasHeadings(Tables tables) {
        List<String> first = block.get(0);
        if (block.size() * first.size() == 1) {
            return false;
        }
        if (named && id.fields().get(0).rank(first.get(0)) >= 0) {
            return true;
        }
        return id.kind() != null
                && first.stream().noneMatch(text -> Entry.text(text).isNumeric())
                && first.stream().skip(named ? 1 : 0).anyMatch(text -> existing(tables, text) > 0);
    }

    Tables pasteInto(Tables tables, int row) throws PasteRefused {
        Table table = tables.table(id);
        List<List<String>> body = block.subList(1, block.size());
        List<Column> columns = new ArrayList<>(table.columns());
        List<Integer> targets = new ArrayList<>();
        List<String> res = new ArrayList<>();
        for (int source = 0; source < block.get(0).size(); source++) {
            String heading = Names.trim(block.get(0).get(source));
            int target = named && source == 0 ? 0 : existing(tables, heading);
            if (target < 0 || targets.contains(target)) {
                boolean empty = heading.isEmpty() && entries(source).isEmpty();
                target = empty ? -1 : columns.size();
                if (!empty) {
                    columns.add(new Column(heading.isEmpty() ? "Column " + (target + 1) : heading, Origin.NOWHERE));
                }
                if (holdsRe(heading, source)) {
                    res.add(Heading.withoutUnit(heading));
                }
            } else if (target > 0 && replacesAll(table, target, row) && !sameTerms(heading, table.header(target))) {
                columns.set(target, new Column(heading, columns.get(target).line()));
            } else if (target > 0 && !compatible(heading, table.header(target))) {
                throw new PasteRefused("Its column " + Names.quoted(heading) + " may be in another unit than "
                        + Names.quoted(table.header(target))
                        + " here. If the units are the same, copy the rows without their headings.");
            }
            targets.add(target);
        }
        Tables widened = tables.with(new Table(id, columns, table.rows(), table.origin()));
        // One block, so that the whole paste settles what a comma in a number means.
        List<List<String>> arranged = IntStream.range(0, body.size())
                .mapToObj(line -> IntStream.range(0, columns.size())
                        .mapToObj(column -> targets.contains(column)
                                ? body.get(line).get(targets.indexOf(column))
                                : table.text(row + line, column))
                        .toList())
                .toList();
        return Edits.setCells(ReEdits.add(widened, res), id, row, 0, arranged);
    }

    /** The column of the table that a heading names, or -1. */
    private int existing(Tables tables, String heading) {
        List<String> headers = tables.table(id).headers();
        String name = Names.key(Heading.withoutUnit(heading));
        if (name.isEmpty()) {
            return -1;
        }
        for (int column = 0; column < headers.size(); column++) {
            String re = tables.re(id, column);
            if (Names.key(headers.get(column)).equals(Names.key(heading))
                    || (re != null && Names.key(re).equals(name))) {
                return column;
            }
        }
        return fields(heading).stream()
                .findFirst()
                .map(field -> tables.column(id, field))
                .orElse(-1);
    }

    private List<Field> fields(String heading) {
        return id.fields().stream()
                .skip(1)
                .filter(field -> field.rank(heading) >= 0)
                .sorted(Comparator.comparingInt(field -> field.rank(heading)))
                .toList();
    }

    private boolean holdsRe(String heading, int source) {
        if (id.kind() == null
                || heading.isEmpty()
                || Vocabulary.isNote(heading)
                || !fields(heading).isEmpty()) {
            return false;
        }
        List<Entry> entries = entries(source);
        return entries.isEmpty()
                || entries.stream()
                        .anyMatch(entry -> id == TableId.PARTS ? entry.isNumeric() : Mark.of(entry) != Mark.UNKNOWN);
    }

    private List<Entry> entries(int source) {
        return block.stream()
                .skip(1)
                .map(line -> Entry.text(line.get(source)))
                .filter(entry -> !entry.isBlank())
                .toList();
    }

    private static boolean sameTerms(String one, String other) {
        return compatible(one, other)
                && Heading.of(one).period().equals(Heading.of(other).period());
    }

    /** A heading with no unit has the one in the settings, but a heading with no period may have any. */
    private static boolean compatible(String one, String other) {
        Heading first = Heading.of(one);
        Heading second = Heading.of(other);
        return Objects.equals(first.unit(), second.unit())
                && first.zeros() == second.zeros()
                && (first.period().equals(second.period())
                        || first.period().isEmpty()
                        || second.period().isEmpty())
                && first.otherUnit().equals(second.otherUnit());
    }

    /** A column can take the pasted heading's unit only if none of its own numbers stay. */
    private boolean replacesAll(Table table, int column, int row) {
        return IntStream.range(0, table.rowCount())
                .filter(line -> line < row || line >= row + block.size() - 1)
                .allMatch(line -> table.entry(line, column).isBlank());
    }
}
