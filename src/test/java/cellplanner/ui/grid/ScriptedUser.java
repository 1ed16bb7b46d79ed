package cellplanner.ui.grid;

import java.util.ArrayList;
import java.util.List;

/** Notes each question, and gives the same answer to all. */
final class ScriptedUser implements Questions {
    static final int CANCEL = -1;

    final List<String> asked = new ArrayList<>();
    int answer;

    @Override
    public void ask(String heading, String message, Answer... answers) {
        asked.add(heading + " " + message);
        if (answer != CANCEL && answers.length > 0) {
            answers[answer].action().run();
        }
    }
}
