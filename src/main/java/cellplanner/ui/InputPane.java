package cellplanner.ui;

import cellplanner.tables.Reading;
import cellplanner.tables.TableId;
import cellplanner.ui.document.Document;
import cellplanner.ui.document.Place;
import cellplanner.ui.grid.GridView;
import cellplanner.ui.settings.SettingsForm;
import cellplanner.ui.theme.Icons;
import cellplanner.ui.theme.Nodes;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import javafx.application.Platform;
import javafx.scene.control.Label;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** A tab for each input table. A tab's content is built when it is first shown. */
final class InputPane extends TabPane {
    private final Document document;
    private final Map<TableId, Tab> tabs = new EnumMap<>(TableId.class);

    InputPane(Document document) {
        this.document = document;
        setId("inputs");
        setTabClosingPolicy(TabClosingPolicy.UNAVAILABLE);
        for (TableId id : TableId.values()) {
            Tab tab = new Tab(id == TableId.RES ? "REs" : id.label());
            tab.setId(id.label() + " tab");
            tab.setUserData(id);
            if (id == TableId.RES) {
                tab.setTooltip(new Tooltip("Resource elements: the kinds of work that parts need"));
            }
            tabs.put(id, tab);
            if (id != TableId.ROUTINGS) {
                getTabs().add(tab);
            }
        }
        getSelectionModel().selectedItemProperty().addListener((property, before, tab) -> fill(tab));
        fill(tab(TableId.PARTS));
        // A click on a tab should leave the user ready to type, as in Excel.
        addEventHandler(MouseEvent.MOUSE_RELEASED, event -> {
            if (isFocused()) {
                Platform.runLater(this::focus);
            }
        });
        document.readingProperty().addListener((property, before, reading) -> label(reading));
        // An edit can change the counts and leave the reading as it was.
        document.tablesProperty()
                .addListener((property, before, after) ->
                        label(document.readingProperty().get()));
        document.onShow(this::show);
        document.onReplaced(() -> {
            // Were it to go and come back with the reading, the other tabs would move under the mouse.
            if (document.tables().table(TableId.ROUTINGS).rowCount() == 0) {
                getTabs().remove(tab(TableId.ROUTINGS));
            }
            getSelectionModel().selectFirst();
        });
        document.selectedProperty().addListener((property, before, item) -> {
            if (item != null && current().kind() != null) {
                getSelectionModel().select(tab(TableId.of(item.kind())));
            }
        });
    }

    /** Null while the settings are shown. */
    @Nullable
    GridView grid() {
        return tab(current()).getContent() instanceof GridView grid ? grid : null;
    }

    void focus() {
        if (tab(current()).getContent() instanceof GridView grid) {
            grid.focus();
        } else if (tab(current()).getContent() instanceof SettingsForm form) {
            form.focus(-1);
        }
    }

    /** To the next tab, or with -1 to the one before. */
    void step(int step) {
        getSelectionModel()
                .select(Math.floorMod(
                        getSelectionModel().getSelectedIndex() + step, getTabs().size()));
        focus();
    }

    private Tab tab(TableId id) {
        return Objects.requireNonNull(tabs.get(id));
    }

    private TableId current() {
        return (TableId) getSelectionModel().getSelectedItem().getUserData();
    }

    private void fill(Tab tab) {
        document.commitEditor();
        if (tab.getContent() == null) {
            TableId id = (TableId) tab.getUserData();
            tab.setContent(id == TableId.SETTINGS ? new SettingsForm(document) : new GridView(document, id));
            // A field with no skin yet would drop the next keystroke.
            tab.getContent().applyCss();
        }
    }

    private void show(Place place) {
        Tab tab = tab(place.table());
        if (!getTabs().contains(tab)) {
            getTabs().add(1, tab);
        }
        getSelectionModel().select(tab);
        if (tab.getContent() instanceof GridView grid) {
            grid.show(place.row(), place.column());
            grid.focus();
        } else if (tab.getContent() instanceof SettingsForm form) {
            form.focus(place.row());
        }
    }

    private void label(@Nullable Reading reading) {
        Tab routings = tab(TableId.ROUTINGS);
        if (document.tables().table(TableId.ROUTINGS).rowCount() > 0
                && !getTabs().contains(routings)) {
            getTabs().add(1, routings);
        }
        tabs.forEach((id, tab) -> {
            boolean faulty = reading != null && reading.problems().stream().anyMatch(problem -> problem.table() == id);
            long rows = id == TableId.SETTINGS
                    ? 0
                    : document.tables().table(id).filled(0).count();
            if (faulty) {
                tab.setGraphic(Icons.of(Feather.ALERT_CIRCLE, "blocks"));
            } else if (rows == 0) {
                tab.setGraphic(null);
            } else if (tab.getGraphic() instanceof Label count) {
                count.setText(Long.toString(rows));
            } else {
                tab.setGraphic(Nodes.label(Long.toString(rows), "row-count"));
            }
        });
    }
}
