package cellplanner.ui.plan;

import cellplanner.plan.CellReport;
import cellplanner.plan.Headroom;
import cellplanner.plan.Judgement;
import cellplanner.plan.Load;
import cellplanner.plan.Training;
import cellplanner.plant.Units;
import cellplanner.ui.solve.PlanWords;
import cellplanner.ui.whatif.Placement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A line of the Loads view: the heading of a cell or of the shared area, or one of its machines or workers.
 *
 * @param load null for a heading
 */
record LoadLine(int cell, @Nullable Load load, String title, String figure, String detail, boolean bottleneck) {

    /** Place by place, machines before workers, and the busiest first. */
    static List<LoadLine> of(Judgement judgement) {
        Units units = judgement.plant().units();
        List<LoadLine> lines = new ArrayList<>();
        for (int k : judgement.places()) {
            CellReport report = judgement.report(k);
            Headroom headroom = report.headroom();
            lines.add(new LoadLine(
                    k,
                    null,
                    judgement.plan().title(k),
                    PlanWords.headroom(headroom),
                    LoadWords.bottleneck(headroom),
                    false));
            List<Load> loads = new ArrayList<>(report.loads());
            loads.sort(Comparator.comparing((Load load) -> load.resource().kind())
                    .thenComparing(LoadWords.busiestFirst(headroom)));
            for (Load load : loads) {

                lines.add(new LoadLine(
                        k,
                        load,
                        LoadWords.name(load) + added(judgement, new Placement(load.resource(), k)),
                        LoadWords.amount(load, units),
                        LoadWords.byRe(load, units),
                        LoadWords.isBottleneck(load, headroom)));
            }
        }
        return lines;
    }

    /** " (hire 1, learns Grinding)". */
    private static String added(Judgement judgement, Placement placement) {
        List<String> clauses = new ArrayList<>();
        int count = LoadWords.duplicates(judgement, placement).size();
        List<Training> training = LoadWords.training(judgement.plan(), placement);
        if (count > 0) {
            clauses.add(PlanWords.verb(placement.item().kind()) + " " + count);
        }
        if (!training.isEmpty()) {
            clauses.add("learns " + LoadWords.lessons(training));
        }
        return clauses.isEmpty() ? "" : " (" + String.join(", ", clauses) + ")";
    }

    @Nullable
    Placement placement() {
        return load == null ? null : new Placement(load.resource(), cell);
    }
}
