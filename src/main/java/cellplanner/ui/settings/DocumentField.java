package cellplanner.ui.settings;

import cellplanner.ui.document.Document;
import cellplanner.ui.theme.Shortcuts;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** A text field over one value of the document. Enter or leaving it commits, and Escape takes the typing back. */
final class DocumentField extends TextField {
    private final Supplier<String> stored;
    private final Consumer<String> store;
    private boolean typed;

    DocumentField(Document document, Supplier<String> stored, Consumer<String> store) {
        this.stored = stored;
        this.store = store;
        revert();
        document.addEditor(this::commit);
        document.tablesProperty().addListener((property, before, after) -> revert());
        focusedProperty().addListener((property, before, focused) -> commit());
        setOnAction(event -> {
            commit();
            selectAll();
        });
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            boolean undo = Shortcuts.isDown(event) && event.getCode() == KeyCode.Z;
            boolean redo = Shortcuts.isDown(event) && (event.getCode() == KeyCode.Y || (undo && event.isShiftDown()));
            if (redo) {
                document.redo();
            } else if (undo && !typed) {
                document.undo();
            } else if (undo || event.getCode() == KeyCode.ESCAPE) {
                revert();
            } else {
                return;
            }
            event.consume();
        });
    }

    @Override
    public void replaceText(int start, int end, String text) {
        typed = true;
        super.replaceText(start, end, text);
    }

    private void commit() {
        if (typed) {
            typed = false;
            store.accept(getText());
            revert();
        }
    }

    private void revert() {
        typed = false;
        if (!getText().equals(stored.get())) {
            setText(stored.get());
        }
    }
}
