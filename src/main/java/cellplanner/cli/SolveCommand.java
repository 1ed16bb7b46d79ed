package cellplanner.cli;

import cellplanner.files.FileProblem;
import cellplanner.plan.Judge;
import cellplanner.plan.Plan;
import cellplanner.plant.Plant;
import cellplanner.plant.Units;
import cellplanner.plant.Words;
import cellplanner.solver.Outcome;
import cellplanner.solver.SolveOptions;
import cellplanner.solver.Solver;
import cellplanner.solver.Status;
import cellplanner.solver.auto.HeadroomSearch;
import cellplanner.study.Diagnosis;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "solve", description = "Find a plan and print it. Ctrl+C stops the search and keeps the best plan.")
final class SolveCommand extends PlantCommand {
    /** A proof that comes at the very end of the time limit still gets explained. */
    private static final double LEAST_DIAGNOSIS_SECONDS = 2;

    /** A bound far below the cost says nothing of the plan, and reads as an error. */
    private static final double WIDEST_GAP_TOLD = 1;

    @Option(
            names = "--out",
            order = 1,
            paramLabel = "X.xlsx",
            description = "Export the plan, with the inputs, to a workbook.")
    private @Nullable Path out;

    @Option(names = "--clean", order = 1, description = "With --out: leave out your own sheets, formulas and formats.")
    private boolean clean;

    @Option(
            names = "--from-plan",
            order = 2,
            description = "Start from the workbook's Plan sheet, and move as little as possible.")
    private boolean fromPlan;

    @Mixin
    private EngineOptions engine = new EngineOptions();

    SolveCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    int run() throws FileProblem {
        SolveOptions options = engine.options(terminal);
        Input input = open();
        Plant plant = input.plant(terminal);
        engine.check(plant);
        if (out != null) {
            input.checkExport(out, clean);
        }
        Outcome outcome = Solver.solve(
                plant,
                options.withStart(fromPlan ? input.plan() : null),
                terminal::stopped,
                new Progress(terminal, plant.units()));
        if (engine.isDefault() && !fromPlan) {
            outcome = HeadroomSearch.widen(plant, outcome, options, terminal::stopped);
        }

        Plan plan = outcome.plan();
        Findings findings = plan == null ? null : Findings.of(Judge.judge(plant, plan), terminal);
        ObjectNode json = PlanJson.search(outcome).setAll(PlanJson.plan(findings));
        List<String> text = new ArrayList<>(List.of(verdict(outcome, plant.units())));
        if (findings != null) {
            text.addAll(PlanText.lines(findings));
        } else if (outcome.status() == Status.INFEASIBLE) {
            explain(plant, options.timeLimit().toMillis() / 1e3 - outcome.seconds(), json, text);
        } else {
            showClosest(plant, outcome.closest(), json, text);
        }
        FixOutput.addOffers(findings, terminal, json, text);
        print(json, text);

        if (out != null) {
            if (findings != null) {
                input.export(findings.judgement(), outcome, out, clean, terminal);
            }
            terminal.err().println(findings != null ? "Wrote " + out : "There is no plan to write to " + out);
        }
        return Exit.of(outcome.status());
    }

    private static String verdict(Outcome outcome, Units units) {
        String cost = units.money(Objects.requireNonNullElse(outcome.cost(), BigDecimal.ZERO));
        Double gap = outcome.gap();
        String sentence = switch (outcome.status()) {
            case OPTIMAL -> "The plan costs " + cost + ", which is proved the cheapest possible.";
            case FEASIBLE ->
                "The best plan found costs " + cost + ". "
                        + (gap == null || gap > WIDEST_GAP_TOLD
                                ? "A cheaper one may exist."
                                : "None can cost less than " + units.money(outcome.bound()) + ", so it is at most "
                                        + Words.percentRoundedUp(gap) + " above the cheapest possible.");
            case INFEASIBLE -> "No plan is possible.";
            case UNKNOWN -> "No plan was found, but one may exist. Allow the search longer, or loosen a limit.";
        };
        return sentence + System.lineSeparator() + "Status: " + outcome.status().label() + ", after "
                + Progress.seconds(outcome);
    }

    private void explain(Plant plant, double secondsLeft, ObjectNode json, List<String> text) {
        long started = System.nanoTime();
        double allowed = Math.max(secondsLeft, LEAST_DIAGNOSIS_SECONDS);
        Diagnosis diagnosis =
                Diagnosis.of(plant, () -> terminal.stopped() || (System.nanoTime() - started) / 1e9 > allowed);
        json.set("reasons", Json.strings(diagnosis.reasons()));
        text.addAll(PlanText.section("Why", diagnosis.reasons()));
        FixOutput.addFixes(diagnosis.fixes(), json, text);
    }

    private void showClosest(Plant plant, @Nullable Plan closest, ObjectNode json, List<String> text) {
        if (closest != null) {
            Findings findings = Findings.of(Judge.judge(plant, closest), terminal);
            json.set("closest", PlanJson.plan(findings));
            text.add("");
            text.add("The closest plan, which is not valid, follows.");
            text.addAll(PlanText.lines(findings));
        }
    }
}
