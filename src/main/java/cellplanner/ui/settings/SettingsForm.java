package cellplanner.ui.settings;

import atlantafx.base.theme.Styles;
import cellplanner.plant.Kind;
import cellplanner.tables.Edits;
import cellplanner.tables.NewPlant;
import cellplanner.tables.Reading;
import cellplanner.tables.Setting;
import cellplanner.tables.Table;
import cellplanner.tables.TableId;
import cellplanner.ui.document.Document;
import cellplanner.ui.theme.Icons;
import cellplanner.ui.theme.Nodes;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javafx.geometry.Bounds;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** A control for each setting, and a way to put right the rows of the sheet that name none. */
public final class SettingsForm extends ScrollPane {
    private final Document document;
    private final Map<Setting, SettingField> fields = new EnumMap<>(Setting.class);
    private final VBox strays = new VBox(8);
    private final VBox form = new VBox();
    private final VisitsQuestion visits;

    public SettingsForm(Document document) {
        this.document = document;
        for (Setting setting : Setting.values()) {
            fields.put(setting, new SettingField(document, setting));
        }
        visits = new VisitsQuestion(document, field(Setting.TRIP_COST), line(Setting.TRIP_COST));
        Node format = line(Setting.FORMAT);
        format.visibleProperty()
                .bind(field(Setting.FORMAT).problem().textProperty().isNotEmpty());
        format.managedProperty().bind(format.visibleProperty());
        strays.managedProperty().bind(strays.visibleProperty());
        form.getStyleClass().add("settings-form");
        form.getChildren()
                .addAll(
                        strays,
                        section(
                                "Cells",
                                line(Setting.CELLS),
                                sizes(Kind.PART),
                                sizes(Kind.MACHINE),
                                sizes(Kind.WORKER)),
                        section("Visits", visits),
                        section("Money", line(Setting.HORIZON), line(Setting.BUDGET)),
                        section("Capacity", line(Setting.MAX_UTILISATION), line(Setting.CAPACITY_RULE)),
                        section("Units", line(Setting.TIME_UNIT), line(Setting.CAPACITY_UNIT), line(Setting.CURRENCY)),
                        section("Reading the data", line(Setting.MIN_SKILL_LEVEL), line(Setting.DECIMAL_MARK), format));
        setContent(form);
        setFitToWidth(true);
        document.tablesProperty().addListener((property, before, after) -> listStrays());
        listStrays();
        fields.values()
                .forEach(field -> field.control().focusedProperty().addListener((property, before, focused) -> {
                    if (focused) {
                        scrollTo(field.control());
                    }
                }));
    }

    /** Puts the focus on the setting in a row of the sheet, or on the first. */
    public void focus(int row) {
        Setting setting =
                Setting.named(document.tables().table(TableId.SETTINGS).text(row, 0));
        boolean hidden = setting == Setting.TRIP_COST && !visits.box().isSelected();
        (hidden
                        ? visits.box()
                        : field(Objects.requireNonNullElse(setting, Setting.CELLS))
                                .control())
                .requestFocus();
    }

    private SettingField field(Setting setting) {
        return Objects.requireNonNull(fields.get(setting));
    }

    private static Node section(String title, Node... lines) {
        VBox section = new VBox(8, Nodes.label(title, "section-heading"));
        section.getChildren().addAll(lines);
        return section;
    }

    private Node line(Setting setting) {
        SettingField field = field(setting);
        Label name = Nodes.label(setting.label(), "setting-name");
        name.setLabelFor(field.control());
        return new VBox(4, row(name, field.control(), Nodes.wrapping(setting.help(), "setting-help")), field.problem());
    }

    private Node sizes(Kind kind) {
        SettingField least = field(Setting.min(kind));
        SettingField most = field(Setting.max(kind));
        HBox row = row(
                Nodes.label(kind.label() + "s per cell", "setting-name"),
                least.control(),
                Nodes.fixed(Nodes.label("to", Styles.TEXT_MUTED)),
                most.control());
        most.control().setMinWidth(80);
        most.control().setPrefWidth(110);
        if (kind == Kind.PART) {
            Button balance = Icons.button(
                    Feather.COLUMNS, "Balance", "Set limits that keep every cell near an even share of the parts");
            balance.setOnAction(event -> document.whenRead(this::balance));
            row.getChildren().add(balance);
        }
        return new VBox(4, row, least.problem(), most.problem());
    }

    private void balance(Reading reading) {
        document.edit(
                "balanced limits",
                tables -> NewPlant.withBalancedLimits(
                        tables, Math.max(1, reading.draft().cells())));
    }

    private static HBox row(Node... nodes) {
        HBox row = new HBox(10, nodes);
        row.setAlignment(Pos.CENTER_LEFT);
        return row;
    }

    /** Rows that are misspelt or repeated have no control of their own. */
    private void listStrays() {
        Table table = document.tables().table(TableId.SETTINGS);
        strays.getChildren().setAll(Nodes.label("Not understood", "section-heading"));
        for (int row = 0; row < table.rowCount(); row++) {
            Setting setting = Setting.named(table.text(row, 0));
            if (!table.rows().get(row).isBlank()
                    && (setting == null || document.tables().row(setting) != row)) {
                strays.getChildren().add(stray(table, row));
            }
        }
        strays.setVisible(strays.getChildren().size() > 1);
    }

    private Node stray(Table table, int row) {
        MenuButton meant = new MenuButton("It means");
        for (Setting setting : Setting.values()) {
            meant.getItems()
                    .add(Nodes.item(
                            setting.label(),
                            () -> document.edit(
                                    setting.label(),
                                    tables -> Edits.setCell(tables, TableId.SETTINGS, row, 0, setting.label()))));
        }
        Button remove = Nodes.button(
                "Remove",
                () -> document.edit(
                        "remove setting", tables -> Edits.removeRows(tables, TableId.SETTINGS, List.of(row))));
        return row(Nodes.wrapping(table.text(row, 0) + ": " + table.text(row, 1), Styles.DANGER), meant, remove);
    }

    private void scrollTo(Node control) {
        // A line that has just been shown has no place yet.
        form.layout();
        Bounds place = form.sceneToLocal(control.localToScene(control.getLayoutBounds()));
        double seen = getViewportBounds().getHeight();
        double hidden = form.getHeight() - seen;
        if (hidden > 0) {
            double top = Math.min(place.getMinY() - 40, Math.max(place.getMaxY() + 40 - seen, getVvalue() * hidden));
            setVvalue(Math.max(0, Math.min(1, top / hidden)));
        }
    }
}
