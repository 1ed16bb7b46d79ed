package cellplanner.study;

import cellplanner.plan.Judge;
import cellplanner.plan.Plan;
import cellplanner.plan.Violation;
import cellplanner.plant.CapacityRule;
import cellplanner.plant.Plant;
import cellplanner.plant.Words;
import cellplanner.solver.Engine;
import cellplanner.solver.Outcome;
import cellplanner.solver.SolveOptions;
import cellplanner.solver.Solver;
import cellplanner.solver.Status;
import cellplanner.solver.cp.CpEngine;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Engines side by side: each runs on each plant, one at a time and with the same time limit. */
public record Comparison(List<Run> runs) {
    /**
     * One engine on one plant.
     *
     * @param overloadedCells cells of the plan whose work cannot really be shared out, which only the paper's rule allows
     * @param refusal why the engine cannot take the plant, and so was not run; null when it was
     */
    public record Run(
            String plant,
            Engine engine,
            Outcome outcome,
            int overloadedCells,
            @Nullable String refusal) {
        public Run(String plant, Engine engine, Outcome outcome, int overloadedCells) {
            this(plant, engine, outcome, overloadedCells, null);
        }

        /** The outcome's status, or "not run". */
        public String status() {
            return refusal == null ? outcome.status().label() : "not run";
        }

        /** The engine with the options that differ from its defaults: "cp, phase1, paper symmetry, 5,000 fails". */
        public String method() {
            List<String> words = new ArrayList<>(List.of(engine.name()));
            if (engine instanceof CpEngine cp) {
                if (cp.branching() != CpEngine.Branching.DEFAULT) {
                    words.add(cp.branching().label());
                }
                if (cp.symmetry() != CpEngine.Symmetry.DEFAULT) {
                    words.add((cp.symmetry() == CpEngine.Symmetry.NONE
                                    ? "no"
                                    : cp.symmetry().label()) + " symmetry");
                }
                if (cp.failLimit() != CpEngine.NO_FAIL_LIMIT) {
                    words.add(Words.count(cp.failLimit(), "fail"));
                }
            }
            return String.join(", ", words);
        }
    }

    /**
     * One engine over all the plants that it can take.
     *
     * @param cheapest plants on which no other engine found a cheaper plan than this one's
     * @param seconds the geometric mean
     * @param overloaded plans with an overloaded cell
     */
    public record Total(String method, int plants, long proved, long cheapest, double seconds, long overloaded) {}

    public Comparison {
        runs = List.copyOf(runs);
    }

    /** Blocks until every run has ended, or {@code stop} ends the current one. Plants go by name. */
    public static Comparison of(
            Map<String, Plant> plants,
            List<Engine> engines,
            SolveOptions options,
            BooleanSupplier stop,
            Consumer<Run> progress) {
        warmUp(engines, options, stop);
        List<Run> runs = new ArrayList<>();
        plants.forEach((name, plant) -> {
            for (Engine engine : engines) {
                if (!stop.getAsBoolean()) {
                    Run run = run(name, plant, options.withEngine(engine), stop);
                    runs.add(run);
                    progress.accept(run);
                }
            }
        });
        return new Comparison(runs);
    }

    public List<Total> totals() {
        return made().map(Run::engine).distinct().map(this::total).toList();
    }

    private static Run run(String name, Plant plant, SolveOptions options, BooleanSupplier stop) {
        Engine engine = options.engine();
        Optional<String> refusal = engine instanceof CpEngine ? CpEngine.whyUnsuitable(plant) : Optional.empty();
        if (refusal.isPresent()) {
            return new Run(name, engine, Outcome.UNTRIED, 0, refusal.get());
        }
        Outcome outcome = Solver.solve(plant, options, stop, improved -> {});
        Plan plan = outcome.plan();
        return new Run(name, engine, outcome, plan == null ? 0 : overloadedCells(plant, plan), null);
    }

    private Stream<Run> made() {
        return runs.stream().filter(run -> run.refusal() == null);
    }

    private Total total(Engine engine) {
        List<Run> own = made().filter(run -> run.engine().equals(engine)).toList();
        double meanLog = own.stream()
                .mapToDouble(run -> Math.log(run.outcome().seconds()))
                .average()
                .orElseThrow();
        return new Total(
                own.get(0).method(),
                own.size(),
                own.stream()
                        .map(run -> run.outcome().status())
                        .filter(status -> status == Status.OPTIMAL || status == Status.INFEASIBLE)
                        .count(),
                own.stream().filter(this::cheapest).count(),
                Math.exp(meanLog),
                own.stream().filter(run -> run.overloadedCells() > 0).count());
    }

    private boolean cheapest(Run run) {
        BigDecimal cost = run.outcome().cost();
        return cost != null
                && runs.stream()
                        .filter(other -> other.plant().equals(run.plant()))
                        .allMatch(other -> {
                            BigDecimal rival = other.outcome().cost();
                            return rival == null || cost.compareTo(rival) <= 0;
                        });
    }

    /** Otherwise the first run of each engine would pay for loading and compiling it. */
    private static void warmUp(List<Engine> engines, SolveOptions options, BooleanSupplier stop) {
        Plant plant = Generator.plant(Recipe.of(Recipe.Style.PAPER, new Recipe.Counts(10, 7, 6, 8, 2), 0));
        for (Engine engine : engines) {
            Solver.solve(plant, options.withEngine(engine).withTimeLimit(Duration.ofMillis(500)), stop, improved -> {});
        }
    }

    private static int overloadedCells(Plant plant, Plan plan) {
        Plant exact = plant.withSettings(plant.settings().withCapacityRule(CapacityRule.EXACT));
        return (int) Judge.violations(exact, plan).stream()
                .mapToInt(Violation::cell)
                .distinct()
                .count();
    }
}
