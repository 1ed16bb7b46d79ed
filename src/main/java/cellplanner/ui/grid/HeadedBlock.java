package cellplanner.ui.grid;

import cellplanner.tables.Entry;
import cellplanner.tables.Field;
import cellplanner.tables.Heading;
import cellplanner.tables.Mark;
import cellplanner.tables.Names;
import cellplanner.tables.TableId;
import cellplanner.tables.Tables;
import cellplanner.tables.Vocabulary;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

/**
 * A pasted block that may start with its headings, as when a whole table is copied in Excel, and what they mean in the
 * table that it is pasted into.
 *
 * @param atNames whether it is pasted at the column of names
 */
record HeadedBlock(Tables tables, TableId id, List<List<String>> block, boolean atNames) {
    boolean hasHeadings() {
        List<String> first = headings();
        if (block.size() * first.size() == 1) {
            return false;
        }
        if (namesRows(first.get(0)) && (atNames || first.size() > 1)) {
            return true;
        }
        if (first.stream().anyMatch(text -> Entry.text(text).isNumeric())) {
            return false;
        }
        // Routings and REs hold the names of REs as data, so there it takes two headings to be sure.
        return id.kind() == null
                ? first.stream().anyMatch(this::namesRows)
                        && first.stream().anyMatch(text -> !fields(text).isEmpty())
                : first.stream().skip(atNames ? 1 : 0).anyMatch(text -> existing(text) > 0)
                        || (first.stream().anyMatch(this::namesRows) && existing(first.get(0)) > 0);
    }

    List<String> headings() {
        return block.get(0).stream().map(Names::trim).toList();
    }

    List<List<String>> body() {
        return block.subList(1, block.size());
    }

    /** The block's column of names, or -1. Of several, it is the one that holds most of the table's own names. */
    int nameColumn() {
        Set<String> known = tables.table(id).namesByKey().keySet();
        List<String> headings = headings();
        int best = -1;
        long most = -1;
        for (int source = 0; source < headings.size(); source++) {
            String heading = headings.get(source);
            boolean named = existing(heading) == 0 || namesRows(heading);
            if (!named && (existing(heading) > 0 || !fields(heading).isEmpty())) {
                continue;
            }
            List<Entry> entries = known.isEmpty() ? List.of() : entries(source);
            long matches = entries.stream()
                    .filter(entry -> known.contains(Names.key(entry.text())))
                    .count();
            // A list of parts 1, 2, 3 would match almost any column of small numbers.
            boolean evident = 2 * matches > entries.size()
                    && (source == 0 || entries.stream().anyMatch(Entry::isWord));
            boolean candidate = named || evident || (atNames && source == 0);
            if (candidate && matches > most) {
                best = source;
                most = matches;
            }
        }
        return best;
    }

    /** The column of the table that a heading names, or -1. */
    int existing(String heading) {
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

    /** Whether a column that is new to the table is an RE rather than a field or a note. */
    boolean holdsRe(int source) {
        String heading = headings().get(source);
        if (id.kind() == null
                || heading.isEmpty()
                || Vocabulary.isNote(heading)
                || namesRows(heading)
                || !fields(heading).isEmpty()) {
            return false;
        }
        List<Entry> entries = entries(source);
        return entries.isEmpty()
                || entries.stream()
                        .anyMatch(entry -> id == TableId.PARTS ? entry.isNumeric() : Mark.of(entry) != Mark.UNKNOWN);
    }

    List<Entry> entries(int source) {
        return body().stream()
                .map(line -> Entry.text(line.get(source)))
                .filter(entry -> !entry.isBlank())
                .toList();
    }

    private boolean namesRows(String heading) {
        return id.fields().get(0).rank(heading) >= 0;
    }

    private List<Field> fields(String heading) {
        return id.fields().stream()
                .skip(1)
                .filter(field -> field.rank(heading) >= 0)
                .sorted(Comparator.comparingInt(field -> field.rank(heading)))
                .toList();
    }
}
