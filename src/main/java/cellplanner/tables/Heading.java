package cellplanner.tables;

import cellplanner.plant.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a column heading says besides its subject, as in "Annual capacity (h)" or "Cost (k€)".
 *
 * @param subject the words that are left, in lower case
 * @param unit the unit of time that it names
 * @param zeros 3 for thousands and 6 for millions
 * @param period "year", "week" and so on; empty when it names none
 * @param otherUnit a unit that is no fixed length of time, such as "shifts" or "pcs"; empty when it names none
 */
public record Heading(String subject, @Nullable Unit unit, int zeros, String period, String otherUnit) {
    private static final Pattern BRACKETS = Pattern.compile("[(\\[][^()\\[\\]]*[)\\]]");
    private static final Pattern UNIT_SUFFIX = Pattern.compile(
            "(?is)(.*?[^\\s\\h,])[\\s\\h,]*(?:[(\\[](?:in |en )?(\\p{L}+)\\.?%1$s[)\\]]|(?:[\\s\\h]in[\\s\\h]|[\\s\\h,/_])[\\s\\h]*(\\p{L}{3,}|(?-i:(?<=_|, ?)[sh]))\\.?%1$s)"
                    .formatted("(?: ?(?:/|per |pro |par |por ) ?(\\p{L}+)\\.?| each)?"));
    private static final Pattern ELISION = Pattern.compile("(?i)\\b[dl]['’](?=\\p{L})");
    private static final Pattern THOUSANDS = Pattern.compile("k|0{3}s?|x?1000s?|thousands?|tsd|[kt](eur|usd|gbp|chf)");
    private static final Pattern MILLIONS = Pattern.compile("millions?|mio|mn|m(eur|usd|gbp)");
    private static final Pattern MILLION_SIGN = Pattern.compile("(?i)\\bm\\p{Sc}|\\p{Sc}m\\b");
    private static final Pattern COUNTS = Pattern.compile("days?|shifts?|weeks?|months?|pcs?|pieces?|units?|ms|fte");
    private static final Pattern FILLER = Pattern.compile("eur|usd|gbp|chf|(19|20)\\d\\d");
    private static final List<String> PERIODS = List.of("year", "quarter", "month", "week", "day", "shift");

    private static final Memo<Heading> PARSED = new Memo<>(Heading::parse);
    private static final Memo<Suffixed> SPLIT = new Memo<>(Heading::split);

    private record Suffixed(String name, @Nullable Unit unit) {}

    public static Heading of(String text) {
        return PARSED.of(text);
    }

    private static Heading parse(String text) {
        String marked = ELISION.matcher(text)
                .replaceAll("")
                .replace("/", " per ")
                .replaceAll("(?i)\\bp\\.a\\b", "pa")
                .replaceAll("1[,. ']000", "1000");
        List<String> subject = new ArrayList<>(Names.words(withoutBrackets(marked)));
        List<String> outside = List.copyOf(subject);
        Unit unit = null;
        int zeros = MILLION_SIGN.matcher(text).find() ? 6 : 0;
        String period = "";
        String other = "";
        String previous = "";
        for (String word : Names.words(marked)) {
            boolean per = Lexicon.mentions("word.per", previous) || previous.equals("a");
            boolean expected = !outside.contains(word) || previous.equals("in") || outside.size() == 1;
            previous = word;
            boolean count = COUNTS.matcher(word).matches()
                    || (!outside.contains(word) && Lexicon.mentions("word.other-time", word));
            if (THOUSANDS.matcher(word).matches()) {
                zeros = 3;
            } else if (MILLIONS.matcher(word).matches()) {
                zeros = 6;
            } else if (unitOf(word, expected) != null) {
                unit = unitOf(word, expected);
            } else if ((per || !count) && !periodOf(word, "").isEmpty()) {
                period = periodOf(word, "");
            } else if (count) {
                other = per ? other : word;
            } else if (!isFiller(word) && !(word.equals("m") && zeros == 6)) {
                period = period.isEmpty() ? periodOf(word, ".compound") : period;
                continue;
            }
            subject.remove(word);
        }
        return new Heading(String.join(" ", subject), unit, zeros, period, other);
    }

    private static boolean isFiller(String word) {
        return FILLER.matcher(word).matches()
                || Lexicon.mentions("word.filler", word)
                || Lexicon.mentions("word.per", word);
    }

    /** The unit of time that a word such as "h", "mins" or "Stunden" stands for, where a unit is expected. */
    static @Nullable Unit unitOf(String word) {
        return unitOf(word, true);
    }

    /** The same for any word. Only where a unit is expected is "Std" hours, and not "standard". */
    public static @Nullable Unit unitOf(String word, boolean expected) {
        String plain = String.join("", Names.words(word));
        for (Unit unit : Unit.values()) {
            if (Lexicon.mentions("word." + unit.label(), plain)
                    || (expected && Lexicon.mentions("word." + unit.label() + ".short", plain))) {
                return unit;
            }
        }
        return null;
    }

    static String withoutBrackets(String text) {
        return BRACKETS.matcher(text).replaceAll(" ");
    }

    /** "Turning" for "Turning (min)". Anything else in brackets is part of an RE's name. */
    public static String withoutUnit(String text) {
        return SPLIT.of(text).name();
    }

    /** The unit that {@link #withoutUnit} takes off. */
    static @Nullable Unit trailingUnit(String text) {
        return SPLIT.of(text).unit();
    }

    private static Suffixed split(String text) {
        Matcher suffix = UNIT_SUFFIX.matcher(text);
        if (text.length() >= 200 || !suffix.matches()) {
            return new Suffixed(text, null);
        }
        boolean bracketed = suffix.group(2) != null;
        String per = suffix.group(bracketed ? 3 : 5);
        Unit unit = per == null || Lexicon.mentions("word.pieces", Names.words(per))
                ? unitOf(suffix.group(bracketed ? 2 : 4), bracketed)
                : null;
        return new Suffixed(unit == null ? text : suffix.group(1), unit);
    }

    private static String periodOf(String word, String form) {
        return PERIODS.stream()
                .filter(period -> Lexicon.mentions("word." + period + form, word))
                .findFirst()
                .orElse("");
    }
}
