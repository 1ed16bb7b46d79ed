package cellplanner.ui.grid;

import cellplanner.tables.Role;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.css.PseudoClass;
import javafx.scene.control.TableCell;
import javafx.scene.control.Tooltip;

/** Shows one entry. It asks the model each time it is painted, so no row is ever copied into the table. */
final class GridCell extends TableCell<Integer, String> {
    /** The column of row numbers, left of the table's own. */
    static final int GUTTER = -1;

    /** Each is a pseudo-class of the stylesheet. */
    private enum Look {
        GUTTER,
        NAME,
        NUMBER,
        MARK,
        OFFERED,
        DERIVED,
        PROMPT,
        RANGED,
        ACTIVE,
        PROBLEM,
        NOTICE
    }

    private static final Map<Look, PseudoClass> STATES = Arrays.stream(Look.values())
            .collect(Collectors.toMap(
                    look -> look, look -> PseudoClass.getPseudoClass(look.name().toLowerCase(Locale.ROOT))));

    private final GridModel model;
    private final GridText text;
    private final int column;
    private Set<Look> painted = Set.of();

    /** Columns past the table's last show the hours of each RE, as in {@link ReHours#FIGURES}. */
    GridCell(GridModel model, GridText text, int column) {
        this.model = model;
        this.text = text;
        this.column = column;
        getStyleClass().add("grid-cell");
    }

    @Override
    public void updateIndex(int index) {
        super.updateIndex(index);
        // JavaFX keeps a cell for every column of a row, but ControlsFX shows its own, which it marks like this.
        if (getStyleClass().contains("tableview2-cell")) {
            paint();
        }
    }

    void paint() {
        int row = getIndex();
        Set<Look> looks = EnumSet.noneOf(Look.class);
        String shown = "";
        String remark = null;
        int columns = model.table().columnCount();
        boolean present = row >= 0 && row <= model.table().rowCount();
        if (column == GUTTER) {
            looks.add(Look.GUTTER);
            add(looks, Look.RANGED, model.cursor().selection().hasRow(row));
            shown = present ? Integer.toString(model.order().row(row) + 1) : "";
        } else if (present && column >= columns) {
            shown = hours(row, column - columns, looks);
        } else if (present) {
            shown = text.shown(row, column);
            addEntryLooks(row, looks);
            remark = looks.contains(Look.PROBLEM) ? text.problem(row, column) : text.notice(row, column);
        }
        setText(shown);
        if (!looks.equals(painted)) {
            painted = looks;
            STATES.forEach((look, state) -> pseudoClassStateChanged(state, looks.contains(look)));
        }
        if (remark == null) {
            setTooltip(null);
        } else if (getTooltip() == null || !getTooltip().getText().equals(remark)) {
            setTooltip(new Tooltip(remark));
        }
    }

    private void addEntryLooks(int row, Set<Look> looks) {
        Role role = model.role(column);
        CellRange selection = model.cursor().selection();
        boolean active = model.cursor().row() == row && model.cursor().column() == column;
        add(looks, Look.NAME, column == 0);
        add(looks, Look.NUMBER, role == Role.NUMBER || role == Role.TIME);
        add(looks, Look.MARK, role == Role.MARK);
        add(looks, Look.OFFERED, role == Role.MARK && model.marked(row, column));
        add(looks, Look.PROMPT, column == 0 && model.table().entry(row, 0).isBlank());
        add(looks, Look.ACTIVE, active);
        add(looks, Look.RANGED, !active && selection.hasRow(row) && selection.hasColumn(column));
        add(looks, Look.PROBLEM, text.problem(row, column) != null);
        add(looks, Look.NOTICE, text.notice(row, column) != null);
    }

    private String hours(int row, int kind, Set<Look> looks) {
        ReHours hours = text.hours();
        String re = model.table().text(row, 0);
        looks.addAll(Set.of(Look.NUMBER, Look.DERIVED));
        if (hours == null || re.isEmpty() || kind >= ReHours.FIGURES.size()) {
            return "";
        }
        add(looks, Look.NOTICE, hours.isShort(ReHours.FIGURES.get(kind), re));
        return hours.text(ReHours.FIGURES.get(kind), re);
    }

    private static void add(Set<Look> looks, Look look, boolean wanted) {
        if (wanted) {
            looks.add(look);
        }
    }
}
