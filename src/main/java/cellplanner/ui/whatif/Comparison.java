package cellplanner.ui.whatif;

import cellplanner.files.Scenario;
import cellplanner.flow.Figures;
import cellplanner.flow.MadeAtHome;
import cellplanner.flow.Traffic;
import cellplanner.plan.BillLine;
import cellplanner.plan.Charge;
import cellplanner.plan.Duplicate;
import cellplanner.plan.Judge;
import cellplanner.plan.Judgement;
import cellplanner.plan.Plan;
import cellplanner.plant.Kind;
import cellplanner.plant.Plant;
import cellplanner.plant.Words;
import cellplanner.solver.Outcome;
import cellplanner.tables.Reading;
import cellplanner.ui.solve.PlanChange;
import cellplanner.ui.solve.PlanWords;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Scenarios side by side: a column for each, with the results above the inputs in which they differ. */
record Comparison(List<String> names, List<Line> results, List<Line> inputs) {
    private static final String NONE = "–";
    private static final int NAMES_SHOWN = 6;
    private static final int MOST_INPUTS = 15;

    /** @param best the columns to stress */
    record Line(String name, List<String> values, Set<Integer> best) {
        Line(String name, List<String> values) {
            this(name, values, Set.of());
        }
    }

    /** A scenario as read and judged. Its plant is null when its inputs have problems. */
    private record Column(
            Scenario scenario,
            @Nullable Plant plant,
            @Nullable Judgement judgement) {
        static Column of(Scenario scenario) {
            Plant plant = Reading.of(scenario.tables()).plant();
            Plan plan = scenario.plan();
            return new Column(scenario, plant, plant == null || plan == null ? null : Judge.judge(plant, plan));
        }

        /** The figures of a plan that breaks rules would only mislead. */
        @Nullable
        Judgement valid() {
            return judgement != null && judgement.valid() ? judgement : null;
        }

        String proof(Optional<Outcome> outcome) {
            Judgement plan = valid();
            return plan == null
                    ? NONE
                    : outcome.map(known -> PlanWords.proof(known, plan.plant().units()))
                            .orElse("Not known. Switch to it and solve.");
        }

        String state() {
            if (plant == null) {
                return "Inputs have problems";
            }
            if (judgement == null) {
                return "None";
            }
            return judgement.valid()
                    ? "Works, with " + Words.count(plant.cells(), "cell")
                    : "Breaks " + Words.count(judgement.violations().size(), "rule");
        }
    }

    /**
     * Reads and judges each scenario, so keep it off the window's thread.
     *
     * @param outcomes for each scenario, what a search has established
     */
    static Comparison of(List<Scenario> scenarios, List<Optional<Outcome>> outcomes) {
        List<Column> columns = scenarios.stream().map(Column::of).toList();
        List<Line> results = new ArrayList<>();
        results.add(new Line(
                "Cost", each(columns, plan -> plan.plant().units().money(plan.cost())), cheapest(columns)));
        Judgement first = columns.size() > 1 ? columns.get(0).valid() : null;
        if (first != null) {
            List<String> against = new ArrayList<>(
                    each(columns, plan -> PlanChange.between(first, plan).brief()));
            against.set(0, NONE);
            results.add(new Line("Against " + scenarios.get(0).name(), against));
        }
        results.add(new Line("Plan", columns.stream().map(Column::state).toList()));
        results.add(new Line(
                "Search",
                IntStream.range(0, columns.size())
                        .mapToObj(i -> columns.get(i).proof(outcomes.get(i)))
                        .toList()));
        for (Kind kind : Kind.resources()) {
            results.add(new Line(PlanWords.action(kind), each(columns, plan -> purchases(plan, kind))));
        }
        results.addAll(alternatives(columns));
        results.addAll(flow(columns));
        results.add(new Line("Tightest cell", each(columns, plan -> PlanWords.headroom(PlanWords.tightest(plan)))));
        if (scenarios.stream().anyMatch(scenario -> !scenario.note().isBlank())) {
            results.add(new Line("Note", scenarios.stream().map(Scenario::note).toList()));
        }
        return new Comparison(scenarios.stream().map(Scenario::name).toList(), results, inputs(columns));
    }

    private static List<String> each(List<Column> columns, Function<Judgement, String> text) {
        return columns.stream()
                .map(Column::valid)
                .map(plan -> plan == null ? NONE : text.apply(plan))
                .toList();
    }

