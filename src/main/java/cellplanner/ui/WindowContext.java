package cellplanner.ui;

import cellplanner.ui.document.Document;
import javafx.beans.property.ObjectProperty;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;

/**
 * What opening, saving and recovering all work with.
 *
 * @param source null while the start screen shows
 */
record WindowContext(
        Stage stage,
        Document document,
        ObjectProperty<@Nullable DocumentSource> source,
        FileWork work,
        Preferences preferences,
        StatusBar status) {
    /** Whether closing the document now would lose something. */
    boolean hasUnsavedWork() {
        return source.get() != null && document.dirtyProperty().get();
    }
}
