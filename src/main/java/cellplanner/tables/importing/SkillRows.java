package cellplanner.tables.importing;

import cellplanner.plant.Item;
import cellplanner.plant.Words;
import cellplanner.tables.Field;
import cellplanner.tables.Mark;
import cellplanner.tables.layout.Grid;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads who can do what, from a matrix or from a list. */
final class SkillRows {
    private static final Pattern SEPARATORS = Pattern.compile("\\s*[;,\\n]\\s*");

    private final ListRows list;
    private final SheetValues values;
    private final Mapping mapping;
    private final Grid grid;
    private final Remarks remarks;
    private final Set<String> marks;
    private final Roster roster;
    private final List<Extract.Unreadable> unreadable;
    private final @Nullable BigDecimal leastLevel;

    /** @param marks those that count as able */
    SkillRows(ListRows list, Set<String> marks, Roster roster, List<Extract.Unreadable> unreadable) {
        this.list = list;
        this.marks = marks;
        this.roster = roster;
        this.unreadable = unreadable;
        values = list.values();
        mapping = values.mapping();
        grid = mapping.grid();
        remarks = values.remarks();
        List<String> levels = mapping.marks().stream()
                .filter(mark -> marks.contains(mark) && Topic.number(mark) != null)
                .toList();
        leastLevel = levels.size() < 2
                ? null
                : Topic.number(remarks.ask(
                        Topic.MIN_LEVEL,
                        0,
                        -1,
                        "The skills have the levels " + Words.list(levels, 8)
                                + ", and nothing says which of them can do the work."));
    }

    /** @param skills the columns of a matrix */
    void read(int[] rows, Map<Integer, String> skills) {
        // Where each worker has one row, its entry may hold several skills.
        boolean oneRowEach = Arrays.stream(rows)
                        .mapToObj(row -> grid.shown(row, list.nameColumn()))
                        .filter(name -> !name.isEmpty())
                        .distinct()
                        .count()
                == rows.length;
        String above = "";
        for (int row : rows) {
            String written = grid.shown(row, list.nameColumn());
            String name = written.isEmpty() && mapping.shape() == Shape.SKILL_LIST ? above : written;
            above = name;
            if (!list.counts(row, name)) {
                continue;
            }
            if (!roster.has(list.kind(), name)) {
                add(row, name);
            } else if (mapping.shape() == Shape.SKILLS) {
                remarks.notice(row, list.nameColumn(), "%s stands twice, and gets the skills of both rows.");
            }
            skills.forEach((column, skill) -> offer(row, column, name, skill));
            String listed = mapping.text(row, Use.SKILL_NAME);
            (oneRowEach ? SEPARATORS.splitAsStream(listed) : Stream.of(listed))
                    .filter(skill -> !skill.isEmpty())
                    .forEach(skill -> offer(row, mapping.column(Use.LEVEL), name, roster.operation(skill)));
        }
        if (!mapping.marks().isEmpty() && mapping.marks().stream().noneMatch(marks::contains)) {
            remarks.problem(
                    0,
                    -1,
                    "None of the marks " + Words.list(mapping.marks(), 8)
                            + " is a known one. Choose those that count as able.");
        }
    }

    private void offer(int row, int column, String name, String skill) {
        String mark = mapping.mark(row, column);
        BigDecimal level = Topic.number(mark);
        if (column < 0
                || (marks.contains(mark)
                        && (level == null || leastLevel == null || level.compareTo(leastLevel) >= 0))) {
            roster.offer(list.kind(), name, skill);
        } else if (Mark.of(grid.at(row, column)) != Mark.NO && !marks.contains(mark)) {
            remarks.notice("mark " + mark, row, column, "The mark %s does not count as able.");
        } else if (mark.isEmpty() && mapping.shape() == Shape.SKILL_LIST) {
            remarks.notice(row, column, "A skill without a level does not count.");
        }
    }

    private void add(int row, String name) {
        Item item = new Item(list.kind(), roster.name(list.kind(), name));
        BigDecimal capacity = list.capacity(row);
        BigDecimal cost = values.number(row, mapping.column(Use.COST));
        roster.add(item, capacity, cost == null ? BigDecimal.ONE : cost);
        if (capacity == null && mapping.has(Use.CAPACITY)) {
            unreadable.add(new Extract.Unreadable(item, Field.CAPACITY, "", mapping.text(row, Use.CAPACITY)));
        }
        if (cost == null && mapping.has(Use.COST)) {
            unreadable.add(new Extract.Unreadable(item, Field.COST, "", mapping.text(row, Use.COST)));
        }
    }
}
