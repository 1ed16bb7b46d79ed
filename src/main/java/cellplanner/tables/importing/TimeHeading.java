package cellplanner.tables.importing;

import cellplanner.tables.Lexicon;
import cellplanner.tables.Memo;
import cellplanner.tables.Names;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What kind of work time a heading names. Such headings vary too much to be listed, so they are told by their words.
 *
 * @param rank lower for a surer fit
 */
record TimeHeading(Use use, int rank) {
    /** The rank of a time with words that are not known, such as "Handling time". */
    static final int STRANGE = 5;

    private static final Memo<Optional<TimeHeading>> KNOWN = new Memo<>(leaf -> Optional.ofNullable(classify(leaf)));

    /** Null for a heading that names no work time. */
    static @Nullable TimeHeading of(String leaf) {
        return KNOWN.of(leaf).orElse(null);
    }

    private static @Nullable TimeHeading classify(String leaf) {
        Measure measure = Measure.ofHeading(leaf);
        List<String> words = Names.words(leaf);
        List<String> subject = measure.subject();
        String text = String.join(" ", subject);
        boolean timed = measure.unit() != null || Lexicon.mentions("word.time", subject);
        boolean rate = measure.rate() || (!timed && Lexicon.mentions("word.rate", subject) && isRunRate(subject));
        boolean money = leaf.codePoints().anyMatch(c -> Character.getType(c) == Character.CURRENCY_SYMBOL);
        if (money
                || (Lexicon.mentions("word.no-work", words)
                        && !Lexicon.has("time.despite", leaf)
                        && !countsPieces(leaf))
                || !(timed || rate || Lexicon.has("time.bare", text) || Lexicon.has("time.bare", leaf))) {
            return null;
        }
        int logged = Lexicon.mentions("word.logged", subject) ? 3 : 0;
        if (Lexicon.mentions("word.teardown", words)) {
            return new TimeHeading(Use.TEARDOWN, logged);
        }
        if (Lexicon.mentions("word.setup", subject) || Lexicon.has("time.fixed", leaf.replaceFirst(" ?[(\\[].*", ""))) {
            return new TimeHeading(Use.SETUP, logged + (Lexicon.mentions("word.labour", subject) ? 1 : 0));
        }
        if (Lexicon.mentions("word.labour", subject)) {
            return new TimeHeading(Use.LABOUR, logged + (rate ? 1 : 0));
        }
        Use use = rate ? Use.RATE : Use.TIME;
        if (logged > 0 || Lexicon.mentions("word.machine", subject)) {
            return new TimeHeading(use, logged);
        }
        if (Lexicon.mentions("word.run", subject)) {
            return new TimeHeading(use, 1);
        }
        boolean plain = subject.stream()
                .allMatch(word -> Lexicon.mentions("word.plain", word) || Lexicon.mentions("word.rate", word));
        return new TimeHeading(use, plain ? 2 : STRANGE);
    }

    /** Whether a heading is sure to be a rate of output, and not of pay. */
    static boolean countsPieces(String leaf) {
        return Measure.ofHeading(leaf).rate()
                && Stream.of("word.pieces", "word.pieces-per-hour", "word.pieces-per-minute")
                        .anyMatch(list -> Lexicon.mentions(list, Names.words(leaf)));
    }

    /** "Run rate" is, and "Tax rate" is not. */
    private static boolean isRunRate(List<String> subject) {
        return subject.stream()
                .allMatch(word -> Lexicon.mentions("word.rate", word) || Lexicon.mentions("word.run", word));
    }
}
