package cellplanner.tables.importing;

import cellplanner.plant.Item;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What an {@link Extract} knows beyond its parts and resources.
 *
 * @param questions those that arose, answered or not
 * @param routed the parts' steps, which give the attendance of each RE
 * @param evidence what each machine and worker was seen to do
 * @param logged whether the times are those of a production log
 * @param outsideRates by operation
 * @param updates what a list says about items that a plant has
 */
public record Details(
        List<Question> questions,
        List<RoutedPart> routed,
        List<Evidence> evidence,
        boolean logged,
        Map<String, BigDecimal> outsideRates,
        List<Update> updates) {
    static final Details NONE = new Details(List.of(), List.of(), List.of(), false, Map.of(), List.of());

    /** The work and the rows that show a resource doing an operation. */
    public record Evidence(Item resource, String operation, BigDecimal seconds, int rows) {
        Evidence plus(Evidence other) {
            return new Evidence(resource, operation, seconds.add(other.seconds), rows + other.rows);
        }
    }

    /**
     * A new value for one field of an item.
     *
     * @param number seconds for a capacity; null for an unlimited one, and for a field that holds text
     */
    public record Update(Item item, Use use, @Nullable BigDecimal number, String text) {}

    /** The questions that stop the import. */
    public List<Question> open() {
        return questions.stream().filter(question -> question.answer() == null).toList();
    }
}
