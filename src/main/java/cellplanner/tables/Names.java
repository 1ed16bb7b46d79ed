package cellplanner.tables;

import java.text.Normalizer;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** How names and headings are compared, whatever the default locale. */
public final class Names {
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}+");
    private static final Pattern SEPARATORS = Pattern.compile("[^\\p{L}\\p{N}]+");

    private static final Memo<String> WORDS = new Memo<>(Names::joinedSingular);

    private Names() {}

    /** Without the spaces, visible or not, at either end. */
    public static String trim(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && isSpace(text.charAt(from))) {
            from++;
        }
        while (to > from && isSpace(text.charAt(to - 1))) {
            to--;
        }
        return text.substring(from, to);
    }

    /** The same for two names that differ only by case or spaces. */
    public static String key(String name) {
        String composed = Normalizer.normalize(name, Normalizer.Form.NFC);
        StringBuilder key = new StringBuilder(composed.length());
        composed.codePoints().filter(c -> !isSpace(c)).forEach(c -> key.appendCodePoint(Character.toLowerCase(c)));
        return key.toString();
    }

    /** The words of a text in lower case, without accents or punctuation. */
    public static List<String> words(String text) {
        String plain =
                ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFD)).replaceAll("");
        return SEPARATORS
                .splitAsStream(plain.toLowerCase(Locale.ROOT).replace('ı', 'i'))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    /** The same for two headings that differ only by case, spacing, punctuation or a plural. */
    static String word(String text) {
        return WORDS.of(text);
    }

    private static String joinedSingular(String text) {
        String joined = String.join("", words(text));
        // Every s goes, because a plural can stand anywhere in a heading and the spaces may be missing.
        return joined.length() > 2 ? joined.charAt(0) + joined.substring(1).replaceAll("(?<=ss)es$|s", "") : joined;
    }

    /** The candidate that a text is most likely a misspelling of, if any is close. */
    public static @Nullable String closest(String text, Collection<String> candidates) {
        String typed = String.join("", words(text));
        String best = null;
        int least = Integer.MAX_VALUE;
        for (String candidate : candidates) {
            String known = String.join("", words(candidate));
            int shorter = Math.min(typed.length(), known.length());
            int allowed = shorter < 4 ? 0 : shorter < 7 ? 1 : shorter < 12 ? 2 : 3;
            int distance = Math.abs(typed.length() - known.length()) > allowed ? allowed + 1 : distance(typed, known);
            boolean contained = shorter >= 4 && (typed.contains(known) || known.contains(typed));
            if ((distance <= allowed || contained) && distance < least) {
                best = candidate;
                least = distance;
            }
        }
        return best;
    }

    /** A sentence to append that offers the closest candidate; empty when none is close. */
    static String didYouMean(String text, Collection<String> candidates) {
        String closest = closest(text, candidates);
        return closest == null ? "" : " Did you mean " + quoted(closest) + "?";
    }

    /** As found text stands in a message: in quotes, on one line, and cut short when long. */
    public static String quoted(String text) {
        String line = text.length() > 60 ? text.substring(0, 57) + "…" : text;
        return '"' + line.replaceAll("\\p{Cntrl}+", " ") + '"';
    }

    /** The name itself when it is free, and otherwise the name with the first free number after it. */
    public static String unused(String name, Collection<String> taken) {
        Set<String> keys = taken.stream().map(Names::key).collect(Collectors.toSet());
        String free = name;
        for (int n = 2; keys.contains(key(free)); n++) {
            free = name + " " + n;
        }
        return free;
    }

    static boolean isSpace(int c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT;
    }

    /** Letters to add, drop, change or swap with a neighbour. */
    private static int distance(String a, String b) {
        int[][] d = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    d[i][j] = i + j;
                    continue;
                }
                int change = a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1;
                d[i][j] = Math.min(Math.min(d[i - 1][j], d[i][j - 1]) + 1, d[i - 1][j - 1] + change);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
                }
            }
        }
        return d[a.length()][b.length()];
    }
}
