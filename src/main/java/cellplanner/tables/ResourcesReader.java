package cellplanner.tables;

import cellplanner.plant.Kind;
import cellplanner.plant.Resource;
import cellplanner.plant.Size;
import cellplanner.plant.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the machines or the workers. */
final class ResourcesReader {
    private final Tables tables;
    private final Kind kind;
    private final Table table;
    private final Values values;
    private final Findings findings;
    private final @Nullable BigDecimal leastLevel;
    private final Scale capacityScale;
    private final Scale costScale;
    private final boolean barePercentages;
    private final boolean ticked;
    private final Map<String, String> departments = new HashMap<>();
    private boolean levelsReported;

    ResourcesReader(Tables tables, Kind kind, Values values, Findings findings) {
        this.tables = tables;
        this.kind = kind;
        this.values = values;
        this.findings = findings;
        table = tables.stored(TableId.of(kind));
        leastLevel = tables.leastLevel(table.id());
        capacityScale = Scale.of(tables, table.id(), Field.CAPACITY);
        costScale = Scale.of(tables, table.id(), Field.COST);
        barePercentages = table.filled(column(Field.AVAILABILITY)).anyMatch(entry -> Mark.of(entry) == Mark.LEVEL);
        ticked = marks().anyMatch(Mark::isTick);
    }

    List<Resource> read() {
        if (table.isEmpty()) {
            if (kind == Kind.MACHINE) {
                findings.problem(table, "There are no machines. Add a row for each, and mark the REs that it offers.");
            }
            return List.of();
        }
        if (column(Field.CAPACITY) < 0) {
            findings.notice(table, "There is no Capacity column, so each " + kind.noun() + " has unlimited capacity.");
        }
        if (column(Field.COST) < 0) {
            findings.notice(
                    table, "There is no Duplicate cost column, so each duplicate " + kind.noun() + " counts 1.");
        }
        checkCrosses();
        List<Resource> resources = NamedRows.of(tables, table.id(), kind.noun(), Limits.of(kind), findings).stream()
                .map(this::resource)
                .toList();
        if (column(Field.COST) >= 0
                && resources.size() > 1
                && resources.stream().allMatch(each -> each.cost().compareTo(BigDecimal.ONE) == 0)) {
            findings.notice(
                    table,
                    Problem.NONE,
                    column(Field.COST),
                    "Every " + kind.noun()
                            + " costs 1, so the plan counts them and not money. Enter real prices before you decide.");
        }
        return resources;
    }

    private Stream<Entry> marks() {
        return tables.schema().reColumns(table.id()).keySet().stream().flatMap(table::filled);
    }

    /** Ticks and x's may both mean yes, unless that leaves next to nothing that means no. */
    private void checkCrosses() {
        if (!ticked) {
            return;
        }
        Set<Integer> columns = tables.schema().reColumns(table.id()).keySet();
        List<Spot> crosses = new ArrayList<>();
        int noes = 0;
        for (int row = 0; row < table.rowCount(); row++) {
            for (int column : table.entry(row, 0).isBlank() ? Set.<Integer>of() : columns) {
                Entry entry = table.entry(row, column);
                if (Mark.of(entry) == Mark.NO) {
                    noes++;
                } else if (Mark.isCross(entry) && Mark.of(entry) == Mark.YES) {
                    crosses.add(new Spot(row, column));
                }
            }
        }
        if (crosses.isEmpty()) {
            return;
        }
        Spot first = crosses.get(0);
        if (3 * noes < crosses.size()) {
            findings.problem(
                    table,
                    first.row(),
                    first.column(),
                    "There are both ticks and x's, so x could mean yes or no. Clear those that mean no, and use one mark for yes.");
        } else {
            findings.notice(table, first.row(), first.column(), "Both a tick and an x are read as yes.");
        }
    }

    private Resource resource(int row) {
        int owned = owned(place(row, Field.OWNED));
        int maxDuplicates = values.limit(place(row, Field.MAX_DUPLICATES), 0, Size.NO_LIMIT);
        return new Resource(
                table.text(row, 0),
                offers(row),
                capacity(place(row, Field.CAPACITY)),
                cost(place(row, Field.COST), maxDuplicates),
                owned,
                values.limit(place(row, Field.MAX_PER_CELL), 1, Math.max(1, owned)),
                maxDuplicates,
                values.share(place(row, Field.AVAILABILITY), barePercentages),
                isShared(place(row, Field.SHARED)),
                place(row, Field.MAX_NEW_SKILLS).isEmpty()
                        ? Resource.DEFAULT_NEW_SKILLS
                        : values.limit(place(row, Field.MAX_NEW_SKILLS), 0, Resource.DEFAULT_NEW_SKILLS),
                Lengths.metres(place(row, Field.LENGTH), values),
                department(place(row, Field.DEPARTMENT)));
    }

