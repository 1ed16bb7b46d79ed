package cellplanner.tables.importing;

import cellplanner.plant.Words;
import cellplanner.tables.Entry;
import cellplanner.tables.Field;
import cellplanner.tables.Lexicon;
import cellplanner.tables.Mark;
import cellplanner.tables.Names;
import cellplanner.tables.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Asks about the columns whose headings leave their meaning open, so that none changes the work in silence. */
final class ColumnDoubts {
    private static final int SAMPLE = 200;

    private ColumnDoubts() {}

    /** The unused times that the user wants added to the run time. One that fits as well as the run time is asked about. */
    static List<Integer> timesToAdd(SheetValues values, int run) {
        Mapping mapping = values.mapping();
        TimeHeading chosen = TimeHeading.of(values.leaf(run));
        List<Integer> added = new ArrayList<>();
        for (int column : numeric(values)) {
            TimeHeading time = TimeHeading.of(values.leaf(column));
            if (run < 0 || time == null || time.use() != Use.TIME || isCopy(mapping, column, run)) {
                continue;
            }
            boolean rival = chosen != null && time.use() == chosen.use() && time.rank() == chosen.rank();
            // The tables report two columns that could both be the Time of a Routings sheet.
            String answer = values.remarks().onSheet() && Field.TIME.rank(mapping.header(run)) >= 0
                    ? "ignore"
                    : rival
                            ? values.remarks()
                                    .ask(
                                            Topic.OTHER_TIMES,
                                            mapping.headerRow(),
                                            column,
                                            "%s holds times too, beside " + Names.quoted(mapping.header(run))
                                                    + ", which is taken for the run time.")
                            : values.remarks().offer(Topic.OTHER_TIMES, "ignore");
            if ("add".equals(answer)) {
                added.add(column);
            }
        }
        return added;
    }

    /** Names the unused columns of numbers. Where the time or the demand is missing, one of them may be it. */
    static void account(SheetValues values) {
        Mapping mapping = values.mapping();
        Remarks remarks = values.remarks();
        List<Integer> numeric = numeric(values);
        boolean untimed =
                mapping.shape() != Shape.MATRIX && mapping.shape().holdsWork() && !Use.anyTime(mapping.uses());
        boolean uncounted = mapping.shape() != Shape.MATRIX
                && mapping.shape().holdsWork()
                && !mapping.has(Use.DEMAND)
                && !mapping.has(Use.DONE);
        for (int column : numeric) {
            boolean time = TimeHeading.of(values.leaf(column)) != null;
            boolean known =
                    (values.leaf(column).isEmpty() && !mapping.header(column).isEmpty())
                            || isKnown(values.leaf(column));
            Measure measure = Measure.ofHeading(values.leaf(column));
            boolean likeTime = measure.unit() != null || Lexicon.mentions("word.time", measure.subject());
            if ((untimed && (likeTime || !known)) || (uncounted && !known && !time && holdsAmounts(mapping, column))) {
                remarks.ask(
                        Topic.OTHER_COLUMNS,
                        mapping.headerRow(),
                        column,
                        "The column %s holds numbers, and no column is taken for the " + (untimed ? "time" : "demand")
                                + ". Say what the column is, if it is needed.");
            }
        }
        List<String> names = numeric.stream()
                .filter(column -> UseHeadings.rank(Use.TIME, values.leaf(column)) < 0
                        || !"add".equals(remarks.answer(Topic.OTHER_TIMES)))
                .map(column -> Names.quoted(mapping.header(column)))
                .toList();
        if (!names.isEmpty() && mapping.shape() != Shape.MATRIX) {
            remarks.notice(0, -1, "These columns hold numbers and are not used: " + Words.list(names, 12) + ".");
        }
    }

    /** The Quantity of a bill of materials is how many pieces it makes, which is no demand. */
    static Mapping withQuantitySettled(Mapping given, Remarks remarks) {
        int column = given.column(Use.DEMAND);
        boolean doubtful = given.shape() == Shape.LONG
                && !given.has(Use.ORDER)
                && !given.has(Use.BASE_QUANTITY)
                && Lexicon.has("demand.bare", ColumnHeading.leaf(given.header(column)))
                && IntStream.range(0, given.uses().size())
                        .anyMatch(other -> Lexicon.mentions("word.bom", Names.words(given.header(other))))
                && given.rows()
                        .mapToObj(row -> Mark.of(given.grid().at(row, column)))
                        .anyMatch(mark -> mark != Mark.YES && mark != Mark.NO);
        String answer = doubtful
                ? remarks.ask(
                        Topic.QUANTITY,
                        given.headerRow(),
                        column,
                        "%s could be the demand, or the number of pieces that the times are for.")
                : null;
        return answer == null || answer.equals("demand")
                ? given
                : given.with(column, answer.equals("base") ? Use.BASE_QUANTITY : Use.NONE);
    }

    /** Whether a heading is known to name neither a time nor a demand. */
    static boolean isKnown(String leaf) {
        return Vocabulary.isNote(leaf)
                || Stream.of("word.ignored", "word.no-work", "word.date")
                        .anyMatch(list -> Lexicon.mentions(list, Names.words(leaf)) && TimeHeading.of(leaf) == null);
    }

    private static List<Integer> numeric(SheetValues values) {
        Mapping mapping = values.mapping();
        return mapping.columns(Use.NONE)
                .filter(column -> {
                    List<Entry> entries = sample(mapping, column)
                            .filter(entry -> Mark.of(entry) != Mark.NO)
                            .toList();
                    return 2
                                    * entries.stream()
                                            .filter(entry -> entry.isNumeric()
                                                    || SheetValues.CLOCK
                                                            .matcher(entry.text())
                                                            .matches())
                                            .count()
                            > entries.size();
                })
                .boxed()
                .toList();
    }

    private static boolean holdsAmounts(Mapping mapping, int column) {
        return sample(mapping, column).anyMatch(entry -> Mark.of(entry) != Mark.YES && Mark.of(entry) != Mark.NO);
    }

    private static boolean isCopy(Mapping mapping, int column, int other) {
        return sample(mapping, column).toList().equals(sample(mapping, other).toList());
    }

    private static Stream<Entry> sample(Mapping mapping, int column) {
        return mapping.rows().limit(SAMPLE).mapToObj(row -> mapping.grid().at(row, column));
    }
}
