package cellplanner.tables.importing;

import cellplanner.tables.Field;
import cellplanner.tables.Heading;
import cellplanner.tables.Lexicon;
import cellplanner.tables.Memo;
import cellplanner.tables.Names;
import cellplanner.tables.Vocabulary;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The headings that exports give each use of a column: those of its field first, and then those of the word lists. */
final class UseHeadings {
    private static final int LISTED = 100;
    private static final int LAST_RESORT = 500;
    private static final List<String> STATUSES = List.of("any", "active", "default", "inactive", "from", "until");

    private static final Memo<Map<Use, Integer>> RANKS = new Memo<>(leaf ->
            Arrays.stream(Use.values()).collect(Collectors.toMap(use -> use, use -> rankAfresh(use, leaf))));

    private UseHeadings() {}

    /** Lower is better, and -1 is no fit. The heading has no path. */
    static int rank(Use use, String leaf) {
        return RANKS.of(leaf).getOrDefault(use, -1);
    }

    private static int rankAfresh(Use use, String leaf) {
        if (leaf.isEmpty()) {
            return -1;
        }
        return switch (use) {
            case TIME, RATE, SETUP, TEARDOWN, LABOUR -> {
                TimeHeading time = TimeHeading.of(leaf);
                yield time != null && time.use() == use ? time.rank() : -1;
            }
            case STATUS -> STATUSES.stream().anyMatch(list -> Lexicon.has("status." + list, leaf)) ? 0 : -1;
            case UNIT -> isUnit(leaf) ? 0 : -1;
            case PART -> Vocabulary.has("name", leaf) ? LAST_RESORT : listed(use, Field.PART, leaf);
            case OPERATION, SKILL_NAME -> listed(use, Field.RE, leaf);
            case DEMAND -> listed(use, Field.DEMAND, leaf);
            case MACHINE -> listed(use, Field.MACHINE, leaf);
            case WORKER -> listed(use, Field.WORKER, leaf);
            case CAPACITY -> listed(use, Field.CAPACITY, leaf);
            case COST -> Field.COST.rank(leaf);
            case OUTSIDE_PRICE -> Field.OUTSIDE_PRICE.rank(leaf);
            case OWNED -> Field.OWNED.rank(leaf);
            case DEPARTMENT -> Field.DEPARTMENT.rank(leaf);
            case BATCH_SIZE -> Lexicon.has("batch.bare", leaf) ? LAST_RESORT : listed(use, Field.BATCH_SIZE, leaf);
            case OUTSIDE_RATE -> Field.OUTSIDE_RATE.rank(leaf);
            case ORDER, STEP_NUMBER, BASE_QUANTITY, CREW, ATTENDANCE, OUTSIDE, ROUTING, SETUP_MARK, DONE, LEVEL ->
                listed(use, null, leaf);
            case NONE, STEP, STEP_TIME, VISIT, SKILL -> -1;
        };
    }

    private static int listed(Use use, @Nullable Field field, String leaf) {
        if (Vocabulary.has("name", leaf)) {
            return -1;
        }
        if (field != null && field.rank(leaf) >= 0) {
            return field.rank(leaf);
        }
        String list = "use." + use.name().toLowerCase(Locale.ROOT);
        Heading heading = Heading.of(leaf);
        int index = Lexicon.indexOf(list, leaf);
        // "Operator hours" is no count of operators.
        if (index < 0 && (heading.unit() != null) == (use == Use.CAPACITY)) {
            index = Lexicon.indexOf(list, heading.subject());
        }
        return index < 0 ? -1 : LISTED + index;
    }

    private static boolean isUnit(String leaf) {
        List<String> words = Names.words(leaf);
        return Lexicon.has("heading.format", leaf)
                || Lexicon.mentions("word.unit", words)
                || Lexicon.mentions("word.basis", words);
    }
}
