package cellplanner.ui.plan;

import cellplanner.plan.CellReport;
import cellplanner.plan.Headroom;
import cellplanner.plan.Judgement;
import cellplanner.plan.Load;
import cellplanner.plant.Item;
import cellplanner.plant.Units;
import cellplanner.ui.solve.PlanWords;
import cellplanner.ui.whatif.Placement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A line of the Loads view: a cell's heading, or one of its machines or workers.
 *
 * @param load null for a heading
 */
record LoadLine(int cell, @Nullable Load load, String title, String figure, String detail, boolean bottleneck) {

    /** Cell by cell, machines before workers, and the busiest first. */
    static List<LoadLine> of(Judgement judgement) {
        Units units = judgement.plant().units();
        List<LoadLine> lines = new ArrayList<>();
        for (int k = 0; k < judgement.cells().size(); k++) {
            CellReport report = judgement.cells().get(k);
            Headroom headroom = report.headroom();
            lines.add(new LoadLine(
                    k, null, "Cell " + (k + 1), PlanWords.headroom(headroom), LoadWords.bottleneck(headroom), false));
            List<Load> loads = new ArrayList<>(report.loads());
            loads.sort(Comparator.comparing((Load load) -> load.resource().kind())
                    .thenComparingLong(load -> -Math.round(1000 * load.utilisation())));
            for (Load load : loads) {
                Item item = load.resource();
                boolean bottleneck = headroom != null
                        && headroom.kind() == item.kind()
                        && headroom.resources().contains(item.name());
                lines.add(new LoadLine(
                        k,
                        load,
                        LoadWords.name(load) + added(judgement, item, k),
                        LoadWords.amount(load, units),
                        LoadWords.byRe(load, units),
                        bottleneck));
            }
        }
        return lines;
    }

    private static String added(Judgement judgement, Item item, int cell) {
        long count = judgement.duplicates().stream()
                .filter(duplicate ->
                        duplicate.cell() == cell && duplicate.resource().equals(item))
                .count();
        return count == 0 ? "" : " (" + PlanWords.verb(item.kind()) + " " + count + ")";
    }

    @Nullable
    Placement placement() {
        return load == null ? null : new Placement(load.resource(), cell);
    }
}
