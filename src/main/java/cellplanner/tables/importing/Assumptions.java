package cellplanner.tables.importing;

import cellplanner.plant.Unit;
import cellplanner.tables.Entry;
import cellplanner.tables.Heading;
import cellplanner.tables.Mark;
import cellplanner.tables.Names;
import cellplanner.tables.Notation;
import cellplanner.tables.Vocabulary;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a sheet does not say about its own values.
 *
 * @param unit of bare times; a time such as 6:19 is hours and minutes with hours, and otherwise minutes and seconds
 * @param wholeRow whether a time is for all the units of its row, as in a production log, rather than for one
 * @param marks those of a skills matrix that count, as {@link Mapping#marks} gives them
 */
public record Assumptions(Unit unit, boolean wholeRow, Notation notation, Set<String> marks) {
    public Assumptions {
        marks = Set.copyOf(marks);
    }

    public static Assumptions guess(Mapping mapping) {
        int column = Stream.of(Use.TIME, Use.STEP_TIME, Use.CAPACITY)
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
        Unit stated = Heading.of(header).unit();
        Unit unit = stated != null
                ? stated
                : clock && !Names.key(header).matches(".*mm?[:.]?ss.*") ? Unit.HOURS : Unit.MINUTES;
        boolean wholeRow = Names.words(header).stream()
                .anyMatch(word -> Vocabulary.has("span|elapsed|total|actual|booked|reported", word));
        int[] numeric = Stream.of(Use.TIME, Use.STEP_TIME, Use.DEMAND, Use.VISIT, Use.CAPACITY, Use.COST)
                .flatMapToInt(mapping::columns)
                .toArray();
        Notation notation = Notation.of(mapping.rows()
                .boxed()
                .flatMap(row ->
                        Arrays.stream(numeric).mapToObj(each -> mapping.grid().at(row, each)))
                .distinct());
        Set<String> marks = mapping.marks().stream()
                .filter(mark -> EnumSet.of(Mark.YES, Mark.LEVEL).contains(Mark.of(Entry.text(mark))))
                .collect(Collectors.toSet());
        return new Assumptions(unit, wholeRow, notation, marks);
    }
}
