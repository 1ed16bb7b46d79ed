package cellplanner.ui.grid;

import cellplanner.tables.Field;
import cellplanner.tables.Names;
import cellplanner.tables.ReEdits;
import cellplanner.tables.Role;
import cellplanner.tables.TableId;
import cellplanner.ui.theme.Dialogs;
import java.math.BigDecimal;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** Carries out the commands, with the clipboard and the questions that they need. */
final class GridCommands {
    private static final Pattern PERCENT = Pattern.compile("[-+]?(\\d{1,4}(\\.\\d{1,2})?|\\.\\d{1,2})");

    private final GridModel model;
    private final GridStructure structure;
    private final GridClipboard clipboard;
    private final Supplier<Window> window;
    private final Runnable find;

    GridCommands(GridModel model, Supplier<Window> window, Runnable find) {
        this.model = model;
        this.window = window;
        this.find = find;
        structure = new GridStructure(model);
        clipboard = new GridClipboard(model);
    }

    boolean allows(GridCommand command) {
        int column = model.cursor().column();
        boolean matrix = model.id().kind() != null;
        return switch (command) {
            case DUPLICATE_RE -> model.tables().re(model.id(), column) != null;
            case RENAME_COLUMN, REMOVE_COLUMNS ->
                column > 0 && (matrix || isOptional(model.tables().field(model.id(), column)));
            case DUPLICATE_ROWS, REMOVE_ROWS ->
                model.cursor().selection().top() < model.table().rowCount();
            case TOGGLE_SHARED -> model.id() == TableId.MACHINES && allows(GridCommand.REMOVE_ROWS);
            // A sorted grid has no place that means the same in the sheet.
            case INSERT_ROWS -> model.order().sort() == null;
            case SORT_ASCENDING, SORT_DESCENDING, FILTER -> model.table().rowCount() > 0;
            case FILTER_BY_CELL -> model.cursor().row() < model.table().rowCount();
            case SHOW_ALL -> !model.order().isPlain();
            default -> true;
        };
    }

    private static boolean isOptional(@Nullable Field field) {
        return field == null || field.isFormat2() || field == Field.DEMAND || field == Field.DESCRIPTION;
    }

    void run(GridCommand command) {
        model.document().commitEditor();
        if (!allows(command)) {
            return;
        }
        switch (command) {
            case CUT -> {
                copy(false);
                model.clear();
            }
            case COPY -> copy(false);
            case COPY_WITH_HEADINGS -> copy(true);
            case PASTE -> paste();
            case CLEAR -> model.clear();
            case SELECT_ALL -> model.cursor().selectAll();
            case FIND -> find.run();
            case FILL_DOWN -> model.fillDown();
            case FILL_RIGHT -> model.fillRight();
            case SCALE -> scale();
            case INSERT_ROWS -> structure.insertRows();
            case DUPLICATE_ROWS -> structure.duplicateRows();
            case REMOVE_ROWS -> structure.removeRows();
            case ADD_RE -> addRe();
            case DUPLICATE_RE -> structure.duplicateRe();
            case RENAME_COLUMN -> renameColumn();
            case REMOVE_COLUMNS -> structure.removeColumns();
            case TOGGLE_SHARED -> structure.toggleShared();
            case SORT_ASCENDING -> model.sort(false);
            case SORT_DESCENDING -> model.sort(true);
            case FILTER -> filter();
            case FILTER_BY_CELL -> model.filterByActiveCell();
            case SHOW_ALL -> model.showAll();
        }
    }

    /** "+20%", "-7,5" and so on; null for anything else, and for taking off more than everything. */
    static @Nullable BigDecimal percent(String text) {
        String plain = text.replaceAll("[\\s%]", "").replace(',', '.').replace('−', '-');
        BigDecimal percent = PERCENT.matcher(plain).matches() ? new BigDecimal(plain) : null;
        return percent == null || percent.compareTo(BigDecimal.valueOf(-100)) < 0 ? null : percent;
    }

    private void copy(boolean withHeadings) {
        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, clipboard.copy(withHeadings)));
    }

    private void paste() {
        clipboard.paste(
                Objects.requireNonNullElse(Clipboard.getSystemClipboard().getString(), ""));
    }

    private void filter() {
        int column = model.cursor().column();
        String examples = model.role(column) == Role.MARK
                ? "Enter x for the ticked rows, or = for the others."
                : model.isNumeric(column)
                        ? "Enter a comparison, such as > 100, <= 5 or = 20."
                        : "Enter some text that the rows must contain.";
        Dialogs.text(
                        window.get(),
                        "Filter by " + model.table().header(column),
                        examples
                                + (model.role(column) == Role.MARK
                                        ? ""
                                        : " Enter = alone for blank cells, or <> for filled ones."),
                        new TextField(),
                        "Filter",
                        condition -> "")
                .ifPresent(model::filter);
    }

    private void scale() {
        Dialogs.text(
                        window.get(),
                        "Scale by a percentage",
                        "Changes the selected demands, times, capacities and prices. For example, 20 turns 100 into 120, and -10 turns it into 90.",
                        new TextField(),
                        "Scale",
                        text -> percent(text) == null ? "Enter a percentage of -100 or more, such as 20." : "")
                .map(GridCommands::percent)
                .filter(percent -> !model.scale(percent))
                .ifPresent(percent -> Dialogs.error(
                        window.get(),
                        "Nothing was scaled",
                        "Select cells that hold demands, times, capacities or costs, then try again."));
    }

    private void addRe() {
        Dialogs.text(
                        window.get(),
                        "Add a resource element",
                        "One kind of work, such as Turning. It becomes a column for parts, machines and workers.",
                        new TextField(),
                        "Add",
                        name -> Objects.requireNonNullElse(ReEdits.objection(model.tables(), name), ""))
                .ifPresent(structure::addRe);
    }

    private void renameColumn() {
        int column = model.cursor().column();
        String re = model.tables().re(model.id(), column);
        String old = re == null ? model.table().header(column) : re;
        Dialogs.text(
                        window.get(),
                        "Rename " + old,
                        re == null
                                ? "The heading tells what the column means."
                                : "The name changes in every sheet. Give the name of another RE to merge the two.",
                        new TextField(old),
                        "Rename",
                        name -> re == null
                                        || model.tables().res().stream()
                                                .map(Names::key)
                                                .anyMatch(Names.key(name)::equals)
                                ? ""
                                : Objects.requireNonNullElse(ReEdits.objection(model.tables(), name), ""))
                .ifPresent(structure::renameColumn);
    }
}
