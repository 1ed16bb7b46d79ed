package cellplanner.files.report;

import cellplanner.files.Contents;
import cellplanner.files.Proof;
import cellplanner.flow.Flow;
import cellplanner.plan.BillLine;
import cellplanner.plan.Duplicate;
import cellplanner.plan.Judge;
import cellplanner.plan.Judgement;
import cellplanner.plan.NextBest;
import cellplanner.plan.Plan;
import cellplanner.plant.Item;
import cellplanner.plant.Plant;
import cellplanner.plant.Words;
import cellplanner.solver.Outcome;
import cellplanner.solver.Status;
import cellplanner.tables.Reading;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What the result sheets and the PDF report tell.
 *
 * @param name of the plant
 * @param bound proved: no valid plan costs less; zero when nothing is known of cheaper plans
 * @param nextBest for the lines of the bill that there was time for, dearest first
 */
public record Report(String name, LocalDate date, Flow flow, BigDecimal bound, Map<BillLine, NextBest> nextBest) {
    private static final Duration TIME_FOR_NEXT_BEST = Duration.ofSeconds(3);
    private static final int NAMES_SHOWN = 4;
    private static final double WIDEST_USEFUL_GAP = 0.5;

    /**
     * Takes up to a few seconds on a large plant.
     *
     * @param contents may hold the proof of an earlier search
     * @param outcome of the search that found the plan; null for one that was made or changed by hand
     */
    public static Report of(String name, Contents contents, Judgement judgement, @Nullable Outcome outcome) {
        Proof proof = contents.studies().proof();
        BigDecimal bound = proof != null && proof.holdsFor(judgement.plant()) ? proof.bound() : BigDecimal.ZERO;
        if (outcome != null && judgement.plan().equals(outcome.plan())) {
            bound = bound.max(outcome.status() == Status.OPTIMAL ? judgement.cost() : outcome.bound());
        }
        Flow flow = Flow.of(judgement);
        long deadline = System.nanoTime() + TIME_FOR_NEXT_BEST.toNanos();
        return new Report(
                name,
                LocalDate.now(ZoneId.systemDefault()),
                flow,
                // A plan below the bound shows that the bound is not about this plant.
                bound.compareTo(judgement.cost()) > 0 ? BigDecimal.ZERO : bound,
                NextBest.of(judgement, () -> System.nanoTime() - deadline > 0));
    }

    /** Null when there is no plan, or no plant to judge it for. */
    public static @Nullable Report of(String name, Contents contents) {
        Plant plant = Reading.of(contents.tables()).plant();
        Plan plan = contents.plan();
        return plant == null || plan == null ? null : of(name, contents, Judge.judge(plant, plan), null);
    }

    /** A plant goes by the name of its file: "Gear shop" for "Gear shop plan.xlsx". */
    public static String nameOf(Path file) {
        return nameOf(String.valueOf(file.getFileName()));
    }

    public static String nameOf(String fileName) {
        return fileName.replaceFirst(
                "(?i)(?<=.)( plan)?(\\.(xlsx|xlsm|xls|ods|csv|tsv|txt|xml|html?|mht|mhtml))?$", "");
    }

    public Judgement judgement() {
        return flow.judgement();
    }

    public Plant plant() {
        return judgement().plant();
    }

    public Plan plan() {
        return judgement().plan();
    }

    /** "3 March 2025". */
    public String dateInWords() {
        return date.format(DateTimeFormatter.ofPattern("d MMMM uuuu", Locale.ENGLISH));
    }

    /** No price is negative, so a valid plan that costs nothing needs no search to be proved. */
    public boolean proved() {
        return judgement().valid() && bound.compareTo(judgement().cost()) == 0;
    }

    /** How sure the answer is, in whole sentences. */
    public String certainty() {
        Judgement judgement = judgement();
        if (!judgement.valid()) {
            return "The plan breaks " + Words.count(judgement.violations().size(), "rule")
                    + ", so it cannot be carried out as it stands.";
        }
        if (proved()) {
            return "The plan keeps every rule. It is proved that no plan is cheaper.";
        }
        BigDecimal saving = nextBest.values().stream()
                .map(NextBest::extra)
                .filter(Objects::nonNull)
                .reduce(BigDecimal.ZERO, BigDecimal::min)
                .negate();
        if (saving.signum() > 0) {
            return "The plan keeps every rule, but it is not the cheapest. Another way saves "
                    + plant().units().money(saving) + ", so solve again before you decide.";
        }
        if (!hasUsefulBound()) {
            return "The plan keeps every rule. There may be a cheaper one.";
        }
        return "The plan keeps every rule. No plan costs less than "
                + plant().units().money(bound) + ", so it is at most " + Words.percentRoundedUp(gap())
                + " above the cheapest.";
    }

    /** A bound far below the cost says nothing of the plan, and reads as an error. */
    boolean hasUsefulBound() {
        return bound.signum() > 0 && gap() <= WIDEST_USEFUL_GAP;
    }

    private double gap() {
        return judgement()
                .cost()
                .subtract(bound)
                .divide(bound, MathContext.DECIMAL64)
                .doubleValue();
    }

    /** The judge's, and one for duplicates that still cost the 1 that stands for no price. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(judgement().warnings());
        List<String> unpriced = judgement().duplicates().stream()
                .map(Duplicate::resource)
                .filter(item -> plant().resource(item).cost().compareTo(BigDecimal.ONE) == 0)
                .map(Item::name)
                .distinct()
                .toList();
        if (!unpriced.isEmpty()) {
            warnings.add(
                    0,
                    "The cost is not what the plant would pay. There is no price for "
                            + Words.list(unpriced, NAMES_SHOWN) + ", so each duplicate counts as 1.");
        }
        return warnings;
    }

    /** Empty for a line that has none worked out. */
    public String nextBest(BillLine line) {
        NextBest next = nextBest.get(line);
        return next == null ? "" : next.sentence();
    }
}
