package cellplanner.tables.importing;

import cellplanner.plant.Unit;
import cellplanner.tables.Heading;
import cellplanner.tables.Lexicon;
import cellplanner.tables.Memo;
import cellplanner.tables.Names;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a heading or an entry says that a time counts in, such as "min/100 pcs" or "Pieces/Hour".
 *
 * @param rate whether the number is pieces in a unit of time, and so the inverse of a time
 * @param pieces how many a time is for, or for a rate how many units of time; null where the text does not say
 * @param batch whether a time is for a batch
 * @param oddUnit a unit that cannot be converted, such as "shift"; empty for none
 * @param oddBasis whether a time is for something that was not understood, as in "min/kg"
 * @param subject the words that are left
 */
record Measure(
        @Nullable Unit unit,
        boolean rate,
        @Nullable BigDecimal pieces,
        boolean batch,
        String oddUnit,
        boolean oddBasis,
        List<String> subject) {
    static final Measure NONE = new Measure(null, false, null, false, "", false, List.of());

    private static final Pattern GROUPED = Pattern.compile("(?<=\\d)[,.' ](?=000)");
    private static final Pattern JOINED = Pattern.compile("(?<=\\d)(?=\\p{L})|(?<=(?i:per|pro|\\bx))(?=\\d)");
    private static final Pattern CLAUSES = Pattern.compile("[()\\[\\],;]");
    private static final Pattern CLOCK_FORM = Pattern.compile("(?i)\\b(h+:mm|m+:ss)(:ss)?\\b");

    private static final Memo<Measure> HEADINGS = new Memo<>(text -> parse(text, false));
    private static final Memo<Measure> ENTRIES = new Memo<>(text -> parse(text, true));

    static Measure ofHeading(String heading) {
        return HEADINGS.of(heading);
    }

    static Measure ofEntry(String text) {
        return ENTRIES.of(text);
    }

    /** Whether it says how many pieces a time is for, or that it is a rate. */
    boolean hasBasis() {
        return rate || batch || pieces != null;
    }

    boolean namesOnePiece() {
        return !rate && pieces != null && pieces.compareTo(BigDecimal.ONE) == 0;
    }

    private static Measure parse(String text, boolean entry) {
        String plain = CLOCK_FORM
                .matcher(text)
                .replaceAll(form -> Names.key(form.group()).startsWith("h") ? "h" : "min");
        plain = JOINED.matcher(GROUPED.matcher(plain).replaceAll("")).replaceAll(" ");
        Parser parser = new Parser();
        String[] clauses = CLAUSES.split(plain, -1);
        // In an English heading, "(std)" is as likely to mean "standard" as German hours.
        boolean english = Lexicon.mentions("word.english", Names.words(text));
        for (int at = 0; at < clauses.length; at++) {
            parser.clause(Names.words(clauses[at].replace("/", " per ")), entry || (at > 0 && !english));
        }
        return parser.measure();
    }

    /** Reads words from left to right. What follows "per" is the basis, up to the first noun. */
    private static final class Parser {
        private final List<String> subject = new ArrayList<>();
        private @Nullable Unit unit;
        private @Nullable BigDecimal pieces;
        private @Nullable BigDecimal number;
        private boolean rate;
        private boolean batch;
        private boolean counted;
        private boolean per;
        private boolean oddBasis;
        private String oddUnit = "";

        void clause(List<String> written, boolean expectsUnit) {
            List<String> words = new ArrayList<>(written);
            for (int at = 1; at < words.size(); at++) {
                if (is("per.after", words.get(at))) {
                    words.remove(at);
                    words.add(at > 1 && numberOf(words.get(at - 2)) != null ? at - 2 : at - 1, "per");
                }
            }
            for (int at = 0; at < words.size(); at++) {
                boolean besidePer = per
                        || (at > 0 && words.get(at - 1).equals("in"))
                        || (at + 1 < words.size()
                                && is("per", words.get(at + 1))
                                && !Lexicon.mentions("word.english", words));
                word(words.get(at), expectsUnit || besidePer);
            }
            close();
        }

        private void word(String word, boolean expectsUnit) {
            Unit named = Heading.unitOf(word, expectsUnit);
            if (is("per", word)) {
                close();
                per = true;
            } else if (numberOf(word) != null) {
                number = numberOf(word);
            } else if (named != null) {
                unit(named);
            } else if (is("pieces", word) || (per && is("pieces.after-per", word))) {
                boolean basis = per || number != null || word.equals("each");
                pieces = basis ? Objects.requireNonNullElse(number, BigDecimal.ONE) : pieces;
                counted |= !basis;
                consume();
            } else if (is("batch", word) || (per && is("batch.after-per", word))) {
                batch = true;
                consume();
            } else if (is("pieces-per-hour", word) || is("pieces-per-minute", word)) {
                rate = true;
                unit = is("pieces-per-hour", word) ? Unit.HOURS : Unit.MINUTES;
            } else if (is("other-time", word) && unit == null) {
                oddUnit = word;
                rate |= per && (counted || Lexicon.mentions("word.rate", subject));
                consume();
            } else if (!is("filler", word)) {
                // "Pieces per machine hour" still awaits its unit.
                if (!is("machine", word) && !is("labour", word)) {
                    oddBasis |= per && number == null;
                    close();
                }
                subject.add(word);
            } else if (word.equals("in") || word.equals("en")) {
                close();
            }
        }

        /** "Pieces / min" is a rate, but "Time / min" is a time in minutes. */
        private void unit(Unit named) {
            if (per && unit != null) {
                oddBasis = true;
            } else if (per && (counted || (number == null && !Lexicon.mentions("word.time", subject)))) {
                rate = true;
                pieces = number;
                consume();
            }
            unit = unit == null ? named : unit;
            close();
        }

        private @Nullable BigDecimal numberOf(String word) {
            if (word.matches("\\d{1,7}s?") && !word.matches("0+s?")) {
                return new BigDecimal(word.replace("s", ""));
            }
            boolean letter = per && unit != null;
            if (is("hundred", word) || (letter && word.equals("c"))) {
                return BigDecimal.valueOf(100);
            }
            return is("thousand", word) || (letter && word.matches("[mk]")) ? BigDecimal.valueOf(1000) : null;
        }

        /** A number after "per" is a count of pieces. Elsewhere a 100 or a 1000 is a factor of some kind. */
        private void close() {
            if (number != null && per) {
                pieces = number;
            } else if (number != null) {
                oddBasis |= number.toPlainString().matches("100+");
            }
            consume();
        }

        private void consume() {
            per = false;
            number = null;
        }

        private static boolean is(String list, String word) {
            return Lexicon.mentions("word." + list, word);
        }

        Measure measure() {
            return new Measure(unit, rate, pieces, batch, unit == null ? oddUnit : "", oddBasis, List.copyOf(subject));
        }
    }
}
