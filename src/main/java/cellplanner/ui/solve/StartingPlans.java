package cellplanner.ui.solve;

import cellplanner.plan.Judge;
import cellplanner.plan.Judgement;
import cellplanner.plan.Plan;
import cellplanner.plant.Plant;
import java.math.BigDecimal;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/** Chooses the plan that a search starts from. */
final class StartingPlans {
    private static final int REMEMBERED = 12;

    private record Solved(Plant plant, Plan plan, BigDecimal cost) {}

    // The window's thread adds to it while a search reads it.
    private final List<Solved> recent = new CopyOnWriteArrayList<>();

    /** Keeps the cheapest valid plan seen for each of the last few plants. */
    void remember(Judgement judgement) {
        Solved known = known(judgement.plant());
        if (judgement.valid() && (known == null || judgement.cost().compareTo(known.cost()) <= 0)) {
            recent.remove(known);
            recent.add(0, new Solved(judgement.plant(), judgement.plan(), judgement.cost()));
            if (recent.size() > REMEMBERED) {
                recent.remove(REMEMBERED);
            }
        }
    }

    /** The current plan, unless this very plant has had a better one, so that typing an old value gives its plan. */
    @Nullable
    Plan choose(Plant plant, @Nullable Plan current) {
        Solved known = known(plant);
        boolean asGood = known == null
                || (current != null
                        && Judge.cost(plant, current).compareTo(known.cost()) <= 0
                        && Judge.violations(plant, current).isEmpty());
        return known == null || asGood ? current : CellNames.following(current, known.plan(), plant);
    }

    void clear() {
        recent.clear();
    }

    private @Nullable Solved known(Plant plant) {
        return recent.stream()
                .filter(solved -> solved.plant().equals(plant))
                .findFirst()
                .orElse(null);
    }
}
