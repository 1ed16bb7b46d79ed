package cellplanner.tables.importing;

import cellplanner.plant.Unit;
import cellplanner.tables.Entry;
import cellplanner.tables.Lexicon;
import cellplanner.tables.Mark;
import cellplanner.tables.Notation;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a sheet does not say about its own values.
 *
 * @param unit of bare times; a time such as 6:19 is hours and minutes with hours, and otherwise minutes and seconds
 * @param wholeRow whether a time is for all the units of its row, as in a production log, rather than for one
 * @param marks those of a skills matrix that count, as {@link Mapping#marks} gives them
 * @param answers the user's, which overrule the headings
 */
public record Assumptions(
        Unit unit, boolean wholeRow, Notation notation, Set<String> marks, Map<Topic, String> answers) {
    public Assumptions {
        marks = Set.copyOf(marks);
        answers = Map.copyOf(answers);
    }

    /** States the unit and what a time is for. To change assumptions, use the {@code with} methods, which keep the rest. */
    public Assumptions(Unit unit, boolean wholeRow, Notation notation, Set<String> marks) {
        this(
                unit,
                wholeRow,
                notation,
                marks,
                Map.of(
                        Topic.TIME_UNIT,
                        unit.label(),
                        Topic.CAPACITY_UNIT,
                        unit.label(),
                        Topic.TIME_PER,
                        wholeRow ? "row" : "piece",
                        Topic.MIN_LEVEL,
                        "any"));
    }

    /** With one more answer, which the topic must {@link Topic#accepts accept}. */
    public Assumptions withAnswer(Topic topic, String answer) {
        Map<Topic, String> more = new HashMap<>(answers);
        more.put(topic, answer);
        return new Assumptions(
                topic == Topic.TIME_UNIT ? TimeColumns.unit(answer) : unit,
                topic == Topic.TIME_PER ? answer.equals("row") : wholeRow,
                notation,
                marks,
                more);
    }

    public Assumptions withNotation(Notation value) {
        return new Assumptions(unit, wholeRow, value, marks, answers);
    }

    public Assumptions withMarks(Set<String> value) {
        return new Assumptions(unit, wholeRow, notation, value, answers);
    }

    public static Assumptions guess(Mapping mapping) {
        int column = Stream.of(Use.TIME, Use.STEP_TIME, Use.LABOUR, Use.CAPACITY)
                .mapToInt(mapping::column)
                .filter(found -> found >= 0)
                .findFirst()
                .orElse(-1);
        String header = mapping.header(column);
        boolean clock = mapping.rows()
                .limit(20)
                .anyMatch(row -> SheetValues.CLOCK
                        .matcher(mapping.grid().at(row, column).text())
                        .matches());
        Measure heading = Measure.ofHeading(ColumnHeading.leaf(header));
        Unit unit = heading.unit() != null && !heading.rate() ? heading.unit() : clock ? Unit.HOURS : Unit.MINUTES;
        boolean wholeRow = Lexicon.mentions("word.logged", heading.subject());
        Set<String> marks = mapping.marks().stream()
                .filter(mark -> EnumSet.of(Mark.YES, Mark.LEVEL).contains(Mark.of(Entry.text(mark))))
                .collect(Collectors.toSet());
        return new Assumptions(unit, wholeRow, notation(mapping), marks, Map.of());
    }

    /** What the columns of numbers show about their decimal mark. */
    static Notation notation(Mapping mapping) {
        int[] numeric = Stream.of(
                        Use.TIME,
                        Use.STEP_TIME,
                        Use.RATE,
                        Use.SETUP,
                        Use.TEARDOWN,
                        Use.LABOUR,
                        Use.DEMAND,
                        Use.DONE,
                        Use.BASE_QUANTITY,
                        Use.BATCH_SIZE,
                        Use.CREW,
                        Use.ATTENDANCE,
                        Use.VISIT,
                        Use.CAPACITY,
                        Use.COST,
                        Use.OUTSIDE_RATE,
                        Use.OUTSIDE_PRICE)
                .flatMapToInt(mapping::columns)
                .toArray();
        return Notation.of(mapping.rows()
                .boxed()
                .flatMap(row ->
                        Arrays.stream(numeric).mapToObj(each -> mapping.grid().at(row, each)))
                .distinct()
                .map(SheetValues::unsigned));
    }
}
