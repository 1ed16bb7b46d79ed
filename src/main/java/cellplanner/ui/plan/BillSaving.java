package cellplanner.ui.plan;

import cellplanner.plan.BillLine;
import cellplanner.plan.Charge;
import cellplanner.plan.Duplicate;
import cellplanner.plan.Judge;
import cellplanner.plan.Judgement;
import cellplanner.plant.Item;
import cellplanner.study.Fix;
import cellplanner.ui.solve.PlanWords;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A tried change to the inputs that lowers the bill. It stands under one line only, or it would seem to count twice.
 *
 * @param outcome ends the sentence that the fix begins
 * @param others the other purchases and hires that it does without
 */
record BillSaving(Fix fix, String outcome, BillLine line, List<BillLine> others) {
    /** It counts both plans' duplicates, so keep it off the window's thread. */
    static BillSaving of(Judgement before, Fix fix, BillLine line) {
        List<Item> gained = new ArrayList<>(Judge.added(fix.plant(), fix.plan()));
        List<Item> lost = new ArrayList<>(Judge.added(before.plant(), before.plan()));
        lost.removeIf(gained::remove);
        List<Item> unclaimed = new ArrayList<>(lost);
        List<BillLine> others = new ArrayList<>();
        for (BillLine each : Stream.concat(
                        Stream.of(line), before.bill().lines().stream().filter(other -> !other.equals(line)))
                .toList()) {
            if (each.expense() instanceof Duplicate duplicate
                    && unclaimed.remove(duplicate.resource())
                    && !each.equals(line)) {
                others.add(each);
            }
        }
        String outcome =
                (fix.description().contains(" to save ") ? "." : ", and this " + noun(line.charge()) + " goes away.")
                        + (lost.size() > 1 ? " It does without " + PlanWords.names(lost) + "." : "")
                        + (gained.isEmpty() ? "" : " " + PlanWords.shopping(gained) + " instead.");
        return new BillSaving(fix, outcome, line, others);
    }

    private static String noun(Charge charge) {
        return charge == Charge.MACHINE ? "purchase" : charge == Charge.WORKER ? "hire" : "cost";
    }
}
