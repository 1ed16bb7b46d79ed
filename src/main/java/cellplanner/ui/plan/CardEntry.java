package cellplanner.ui.plan;

import cellplanner.plan.Away;
import cellplanner.plan.Duplicate;
import cellplanner.plan.Load;
import cellplanner.plan.Move;
import cellplanner.plan.Plan;
import cellplanner.plan.Training;
import cellplanner.plan.Whereabouts;
import cellplanner.plant.Item;
import cellplanner.plant.Units;
import cellplanner.plant.Words;
import cellplanner.ui.solve.PlanWords;
import cellplanner.ui.whatif.Placement;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One line or chip of a card: a machine, a worker, a part, or an operation that visits.
 *
 * @param load null for a part or an operation
 * @param movedFrom its place before the last change, or {@link Move#NOWHERE}
 * @param away the operations of a part that are not done at home
 * @param training what the copies of a worker learn
 */
record CardEntry(
        Movable what,
        @Nullable Load load,
        List<Duplicate> duplicates,
        boolean pinned,
        int movedFrom,
        List<Away> away,
        List<Training> training) {
    private static final int NAMES_SHOWN = 4;

    Placement placement() {
        return what.placement();
    }

    boolean moved() {
        return movedFrom != Move.NOWHERE;
    }

    /** "2 × Lathe", "Shaft", or "Shaft · Grinding" for a visitor. */
    String label() {
        return load != null ? LoadWords.name(load) : what.item().name() + (what.re() == null ? "" : " · " + what.re());
    }

    /** A selected part stands for all its operations, and a part's chip for those that it does at home. */
    boolean standsFor(@Nullable Item item, @Nullable String re) {
        return what.item().equals(item)
                && (re == null
                        || (what.re() == null
                                ? away.stream().noneMatch(each -> each.re().equals(re))
                                : re.equals(what.re())));
    }

    /** Everything known about it, for the selection bar and for screen readers. */
    String describe(Plan plan, Units units) {
        List<String> clauses = new ArrayList<>(List.of(where(plan)));
        if (load != null) {
            clauses.add(LoadWords.amount(load, units));
        }
        if (pinned) {
            clauses.add("pinned");
        }
        if (moved()) {
            clauses.add(movedFrom == Plan.OUTSIDE ? "was outside" : "was in " + plan.mention(movedFrom));
        }
        if (!away.isEmpty()) {
            clauses.add("goes "
                    + Words.list(
                            away.stream()
                                    .map(each -> "to " + PlanWords.place(plan, each.place()) + " for " + each.re())
                                    .toList(),
                            NAMES_SHOWN));
        }
        if (!training.isEmpty()) {
            clauses.add("learns " + LoadWords.lessons(training));
        }
        if (!duplicates.isEmpty()) {
            clauses.add(LoadWords.price(duplicates, units));
            clauses.add(duplicates.get(0).reason());
        }
        return String.join(" · ", clauses);
    }

    private String where(Plan plan) {
        int place = what.place();
        if (what.re() == null) {
            return place == Plan.OUTSIDE
                    ? "Part that is bought in"
                    : what.item().kind().label() + " in " + plan.mention(place);
        }
        return "Operation " + (place == Plan.OUTSIDE ? "at a supplier" : "in " + plan.mention(place))
                + " · its part is from "
                + plan.mention(Whereabouts.of(plan).home(what.item().name()));
    }
}
