package cellplanner.ui.solve;

import cellplanner.plan.Plan;
import cellplanner.plan.Training;
import cellplanner.plan.Whereabouts;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * How two plans differ in where single operations are done, and in who learns what.
 *
 * @param moves the operations that changed their place, and not just by going along with their part
 * @param taught the training that only the later plan has
 * @param untaught the training that only the earlier plan has
 */
public record WorkChange(List<Moved> moves, List<Training> taught, List<Training> untaught) {
    static final WorkChange NONE = new WorkChange(List.of(), List.of(), List.of());

    /** One operation, and its places in the two plans. */
    public record Moved(String part, String re, int from, int to) {}

    static WorkChange between(Plan before, Plan after) {
        Whereabouts was = Whereabouts.of(before);
        Whereabouts now = Whereabouts.of(after);
        List<Moved> moves = Stream.concat(after.away().stream(), before.away().stream())
                .filter(each -> was.home(each.part()) >= 0 && now.home(each.part()) >= 0)
                .map(each -> new Moved(
                        each.part(), each.re(), was.place(each.part(), each.re()), now.place(each.part(), each.re())))
                .filter(move -> move.from() != move.to())
                .distinct()
                .toList();
        return new WorkChange(moves, onlyIn(after, before), onlyIn(before, after));
    }

    /** A worker who moves to another cell and learns the same there is no news. */
    private static List<Training> onlyIn(Plan one, Plan other) {
        List<List<String>> others =
                other.training().stream().map(WorkChange::lesson).collect(Collectors.toCollection(ArrayList::new));
        return one.training().stream()
                .filter(each -> !others.remove(lesson(each)))
                .toList();
    }

    private static List<String> lesson(Training training) {
        return List.of(training.worker(), training.re());
    }
}
