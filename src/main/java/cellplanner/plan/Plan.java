package cellplanner.plan;

import cellplanner.plant.Item;
import cellplanner.plant.Kind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What goes in which cell, and what is done elsewhere. A plan goes by names, so it outlives edits to the plant; only the
 * {@link Judge} says whether it fits one. A <em>place</em> is the index of a cell, {@link #SHARED} or {@link #OUTSIDE}.
 *
 * @param shared the machines and workers of the shared area; empty when there is none
 * @param boughtIn the parts that are not made, and so are in no cell
 * @param away the operations that are not done in their part's home cell
 */
public record Plan(List<Cell> cells, Cell shared, List<String> boughtIn, List<Away> away, List<Training> training) {
    /** The place of the shared area. */
    public static final int SHARED = -2;

    /** The place of an operation at a supplier, and of a part that is bought in. */
    public static final int OUTSIDE = -3;

    public Plan {
        cells = List.copyOf(cells);
        boughtIn = List.copyOf(boughtIn);
        away = List.copyOf(away);
        training = training.stream().distinct().toList();
    }

    /** A plan that makes every part wholly at home. To change a plan, use its methods, which keep the rest. */
    public Plan(List<Cell> cells) {
        this(cells, Cell.EMPTY, List.of(), List.of(), List.of());
    }

    /** What stands in a place. {@link #OUTSIDE} holds the parts that are bought in. */
    public Cell cell(int place) {
        return switch (place) {
            case SHARED -> shared;
            case OUTSIDE -> Cell.EMPTY.withNames(Kind.PART, boughtIn);
            default -> cells.get(place);
        };
    }

    /** The places where machines and workers stand: each cell, then the shared area unless it is empty. */
    public List<Integer> places() {
        IntStream area = shared.isEmpty() ? IntStream.empty() : IntStream.of(SHARED);
        return IntStream.concat(IntStream.range(0, cells.size()), area).boxed().toList();
    }

    /** As in a heading: "Cell 2", "Cell 2 (Gears)", "Shared area" or "Outside". */
    public String title(int place) {
        return switch (place) {
            case SHARED -> "Shared area";
            case OUTSIDE -> "Outside";
            default -> {
                String name = place < cells.size() ? cells.get(place).name() : "";
                yield "Cell " + (place + 1) + (name.isEmpty() ? "" : " (" + name + ")");
            }
        };
    }

    /** As in a sentence: "cell 2", "cell 2 (Gears)", "the shared area" or "outside". */
    public String mention(int place) {
        return (place == SHARED ? "the " : "") + Sentences.continued(title(place));
    }

    public Plan withCell(int index, Cell cell) {
        if (index == SHARED) {
            return new Plan(cells, cell, boughtIn, away, training);
        }
        if (index == OUTSIDE) {
            return new Plan(cells, shared, cell.parts(), away, training);
        }
        List<Cell> changed = new ArrayList<>(cells);
        changed.set(index, cell);
        return withCells(changed);
    }

    public Plan withCells(List<Cell> value) {
        return new Plan(value, shared, boughtIn, away, training);
    }

    public Plan withAway(List<Away> value) {
        return new Plan(cells, shared, boughtIn, value, training);
    }

    public Plan withTraining(List<Training> value) {
        return new Plan(cells, shared, boughtIn, away, value);
    }

    /** With one operation done in the given place, which may be its part's home. */
    public Plan withOperation(String part, String re, int place) {
        List<Away> changed = new ArrayList<>(away);
        changed.removeIf(each -> each.part().equals(part) && each.re().equals(re));
        if (place < 0 || !cells.get(place).parts().contains(part)) {
            changed.add(new Away(part, re, place));
        }
        return withAway(changed);
    }

    /**
     * Moves a part, or one copy of a resource, from a place that has it. A part takes along what it did at home, and is
     * bought in when it goes {@link #OUTSIDE}. Of a worker's copies the least trained goes, and keeps what it learned.
     */
    public Plan move(Item item, int from, int to) {
        if (item.kind() == Kind.PART) {
            return without(item, from, 0)
                    .with(item, to)
                    .withAway(away.stream()
                            .filter(each -> !each.part().equals(item.name())
                                    || (to != OUTSIDE && from != OUTSIDE && each.place() != to && each.place() != from))
                            .toList());
        }
        int copy = leastTrained(item, from);
        Plan taken = without(item, from, copy);
        List<Training> carried = new ArrayList<>(taken.training);
        learned(item, from, copy)
                .forEach(each -> carried.add(each.at(to, taken.cell(to).copies(item))));
        return taken.with(item, to).withTraining(carried);
    }

    /** With one more copy in a place. */
    public Plan with(Item item, int place) {
        return withCell(place, cell(place).with(item));
    }

    /** With one copy fewer in a place. What that copy had learned goes with it. */
    public Plan without(Item item, int place, int copy) {
        Plan taken = withCell(place, cell(place).without(item));
        if (item.kind() != Kind.WORKER || training.isEmpty()) {
            return taken;
        }
        return taken.withTraining(training.stream()
                .filter(each -> !each.isOf(item.name(), place) || each.copy() != copy)
                .map(each ->
                        each.isOf(item.name(), place) && each.copy() > copy ? each.at(place, each.copy() - 1) : each)
                .toList());
    }

    public Plan without(Training lesson) {
        return withTraining(
                training.stream().filter(each -> !each.equals(lesson)).toList());
    }

    /** The same plan, with cell {@code k} and all that refers to it at {@code newIndex[k]}. */
    public Plan renumbered(int[] newIndex) {
        List<Cell> ordered = new ArrayList<>(cells);
        for (int k = 0; k < newIndex.length; k++) {
            ordered.set(newIndex[k], cells.get(k));
        }
        IntUnaryOperator place = old -> old >= 0 && old < newIndex.length ? newIndex[old] : old;
        return new Plan(
                ordered,
                shared,
                boughtIn,
                away.stream()
                        .map(each -> new Away(each.part(), each.re(), place.applyAsInt(each.place())))
                        .toList(),
                training.stream()
                        .map(each -> each.at(place.applyAsInt(each.place()), each.copy()))
                        .toList());
    }

    /** How often each name of a kind stands in the whole plan. */
    Map<String, Integer> placed(Kind kind) {
        Map<String, Integer> counts = new HashMap<>();
        for (int place : placesAndOutside()) {
            cell(place).names(kind).forEach(name -> counts.merge(name, 1, Integer::sum));
        }
        return counts;
    }

    List<Integer> placesAndOutside() {
        return Stream.concat(places().stream(), Stream.of(OUTSIDE)).toList();
    }

    List<Training> learned(Item item, int place, int copy) {
        return item.kind() != Kind.WORKER
                ? List.of()
                : training.stream()
                        .filter(each -> each.isOf(item.name(), place) && each.copy() == copy)
                        .toList();
    }

    int leastTrained(Item item, int place) {
        int copies = cell(place).copies(item);
        return IntStream.range(0, copies)
                .mapToObj(n -> copies - 1 - n)
                .min(Comparator.comparingInt(copy -> learned(item, place, copy).size()))
                .orElse(0);
    }
}