    private boolean isShared(Values.Place place) {
        Mark mark = Mark.of(place.entry());
        if (mark != Mark.YES && mark != Mark.NO) {
            values.refuse(place, "Enter x if the machine stands in the shared area, or leave it blank.");
        }
        return mark == Mark.YES;
    }

    /** Names that differ only by case or spaces are one department. */
    private String department(Values.Place place) {
        if (place.entry().type() == Entry.Type.ERROR) {
            values.refuse(place, "Its formula gives an error. Repair the formula, or type the name.");
        }
        String name = place.isEmpty() ? "" : place.entry().text();
        return departments.computeIfAbsent(Names.key(name), key -> name);
    }

    private int owned(Values.Place place) {
        if (Vocabulary.has("yes|true|no|false", place.entry().text())) {
            return Mark.of(place.entry()) == Mark.YES ? 1 : 0;
        }
        return values.whole(place, 0, 1);
    }

    private @Nullable BigDecimal capacity(Values.Place place) {
        if (place.column() < 0 || Vocabulary.isUnlimited(place.entry().text())) {
            return null;
        }
        BigDecimal seconds = place.entry().isBlank()
                ? values.refuse(place, "Enter it in " + capacityScale.unit().label() + ", or the word unlimited.")
                : values.seconds(place, capacityScale.unit());
        return seconds == null ? BigDecimal.ZERO : capacityScale.read(seconds);
    }

    private BigDecimal cost(Values.Place place, int maxDuplicates) {
        if (place.column() < 0) {
            return BigDecimal.ONE;
        }
        if (maxDuplicates == 0 && Mark.of(place.entry()) == Mark.NO) {
            return BigDecimal.ZERO;
        }
        BigDecimal cost = place.entry().isBlank()
                ? values.refuse(place, "Enter what one more would cost, or set its Max duplicates to 0.")
                : values.money(place);
        return cost == null ? BigDecimal.ZERO : costScale.read(cost);
    }

    private Set<String> offers(int row) {
        Set<String> offers = new LinkedHashSet<>();
        Map<Integer, String> columns = tables.schema().reColumns(table.id());
        columns.forEach((column, re) -> {
            if (Mark.counts(table.entry(row, column), leastLevel)) {
                offers.add(re);
            } else if (!table.entry(row, column).isBlank()) {
                explainUncounted(
                        new Values.Place(table, row, column, "The mark of " + table.text(row, 0) + " for " + re));
            }
        });
        if (columns.keySet().stream().allMatch(column -> Mark.of(table.entry(row, column)) == Mark.NO)) {
            findings.notice(
                    table,
                    row,
                    0,
                    Names.quoted(table.text(row, 0)) + " offers no RE, but still takes a place in a cell.");
        }
        return offers;
    }

    private void explainUncounted(Values.Place place) {
        Mark mark = Mark.of(place.entry());
        if (mark == Mark.UNKNOWN && ticked && Mark.isCross(place.entry())) {
            return;
        }
        if (mark == Mark.UNKNOWN) {
            values.refuse(
                    place,
                    "That is neither yes nor no. Enter x if the " + kind.noun() + " offers it, or leave it blank.");
        } else if (mark != Mark.NO && !levelsReported) {
            levelsReported = true;
            if (leastLevel == null) {
                values.refuse(
                        place,
                        "Numbers above 1 are skill levels. Add the setting " + Setting.MIN_SKILL_LEVEL.label()
                                + " to say which count.");
            } else {
                findings.notice(
                        table,
                        place.row(),
                        place.column(),
                        "Levels below " + Words.number(leastLevel) + ", such as this one, do not count.");
            }
        }
    }

    private int column(Field field) {
        return tables.column(table.id(), field);
    }

    private Values.Place place(int row, Field field) {
        return new Values.Place(table, row, column(field), field.label() + " of " + table.text(row, 0));
    }
}
