package cellplanner.cli;

import cellplanner.files.FileProblem;
import cellplanner.flow.MadeAtHome;
import cellplanner.plan.Bill;
import cellplanner.plan.Charge;
import cellplanner.plan.Duplicate;
import cellplanner.plan.Judge;
import cellplanner.plan.Judgement;
import cellplanner.plan.Plan;
import cellplanner.plant.Item;
import cellplanner.plant.Plant;
import cellplanner.plant.Words;
import cellplanner.solver.Outcome;
import cellplanner.solver.SolveOptions;
import cellplanner.solver.Status;
import cellplanner.study.Sweep;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "sweep", description = "Solve the plant for each value of one input.")
final class SweepCommand extends PlantCommand {

    @Option(
            names = "--vary",
            order = 1,
            required = true,
            paramLabel = "INPUT=VALUES",
            description = "'Cells=2..6', 'Demand=80%%..140%%:10%%', 'Capacity of NAME=1500,1760,3520',"
                    + " 'Trip cost=0,10,50,never' or 'Budget=0..80000'.")
    private String vary = "";

    @Option(names = "--out", order = 2, paramLabel = "X.xlsx", description = "Also write the table to a workbook.")
    private @Nullable Path out;

    @Mixin
    private EngineOptions engine = new EngineOptions();

    SweepCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    int run() throws FileProblem {
        OutputFile.check(out, ".xlsx");
        OutputFile.keep(out, List.of(file()));
        SolveOptions options = engine.options(terminal);
        Sweep sweep = parse(open().plant(terminal));
        sweep.points().forEach(point -> engine.check(point.plant()));
        Set<BigDecimal> announced = new HashSet<>();
        List<Sweep.Point> points = sweep.run(
                options,
                terminal::stopped,
                now -> now.stream()
                        .filter(point -> point.outcome() != null && announced.add(point.value()))
                        .forEach(point ->
                                terminal.err().println(announced.size() + " of " + now.size() + ": " + point.label())));

        ObjectNode json = Json.object().put("vary", sweep.title());
        ArrayNode jsonPoints = json.putArray("points");
        List<List<Object>> rows = new ArrayList<>();
        boolean alternatives = points.stream().anyMatch(point -> point.plant().hasAlternatives());
        for (Sweep.Point point : points) {
            // Ctrl+C may have kept the sweep from reaching this value.
            Outcome outcome = Objects.requireNonNullElse(point.outcome(), Outcome.UNTRIED);
            Plan plan = outcome.plan();
            Judgement judgement = plan == null ? null : Judge.judge(point.plant(), plan);
            jsonPoints.add(json(point, outcome, judgement));
            rows.add(row(point, outcome, judgement, alternatives));
        }
        List<String> headers = new ArrayList<>(List.of(sweep.title(), "Status", "Cost", "Bound"));
        headers.addAll(alternatives ? List.of("Spent", "Parts at home", "Hours at home") : List.of());
        headers.add("What it pays for, or why there is no plan");
        Listing listing = new Listing("Sweep", headers, rows);
        List<String> text = new ArrayList<>(listing.lines());
        text.addAll(List.of("", "Each was solved with " + points.get(0).limits() + "."));
        if (alternatives) {
            text.add("Spent is on machines, hires and training.");
        }
        print(json, text);
        if (out != null) {
            Listing.write(List.of(listing), out);
            terminal.err().println("Wrote " + out);
        }
        return Exit.DONE;
    }

    private Sweep parse(Plant plant) {
        try {
            return Sweep.parse(plant, vary);
        } catch (IllegalArgumentException refused) {
            throw new BadInput("--vary: " + refused.getMessage());
        }
    }

    private ObjectNode json(Sweep.Point point, Outcome outcome, @Nullable Judgement judgement) {
        ObjectNode json = Json.object()
                .put("value", point.withoutTrips() ? null : PlanJson.number(point.value()))
                .put("label", point.label())
                .put("limits", point.limits())
                .put("spent", PlanJson.number(point.spent()))
                .put("paidOnce", PlanJson.number(point.paidOnce()));
        json.setAll(PlanJson.search(outcome));
        json.setAll(PlanJson.plan(judgement == null ? null : Findings.of(judgement, terminal)));
        return json.set("reasons", Json.strings(point.reasons()));
    }

    private static List<Object> row(
            Sweep.Point point, Outcome outcome, @Nullable Judgement judgement, boolean alternatives) {
        List<Object> row = new ArrayList<>(List.of(
                point.label(),
                outcome.status().label(),
                Objects.requireNonNullElse(outcome.cost(), ""),
                outcome.status() == Status.INFEASIBLE ? "" : outcome.bound()));
        if (alternatives) {
            row.add(Objects.requireNonNullElse(point.spent(), ""));
            row.add(percent(point.partsMadeAtHome()));
            row.add(percent(point.madeAtHome()));
        }
        row.add(judgement == null ? String.join(" ", point.reasons()) : bill(judgement));
        return row;
    }

    private static String percent(@Nullable Double share) {
        return share == null ? "" : MadeAtHome.percent(share);
    }

    /** The duplicates by name, then the total of each other kind of line. */
    private static String bill(Judgement judgement) {
        List<String> entries = new ArrayList<>(Words.tally(judgement.duplicates().stream()
                .map(Duplicate::resource)
                .map(Item::name)
                .toList()));
        Bill bill = judgement.bill();
        for (Charge charge : EnumSet.complementOf(EnumSet.of(Charge.MACHINE, Charge.WORKER))) {
            if (!bill.lines(charge).isEmpty()) {
                entries.add(charge.heading().toLowerCase(Locale.ROOT) + " "
                        + judgement.plant().units().money(bill.total(charge)));
            }
        }
        return String.join(", ", entries);
    }
}
