package cellplanner.ui.theme;

import cellplanner.plant.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import javafx.animation.AnimationTimer;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.layout.Pane;
import org.jspecify.annotations.Nullable;

/**
 * Shows a long list a page at a time. Making and styling nodes is what pauses the window when a large plan arrives, so
 * it reuses them, and makes new ones a few in each frame.
 */
public final class Paged<T, N extends Node> {
    private static final int FRAMES_TO_A_PAGE = 4;
    private static final int PAGES_TO_A_CLICK = 3;

    private final Pane pane;
    private final int page;
    private final Supplier<N> create;
    private final BiConsumer<N, T> fill;
    private final List<N> nodes = new ArrayList<>();
    private final Hyperlink more = new Hyperlink();
    private List<T> values = List.of();
    private List<T> shown = List.of();
    private @Nullable T wanted;
    private Runnable turned = () -> {};
    private int limit;

    private final AnimationTimer grower = new AnimationTimer() {
        @Override
        public void handle(long now) {
            grow(Math.max(2, page / FRAMES_TO_A_PAGE));
        }
    };

    public Paged(Pane pane, int page, Supplier<N> create, BiConsumer<N, T> fill) {
        this.pane = pane;
        this.page = page;
        this.create = create;
        this.fill = fill;
        limit = page;
        more.getStyleClass().add("more");
        more.setOnAction(event -> {
            limit = shown.size() == values.size() ? page : limit + PAGES_TO_A_CLICK * page;
            show(values, wanted);
            turned.run();
        });
        Nodes.show(more, false);
        pane.getChildren().add(more);
    }

    /** Shows the first values, and {@code alsoShown} too if it is further down the list. */
    public void show(List<T> all, @Nullable T alsoShown) {
        values = all;
        wanted = alsoShown;
        // A link to show one more would take the room of that one.
        shown = new ArrayList<>(all.size() <= limit + 1 ? all : all.subList(0, limit));
        if (alsoShown != null && !shown.contains(alsoShown)) {
            shown.add(alsoShown);
        }
        while (nodes.size() > shown.size()) {
            pane.getChildren().remove(nodes.remove(nodes.size() - 1));
        }
        for (int i = 0; i < nodes.size(); i++) {
            fill.accept(nodes.get(i), shown.get(i));
        }
        int hidden = all.size() - shown.size();
        more.setText(hidden > 0 ? Words.number(BigDecimal.valueOf(hidden)) + " more…" : "Show fewer");
        Nodes.show(more, hidden > 0 || (limit > page && all.size() > page + 1));
        grower.start();
    }

    /** Whether every value that is to be shown has its node. */
    public boolean complete() {
        return nodes.size() == shown.size();
    }

    /** Makes the missing nodes at once. */
    public void finish() {
        grow(shown.size());
    }

    /** Heard after the user has asked for more or fewer. */
    public void onTurn(Runnable listener) {
        turned = listener;
    }

    public List<T> shown() {
        return List.copyOf(shown);
    }

    public List<N> nodes() {
        return List.copyOf(nodes);
    }

    private void grow(int most) {
        for (int made = 0; made < most && !complete(); made++) {
            N node = create.get();
            fill.accept(node, shown.get(nodes.size()));
            pane.getChildren().add(nodes.size(), node);
            nodes.add(node);
        }
        if (complete()) {
            grower.stop();
        }
    }
}
