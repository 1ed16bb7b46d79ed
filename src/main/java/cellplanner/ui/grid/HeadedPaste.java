package cellplanner.ui.grid;

import cellplanner.plant.Words;
import cellplanner.tables.Column;
import cellplanner.tables.Edits;
import cellplanner.tables.Field;
import cellplanner.tables.Heading;
import cellplanner.tables.Names;
import cellplanner.tables.Origin;
import cellplanner.tables.ReEdits;
import cellplanner.tables.Role;
import cellplanner.tables.Table;
import cellplanner.tables.TableId;
import cellplanner.tables.Tables;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Pastes a block that has headings. Its columns go by heading, and new ones become REs or notes. If it has a column of
 * names, its rows go by name too, and new ones are added at the end.
 */
final class HeadedPaste {
    private static final int MOST_NAMED = 4;

    private final HeadedBlock block;
    private final TableId id;
    private final Table table;
    private final int names;

    /** The block's lines that are pasted, and the row that each goes to. */
    private final List<List<String>> lines = new ArrayList<>();

    private final List<Integer> rows = new ArrayList<>();
    private final List<String> renamed = new ArrayList<>();
    private final Tables result;

    /** @param rowOfLine where the lines go if they have no names */
    HeadedPaste(HeadedBlock block, IntUnaryOperator rowOfLine) throws PasteRefused {
        this.block = block;
        id = block.id();
        table = block.tables().table(id);
        names = block.nameColumn();
        if (goesByName()) {
            matchRows();
        } else {
            lines.addAll(block.body());
            IntStream.range(0, lines.size()).map(rowOfLine).forEach(rows::add);
        }
        result = paste();
    }

    Tables result() {
        return result;
    }

    /** What was matched, added and left alone. */
    String report() {
        List<String> sentences = new ArrayList<>();
        Table after = result.table(id);
        if (goesByName()) {
            Set<Integer> pasted = Set.copyOf(rows);
            List<Integer> added = rows.stream().filter(row -> !isFilled(row)).toList();
            List<Integer> alone = IntStream.range(0, table.rowCount())
                    .filter(row -> isFilled(row) && !pasted.contains(row))
                    .boxed()
                    .toList();
            if (!table.isEmpty()) {
                sentences.add("Matched " + Words.count(rows.size() - added.size(), GridText.noun(id)) + " by name.");
            }
            sentences.add(listed("Added", added, after));
            sentences.add(listed("Left alone", alone, after));
        } else {
            sentences.add("Pasted " + Words.count(rows.size(), "row") + " in the order copied"
                    + (id == TableId.RULES ? "." : ", because the copy has no column of names."));
        }
        List<String> res = result.res().stream()
                .filter(re -> !block.tables().res().contains(re))
                .toList();
        if (!res.isEmpty() && id != TableId.RES) {
            sentences.add((res.size() == 1 ? "New RE: " : "New REs: ") + Words.list(res, 2 * MOST_NAMED) + ".");
        }
        sentences.addAll(renamed);
        List<String> notes = IntStream.range(table.columnCount(), after.columnCount())
                .filter(column -> result.role(id, column) == Role.TEXT)
                .mapToObj(after::header)
                .toList();
        if (!notes.isEmpty()) {
            sentences.add("Kept as notes: " + Words.list(notes, MOST_NAMED) + ".");
        }
        sentences.removeIf(String::isEmpty);
        return String.join(" ", sentences);
    }

    private boolean goesByName() {
        return names >= 0 && id != TableId.RULES;
    }

    private boolean isFilled(int row) {
        return row < table.rowCount() && !table.rows().get(row).isBlank();
    }

    private String listed(String verb, List<Integer> some, Table after) {
        List<String> named = some.stream()
                .map(row -> ColumnValues.name(after, row))
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
        String which = named.isEmpty() || table.isEmpty()
                ? ""
                : (id == TableId.ROUTINGS ? " of " : ": ") + Words.list(named, MOST_NAMED);
        return some.isEmpty() ? "" : verb + " " + Words.count(some.size(), GridText.noun(id)) + which + ".";
    }

