package cellplanner.tables.layout;

import cellplanner.tables.Entry;
import cellplanner.tables.Field;
import cellplanner.tables.Heading;
import cellplanner.tables.Names;
import cellplanner.tables.Origin;
import cellplanner.tables.Setting;
import cellplanner.tables.TableId;
import cellplanner.tables.Vocabulary;
import cellplanner.tables.importing.RoutingSheet;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Where the row of headings meets the column of names.
 *
 * @param grid turned so that the items run down the side
 * @param row {@link Origin#NOWHERE} for a list without headings
 * @param isNamed whether the heading there is one that is known for the names
 * @param fields how many other fields the row has headings for
 * @param known how many of its headings also stand in the other sheets, as REs do
 */
record Corner(Grid grid, int row, int column, boolean isNamed, int fields, int known) {
    private static final int SEARCHED_ROWS = 60;
    private static final int SEARCHED_COLUMNS = 400;
    private static final int LONGEST_HEADING = 80;

    /**
     * The likeliest corner, with the items down the side or across the top; null when nothing looks like one.
     *
     * @param known the {@link #vocabulary} of the other sheets
     */
    static @Nullable Corner find(Grid grid, TableId id, Set<String> known) {
        Corner down = best(grid, id, known);
        // A long list cannot be one across the top, and turning it would be slow.
        boolean turnable = id != TableId.ROUTINGS && grid.height() <= SEARCHED_COLUMNS + SEARCHED_ROWS;
        Corner across = turnable ? best(grid.flip(), id, known) : null;
        Corner best = across != null && (down == null || across.score() > down.score()) ? across : down;
        if (id == TableId.SETTINGS && (best == null || best.fields == 0)) {
            return settingsList(grid, turnable);
        }
        if (id == TableId.RES && best == null && grid.height() > 0) {
            int first = grid.filledRows().findFirst().orElse(0);
            return new Corner(
                    grid, Origin.NOWHERE, grid.filledColumns(first).findFirst().orElse(0), false, 0, 0);
        }
        return best;
    }

    /** The words near the top of a sheet that could be the names of REs. */
    static Set<String> vocabulary(Grid grid) {
        return grid.filledRows()
                .limit(SEARCHED_COLUMNS)
                .boxed()
                .flatMap(
                        row -> grid.filledColumns(row).limit(SEARCHED_COLUMNS).mapToObj(column -> grid.at(row, column)))
                .filter(entry -> entry.type() == Entry.Type.TEXT)
                .distinct()
                .filter(Entry::isWord)
                .map(entry -> reKey(entry.text()))
                .collect(Collectors.toSet());
    }

    String heading() {
        return grid.shown(row, column);
    }

    private int score() {
        return 8 * fields + 2 * known + (isNamed ? 5 : 0);
    }

    private static @Nullable Corner best(Grid grid, TableId id, Set<String> known) {
        Corner best = null;
        Map<String, Integer> ranks = new HashMap<>();
        for (int row : grid.filledRows().limit(SEARCHED_ROWS).toArray()) {
            Corner corner = inRow(grid, row, id, known, ranks);
            if (corner != null && (best == null || corner.score() > best.score() || corner.replacesTitle(best))) {
                best = corner;
            }
        }
        return best;
    }

    /** A title such as "Parts" scores as well as bare headings below it. */
    private boolean replacesTitle(Corner above) {
        return score() == above.score() && isNamed && above.width() == 1 && width() > 1;
    }

    private long width() {
        return grid.filledColumns(row)
                .mapToObj(other -> grid.at(row, other))
                .distinct()
                .count();
    }

    private static @Nullable Corner inRow(
            Grid grid, int row, TableId id, Set<String> known, Map<String, Integer> nameRanks) {
        List<Field> wanted = id.basicFields();
        Set<Field> fields = EnumSet.noneOf(Field.class);
        Set<String> res = new HashSet<>();
        int nameColumn = -1;
        int nameRank = Integer.MAX_VALUE;
        int firstKnown = Integer.MAX_VALUE;
        for (int column : grid.filledColumns(row).limit(SEARCHED_COLUMNS).toArray()) {
            String text = grid.shown(row, column);
            if (text.length() > LONGEST_HEADING || !grid.at(row, column).isWord()) {
                continue;
            }
            int rank = nameRanks.computeIfAbsent(text, heading -> rank(id, wanted.get(0), heading));
            Optional<Field> field = rank >= 0
                    ? Optional.empty()
                    : wanted.stream()
                            .skip(1)
                            .filter(each -> rank(id, each, text) >= 0)
                            .findFirst();
            field.ifPresent(fields::add);
            if (rank >= 0 && rank < nameRank) {
                nameColumn = column;
                nameRank = rank;
            }
            boolean re = rank < 0 && field.isEmpty() && known.contains(reKey(text)) && !Vocabulary.isNote(text);
            if (re) {
                res.add(reKey(text));
            }
            firstKnown = re || field.isPresent() ? Math.min(firstKnown, column) : firstKnown;
        }
        if (nameColumn >= 0) {
            return new Corner(grid, row, nameColumn, true, fields.size(), res.size());
        }
        int guessed = fields.isEmpty() && res.size() < 2 ? -1 : namesBefore(grid, row, firstKnown);
        return guessed < 0 ? null : new Corner(grid, row, guessed, false, fields.size(), res.size());
    }

    private static int rank(TableId id, Field field, String heading) {
        return id == TableId.ROUTINGS ? RoutingSheet.rank(field, heading) : field.rank(heading);
    }

    /** The first column left of the known headings that holds words, or else anything; -1 when there is none. */
    private static int namesBefore(Grid grid, int row, int firstKnown) {
        int[] below = grid.filledRows().filter(other -> other > row).limit(3).toArray();
        int[] filled = IntStream.range(0, firstKnown)
                .filter(column -> Arrays.stream(below)
                        .anyMatch(other -> !grid.at(other, column).isBlank()))
                .toArray();
        return Arrays.stream(filled)
                .filter(column -> Arrays.stream(below)
                        .anyMatch(other -> grid.at(other, column).isWord()))
                .findFirst()
                .orElse(filled.length == 0 ? -1 : filled[0]);
    }

    /** Settings need no headings: their names stand in the line that has most of them. */
    private static @Nullable Corner settingsList(Grid grid, boolean turnable) {
        Corner best = null;
        for (Grid turned : turnable ? List.of(grid, grid.flip()) : List.of(grid)) {
            for (int column = 0; column < Math.min(turned.width(), SEARCHED_ROWS); column++) {
                int at = column;
                int[] named = turned.filledRows()
                        .limit(SEARCHED_ROWS)
                        .filter(row -> Setting.named(turned.shown(row, at)) != null)
                        .toArray();
                long valued = Arrays.stream(named)
                        .filter(row -> turned.filledColumns(row).anyMatch(other -> other > at))
                        .count();
                if (valued > 0 && (best == null || named.length > best.known)) {
                    int above = turned.filledRows()
                            .filter(row -> row < named[0] && Field.SETTING.rank(turned.shown(row, at)) >= 0)
                            .max()
                            .orElse(Origin.NOWHERE);
                    best = new Corner(turned, above, column, false, 0, named.length);
                }
            }
        }
        return best;
    }

    private static String reKey(String heading) {
        return Names.key(Heading.withoutUnit(heading));
    }
}
