package cellplanner.ui;

import atlantafx.base.theme.Styles;
import cellplanner.ui.theme.Icons;
import cellplanner.ui.theme.Nodes;
import java.nio.file.Path;
import java.util.concurrent.Executor;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;

/** Offers to reload the open file when another program has saved it. It polls, which works on network drives too. */
final class ReloadBanner extends HBox {
    private final WindowContext context;
    private final Executor background;
    private String ignored = "";
    private String seen = "";
    private boolean looking;

    ReloadBanner(WindowContext context, Executor background, Runnable reload) {
        this.context = context;
        this.background = background;
        getStyleClass().add("banner");
        setVisible(false);
        managedProperty().bind(visibleProperty());
        Label message = new Label();
        message.textProperty()
                .bind(Bindings.when(context.document().dirtyProperty())
                        .then(
                                "Another program has changed this workbook. Reloading drops what you have not saved here.")
                        .otherwise("Another program has changed this workbook."));
        Button accept = Nodes.button("Reload", reload, Styles.ACCENT);
        Button ignore = Nodes.button("Keep this version", () -> {
            ignored = seen;
            setVisible(false);
        });
        getChildren().addAll(Icons.of(Feather.REFRESH_CW), message, Nodes.gap(), accept, ignore);
        context.source().addListener((property, before, after) -> setVisible(false));
    }

    /** Called every second or so. */
    void update() {
        DocumentSource source = context.source().get();
        Path path = source == null ? null : source.path();
        if (source == null || path == null || looking || !context.work().isIdle()) {
            return;
        }
        looking = true;
        background.execute(() -> {
            String stamp = DocumentSource.stamp(path);
            Platform.runLater(() -> {
                looking = false;
                if (source.equals(context.source().get()) && context.work().isIdle()) {
                    seen = stamp;
                    // Excel removes the file for a moment while it saves.
                    setVisible(!stamp.isEmpty() && !stamp.equals(source.stamp()) && !stamp.equals(ignored));
                }
            });
        });
    }
}
