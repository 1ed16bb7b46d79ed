package cellplanner.ui.plan;

import cellplanner.plan.CellColours;
import cellplanner.plan.Plan;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Brings the places' colours into styles, as {@code -cell-colour} and the see-through {@code -cell-colour-soft}. */
final class CellStyle {

    private CellStyle() {}

    /** The style class that gives a node and all within it the colours of a cell, the shared area or outside. */
    static String of(int place) {
        return "cell-colour-" + (place == Plan.SHARED ? "shared" : place < 0 ? "outside" : place % CellColours.COUNT);
    }

    static String stylesheet() {
        String css = IntStream.concat(IntStream.range(0, CellColours.COUNT), IntStream.of(Plan.SHARED, Plan.OUTSIDE))
                .mapToObj(k -> String.format(
                        Locale.ROOT,
                        ".%s { -cell-colour: #%2$06X; -cell-colour-soft: #%2$06X26; }",
                        of(k),
                        CellColours.rgb(k)))
                .collect(Collectors.joining());
        return "data:text/css;base64," + Base64.getEncoder().encodeToString(css.getBytes(StandardCharsets.UTF_8));
    }
}
