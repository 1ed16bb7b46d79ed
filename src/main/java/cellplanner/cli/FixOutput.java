package cellplanner.cli;

import cellplanner.plan.Judge;
import cellplanner.study.Fix;
import cellplanner.study.Savings;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Changes to the inputs that have been tried, as {@code solve} and {@code check} print them. */
final class FixOutput {
    private FixOutput() {}

    /** Adds the ways out of nearly idle purchases, as the field {@code offers} and as text. */
    static void addOffers(@Nullable Findings findings, Terminal terminal, ObjectNode json, List<String> text) {
        List<Fix> offers =
                findings == null ? List.of() : Savings.offers(findings.judgement(), Findings.patience(terminal));
        json.set("offers", json(offers));
        text.addAll(PlanText.section(
                "Instead of a nearly idle purchase or hire (each was tried alone, so the savings do not add up)",
                offers.stream().map(fix -> fix.description() + ".").toList()));
    }

    /** Adds the changes that give an impossible plant a plan, as the field {@code fixes} and as text. */
    static void addFixes(List<Fix> fixes, ObjectNode json, List<String> text) {
        json.set("fixes", json(fixes));
        text.addAll(PlanText.section(
                "Any one of these changes gives a plan",
                fixes.stream()
                        .map(fix -> fix.description() + " (tried: a plan then costs "
                                + fix.plant().units().money(cost(fix)) + " or less).")
                        .toList()));
    }

    private static ArrayNode json(List<Fix> fixes) {
        return Json.array(
                fixes,
                fix -> Json.object().put("description", fix.description()).put("cost", PlanJson.number(cost(fix))));
    }

    private static BigDecimal cost(Fix fix) {
        return Judge.cost(fix.plant(), fix.plan());
    }
}
