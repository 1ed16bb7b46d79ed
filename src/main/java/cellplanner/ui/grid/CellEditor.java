package cellplanner.ui.grid;

import cellplanner.tables.TableId;
import java.util.List;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.scene.control.TextField;

/**
 * The one text field of a grid. It holds the focus, unseen, even while nothing is being edited, so the first keystroke
 * and accents from dead keys arrive as they do in any field, and none can be lost while an editor opens.
 */
final class CellEditor extends TextField {
    private final GridModel model;
    private final Runnable committed;
    private final ReadOnlyBooleanWrapper editing = new ReadOnlyBooleanWrapper();
    private boolean amending;
    private boolean changed;

    CellEditor(GridModel model, Runnable committed) {
        this.model = model;
        this.committed = committed;
        getStyleClass().add("cell-editor");
        setManaged(false);
        opacityProperty().bind(editing.map(open -> open ? 1 : 0));
        mouseTransparentProperty().bind(editing.not());
        focusedProperty().addListener((property, before, focused) -> {
            if (!focused) {
                commit();
            }
        });
        model.document().addEditor(this::commit);
    }

    ReadOnlyBooleanProperty editingProperty() {
        return editing.getReadOnlyProperty();
    }

    boolean isEditing() {
        return editing.get();
    }

    /** Whether the left and right arrows move the caret, as after F2, rather than leave the cell. */
    boolean isAmending() {
        return isEditing() && amending;
    }

    /** Opens on the cell's text, or switches what the arrows do when it is open already. */
    void amend() {
        amending = !isAmending();
        if (!isEditing()) {
            setText(model.activeText());
            editing.set(true);
            end();
        }
    }

    /** Opens empty, as Backspace does. */
    void overwrite() {
        changed = true;
        editing.set(true);
    }

    void commit() {
        close(false);
    }

    /** Puts the text in every selected cell. */
    void commitToAll() {
        close(true);
    }

    void cancel() {
        editing.set(false);
        amending = false;
        changed = false;
        setText("");
    }

    @Override
    public void replaceText(int start, int end, String typed) {
        if (!isEditing() && typed.chars().allMatch(Character::isISOControl)) {
            return;
        }
        overwrite();
        super.replaceText(start, end, typed);
        // A routing may name a part that is yet to be added, and P1 must not become P10.
        boolean anyName = model.id() == TableId.ROUTINGS && model.cursor().column() == 0;
        if (!typed.isEmpty() && getCaretPosition() == getLength() && !anyName) {
            complete();
        }
    }

    /** Where only one choice starts with the text, offers the rest of it, selected so that typing on replaces it. */
    private void complete() {
        String start = getText();
        List<String> fitting = model.choices().stream()
                .filter(choice -> choice.regionMatches(true, 0, start, 0, start.length()))
                .toList();
        if (fitting.size() == 1) {
            super.replaceText(0, start.length(), fitting.get(0));
            selectRange(start.length(), getLength());
        }
    }

    private void close(boolean all) {
        if (!isEditing()) {
            return;
        }
        String text = getText();
        boolean typed = changed;
        cancel();
        if (all) {
            model.typeInAll(text);
        } else if (typed) {
            model.type(text);
        }
        committed.run();
    }
}
