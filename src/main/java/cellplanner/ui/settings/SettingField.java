package cellplanner.ui.settings;

import atlantafx.base.theme.Styles;
import cellplanner.tables.Edits;
import cellplanner.tables.NewPlant;
import cellplanner.tables.Problem;
import cellplanner.tables.Reading;
import cellplanner.tables.Setting;
import cellplanner.tables.TableId;
import cellplanner.tables.Tables;
import cellplanner.ui.document.Document;
import cellplanner.ui.document.Place;
import cellplanner.ui.document.TypedNumber;
import cellplanner.ui.theme.Nodes;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.collections.FXCollections;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import org.jspecify.annotations.Nullable;

/** The control for one setting, and the problem with its value if there is one. */
final class SettingField {
    private static final double WIDTH = 152;
    private static final Pattern COUNT = Pattern.compile("[1-9]\\d?");

    private final Document document;
    private final Setting setting;
    private final Control control;
    private final Label problem = Nodes.wrapping("", Styles.DANGER);

    SettingField(Document document, Setting setting) {
        this.document = document;
        this.setting = setting;
        control = setting.choices().isEmpty() ? textField() : choiceBox();
        control.setId(setting.label());
        control.setAccessibleText(setting.label());
        control.setAccessibleHelp(setting.help());
        control.setPrefWidth(WIDTH);
        control.setMinWidth(WIDTH);
        problem.visibleProperty().bind(problem.textProperty().isNotEmpty());
        problem.managedProperty().bind(problem.visibleProperty());
        document.readingProperty().addListener((property, before, reading) -> mark(reading));
        mark(document.readingProperty().get());
    }

    Control control() {
        return control;
    }

    Label problem() {
        return problem;
    }

    private String stored() {
        return document.tables().setting(setting);
    }

    void store(String text) {
        Place place = new Place(TableId.SETTINGS, document.tables().row(setting), Problem.NONE);
        document.edit(setting.label(), place, tables -> {
            String meant = setting == Setting.CURRENCY ? text : TypedNumber.asMeant(text, tables);
            return setting == Setting.CELLS ? withCells(tables, meant.strip()) : Edits.set(tables, setting, meant);
        });
    }

    /** Limits that were balanced stay balanced, because those for two cells would allow no plan with five. */
    private static Tables withCells(Tables tables, String cells) {
        String before = tables.setting(Setting.CELLS);
        boolean balanced = COUNT.matcher(before).matches()
                && COUNT.matcher(cells).matches()
                && NewPlant.withBalancedLimits(tables, Integer.parseInt(before)).equals(tables);
        return balanced
                ? NewPlant.withBalancedLimits(tables, Integer.parseInt(cells))
                : Edits.set(tables, Setting.CELLS, cells);
    }

    /** A new unit would change what the numbers mean, so the user is asked about them. */
    private void choose(String text) {
        document.commitEditor();
        Tables before = document.tables();
        Tables after = Edits.set(before, setting, text);
        boolean unit = setting == Setting.TIME_UNIT || setting == Setting.CAPACITY_UNIT;
        Tables wanted = unit ? UnitQuestion.ask(control.getScene().getWindow(), before, after) : after;
        Place place = new Place(TableId.SETTINGS, wanted.row(setting), Problem.NONE);
        document.edit(setting.label(), place, tables -> wanted);
    }

    private TextField textField() {
        TextField field = new DocumentField(document, this::stored, this::store);
        field.setPromptText(setting == Setting.TRIP_COST ? "price of one trip" : setting.standard());
        return field;
    }

    private ComboBox<String> choiceBox() {
        ComboBox<String> box = new ComboBox<>(FXCollections.observableArrayList(setting.choices()));
        if (!setting.choices().contains(setting.standard())) {
            box.getItems().add(0, setting.standard());
        }
        Runnable show = () -> box.setValue(shown());
        show.run();
        document.tablesProperty().addListener((property, before, after) -> show.run());
        // Arrowing through the open list is one edit, made when the list closes.
        Nodes.onChange(
                () -> {
                    String chosen = box.getValue();
                    if (!box.isShowing() && chosen != null && !chosen.equals(shown())) {
                        // The list must have closed before a dialog can open.
                        Platform.runLater(() -> {
                            if (chosen.equals(box.getValue())) {
                                choose(setting.choices().contains(chosen) ? chosen : "");
                                show.run();
                            }
                        });
                    }
                },
                box.valueProperty(),
                box.showingProperty());
        return box;
    }

    private String shown() {
        return stored().isEmpty() ? setting.standard() : stored();
    }

    private void mark(@Nullable Reading reading) {
        int row = document.tables().row(setting);
        List<Problem> problems = reading == null || row < 0 ? List.of() : reading.problems();
        problem.setText(problems.stream()
                .filter(each -> each.table() == TableId.SETTINGS && each.row() == row)
                .map(Problem::message)
                .collect(Collectors.joining(" ")));
        control.pseudoClassStateChanged(Styles.STATE_DANGER, problem.isVisible());
    }
}
