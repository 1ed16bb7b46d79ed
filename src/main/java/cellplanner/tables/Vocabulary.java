package cellplanner.tables;

import cellplanner.plant.Kind;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Lists of synonyms, written "one|other", matched in any case or spacing, singular or plural. */
public final class Vocabulary {
    private static final Map<String, Map<String, Integer>> LISTS = new ConcurrentHashMap<>();

    private static final Pattern REMARK = Pattern.compile(" [(\\[].*");
    private static final Pattern CELL_NUMBER = Pattern.compile("(?:cell)?(\\d{1,6})(?:[.,]0{1,2})?");

    private Vocabulary() {}

    public static boolean has(String synonyms, String text) {
        return indexOf(synonyms, text) >= 0;
    }

    public static int indexOf(String synonyms, String text) {
        return LISTS.computeIfAbsent(synonyms, Vocabulary::indexed).getOrDefault(Names.word(text), -1);
    }

    private static Map<String, Integer> indexed(String synonyms) {
        String[] each = synonyms.split("\\|", -1);
        Map<String, Integer> places = new HashMap<>();
        IntStream.range(0, each.length).forEach(place -> places.putIfAbsent(Names.word(each[place]), place));
        return places;
    }

    /** Whether a row or column of this name sums up the others. */
    public static boolean isTotal(String text) {
        return Lexicon.has("total", REMARK.matcher(text).replaceFirst("")) || text.equals("Σ");
    }

    /** Whether a column of this name describes its row, whatever it holds. */
    public static boolean isNote(String heading) {
        return heading.equals("#") || isTotal(heading) || Lexicon.has("note", heading);
    }

    /** The kind that a text such as "Machines" or "operator" names. */
    public static @Nullable Kind kind(String text) {
        return Arrays.stream(Kind.values())
                .filter(kind -> Lexicon.has("kind." + kind.noun(), text))
                .findFirst()
                .orElse(null);
    }

    /** 2 for "2" or "Cell 2"; 0 for any other text. */
    public static int cellNumber(String text) {
        Matcher number = CELL_NUMBER.matcher(Names.key(text));
        return number.matches() ? Integer.parseInt(number.group(1)) : 0;
    }

    static boolean isUnlimited(String text) {
        return text.equals("∞") || Lexicon.has("unlimited", text);
    }
}
