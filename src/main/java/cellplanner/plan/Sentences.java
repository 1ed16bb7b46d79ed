package cellplanner.plan;

import java.util.List;
import java.util.stream.Collectors;

/** Joins the judge's sentences to others. */
final class Sentences {
    private Sentences() {}

    /** A sentence that begins with one of our own words, as it reads after a comma. */
    static String continued(String sentence) {
        return Character.toLowerCase(sentence.charAt(0)) + sentence.substring(1);
    }

    static String begun(String words) {
        return Character.toUpperCase(words.charAt(0)) + words.substring(1);
    }

    /** "Without it, cell 2 has no machine for Turning.", from the violations of one place. */
    static String after(String opening, List<Violation> violations) {
        return opening + ", "
                + continued(violations.stream().map(Violation::message).collect(Collectors.joining(" ")));
    }
}
