package cellplanner.cli;

import cellplanner.flow.Figures;
import cellplanner.flow.Flow;
import cellplanner.flow.Line;
import cellplanner.flow.Traffic;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The flow figures of a plan, as JSON and as text. Those that need the order of steps are null without it. */
final class FlowOutput {
    private FlowOutput() {}

    static ObjectNode line(Flow flow, int place) {
        ObjectNode json = Json.object().putNull("line").putNull("travel").putNull("backtracking");
        if (flow.known()) {
            Line line = flow.line(place);
            json.set("line", Json.strings(line.machines()));
            json.put("travel", Figures.exact(line.travel())).put("backtracking", Figures.exact(line.backtracking()));
        }
        return json;
    }

    static ObjectNode totals(@Nullable Flow flow) {
        ObjectNode json = Json.object()
                .put("handOffs", handOffs(flow == null || !flow.known() ? null : flow.planned()))
                .put("handOffsToday", handOffs(flow == null ? null : flow.today()))
                .putNull("madeAtHome");
        if (flow != null) {
            json.putObject("madeAtHome")
                    .put("parts", Figures.exact(flow.madeAtHome().parts()))
                    .put("hours", Figures.exact(flow.madeAtHome().hours()));
        }
        return json;
    }

    /** None for a plant with neither steps nor alternatives, where every part is made at home as a matter of course. */
    static List<String> sentences(Flow flow) {
        List<String> sentences = new ArrayList<>();
        if (flow.judgement().plant().hasAlternatives()) {
            sentences.add("Made at home: " + flow.madeAtHome().describe() + ".");
        }
        if (flow.known()) {
            Traffic today = flow.today();
            sentences.add(
                    "Hand-offs in each period: " + Figures.text(flow.planned().handOffs())
                            + (today == null ? "" : ", against " + Figures.text(today.handOffs()) + " today") + ".");
        }
        sentences.addAll(flow.notes());
        return sentences;
    }

    private static @Nullable BigDecimal handOffs(@Nullable Traffic traffic) {
        return traffic == null ? null : Figures.exact(traffic.handOffs());
    }
}
