package cellplanner.tables.importing;

import cellplanner.tables.Entry;
import cellplanner.tables.Lexicon;
import cellplanner.tables.Mark;
import cellplanner.tables.Names;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What one column says about whether its rows are in force. */
final class RowStatus {
    private static final Pattern DATE =
            Pattern.compile("(\\d{1,4})[-./](\\d{1,2})[-./](\\d{1,4})(?:[T ].*)?|(\\d{4})(\\d\\d)(\\d\\d)");

    /** From the worst to the best. A part's best rows count, unless they are out. */
    enum Standing {
        OUT,
        SECOND,
        UNKNOWN,
        PLAIN,
        PREFERRED
    }

    private final String leaf;
    private final boolean routing;
    private final Map<Entry, Standing> standings = new HashMap<>();

    RowStatus(String leaf, Use use) {
        this.leaf = leaf;
        routing = use == Use.ROUTING;
    }

    static String outNotice(String header) {
        return "A row whose " + header + " is %s is not in force, so it is left out.";
    }

    Standing of(Entry entry) {
        return standings.computeIfAbsent(entry, this::judge);
    }

    /** Whether a blank in it is an answer, and so takes nothing from the row above. */
    boolean blankSpeaks() {
        return !routing && (is("inactive") || is("reversed") || is("from") || is("until"));
    }

    private Standing judge(Entry entry) {
        Mark mark = Mark.of(entry);
        List<String> words = Names.words(entry.text());
        if (!routing && (is("from") || is("until"))) {
            LocalDate today = LocalDate.now(ZoneId.systemDefault());
            List<LocalDate> dates = dates(entry.text());
            boolean out = !dates.isEmpty()
                    && dates.stream().allMatch(date -> is("from") ? date.isAfter(today) : date.isBefore(today));
            return out ? Standing.OUT : Standing.PLAIN;
        }
        if (Lexicon.mentions("status.inactive", words)) {
            return Standing.OUT;
        }
        if (Lexicon.mentions("status.draft", words) || Lexicon.mentions("word.alternative", words)) {
            return Standing.SECOND;
        }
        if (Lexicon.has("status.default", entry.text())) {
            return Standing.PREFERRED;
        }
        if (routing) {
            return mark == Mark.NO && Lexicon.mentions("word.alternative", Names.words(leaf))
                    ? Standing.PREFERRED
                    : Standing.PLAIN;
        }
        if (is("inactive") || is("reversed")) {
            return mark == Mark.NO ? Standing.PLAIN : Standing.OUT;
        }
        if (is("default") && (mark == Mark.YES || mark == Mark.NO)) {
            return mark == Mark.YES ? Standing.PREFERRED : Standing.SECOND;
        }
        if (is("active") && (mark == Mark.YES || mark == Mark.NO)) {
            return mark == Mark.YES ? Standing.PLAIN : entry.isBlank() ? Standing.SECOND : Standing.OUT;
        }
        return entry.isBlank() || Lexicon.mentions("status.active", words) || Lexicon.mentions("status.running", words)
                ? Standing.PLAIN
                : Standing.UNKNOWN;
    }

    private boolean is(String list) {
        return Lexicon.has("status." + list, leaf);
    }

    /** Every date that a text could be: 03/04/2025 is two. */
    private static List<LocalDate> dates(String text) {
        Matcher date = DATE.matcher(text);
        if (!date.matches()) {
            return List.of();
        }
        int first = date.group(1) != null ? 1 : 4;
        int a = Integer.parseInt(date.group(first));
        int b = Integer.parseInt(date.group(first + 1));
        int c = Integer.parseInt(date.group(first + 2));
        int year = c < 100 ? 2000 + c : c;
        return (a > 31
                        ? Stream.of(date(a, b, c))
                        : Stream.of(
                                date(year, b, a), text.contains(".") ? Optional.<LocalDate>empty() : date(year, a, b)))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<LocalDate> date(int year, int month, int day) {
        try {
            return Optional.of(LocalDate.of(year, month, day));
        } catch (DateTimeException noDate) {
            return Optional.empty();
        }
    }
}
