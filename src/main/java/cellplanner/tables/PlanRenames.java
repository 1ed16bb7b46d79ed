package cellplanner.tables;

import cellplanner.plan.Away;
import cellplanner.plan.Cell;
import cellplanner.plan.Plan;
import cellplanner.plan.Training;
import cellplanner.plant.Kind;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Carries the renaming of a part, machine, worker or RE into a plan. */
final class PlanRenames {
    private final Map<Kind, UnaryOperator<String>> items = new EnumMap<>(Kind.class);
    private final UnaryOperator<String> res;

    PlanRenames(Tables before, Tables after) {
        for (Kind kind : Kind.values()) {
            TableId id = TableId.of(kind);
            items.put(kind, renaming(before.stored(id).names(), after.stored(id).names()));
        }
        res = renaming(before.res(), after.res());
    }

    /** The same object where nothing in it was renamed. */
    Plan follow(Plan plan) {
        Plan followed = new Plan(
                plan.cells().stream().map(this::follow).toList(),
                follow(plan.shared()),
                follow(plan.cell(Plan.OUTSIDE)).parts(),
                plan.away().stream()
                        .map(each -> new Away(of(Kind.PART).apply(each.part()), res.apply(each.re()), each.place()))
                        .toList(),
                plan.training().stream()
                        .map(each -> new Training(
                                of(Kind.WORKER).apply(each.worker()), each.place(), each.copy(), res.apply(each.re())))
                        .toList());
        return followed.equals(plan) ? plan : followed;
    }

    private Cell follow(Cell cell) {
        Cell followed = cell;
        for (Kind kind : Kind.values()) {
            followed = followed.withNames(
                    kind, cell.names(kind).stream().map(of(kind)).toList());
        }
        return followed;
    }

    private UnaryOperator<String> of(Kind kind) {
        return items.getOrDefault(kind, UnaryOperator.identity());
    }

    /** An edit is a rename when it changes one name of a list, and nothing else in it. */
    private static UnaryOperator<String> renaming(List<String> old, List<String> now) {
        int[] changed = old.size() != now.size()
                ? new int[0]
                : IntStream.range(0, old.size())
                        .filter(row -> !old.get(row).equals(now.get(row)))
                        .toArray();
        return changed.length == 1 && Renames.isRename(old, now, changed[0])
                ? name -> name.equals(old.get(changed[0])) ? now.get(changed[0]) : name
                : UnaryOperator.identity();
    }
}
