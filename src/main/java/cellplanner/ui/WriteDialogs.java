package cellplanner.ui;

import cellplanner.files.FileProblem;
import cellplanner.system.ErrorLog;
import cellplanner.ui.theme.Dialogs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.ButtonType;
import javafx.stage.Window;

/** What the user is told after a save or an export that did not go quite as asked. */
final class WriteDialogs {
    private final Window owner;
    private final ErrorLog log;

    WriteDialogs(Window owner, ErrorLog log) {
        this.owner = owner;
        this.log = log;
    }

    /** Shows what there is to know about a file that was written, if anything. */
    void notices(Path path, String verb, List<String> notices) {
        if (!notices.isEmpty()) {
            Dialogs.ask(
                    owner,
                    path.getFileName() + " was " + verb + ". Please note",
                    String.join("\n\n", notices),
                    Dialogs.main("OK"));
        }
    }

    /** Says that a file was not written, and offers to try again or elsewhere. */
    void failed(Path path, String verb, IOException problem, Runnable again, Runnable elsewhere) {
        ButtonType retry = Dialogs.main("Retry");
        ButtonType saveAs = Dialogs.other("Save as…");
        ButtonType answer = Dialogs.ask(
                owner,
                path.getFileName() + " was not " + verb,
                problem.getMessage() + "\n\nYour edits are still here.",
                retry,
                saveAs,
                Dialogs.CANCEL);
        if (answer.equals(retry)) {
            again.run();
        } else if (answer.equals(saveAs)) {
            elsewhere.run();
        }
    }

    /** The same for a workbook. Where trying again cannot help, it offers a clean new one instead. */
    void failed(Path path, String verb, IOException problem, Runnable again, Runnable elsewhere, Runnable clean) {
        if (!(problem instanceof FileProblem refusal && refusal.suggestsCleanWorkbook())) {
            failed(path, verb, problem, again, elsewhere);
            return;
        }
        log.add(problem);
        if (Dialogs.confirm(
                owner,
                path.getFileName() + " was not " + verb,
                problem.getMessage()
                        + "\n\nYour edits are still here. They can go in a clean new workbook, which has only Cell"
                        + " Planner’s sheets, without your formulas and formats.",
                "New workbook…")) {
            clean.run();
        }
    }
}