    /** A name that comes twice matches the table's second row of that name, or else is added, and so is never lost. */
    private void matchRows() {
        List<Integer> sources = routingKeys();
        List<Integer> columns = sources.stream()
                .map(source -> block.existing(block.headings().get(source)))
                .toList();
        Map<List<String>, Deque<Integer>> free = new HashMap<>();
        int end = 0;
        for (int row = 0; row < table.rowCount(); row++) {
            int at = row;
            end = isFilled(row) ? row + 1 : end;
            String name = ColumnValues.name(table, row);
            if (!name.isEmpty()) {
                free.computeIfAbsent(
                                key(name, columns.stream().map(column -> table.text(at, column))),
                                unused -> new ArrayDeque<>())
                        .add(row);
            }
        }
        String above = "";
        for (List<String> copied : block.body()) {
            if (copied.stream().allMatch(text -> Names.trim(text).isEmpty())) {
                continue;
            }
            String name =
                    id == TableId.ROUTINGS && Names.trim(copied.get(names)).isEmpty() ? above : copied.get(names);
            above = name;
            Integer row = free.getOrDefault(key(name, sources.stream().map(copied::get)), new ArrayDeque<>())
                    .poll();
            List<String> line = new ArrayList<>(copied);
            // The table's own spelling stays, since the plan and the rules use it.
            line.set(names, row == null ? name : table.text(row, 0));
            lines.add(line);
            rows.add(row == null ? end++ : row);
        }
    }

    /** The block's columns that tell one part's routings apart: the RE, and the step if both sides have steps. */
    private List<Integer> routingKeys() {
        List<Integer> wanted = id != TableId.ROUTINGS
                ? List.of()
                : Stream.of(Field.RE, Field.STEP)
                        .map(field -> block.tables().column(id, field))
                        .filter(column ->
                                column > 0 && table.filled(column).findAny().isPresent())
                        .toList();
        List<String> headings = block.headings();
        return IntStream.range(0, headings.size())
                .filter(source -> wanted.contains(block.existing(headings.get(source))))
                .boxed()
                .toList();
    }

    private static List<String> key(String name, Stream<String> more) {
        return Stream.concat(Stream.of(name), more).map(Names::key).toList();
    }

    private Tables paste() throws PasteRefused {
        List<String> headings = block.headings();
        List<Column> columns = new ArrayList<>(table.columns());
        List<Integer> sources = new ArrayList<>(names < 0 ? List.of() : List.of(names));
        List<Integer> targets = new ArrayList<>(names < 0 ? List.of() : List.of(0));
        List<String> res = new ArrayList<>();
        for (int source = 0; source < headings.size(); source++) {
            String heading = headings.get(source);
            if (source == names || (heading.isEmpty() && block.entries(source).isEmpty())) {
                continue;
            }
            int target = block.existing(heading);
            if (target < 0 || targets.contains(target)) {
                target = columns.size();
                columns.add(new Column(heading.isEmpty() ? "Column " + (target + 1) : heading, Origin.NOWHERE));
                if (block.holdsRe(source)) {
                    res.add(Heading.withoutUnit(heading));
                }
            } else if (replacesAll(target) && !sameTerms(heading, table.header(target))) {
                columns.set(target, new Column(heading, columns.get(target).line()));
                if (table.filled(target).findAny().isPresent()) {
                    renamed.add("The column " + table.header(target) + " is now " + heading + ", so check its unit.");
                }
            } else if (!compatible(heading, table.header(target))) {
                throw new PasteRefused("Its column " + Names.quoted(heading) + " may be in another unit than "
                        + Names.quoted(table.header(target))
                        + " here. If the units are the same, give both columns the same heading.");
            }
            sources.add(source);
            targets.add(target);
        }
        Tables widened = ReEdits.add(block.tables().with(new Table(id, columns, table.rows(), table.origin())), res);
        // Adding an RE may have put a column before those that were appended.
        List<Column> now = widened.table(id).columns();
        targets.replaceAll(target -> indexOf(columns.get(target), now));
        // One block, so that the whole paste settles what a comma in a number means.
        return Edits.setCells(
                widened,
                id,
                rows,
                targets,
                lines.stream()
                        .map(line -> sources.stream().map(line::get).toList())
                        .toList());
    }

    @SuppressWarnings("ReferenceEquality") // Two columns may have the same heading.
    private static int indexOf(Column column, List<Column> columns) {
        return IntStream.range(0, columns.size())
                .filter(index -> columns.get(index) == column)
                .findFirst()
                .orElseThrow();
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
    private boolean replacesAll(int column) {
        Set<Integer> pasted = Set.copyOf(rows);
        return IntStream.range(0, table.rowCount())
                .allMatch(
                        row -> pasted.contains(row) || table.entry(row, column).isBlank());
    }
}
