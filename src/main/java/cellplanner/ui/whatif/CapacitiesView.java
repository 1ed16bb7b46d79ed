package cellplanner.ui.whatif;

import atlantafx.base.theme.Styles;
import cellplanner.plant.Item;
import cellplanner.plant.Plant;
import cellplanner.plant.Units;
import cellplanner.ui.document.Document;
import cellplanner.ui.solve.Planner;
import cellplanner.ui.solve.ShownPlan;
import cellplanner.ui.theme.Icons;
import cellplanner.ui.theme.Nodes;
import cellplanner.ui.theme.Rows;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** A slider for each capacity. The plan follows while the slider moves, and one drag is one step to undo. */
final class CapacitiesView extends VBox {
    private static final double ROW_HEIGHT = 44;
    private static final int STEP = 5;
    private static final int FULL = 100;
    private static final int MOST = 300;

    private final Planner planner;
    private final Capacities capacities;
    private final ListView<Item> list = new ListView<>();
    private final TextField filter = new TextField();
    private final Label empty = Nodes.wrapping("", "muted");
    private final List<Row> rows = new ArrayList<>();
    private final Map<Item, Capacities.Line> lines = new LinkedHashMap<>();
    private Units units = Units.DEFAULT;

    CapacitiesView(Document document, Planner planner) {
        this.planner = planner;
        capacities = new Capacities(document, planner);
        filter.setId("capacity-filter");
        filter.setPromptText("Find a machine or worker");
        filter.setAccessibleText(filter.getPromptText());
        filter.setPrefColumnCount(14);
        list.setId("capacities");
        list.setPlaceholder(empty);
        list.setAccessibleText("Capacities. Left and Right change the selected one.");
        list.addEventFilter(KeyEvent.KEY_PRESSED, this::press);
        Rows.install(list, ROW_HEIGHT, Row::new, Row::show);
        VBox.setVgrow(list, Priority.ALWAYS);
        Label hint = Nodes.wrapping("Drag to change a capacity. 200% is a second shift.", "note");
        getChildren().addAll(Nodes.styled(Nodes.row(Nodes.growing(hint), filter), "view-bar"), list);
        Nodes.onChange(
                this::refresh,
                sceneProperty(),
                filter.textProperty(),
                planner.plantProperty(),
                planner.noPlanProperty(),
                planner.shownProperty().map(ShownPlan::judgement));
        document.selectedProperty().addListener((property, was, item) -> {
            if (!lines.containsKey(item)) {
                list.getSelectionModel().clearSelection();
            } else if (!item.equals(list.getSelectionModel().getSelectedItem())) {
                list.getSelectionModel().select(item);
                list.scrollTo(Math.max(0, list.getItems().indexOf(item) - 2));
            }
        });
        list.getSelectionModel().selectedItemProperty().addListener((property, was, item) -> {
            if (item != null && list.isFocusWithin()) {
                document.selectedProperty().set(item);
            }
        });
    }

    private void press(KeyEvent event) {
        Capacities.Line line = lines.get(list.getSelectionModel().getSelectedItem());
        boolean more = event.getCode() == KeyCode.RIGHT;
        if (list.isFocused() && line != null && (more || event.getCode() == KeyCode.LEFT)) {
            capacities.set(line, Math.max(0, Math.min(MOST, snapped(line.percent()) + (more ? STEP : -STEP))), false);
            refresh();
            event.consume();
        }
    }

    private static int snapped(double percent) {
        return STEP * (int) Math.round(percent / STEP);
    }

    private void refresh() {
        if (getScene() == null) {
            return;
        }
        Plant plant = planner.plant();
        units = plant == null ? units : plant.units();
        empty.setText(
                plant == null
                        ? "Fix the problems in the inputs first."
                        : filter.getText().isBlank() ? "No machine or worker has a capacity." : "No name matches.");
        lines.clear();
        capacities.lines(filter.getText()).forEach(line -> lines.put(line.item(), line));
        List<Item> items = List.copyOf(lines.keySet());
        // The list keeps its rows while only figures change, or a slider would be taken from under the mouse.
        if (!items.equals(list.getItems())) {
            list.getItems().setAll(items);
        }
        rows.forEach(Row::refresh);
    }

    private final class Row extends HBox {
        private final Label name = Nodes.wholeOnHover(Nodes.label("", "name"));
        private final Label state = Nodes.label("", "note");
        private final Slider slider = new Slider(0, MOST, FULL);
        private final Label amount = Nodes.label("", "name");
        private final Label share = Nodes.label("", "note");
        private final Button reset = Icons.button(Feather.ROTATE_CCW, "Back to 100%");
        private @Nullable Item item;
        private boolean filling;
        private boolean inGesture;
        private int percent = FULL;

        Row() {
            rows.add(this);
            getStyleClass().add("capacity-line");
            slider.getStyleClass().add(Styles.SMALL);
            slider.setBlockIncrement(STEP);
            slider.valueProperty().addListener((property, was, now) -> slid(now.doubleValue()));
            slider.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> inGesture = false);
            slider.focusedProperty().addListener((property, was, now) -> inGesture = false);
            slider.addEventFilter(KeyEvent.KEY_RELEASED, event -> inGesture = false);
            reset.setOnAction(event -> {
                inGesture = false;
                slider.setValue(FULL);
                slider.requestFocus();
            });
            getChildren()
                    .addAll(
                            Nodes.growing(Nodes.column("lines", name, state)),
                            slider,
                            Nodes.column("amount", amount, share),
                            reset);
        }

        void show(Item now) {
            inGesture &= now.equals(item);
            item = now;
            refresh();
        }

        void refresh() {
            Capacities.Line line = lines.get(item);
            if (line == null) {
                return;
            }
            name.setText(line.item().name());
            state.setText(line.state());
            slider.setAccessibleText("Capacity of " + line.item().name() + " in percent");
            // A slider that is held stays under the mouse.
            if (!slider.isValueChanging()) {
                filling = true;
                slider.setValue(line.percent());
                filling = false;
                showPercent(line, (int) Math.round(line.percent()));
            }
        }

        private void slid(double value) {
            Capacities.Line line = lines.get(item);
            int snapped = snapped(value);
            if (!filling && line != null && snapped != percent) {
                showPercent(line, snapped);
                capacities.set(line, snapped, inGesture);
                inGesture = true;
            }
        }

        private void showPercent(Capacities.Line line, int now) {
            percent = now;
            amount.setText(units.work(line.at(now)));
            share.setText(now + "%");
            reset.setVisible(now != FULL);
        }
    }
}
