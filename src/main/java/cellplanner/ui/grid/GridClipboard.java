package cellplanner.ui.grid;

import cellplanner.tables.Limits;
import cellplanner.tables.PastedText;
import cellplanner.tables.Tables;
import cellplanner.ui.document.TypedNumber;
import java.util.ArrayList;
import java.util.List;

/** Turns a grid's selection into the clipboard's text, and such text into an edit. */
final class GridClipboard {
    /** Room for every RE and field, and for notes besides. */
    private static final int MOST_COLUMNS = Limits.RES + 100;

    private final GridModel model;

    GridClipboard(GridModel model) {
        this.model = model;
    }

    /** Numbers get this computer's decimal mark, which is the one that its Excel reads. */
    String copy(boolean withHeadings) {
        CellRange range = model.selection();
        List<List<String>> block = new ArrayList<>(model.texts(range, TypedNumber.decimalMark()));
        if (withHeadings) {
            block.add(0, model.table().headers().subList(range.left(), range.right() + 1));
        }
        return PastedText.write(block);
    }

    /**
     * Pastes at the selection, and selects what was pasted. A block that fits the selection several times is repeated.
     * One that starts with headings is placed by {@link HeadedPaste} instead.
     */
    void paste(String text) {
        List<List<String>> block = PastedText.parse(text);
        if (block.isEmpty()) {
            return;
        }
        CellRange range = model.selection();
        int width = block.get(0).size();
        if (width > MOST_COLUMNS) {
            refuse("It has " + width + " columns, and a plant can have at most " + Limits.RES
                    + " REs. Copy only the columns that hold your data.");
        } else if (headed(block).hasHeadings()) {
            new ReQuestions(model).checkSpelling(block, this::trial, this::pasteHeaded);
        } else {
            boolean repeats = range.height() % block.size() == 0 && range.width() % width == 0;
            CellRange target = repeats
                    ? range
                    : CellRange.of(range.top(), range.left())
                            .extendedTo(range.top() + block.size() - 1, range.left() + width - 1);
            model.enter("paste", target, block, true);
            if (!target.isSingle()) {
                model.cursor().select(target);
            }
        }
    }

    private HeadedBlock headed(List<List<String>> block) {
        return new HeadedBlock(
                model.tables(), model.id(), block, model.selection().left() == 0);
    }

    private HeadedPaste placed(List<List<String>> block) throws PasteRefused {
        int top = model.selection().top();
        return new HeadedPaste(headed(block), line -> model.order().row(top + line));
    }

    private Tables trial(List<List<String>> block) {
        try {
            return placed(block).result();
        } catch (PasteRefused toldWhenPasted) {
            return model.tables();
        }
    }

    private void pasteHeaded(List<List<String>> block) {
        try {
            HeadedPaste paste = placed(block);
            model.edit("paste", tables -> paste.result());
            model.report(paste.report());
        } catch (PasteRefused e) {
            refuse(String.valueOf(e.getMessage()));
        }
    }

    private void refuse(String why) {
        model.questions().ask("The copied table was not pasted", why);
    }
}
