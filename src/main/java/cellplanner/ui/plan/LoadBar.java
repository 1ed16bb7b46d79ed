package cellplanner.ui.plan;

import cellplanner.plan.Load;
import javafx.scene.layout.Region;

/** A load as a share of capacity, in the colour of the cell around it. Far lighter than a progress bar. */
final class LoadBar extends Region {
    private final Region fill = new Region();
    private double share;

    LoadBar() {
        getStyleClass().add("load-bar");
        fill.getStyleClass().add("fill");
        fill.setManaged(false);
        getChildren().add(fill);
    }

    void show(Load load) {
        share = load.overloaded() ? 1 : Math.min(1, load.utilisation());
        setVisible(load.capacity() != null);
        requestLayout();
    }

    @Override
    protected void layoutChildren() {
        fill.resizeRelocate(0, 0, snapSizeX(share * getWidth()), getHeight());
    }
}
