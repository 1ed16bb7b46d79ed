package cellplanner.tables;

import cellplanner.plant.Kind;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Lists of synonyms, written "one|other", matched in any case or spacing, singular or plural. */
public final class Vocabulary {
    private static final Map<String, List<String>> LISTS = new ConcurrentHashMap<>();

    private static final Pattern CELL_NUMBER = Pattern.compile("(?:cell)?(\\d{1,6})(?:[.,]0{1,2})?");

    private Vocabulary() {}

    public static boolean has(String synonyms, String text) {
        return indexOf(synonyms, text) >= 0;
    }

    public static int indexOf(String synonyms, String text) {
        return LISTS.computeIfAbsent(
                        synonyms,
                        list -> Pattern.compile("\\|")
                                .splitAsStream(list)
                                .map(Names::word)
                                .toList())
                .indexOf(Names.word(text));
    }

    /** Whether a row or column of this name sums up the others. */
    public static boolean isTotal(String text) {
        return has(
                        "total|sum|grand total|subtotal|average|total demand|total qty|total quantity|total time|total hours"
                                + "|total minutes|total capacity|total cost|total load|total work|total parts|total machines|total workers"
                                + "|row total|column total|summe|gesamt|toplam",
                        text.replaceFirst(" [(\\[].*", ""))
                || text.equals("Σ");
    }

    /** Whether a column of this name describes its row, whatever it holds. */
    public static boolean isNote(String heading) {
        return heading.equals("#")
                || isTotal(heading)
                || has(
                        "description|desc|note|comment|remark|shift|no|nr|id|row|index|sl no|s no|department|location"
                                + "|material|customer|drawing|drawing no|revision|rev|status|family|type|model|manufacturer|legend"
                                + "|year|year built|serial no|serial number|cost centre|cost center",
                        heading);
    }

    /** The kind that a text such as "Machines" or "operator" names. */
    public static @Nullable Kind kind(String text) {
        return has("part|product|item", text)
                ? Kind.PART
                : has("machine|equipment", text)
                        ? Kind.MACHINE
                        : has("worker|operator|employee|person", text) ? Kind.WORKER : null;
    }

    /** 2 for "2" or "Cell 2"; 0 for any other text. */
    public static int cellNumber(String text) {
        Matcher number = CELL_NUMBER.matcher(Names.key(text));
        return number.matches() ? Integer.parseInt(number.group(1)) : 0;
    }

    static boolean isUnlimited(String text) {
        return text.equals("∞") || has("unlimited|no limit|infinite|infinity|inf", text);
    }
}
