package cellplanner.ui.solve;

import cellplanner.files.Proof;
import cellplanner.files.Scenario;
import cellplanner.plan.Judge;
import cellplanner.plan.Judgement;
import cellplanner.plan.Plan;
import cellplanner.plant.Plant;
import cellplanner.solver.Outcome;
import cellplanner.solver.Status;
import cellplanner.tables.Reading;
import cellplanner.ui.document.Document;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Carries the baseline and the proof into the workbook, and out of it again when it is reopened. */
final class KeptStudies {
    private record Bound(Plant plant, BigDecimal cost) {}

    private final Document document;
    private final Changes changes;
    private final Lane reading;
    private final Lane digesting;
    private @Nullable Bound noted;

    KeptStudies(Document document, Changes changes, Lane reading, Lane digesting) {
        this.document = document;
        this.changes = changes;
        this.reading = reading;
        this.digesting = digesting;
        changes.baselineVersion().addListener((property, was, now) -> {
            if (now != null) {
                Scenario baseline =
                        new Scenario("Baseline", "", now.tables(), now.shown().plan());
                document.keep(studies -> studies.withBaseline(baseline));
            }
        });
        document.outcomeProperty().addListener((property, was, outcome) -> note(outcome));
    }

    /** Another workbook has been opened. Its baseline comes back as soon as it has been read and judged. */
    void startOver() {
        noted = null;
        digesting.cancel();
        reading.cancel();
        Scenario stored = document.studies().baseline();
        if (stored != null) {
            reading.compute(() -> Optional.ofNullable(judged(stored)), found -> found.ifPresent(changes::setBaseline));
        }
    }

    /** Shows the workbook's own plan, with what was proved when it was saved, if the inputs are still the same. */
    Function<Judgement, ShownPlan> asSaved() {
        Proof proof = document.studies().proof();
        return judgement -> {
            if (proof == null
                    || !judgement.valid()
                    || judgement.cost().compareTo(proof.bound()) < 0
                    || !proof.holdsFor(judgement.plant())) {
                return ShownPlan.saved(judgement);
            }
            Status status = judgement.cost().compareTo(proof.bound()) == 0 ? Status.OPTIMAL : Status.FEASIBLE;
            Outcome outcome = new Outcome(
                    status, judgement.plan(), judgement.cost(), proof.bound(), 0, List.of(), null, null, null);
            return new ShownPlan(judgement, ShownPlan.Source.SAVED, outcome, null);
        };
    }

    private void note(@Nullable Outcome outcome) {
        Plant plant = document.plantProperty().get();
        if (outcome == null || plant == null || outcome.gap() == null) {
            return;
        }
        Bound bound = new Bound(plant, outcome.bound());
        if (!bound.equals(noted)) {
            noted = bound;
            digesting.compute(
                    () -> Proof.of(plant, bound.cost()), proof -> document.keep(studies -> studies.withProof(proof)));
        }
    }

    private static Changes.@Nullable Version judged(Scenario stored) {
        Plant plant = Reading.of(stored.tables()).plant();
        Plan plan = stored.plan();
        Judgement judgement = plant == null || plan == null ? null : Judge.judge(plant, plan);
        return judgement == null || !judgement.valid()
                ? null
                : new Changes.Version(ShownPlan.saved(judgement), stored.tables());
    }
}
