package cellplanner.tables;

import cellplanner.plant.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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
            "(?is)(.*?[^\\s\\h,])[\\s\\h,]*(?:[(\\[](?:in )?(\\p{L}+)\\.?%1$s[)\\]]|(?:[\\s\\h]in[\\s\\h]|[\\s\\h,/_])[\\s\\h]*(\\p{L}{3,}|(?-i:(?<=_|, ?)[sh]))\\.?%1$s)"
                    .formatted("(?: ?(?:/|per ) ?(?:pcs?|piece|unit|part|item|ea|each)\\.?| each)?"));
    private static final Pattern THOUSANDS = Pattern.compile("k|0{3}s?|x?1000s?|thousands?|tsd|[kt](eur|usd|gbp|chf)");
    private static final Pattern MILLIONS = Pattern.compile("millions?|mio|mn|m(eur|usd|gbp)");
    private static final Pattern MILLION_SIGN = Pattern.compile("(?i)\\bm\\p{Sc}|\\p{Sc}m\\b");
    private static final Pattern COUNTS = Pattern.compile("days?|shifts?|weeks?|months?|pcs?|pieces?|units?|ms|fte");
    private static final Pattern FILLER = Pattern.compile("per|in|of|the|a|x|percent|eur|usd|gbp|chf|(19|20)\\d\\d");
    private static final Map<String, String> PERIODS = Map.of(
            "year", "year|yr|y|annum|annual|annually|yearly|pa",
            "quarter", "quarter|quarterly|qtr",
            "month", "month|monthly|mo|mth",
            "week", "week|weekly|wk",
            "day", "day|daily|d",
            "shift", "shift");

    private static final Memo<Heading> PARSED = new Memo<>(Heading::parse);
    private static final Memo<Suffixed> SPLIT = new Memo<>(Heading::split);

    private record Suffixed(String name, @Nullable Unit unit) {}

    public static Heading of(String text) {
        return PARSED.of(text);
    }

    private static Heading parse(String text) {
        String marked =
                text.replace("/", " per ").replaceAll("(?i)\\bp\\.a\\b", "pa").replaceAll("1[,. ']000", "1000");
        List<String> subject = new ArrayList<>(Names.words(withoutBrackets(marked)));
        Unit unit = null;
        int zeros = MILLION_SIGN.matcher(text).find() ? 6 : 0;
        String period = "";
        String other = "";
        String previous = "";
        for (String word : Names.words(marked)) {
            boolean per = previous.equals("per") || previous.equals("a");
            previous = word;
            boolean count = COUNTS.matcher(word).matches();
            if (unitOf(word) != null) {
                unit = unitOf(word);
            } else if (THOUSANDS.matcher(word).matches()) {
                zeros = 3;
            } else if (MILLIONS.matcher(word).matches()) {
                zeros = 6;
            } else if ((per || !count) && !periodOf(word).isEmpty()) {
                period = periodOf(word);
            } else if (count) {
                other = per ? other : word;
            } else if (!FILLER.matcher(word).matches() && !(word.equals("m") && zeros == 6)) {
                continue;
            }
            subject.remove(word);
        }
        return new Heading(String.join(" ", subject), unit, zeros, period, other);
    }

    /** The unit of time that a word such as "h", "mins" or "Seconds" stands for. */
    static @Nullable Unit unitOf(String word) {
        return switch (String.join("", Names.words(word))) {
            case "s", "sec", "secs", "second", "seconds" -> Unit.SECONDS;
            case "min", "mins", "minute", "minutes" -> Unit.MINUTES;
            case "h", "hr", "hrs", "hour", "hours" -> Unit.HOURS;
            default -> null;
        };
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
        Unit unit =
                text.length() < 200 && suffix.matches() ? unitOf(suffix.group(suffix.group(2) != null ? 2 : 3)) : null;
        return new Suffixed(unit == null ? text : suffix.group(1), unit);
    }

    private static String periodOf(String word) {
        return PERIODS.entrySet().stream()
                .filter(period -> word.matches(period.getValue()))
                .map(Map.Entry::getKey)
                .findAny()
                .orElse("");
    }
}
