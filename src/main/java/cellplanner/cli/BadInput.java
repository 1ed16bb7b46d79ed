package cellplanner.cli;

import cellplanner.tables.Problem;
import java.util.List;

/** Ends a command with messages for the user and no stack trace. */
final class BadInput extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient List<Problem> problems;

    BadInput(String message) {
        this(List.of(Problem.at("", "", message)));
    }

    /** From an exception whose message is meant for the user. */
    BadInput(Exception refusal) {
        this(String.valueOf(refusal.getMessage()));
    }

    BadInput(List<Problem> problems) {
        super(problems.get(0).describe());
        this.problems = problems;
    }

    List<Problem> problems() {
        return problems;
    }
}