    private static Set<Integer> cheapest(List<Column> columns) {
        TreeMap<BigDecimal, Set<Integer>> byCost = new TreeMap<>();
        for (int i = 0; i < columns.size(); i++) {
            Judgement plan = columns.get(i).valid();
            if (plan != null) {
                byCost.computeIfAbsent(plan.cost(), cost -> new HashSet<>()).add(i);
            }
        }
        return byCost.size() > 1 ? byCost.firstEntry().getValue() : Set.of();
    }

    private static String purchases(Judgement plan, Kind kind) {
        return names(PlanWords.namesWithCounts(
                plan.bill().lines(Charge.of(kind)).stream()
                        .map(line -> ((Duplicate) line.expense()).resource())
                        .toList(),
                kind));
    }

    /** A line for each other part of the bill that some scenario has. */
    private static List<Line> alternatives(List<Column> columns) {
        List<Line> lines = new ArrayList<>();
        for (Charge charge : List.of(Charge.TRAINING, Charge.TRIP, Charge.OUTSIDE, Charge.BOUGHT_IN)) {
            if (any(columns, plan -> !plan.bill().lines(charge).isEmpty())) {
                lines.add(new Line(charge.heading(), each(columns, plan -> charged(plan, charge))));
            }
        }
        if (any(
                columns,
                plan -> plan.plant().settings().budget() != null || plan.plant().hasAlternatives())) {
            lines.add(new Line(
                    "Paid once",
                    each(columns, plan -> plan.plant().units().money(plan.bill().paidOnce()))));
        }
        if (any(columns, plan -> plan.shared() != null)) {
            lines.add(new Line(
                    "Shared machines",
                    each(columns, plan -> names(Words.tally(plan.plan().shared().machines())))));
        }
        return lines;
    }

    private static String charged(Judgement plan, Charge charge) {
        List<BillLine> lines = plan.bill().lines(charge);
        return lines.isEmpty()
                ? "None"
                : plan.plant().units().money(plan.bill().total(charge)) + " · " + PlanWords.amount(charge, lines);
    }

    private static List<Line> flow(List<Column> columns) {
        List<Line> lines = new ArrayList<>();
        if (any(columns, plan -> plan.plant().hasAlternatives())) {
            lines.add(new Line(
                    "Made at home",
                    each(
                            columns,
                            plan -> MadeAtHome.of(plan.plant(), plan.plan()).describe())));
        }
        if (any(columns, plan -> Traffic.isKnown(plan.plant()))) {
            lines.add(new Line("Hand-offs", each(columns, Comparison::handOffs)));
        }
        return lines;
    }

    private static String handOffs(Judgement plan) {
        if (!Traffic.isKnown(plan.plant())) {
            return NONE;
        }
        Traffic today = Traffic.today(plan.plant());
        return Figures.text(Traffic.planned(plan).handOffs())
                + (today == null ? "" : " (today " + Figures.text(today.handOffs()) + ")");
    }

    private static boolean any(List<Column> columns, Predicate<Judgement> test) {
        return columns.stream().map(Column::valid).anyMatch(plan -> plan != null && test.test(plan));
    }

    private static String names(List<String> names) {
        return names.isEmpty() ? "None" : Words.list(names, NAMES_SHOWN);
    }

    private static List<Line> inputs(List<Column> columns) {
        List<Column> readable =
                columns.stream().filter(column -> column.plant() != null).toList();
        List<InputDifference> differences = InputDifference.among(readable.stream()
                .map(column -> Objects.requireNonNull(column.plant()))
                .toList());
        List<Line> lines = new ArrayList<>();
        for (InputDifference difference : differences.subList(0, Math.min(MOST_INPUTS, differences.size()))) {
            Deque<String> values = new ArrayDeque<>(difference.values());
            lines.add(new Line(
                    difference.name(),
                    columns.stream()
                            .map(column -> column.plant() == null ? NONE : values.remove())
                            .toList()));
        }
        if (differences.size() > MOST_INPUTS) {
            lines.add(new Line(
                    "and " + Words.number(BigDecimal.valueOf(differences.size() - MOST_INPUTS)) + " more",
                    Collections.nCopies(columns.size(), "")));
        }
        return lines;
    }
}
