package cellplanner.tables;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The lists of {@code words.txt}: what headings and entries are called in six languages and in ERP systems.
 *
 * <p>Internal: it is public only for the packages below this one, and may change in any release.
 */
public final class Lexicon {
    private static final Map<String, String> LISTS = load();
    private static final Map<String, List<String>> NEEDLES = new ConcurrentHashMap<>();

    private static final Map<String, Set<String>> ENTRIES = new ConcurrentHashMap<>();

    private Lexicon() {}

    /** The synonyms with the list for a constant after them, such as "field.demand", if there is one. */
    public static String extend(String synonyms, String group, String constant) {
        String more = LISTS.get(group + "." + constant.toLowerCase(Locale.ROOT));
        return more == null ? synonyms : synonyms + "|" + more;
    }

    /** Whether the whole text is in a list, compared as {@link Vocabulary} does. */
    public static boolean has(String list, String text) {
        return indexOf(list, text) >= 0;
    }

    public static int indexOf(String list, String text) {
        return Vocabulary.indexOf(phrases(list), text);
    }

    /** Whether a phrase of a list stands among some {@link Names#words}, letter for letter. */
    public static boolean mentions(String list, List<String> words) {
        String spaced = " " + String.join(" ", words) + " ";
        return NEEDLES.computeIfAbsent(list, Lexicon::needles).stream().anyMatch(spaced::contains);
    }

    public static boolean mentions(String list, String word) {
        return mentions(list, List.of(word));
    }

    /** Whether a {@link Names#key} is in a list exactly. It is quick enough for every entry of a sheet. */
    static boolean isEntry(String list, String key) {
        return ENTRIES.computeIfAbsent(list, name -> Set.copyOf(split(phrases(name))))
                .contains(key);
    }

    /** What a code stands for, in a list written "code=meaning". */
    public static @Nullable String meaning(String list, String code) {
        String start = Names.key(code) + "=";
        return split(phrases(list)).stream()
                .filter(pair -> pair.startsWith(start))
                .map(pair -> pair.substring(start.length()))
                .findFirst()
                .orElse(null);
    }

    private static String phrases(String list) {
        return Objects.requireNonNull(LISTS.get(list), list);
    }

    /** A space at either end stands for the edge of a word, and a star leaves that space out. */
    private static List<String> needles(String list) {
        return split(phrases(list)).stream()
                .map(phrase -> (phrase.startsWith("*") ? "" : " ")
                        + String.join(" ", Names.words(phrase))
                        + (phrase.endsWith("*") ? "" : " "))
                .toList();
    }

    private static List<String> split(String phrases) {
        return Pattern.compile("\\|").splitAsStream(phrases).map(String::strip).toList();
    }

    private static Map<String, String> load() {
        Map<String, List<String>> lists = new HashMap<>();
        try (InputStream in = Objects.requireNonNull(Lexicon.class.getResourceAsStream("words.txt"))) {
            List<String> current = new ArrayList<>();
            for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .toList()) {
                if (line.startsWith("[")) {
                    current = lists.computeIfAbsent(line.substring(1, line.indexOf(']')), name -> new ArrayList<>());
                } else if (!line.isBlank() && !line.startsWith("#")) {
                    current.add(line.substring(line.indexOf(':') + 1).strip().replace(" | ", "|"));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return lists.entrySet().stream()
                .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, list -> String.join("|", list.getValue())));
    }
}
