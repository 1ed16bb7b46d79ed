package cellplanner.cli;

import cellplanner.files.FileProblem;
import cellplanner.plan.Judge;
import cellplanner.plan.Judgement;
import cellplanner.plan.Plan;
import cellplanner.plant.Plant;
import cellplanner.plant.Words;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;

@Command(name = "check", description = "Judge and cost the workbook's Plan sheet.")
final class CheckCommand extends PlantCommand {

    CheckCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    int run() throws FileProblem {
        Input input = open();
        Plant plant = input.plant(terminal);
        Plan plan = input.plan();
        long started = System.nanoTime();
        Judgement judgement = Judge.judge(plant, plan);

        ObjectNode json = Json.object()
                .put("status", judgement.valid() ? "feasible" : "invalid")
                .put("cost", PlanJson.number(judgement.cost()))
                .putNull("bound")
                .put("seconds", PlanJson.seconds((System.nanoTime() - started) / 1e9));
        json.putArray("improvements");
        Findings findings = Findings.of(judgement, terminal);
        json.setAll(PlanJson.plan(findings));
        String verdict = judgement.valid()
                ? "The plan is valid"
                : "The plan breaks " + Words.count(judgement.violations().size(), "rule");
        List<String> text =
                new ArrayList<>(List.of(verdict + " and costs " + plant.units().money(judgement.cost()) + "."));
        text.addAll(PlanText.lines(findings));
        FixOutput.addOffers(findings, terminal, json, text);
        print(json, text);
        return judgement.valid() ? Exit.DONE : Exit.NO_VALID_PLAN;
    }
}
