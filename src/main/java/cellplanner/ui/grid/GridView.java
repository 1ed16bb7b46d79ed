package cellplanner.ui.grid;

import cellplanner.plant.Kind;
import cellplanner.tables.Setting;
import cellplanner.tables.Spot;
import cellplanner.tables.TableId;
import cellplanner.ui.document.Document;
import cellplanner.ui.theme.Icons;
import cellplanner.ui.theme.Nodes;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** One table as an editable grid, with its buttons above it and a line about the active cell below. */
public final class GridView extends VBox {
    private static final PseudoClass PROBLEM = PseudoClass.getPseudoClass("problem");

    private final GridModel model;
    private final GridText text;
    private final GridTable table;
    private final GridBar bar;
    private final GridNotes notes;
    private final GridCommands commands;
    private final CellEditor editor;
    private final @Nullable GridFooter footer;
    private final Button dropDown = Icons.button(Feather.CHEVRON_DOWN, "Choose from a list (Alt+Down)");
    private final Label invitation = Nodes.wrapping("", "grid-invitation");
    private final Label hint = Nodes.label("", "grid-hint");
    private final Sheet sheet = new Sheet();
    private boolean wasEmpty = true;
    private boolean revealPending = true;
    private boolean revealLead;

    public GridView(Document document, TableId id) {
        model = new GridModel(document, id, Questions.inDialogs(() -> getScene().getWindow()));
        text = new GridText(model);
        table = new GridTable(model, text, moved -> sheet.requestLayout());
        bar = new GridBar(this, model);
        notes = new GridNotes(this, model);
        commands = new GridCommands(model, () -> getScene().getWindow(), bar::startFinding);
        editor = new CellEditor(model, this::makeRoom);
        Kind kind = id.kind();
        footer = kind == null ? null : new GridFooter(model, text, table, kind);
        setId(id.label());
        getStyleClass().add("grid-view");
        invitation.setText(text.invitation());
        invitation.setMouseTransparent(true);
        hint.setMaxWidth(Double.MAX_VALUE);
        dropDown.getStyleClass().add("drop-down");
        dropDown.setFocusTraversable(false);
        dropDown.setOnAction(event -> showChoices());
        sheet.fill();
        setVgrow(sheet, Priority.ALWAYS);
        getChildren().addAll(bar, notes, sheet);
        if (footer != null) {
            getChildren().add(footer);
        }
        getChildren().add(hint);
        listenToUser();
        listenTo(document);
        text.take(document.readingProperty().get());
        reshape();
    }

    public void focus() {
        editor.requestFocus();
    }

    /** Selects a cell by its row in the sheet. A row or column of -1 stands for the first. */
    public void show(int row, int column) {
        model.goToRow(row, column);
        reveal(false);
    }

    public boolean allows(GridCommand command) {
        return commands.allows(command);
    }

    public void run(GridCommand command) {
        focus();
        Spot before = model.cursor().selection().active();
        commands.run(command);
        if (command == GridCommand.PASTE || command == GridCommand.SCALE) {
            table.columns().forEach(GridColumn::widen);
        }
        if (command != GridCommand.SELECT_ALL
                && !before.equals(model.cursor().selection().active())) {
            reveal(false);
        }
    }

    /**
     * Scrolls to the active cell, or to the moving corner of a selection that is being extended. It waits for the next
     * layout, so that keys which come faster than frames cost one scroll between them.
     */
    void reveal(boolean extending) {
        revealPending = true;
        revealLead = extending;
        sheet.requestLayout();
    }

    int rowsInView() {
        return table.rowsInView();
    }

    void findAgain(int step) {
        bar.find(step);
    }

    void showChoices() {
        editor.commit();
        focus();
        sheet.layout();
        ChoiceList.show(model, editor, table.localToScreen(activeBounds()));
    }

    private void listenToUser() {
        GridKeys keys = new GridKeys(this, model, editor);
        editor.addEventFilter(KeyEvent.KEY_PRESSED, keys::pressed);
        editor.addEventFilter(KeyEvent.KEY_TYPED, keys::typed);
        editor.textProperty().addListener((property, before, typed) -> sheet.requestLayout());
        editor.editingProperty().addListener((property, before, editing) -> {
            if (editing) {
                reveal(false);
            }
        });
        new GridMouse(this, model, table, editor).install();
        table.focusedProperty().addListener((property, before, focused) -> {
            if (focused) {
                Platform.runLater(this::focus);
            }
        });
        sheet.addEventFilter(ContextMenuEvent.CONTEXT_MENU_REQUESTED, event -> {
            if (!editor.isEditing()) {
                event.consume();
                showMenu(event);
            }
        });
    }

