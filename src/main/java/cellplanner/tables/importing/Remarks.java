package cellplanner.tables.importing;

import cellplanner.plant.Words;
import cellplanner.tables.Names;
import cellplanner.tables.Problem;
import cellplanner.tables.layout.Grid;
import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The notices, problems and questions of one pass over a sheet. Like ones are told once, with a count. */
final class Remarks {
    /** Enough to mark every bad entry that anyone would put right by hand. */
    private static final int MOST = 10_000;

    private final Grid grid;
    private final Map<Topic, String> answers;
    private final boolean onSheet;
    private final Map<String, Remark> notices = new LinkedHashMap<>();
    private final Map<String, Remark> problems = new LinkedHashMap<>();
    private final Map<String, Integer> counts = new HashMap<>();
    private final Map<Topic, Question> questions = new EnumMap<>(Topic.class);

    /** A column of -1 is about no one cell. */
    record Remark(int row, int column, String message) {}

    /** @param onSheet whether it is the Routings sheet of a workbook, where a question is a problem to put right there */
    Remarks(Grid grid, Map<Topic, String> answers, boolean onSheet) {
        this.grid = grid;
        this.answers = answers;
        this.onSheet = onSheet;
    }

    boolean onSheet() {
        return onSheet;
    }

    /** The message may hold %s, for the entry. */
    void notice(int row, int column, String message) {
        add(notices, message, row, column, message);
    }

    /** Of all the notices of one kind, only the first is worded. */
    void notice(String kind, int row, int column, String message) {
        add(notices, kind, row, column, message);
    }

    /** On a Routings sheet each is kept, so that its entry is marked in the grid. */
    void problem(int row, int column, String message) {
        add(problems, onSheet && problems.size() < MOST ? row + ":" + column + message : message, row, column, message);
    }

    /** The user's answer. Without one it is null, and the import waits. */
    @Nullable
    String ask(Topic topic, int row, int column, String doubt) {
        String answer = answers.get(topic);
        Question earlier = questions.get(topic);
        if (earlier == null || (answer == null && earlier.answer() != null)) {
            questions.put(topic, new Question(topic, problem(remark(row, column, doubt)), answer));
            if (onSheet && answer == null) {
                problem(row, column, doubt + " " + topic.sheetFix());
            }
        }
        return answer;
    }

    /** The user's answer, or else a guess that they may change. */
    String offer(Topic topic, String guess) {
        String answer = answers.getOrDefault(topic, guess);
        questions.computeIfAbsent(topic, key -> new Question(topic, Problem.at(grid.name(), "", ""), answer));
        return answer;
    }

    @Nullable
    String answer(Topic topic) {
        return answers.get(topic);
    }

    boolean isAnswered(Topic topic) {
        return answers.containsKey(topic);
    }

    List<Question> questions() {
        return List.copyOf(questions.values());
    }

    List<Remark> notices() {
        return counted(notices);
    }

    List<Remark> problems() {
        return counted(problems);
    }

    Problem problem(Remark remark) {
        return Problem.at(
                grid.name(),
                remark.column() < 0 || remark.row() < 0 ? "" : grid.address(remark.row(), remark.column()),
                remark.message());
    }

    private void add(Map<String, Remark> list, String key, int row, int column, String message) {
        counts.merge(key, 1, Integer::sum);
        list.computeIfAbsent(key, unused -> remark(row, column, message));
    }

    private Remark remark(int row, int column, String message) {
        return new Remark(row, column, message.replace("%s", Names.quoted(grid.shown(row, column))));
    }

    private List<Remark> counted(Map<String, Remark> list) {
        return list.entrySet().stream()
                .map(each -> {
                    int more = counts.getOrDefault(each.getKey(), 1) - 1;
                    Remark first = each.getValue();
                    return more == 0 || (first.row() == 0 && first.column() < 0)
                            ? first
                            : new Remark(
                                    first.row(),
                                    first.column(),
                                    first.message() + " (And " + Words.number(BigDecimal.valueOf(more))
                                            + " more like it.)");
                })
                .toList();
    }
}
