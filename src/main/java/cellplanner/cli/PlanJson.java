package cellplanner.cli;

import cellplanner.plan.Away;
import cellplanner.plan.Cell;
import cellplanner.plan.Duplicate;
import cellplanner.plan.Judgement;
import cellplanner.plan.Plan;
import cellplanner.plan.Training;
import cellplanner.plan.Violation;
import cellplanner.plant.Kind;
import cellplanner.solver.Outcome;
import cellplanner.solver.Status;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Plans and searches as JSON. Cells are numbered from 1. */
final class PlanJson {
    private PlanJson() {}

    static ObjectNode search(Outcome outcome) {
        ObjectNode json = Json.object()
                .put("status", outcome.status().label())
                .put("cost", number(outcome.cost()))
                .put("bound", outcome.status() == Status.INFEASIBLE ? null : number(outcome.bound()))
                .put("gap", outcome.gap())
                .put("seconds", seconds(outcome.seconds()));
        json.set(
                "improvements",
                Json.array(
                        outcome.improvements(),
                        step -> Json.object()
                                .put("seconds", seconds(step.seconds()))
                                .put("cost", number(step.cost()))));
        Outcome.ModelSize model = outcome.model();
        if (model != null) {
            json.putObject("model").put("variables", model.variables()).put("constraints", model.constraints());
        }
        if (outcome.fails() != null) {
            json.put("fails", outcome.fails());
        }
        return json;
    }

    /** The plan, its bill and what is wrong with it. Every list is there but empty when there is no plan. */
    static ObjectNode plan(@Nullable Findings findings) {
        Judgement judgement = findings == null ? null : findings.judgement();
        Plan plan = judgement == null ? new Plan(List.of()) : judgement.plan();
        ObjectNode json = Json.object();
        ArrayNode cells = json.putArray("cells");
        for (int k = 0; findings != null && k < plan.cells().size(); k++) {
            cells.add(cell(plan.cell(k)).<ObjectNode>setAll(FlowOutput.line(findings.flow(), k)));
        }
        json.set("duplicates", Json.array(judgement == null ? List.of() : judgement.duplicates(), PlanJson::duplicate));
        json.set("away", Json.array(plan.away(), PlanJson::away));
        json.set("training", Json.array(plan.training(), PlanJson::training));
        json.set("boughtIn", Json.strings(plan.boughtIn()));
        json.set("shared", names(plan.shared(), Kind.resources()));
        json.set("bill", findings == null ? json.arrayNode() : bill(findings));
        json.setAll(FlowOutput.totals(findings == null ? null : findings.flow()));
        json.set(
                "reasons",
                Json.strings(
                        judgement == null
                                ? List.of()
                                : judgement.violations().stream()
                                        .map(Violation::message)
                                        .toList()));
        json.set("warnings", Json.strings(judgement == null ? List.of() : judgement.warnings()));
        return json;
    }

    static @Nullable BigDecimal number(@Nullable BigDecimal value) {
        return value == null ? null : value.stripTrailingZeros();
    }

    static BigDecimal seconds(double seconds) {
        return BigDecimal.valueOf(seconds).setScale(3, RoundingMode.HALF_UP);
    }

    private static ObjectNode cell(Cell cell) {
        ObjectNode json = names(cell, List.of(Kind.values()));
        return cell.name().isEmpty() ? json : json.put("name", cell.name());
    }

    private static ObjectNode names(Cell cell, List<Kind> kinds) {
        ObjectNode json = Json.object();
        kinds.forEach(kind -> json.set(kind.noun() + "s", Json.strings(cell.names(kind))));
        return json;
    }

    private static ObjectNode duplicate(Duplicate duplicate) {
        ObjectNode json = Json.object()
                .put("kind", duplicate.resource().kind().noun())
                .put("name", duplicate.resource().name());
        return at(duplicate.cell(), json).put("cost", number(duplicate.cost())).put("reason", duplicate.reason());
    }

    private static ObjectNode away(Away away) {
        return at(away.place(), Json.object().put("part", away.part()).put("re", away.re()));
    }

    private static ObjectNode training(Training training) {
        return at(training.place(), Json.object().put("worker", training.worker()))
                .put("copy", training.copy() + 1)
                .put("re", training.re());
    }

    private static ArrayNode bill(Findings findings) {
        return Json.array(
                findings.judgement().bill().lines(),
                line -> Json.object()
                        .put("kind", line.charge().key())
                        .put("cost", number(line.cost()))
                        .put("reason", findings.reason(line)));
    }

    private static ObjectNode at(int place, ObjectNode json) {
        return switch (place) {
            case Plan.SHARED -> json.put("cell", "shared");
            case Plan.OUTSIDE -> json.put("cell", "outside");
            default -> json.put("cell", place + 1);
        };
    }
}
