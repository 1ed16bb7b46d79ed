package cellplanner.ui.settings;

import cellplanner.tables.Field;
import cellplanner.tables.Setting;
import cellplanner.tables.TableId;
import cellplanner.ui.document.Document;
import cellplanner.ui.theme.Nodes;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;

/** Trip cost as a question: whether parts may visit other cells, and only then at what price. */
final class VisitsQuestion extends VBox {
    private final Document document;
    private final CheckBox allowed = new CheckBox("Parts may visit other cells");
    private final Label meaning = Nodes.wrapping("", "setting-help");
    private final Node priceLine;
    private String shown = "";

    VisitsQuestion(Document document, SettingField price, Node priceLine) {
        super(6);
        this.document = document;
        this.priceLine = priceLine;
        allowed.setId("visits");
        allowed.setOnAction(event -> {
            if (!allowed.isSelected()) {
                price.store("");
            }
            paint();
            if (allowed.isSelected()) {
                applyCss();
                price.control().requestFocus();
            }
        });
        document.tablesProperty().addListener((property, before, after) -> follow());
        document.onReplaced(() -> {
            allowed.setSelected(!shown.isEmpty());
            paint();
        });
        getChildren().addAll(allowed, meaning, priceLine);
        follow();
    }

    CheckBox box() {
        return allowed;
    }

    /** A tick with no price yet outlasts edits to other settings. */
    private void follow() {
        String price = document.tables().setting(Setting.TRIP_COST);
        if (!price.equals(shown)) {
            shown = price;
            allowed.setSelected(!price.isEmpty());
        }
        paint();
    }

    private void paint() {
        Nodes.show(priceLine, allowed.isSelected());
        if (!allowed.isSelected()) {
            meaning.setText("Without visits, a part leaves its cell only for a shared machine or a supplier.");
        } else if (shown.isEmpty()) {
            meaning.setText("Enter what a visit costs you in handling and waiting. Until then, no part visits a cell.");
        } else {
            boolean batches = document.tables().column(TableId.PARTS, Field.BATCH_SIZE) >= 0;
            meaning.setText("A batch visits another cell where that costs less than buying or hiring."
                    + (batches ? "" : " Each unit counts as one batch, until you add the column Batch size to Parts."));
        }
    }
}
