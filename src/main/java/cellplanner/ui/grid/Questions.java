package cellplanner.ui.grid;

import cellplanner.ui.theme.Dialogs;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.control.ButtonType;
import javafx.stage.Window;

/** How an edit asks the user before it goes on. */
@FunctionalInterface
interface Questions {
    record Answer(String label, Runnable action) {}

    /** The first answer is the likely one, and the user may give none. With no answers it only tells. */
    void ask(String heading, String message, Answer... answers);

    /** They open a moment later, because a cell is also committed during layout, when no dialog may open. */
    static Questions inDialogs(Supplier<Window> owner) {
        return (heading, message, answers) -> Platform.runLater(() -> {
            List<ButtonType> buttons = Arrays.stream(answers)
                    .map(answer ->
                            answer.equals(answers[0]) ? Dialogs.main(answer.label()) : Dialogs.other(answer.label()))
                    .toList();
            ButtonType last = buttons.isEmpty() ? Dialogs.main("OK") : Dialogs.CANCEL;
            int pressed = buttons.indexOf(Dialogs.ask(
                    owner.get(),
                    heading,
                    message,
                    Stream.concat(buttons.stream(), Stream.of(last)).toArray(ButtonType[]::new)));
            if (pressed >= 0) {
                answers[pressed].action().run();
            }
        });
    }
}
