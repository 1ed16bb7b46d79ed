package cellplanner.ui.grid;

import cellplanner.tables.Names;
import cellplanner.tables.ReEdits;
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
    private final Supplier<Window> window;
    private final Runnable find;

    GridCommands(GridModel model, Supplier<Window> window, Runnable find) {
        this.model = model;
        this.window = window;
        this.find = find;
    }

    boolean allows(GridCommand command) {
        int column = model.cursor().column();
        boolean matrix = model.id().kind() != null;
        return switch (command) {
            case DUPLICATE_RE -> model.tables().re(model.id(), column) != null;
            case RENAME_COLUMN, REMOVE_COLUMNS ->
                column > 0 && (matrix || column >= model.id().fields().size());
            case DUPLICATE_ROWS, REMOVE_ROWS ->
                model.cursor().selection().top() < model.table().rowCount();
            default -> true;
        };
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
            case INSERT_ROWS -> model.insertRows();
            case DUPLICATE_ROWS -> model.duplicateRows();
            case REMOVE_ROWS -> model.removeRows();
            case ADD_RE -> addRe();
            case DUPLICATE_RE -> model.duplicateRe();
            case RENAME_COLUMN -> renameColumn();
            case REMOVE_COLUMNS -> model.removeColumns();
        }
    }

    /** "+20%", "-7,5" and so on; null for anything else, and for taking off more than everything. */
    static @Nullable BigDecimal percent(String text) {
        String plain = text.replaceAll("[\\s%]", "").replace(',', '.').replace('−', '-');
        BigDecimal percent = PERCENT.matcher(plain).matches() ? new BigDecimal(plain) : null;
        return percent == null || percent.compareTo(BigDecimal.valueOf(-100)) < 0 ? null : percent;
    }

    private void copy(boolean withHeadings) {
        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, model.copy(withHeadings)));
    }

    private void paste() {
        try {
            model.paste(
                    Objects.requireNonNullElse(Clipboard.getSystemClipboard().getString(), ""));
        } catch (PasteRefused e) {
            Dialogs.error(window.get(), "The copied table was not pasted", String.valueOf(e.getMessage()));
        }
    }

    private void scale() {
        Dialogs.text(
                        window.get(),
                        "Scale by a percentage",
                        "Changes the selected demands, times, capacities and costs. 20 adds a fifth; -10 takes off a"
                                + " tenth.",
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
                .ifPresent(model::addRe);
    }

    private void renameColumn() {
        int column = model.cursor().column();
        String re = model.tables().re(model.id(), column);
        String old = re == null ? model.table().header(column) : re;
        Dialogs.text(
                        window.get(),
                        "Rename " + old,
                        re == null ? "The heading tells what the column means." : "The name changes in every sheet.",
                        new TextField(old),
                        "Rename",
                        name -> re == null || Names.key(name).equals(Names.key(re))
                                ? ""
                                : Objects.requireNonNullElse(ReEdits.objection(model.tables(), name), ""))
                .ifPresent(model::renameColumn);
    }
}
