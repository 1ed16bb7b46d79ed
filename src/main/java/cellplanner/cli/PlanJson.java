package cellplanner.cli;

import cellplanner.plan.Cell;
import cellplanner.plan.Duplicate;
import cellplanner.plan.Judgement;
import cellplanner.plan.Violation;
import cellplanner.plant.Kind;
import cellplanner.solver.Outcome;
import cellplanner.solver.Status;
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

    /** The fields {@code cells}, {@code duplicates}, {@code reasons} and {@code warnings}, empty when there is no plan. */
    static ObjectNode plan(@Nullable Judgement judgement) {
        ObjectNode json = Json.object();
        json.set(
                "cells",
                Json.array(judgement == null ? List.of() : judgement.plan().cells(), PlanJson::cell));
        json.set("duplicates", Json.array(judgement == null ? List.of() : judgement.duplicates(), PlanJson::duplicate));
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
        ObjectNode json = Json.object();
        for (Kind kind : Kind.values()) {
            json.set(kind.noun() + "s", Json.strings(cell.names(kind)));
        }
        return json;
    }

    private static ObjectNode duplicate(Duplicate duplicate) {
        return Json.object()
                .put("kind", duplicate.resource().kind().noun())
                .put("name", duplicate.resource().name())
                .put("cell", duplicate.cell() + 1)
                .put("cost", number(duplicate.cost()))
                .put("reason", duplicate.reason());
    }
}
