package cellplanner.tables.importing;

import cellplanner.plant.Words;
import cellplanner.tables.Names;
import cellplanner.tables.importing.RowStatus.Standing;
import cellplanner.tables.layout.Grid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Leaves out the rows that are not in force, and keeps one routing for each part: alternatives do not add up. */
final class CountedLines {
    private final Mapping mapping;
    private final Grid grid;
    private final Remarks remarks;
    private final Map<Integer, RowStatus> statuses = new LinkedHashMap<>();

    private final boolean namesOnce;

    private CountedLines(Mapping mapping, Remarks remarks, List<Line> lines) {
        namesOnce = !remarks.onSheet() && lines.stream().anyMatch(line -> line.block() != line.row());
        this.mapping = mapping;
        this.remarks = remarks;
        grid = mapping.grid();
        List<String> leaves = mapping.leaves();
        Stream.of(Use.STATUS, Use.ROUTING)
                .forEach(use -> mapping.columns(use)
                        .forEach(column -> statuses.put(column, new RowStatus(leaves.get(column), use))));
    }

    static List<Line> of(Mapping mapping, Remarks remarks, List<Line> lines) {
        CountedLines counted = new CountedLines(mapping, remarks, lines);
        if (counted.statuses.isEmpty() && remarks.onSheet()) {
            return lines;
        }
        int order = mapping.column(Use.ORDER);
        return grouped(
                        lines.stream().filter(counted::isInForce).toList(),
                        line -> List.of(line.part(), line.at(mapping.grid(), order)))
                .stream()
                .flatMap(own -> counted.oneRouting(counted.preferred(own)).stream())
                .sorted(Comparator.comparingInt(Line::row))
                .toList();
    }

    private boolean isInForce(Line line) {
        for (int column : statuses.keySet()) {
            if (standing(line, column) == Standing.OUT) {
                if (line.isStep()) {
                    remarks.notice(line.source(grid, column), column, RowStatus.outNotice(mapping.header(column)));
                }
                return false;
            }
        }
        return true;
    }

    /** A default routing beats the others. A part that has only drafts, or no default, keeps them. */
    private List<Line> preferred(List<Line> lines) {
        List<Line> kept = lines;
        for (int column : statuses.keySet()) {
            Function<Line, Standing> rank =
                    line -> standing(line, column) == Standing.UNKNOWN ? Standing.PLAIN : standing(line, column);
            Standing best = kept.stream()
                    .filter(Line::isStep)
                    .map(rank)
                    .max(Comparator.naturalOrder())
                    .orElse(Standing.PLAIN);
            Map<Boolean, List<Line>> beaten = kept.stream()
                    .collect(Collectors.partitioningBy(line -> rank.apply(line).compareTo(best) < 0
                            && (line.isStep() || !line.at(grid, column).isBlank())));
            beaten.getOrDefault(true, List.of()).stream()
                    .filter(Line::isStep)
                    .forEach(line -> remarks.notice(
                            line.row(),
                            column,
                            "By its " + mapping.header(column)
                                    + ", this row is not the part's main routing, so it is left out."));
            kept = beaten.getOrDefault(false, List.of());
        }
        return kept;
    }

    private List<Line> oneRouting(List<Line> lines) {
        List<Line> steps = lines.stream().filter(Line::isStep).toList();
        if (steps.isEmpty() || mapping.has(Use.ORDER) || mapping.has(Use.DONE)) {
            noticeUnknown(steps);
            return lines;
        }
        boolean twice = steps.stream().map(Line::operation).distinct().count() < steps.size();
        // Without a column to tell routings apart, a part that begins again, or changes its status, may have two.
        boolean blocks = twice && namesOnce && beginsAgain(grouped(steps, Line::block));
        int[] telling = statuses.keySet().stream()
                .filter(column -> mapping.uses().get(column) == Use.ROUTING
                        || (twice && steps.stream().anyMatch(line -> standing(line, column) == Standing.UNKNOWN)))
                .filter(column -> steps.stream()
                                .map(line -> line.at(grid, column))
                                .distinct()
                                .count()
                        > 1)
                .mapToInt(Integer::intValue)
                .toArray();
        List<List<Line>> routings = grouped(
                steps,
                line -> telling.length == 0 && blocks
                        ? List.of(line.block())
                        : Arrays.stream(telling)
                                .mapToObj(column -> line.at(grid, column))
                                .toList());
        if (routings.size() == 1) {
            noticeUnknown(steps);
            return lines;
        }
        int column = telling.length == 0 ? mapping.column(Use.PART) : telling[0];
        if (telling.length > 0) {
            routings.sort(Comparator.comparing(
                    routing -> sortKey(routing.get(0).at(grid, column).text())));
        }
        Line second = routings.get(1).get(0);
        String names = telling.length == 0
                ? ""
                : " (" + mapping.header(column) + " "
                        + Words.list(
                                routings.stream()
                                        .map(routing -> Names.quoted(
                                                routing.get(0).at(grid, column).shown()))
                                        .toList(),
                                4)
                        + ")";
        String answer = remarks.ask(
                Topic.ROUTINGS,
                second.source(grid, column),
                column,
                second.part() + " has " + routings.size() + " routings" + names
                        + ", and nothing says which one is in use.");
        if ("all".equals(answer)) {
            return lines;
        }
        Set<Line> chosen = Set.copyOf(routings.get("last".equals(answer) ? routings.size() - 1 : 0));
        Set<Integer> heads = chosen.stream().map(Line::block).collect(Collectors.toSet());
        return lines.stream()
                .filter(line -> line.isStep()
                        ? chosen.contains(line)
                        : heads.contains(line.block())
                                || steps.stream().noneMatch(step -> step.block() == line.block()))
                .toList();
    }

    private static boolean beginsAgain(List<List<Line>> blocks) {
        return blocks.stream().allMatch(block -> block.size() > 1)
                || blocks.stream()
                                .map(block -> block.get(0).operation())
                                .distinct()
                                .count()
                        < blocks.size();
    }

    private void noticeUnknown(List<Line> steps) {
        statuses.keySet()
                .forEach(column -> steps.stream()
                        .filter(line -> standing(line, column) == Standing.UNKNOWN)
                        .forEach(line -> remarks.notice(
                                line.source(grid, column),
                                column,
                                "The " + mapping.header(column) + " %s is not a known one, so its row counts.")));
    }

    private Standing standing(Line line, int column) {
        return Objects.requireNonNull(statuses.get(column)).of(line.at(grid, column));
    }

    /** Revision 9 comes before 10, and Z before AA. */
    private static String sortKey(String text) {
        return "%20s".formatted(Names.key(text));
    }

    private static List<List<Line>> grouped(List<Line> lines, Function<Line, Object> key) {
        return new ArrayList<>(lines.stream()
                .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
                .values());
    }
}
