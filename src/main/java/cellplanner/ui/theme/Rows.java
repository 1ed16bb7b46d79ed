package cellplanner.ui.theme;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import javafx.animation.AnimationTimer;
import javafx.scene.Node;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import org.jspecify.annotations.Nullable;

/**
 * Shows each value of a list in a node as wide as the list. Only enough nodes to fill the view are made, and only a few
 * in each frame, so that opening a list does not pause the window.
 */
public final class Rows<T, N extends Node> {
    private static final int MADE_IN_A_FRAME = 3;

    private final Supplier<N> create;
    private final BiConsumer<N, T> fill;
    private final Queue<Slot> waiting = new ArrayDeque<>();

    private final AnimationTimer maker = new AnimationTimer() {
        @Override
        public void handle(long now) {
            for (int made = 0; made < MADE_IN_A_FRAME && !waiting.isEmpty(); made++) {
                waiting.remove().make();
            }
            if (waiting.isEmpty()) {
                stop();
            }
        }
    };

    private Rows(Supplier<N> create, BiConsumer<N, T> fill) {
        this.create = create;
        this.fill = fill;
    }

    public static <T, N extends Node> void install(
            ListView<T> list, double height, Supplier<N> create, BiConsumer<N, T> fill) {
        Rows<T, N> rows = new Rows<>(create, fill);
        list.getStyleClass().add("rows");
        list.setFixedCellSize(height);
        list.setCellFactory(unused -> rows.new Slot());
    }

    private final class Slot extends ListCell<T> {
        private @Nullable N row;

        Slot() {
            // A cell that asks for no width gets the list's, and so never calls up a scroll bar.
            setPrefWidth(0);
        }

        @Override
        protected void updateItem(@Nullable T value, boolean empty) {
            super.updateItem(value, empty);
            if (value != null && row == null && !waiting.contains(this)) {
                waiting.add(this);
                maker.start();
            }
            show();
        }

        void make() {
            row = create.get();
            show();
        }

        private void show() {
            T value = getItem();
            setGraphic(value == null ? null : row);
            if (value != null && row != null) {
                fill.accept(row, value);
                setAccessibleText(row.getAccessibleText());
            }
        }
    }
}
