package cellplanner.ui.solve;

import cellplanner.plan.Headroom;
import cellplanner.plan.Judge;
import cellplanner.plan.Judgement;
import cellplanner.plan.Plan;
import cellplanner.plant.Plant;
import cellplanner.plant.Words;
import cellplanner.solver.Outcome;
import cellplanner.solver.SolveOptions;
import cellplanner.solver.auto.HeadroomSearch;
import cellplanner.ui.theme.Nodes;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a plan of the same cost with much more headroom. A search after an edit moves as little as it can, so a run
 * of edits can leave one cell full while the next stands idle.
 */
public final class BalanceOffers {
    /** The plan must have stood this long, so that the search takes no time from edits or from opening a workbook. */
    private static final Duration PAUSE = Duration.ofSeconds(1);

    /** Each search for headroom is short, and one good offer is better than several in a row. */
    private static final int MOST_ROUNDS = 3;

    /** A cell must gain this much room for growth, and at least half of what it has. */
    private static final double LEAST_GAIN = 0.05;

    /** A cell with this much room is at ease already. */
    private static final double AMPLE = 0.5;

    /** A search's result, with words on what is better about it and how much it moves. */
    public record Offer(Outcome outcome, String words) {}

    private final Planner planner;
    private final Lane lane;
    private final ReadOnlyObjectWrapper<@Nullable Offer> offer = new ReadOnlyObjectWrapper<>();
    private @Nullable Judgement considered;

    /** The last plan that the user took from an offer, or kept in spite of one. It gets no further offer. */
    private @Nullable Plan chosen;

    private @Nullable Plant chosenFor;

    public BalanceOffers(Planner planner) {
        this.planner = planner;
        lane = planner.lane("balance");
        Nodes.onChange(
                this::consider,
                planner.shownProperty(),
                planner.searchingProperty(),
                planner.outOfDateProperty(),
                planner.noPlanProperty());
    }

    public ReadOnlyObjectProperty<@Nullable Offer> offerProperty() {
        return offer.getReadOnlyProperty();
    }

    /** Shows the offered plan, as one step to undo. What was proved about the cost holds for it too. */
    public void accept() {
        Offer taken = offer.get();
        if (taken != null) {
            withdraw();
            chosen = taken.outcome().plan();
            chosenFor = planner.plant();
            planner.adopt(
                    "balancing", tables -> tables, chosen, judgement -> ShownPlan.found(judgement, taken.outcome()));
        }
    }

    /** Offers nothing more for the plan on screen. */
    public void decline() {
        withdraw();
        chosen = planner.plan();
        chosenFor = planner.plant();
    }

    private void withdraw() {
        lane.cancel();
        offer.set(null);
    }

    /** A plan that the user is arranging by hand is left in peace. */
    private void consider() {
        ShownPlan shown = planner.shownProperty().get();
        boolean settled = !planner.searchingProperty().get()
                && !planner.outOfDateProperty().get()
                && planner.noPlanProperty().get() == null;
        Judgement now = settled && shown != null && shown.judgement().valid() && shown.source() != ShownPlan.Source.HAND
                ? shown.judgement()
                : null;
        if (Objects.equals(now, considered)) {
            return;
        }
        considered = now;
        withdraw();
        if (shown != null
                && now != null
                && !(now.plan().equals(chosen) && now.plant().equals(chosenFor))
                && growths(now).stream().anyMatch(growth -> growth < AMPLE)) {
            search(shown);
        }
    }

    private void search(ShownPlan shown) {
        Judgement now = shown.judgement();
        Plant plant = now.plant();
        SolveOptions options = SolveOptions.defaults()
                .withThreads(planner.settings().optionsFor(plant).threads());
        lane.start(job -> {
            if (job.outlasts(PAUSE)) {
                Outcome wider = widened(
                        plant,
                        Objects.requireNonNullElseGet(
                                shown.outcome(), () -> Outcome.UNTRIED.improvedBy(plant, now.plan())),
                        options,
                        job::cancelled);
                words(now, Judge.judge(plant, Objects.requireNonNull(wider.plan())))
                        .ifPresent(words -> job.deliver(() -> offer.set(new Offer(wider, words))));
            }
        });
    }

    private static Outcome widened(Plant plant, Outcome known, SolveOptions options, BooleanSupplier stop) {
        Outcome widest = known;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            Outcome wider = HeadroomSearch.widen(plant, widest, options, stop);
            if (wider.equals(widest)) {
                break;
            }
            widest = wider;
        }
        return widest;
    }

    /** Sets the cells against each other from the tightest up. Empty unless one gains much and no tighter one loses. */
    static Optional<String> words(Judgement now, Judgement other) {
        List<Double> before = growths(now);
        List<Double> after = growths(other);
        if (!other.valid() || other.cost().compareTo(now.cost()) > 0) {
            return Optional.empty();
        }
        for (int n = 0;
                n < Math.min(before.size(), after.size()) && before.get(n) < AMPLE && after.get(n) >= before.get(n);
                n++) {
            // Half a point of slack, since both are whole percentages held as doubles.
            if (after.get(n) - before.get(n) + 0.005 >= Math.max(LEAST_GAIN, before.get(n) / 2)) {
                PlanChange change = PlanChange.between(now, other);
                return Optional.of("A plan "
                        + (change.cost().signum() == 0 ? "of the same cost" : "that costs " + change.costText())
                        + " is better balanced. In "
                        + (n == 0 ? "its tightest cell" : "one of its cells")
                        + ", demand can grow " + Words.percent(after.get(n)) + " instead of "
                        + Words.percent(before.get(n)) + ", with "
                        + Words.count(change.moved(), "item") + " moved.");
            }
        }
        return Optional.empty();
    }

    /** Of the places that a capacity limits, the tightest first. */
    private static List<Double> growths(Judgement judgement) {
        return judgement.places().stream()
                .map(place -> judgement.report(place).headroom())
                .filter(Objects::nonNull)
                .map(Headroom::safeGrowth)
                .sorted()
                .toList();
    }
}