    private void listenTo(Document document) {
        document.tablesProperty().addListener((property, before, after) -> {
            reshape();
            if (Stream.of(Setting.TIME_UNIT, Setting.CAPACITY_UNIT)
                    .anyMatch(unit -> !before.setting(unit).equals(after.setting(unit)))) {
                table.columns().forEach(GridColumn::label);
                table.columns().forEach(GridColumn::widen);
            }
        });
        document.readingProperty().addListener((property, before, reading) -> {
            text.take(reading);
            table.columns().forEach(GridColumn::label);
            paint();
        });
        model.onArranged(() -> {
            table.columns().forEach(GridColumn::label);
            reshape();
            table.columns().get(model.cursor().column() + 1).widen();
            reveal(false);
        });
        document.onReplaced(() -> {
            table.reshape(true);
            show(0, 0);
        });
        document.selectedProperty().addListener((property, before, item) -> {
            if (item != null && item.kind() == model.id().kind() && !editor.isFocused()) {
                reveal(false);
            }
        });
        model.cursor().selectionProperty().addListener((property, before, after) -> {
            // While the tables change, the cursor may hear of it before the columns do.
            table.reshape(false);
            paint();
        });
    }

    private void reshape() {
        // A first paste is sized like a table that has just been opened.
        int rows = model.order().source().rowCount();
        table.reshape(wasEmpty && rows > 1);
        wasEmpty = rows == 0;
        paint();
    }

    private void paint() {
        int row = model.cursor().row();
        int column = model.cursor().column();
        table.paint();
        bar.paint();
        notes.paint();
        if (footer != null) {
            footer.paint();
        }
        String problem = text.problem(row, column);
        String remark = problem == null ? text.notice(row, column) : problem;
        hint.setText(Objects.requireNonNullElseGet(remark, () -> text.help(column)));
        hint.pseudoClassStateChanged(PROBLEM, problem != null);
        editor.setAccessibleText(text.spoken());
        editor.setAccessibleHelp(hint.getText());
        invitation.setVisible(model.order().source().rowCount() == 0);
        sheet.requestLayout();
    }

    private void makeRoom() {
        int column = model.cursor().column();
        table.columns().get(column + 1).makeRoomFor(text.shown(model.cursor().row(), column));
    }

    private Bounds activeBounds() {
        return table.bounds(model.cursor().selection().active());
    }

    private void showMenu(ContextMenuEvent event) {
        ContextMenu menu = new ContextMenu();
        menu.getItems().setAll(GridCommand.menuItems(this::run));
        GridCommand.enable(menu.getItems(), this::allows);
        menu.getItems().removeIf(MenuItem::isDisable);
        Bounds cell = table.localToScreen(activeBounds());
        Point2D at = event.isKeyboardTrigger()
                ? new Point2D(cell.getCenterX(), cell.getMaxY())
                : new Point2D(event.getScreenX(), event.getScreenY());
        menu.show(getScene().getWindow(), at.getX(), at.getY());
    }

    /** The table, with the editor and the list's button laid over the active cell. */
    private final class Sheet extends Region {
        void fill() {
            getChildren().addAll(table, invitation, dropDown, editor);
            setMinSize(0, 0);
            setPrefSize(0, 0);
        }

        @Override
        protected void layoutChildren() {
            boolean shrunk = getHeight() < table.getHeight() && editor.isFocused();
            table.resizeRelocate(0, 0, getWidth(), getHeight());
            table.layout();
            if (revealPending || shrunk) {
                revealPending = false;
                CellRange selection = model.cursor().selection();
                table.reveal(revealLead ? selection.lead() : selection.active());
                table.layout();
            }
            Bounds cell = activeBounds();
            Bounds body = table.body();
            double wanted = editor.getLength() * editor.getFont().getSize() * 0.6 + 24;
            double width = Math.min(body.getWidth(), Math.max(cell.getWidth(), wanted));
            editor.resizeRelocate(
                    Math.max(0, Math.min(cell.getMinX(), body.getMaxX() - width)),
                    Math.max(body.getMinY(), Math.min(cell.getMinY(), body.getMaxY() - cell.getHeight())),
                    width,
                    cell.getHeight());
            double side = cell.getHeight() - 4;
            dropDown.setVisible(body.contains(cell) && !model.choices().isEmpty());
            dropDown.resizeRelocate(cell.getMaxX() - side - 2, cell.getMinY() + 2, side, side);
            double textWidth = Math.min(380, getWidth() - 40);
            invitation.resizeRelocate(
                    (getWidth() - textWidth) / 2, body.getMinY() + 90, textWidth, invitation.prefHeight(textWidth));
            if (footer != null) {
                footer.requestLayout();
            }
        }
    }
}
