package cellplanner.ui.plan;

import atlantafx.base.theme.Styles;
import cellplanner.ui.solve.BalanceOffers;
import cellplanner.ui.theme.Nodes;
import javafx.scene.layout.HBox;

/** Offers a better balanced plan. It stands below the view, so that nothing jumps under the mouse when it comes. */
final class BalanceBar extends HBox {
    BalanceBar(BalanceOffers offers) {
        getStyleClass().addAll("row", "notice", "offer");
        setMinHeight(USE_PREF_SIZE);
        Nodes.show(this, false);
        offers.offerProperty().addListener((property, was, offer) -> {
            Nodes.show(this, offer != null);
            getChildren().clear();
            if (offer != null) {
                getChildren()
                        .addAll(
                                Nodes.growing(Nodes.wrapping(offer.words())),
                                Nodes.button("Use it", offers::accept, Styles.SMALL, Styles.ACCENT),
                                Nodes.button("Not now", offers::decline, Styles.SMALL));
            }
        });
    }
}
