package cellplanner.ui.grid;

import cellplanner.plant.Kind;
import cellplanner.plant.Unit;
import cellplanner.tables.Entry;
import cellplanner.tables.Field;
import cellplanner.tables.Heading;
import cellplanner.tables.Mark;
import cellplanner.tables.Problem;
import cellplanner.tables.Reading;
import cellplanner.tables.Role;
import cellplanner.tables.Spot;
import cellplanner.tables.TableId;
import cellplanner.tables.UnitEdits;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The words that a grid shows: its entries, the units under its headings, and what the reader made of them. */
final class GridText {
    /** The row of the headings, in the places of problems. */
    static final int HEADING = Problem.NONE;

    private static final Pattern WHOLE_PART = Pattern.compile("^(\\d{4,})");
    private static final Pattern THOUSANDS = Pattern.compile("(?<=\\d)(?=(\\d{3})+$)");

    private final GridModel model;
    private final Map<String, Boolean> namesUnit = new HashMap<>();
    private Map<Spot, String> problems = Map.of();
    private Map<Spot, String> notices = Map.of();
    private String currency = "";
    private @Nullable ReHours hours;

    GridText(GridModel model) {
        this.model = model;
    }

    void take(@Nullable Reading reading) {
        problems = reading == null ? Map.of() : byPlace(reading.problems());
        notices = reading == null ? Map.of() : byPlace(reading.notices());
        currency = reading == null ? "" : reading.draft().units().currency();
        hours = reading == null ? null : new ReHours(reading.draft());
    }

    @Nullable
    ReHours hours() {
        return hours;
    }

    @Nullable
    String problem(int row, int column) {
        return problems.isEmpty() ? null : problems.get(new Spot(model.order().row(row), column));
    }

    @Nullable
    String notice(int row, int column) {
        return notices.isEmpty() ? null : notices.get(new Spot(model.order().row(row), column));
    }

    String shown(int row, int column) {
        Entry entry = model.table().entry(row, column);
        if (entry.isBlank()) {
            if (column == 0 && row == model.table().rowCount()) {
                return "Add " + rowNoun() + "…";
            }
            return column == 0
                    ? ColumnValues.name(model.order().source(), model.order().row(row))
                    : "";
        }
        Role role = model.role(column);
        if (role == Role.MARK && Mark.of(entry) == Mark.YES && model.marked(row, column)) {
            return "✓";
        }
        Matcher whole = WHOLE_PART.matcher(entry.text());
        boolean amount = entry.type() == Entry.Type.NUMBER && (role == Role.NUMBER || role == Role.TIME);
        return amount && whole.find()
                ? THOUSANDS.matcher(whole.group(1)).replaceAll(",")
                        + entry.text().substring(whole.end())
                : entry.text().replace('\n', ' ');
    }

    /** What stands under a heading that does not name a unit itself. */
    String unit(int column) {
        String header = model.table().header(column);
        // The S of an RE called "Turning S" is no unit.
        if (!header.equals(model.tables().re(model.id(), column))
                && namesUnit.computeIfAbsent(header, GridText::namesUnit)) {
            return "";
        }
        Field field = model.tables().field(model.id(), column);
        Unit time = UnitEdits.unit(model.tables(), model.id(), column);
        if (time != null) {
            return time.symbol() + (field == Field.CAPACITY ? "" : field == Field.SETUP ? "/batch" : "/unit");
        }
        return field == null
                ? ""
                : switch (field) {
                    case DEMAND, BATCH_SIZE -> "units";
                    case COST, TRAINING_COST -> currency;
                    case TRIP_COST -> per("batch");
                    case OUTSIDE_PRICE -> per("unit");
                    case OUTSIDE_RATE -> per("h");
                    case LENGTH -> "m";
                    default -> "";
                };
    }

    /** The signs of a column that the rows are sorted or filtered by. */
    String arrangement(int column) {
        String header = model.table().header(column);
        RowOrder.Sort sort = model.order().sort();
        boolean filtered = model.order().filters().stream()
                .anyMatch(filter -> filter.header().equals(header));
        return (sort == null || !sort.header().equals(header) ? "" : sort.descending() ? "↓" : "↑")
                + (filtered ? "▽" : "");
    }

    /** The active cell as a screen reader says it. */
    String spoken() {
        int row = model.cursor().row();
        int column = model.cursor().column();
        String name = model.table().text(row, 0);
        return (name.isEmpty() ? "Row " + (model.order().row(row) + 1) : name) + ", "
                + model.table().header(column) + ": "
                + (model.activeText().isEmpty() ? "blank" : model.activeText());
    }

    /** What belongs in a column, in a sentence. */
    String help(int column) {
        String re = model.tables().re(model.id(), column);
        if (re != null) {
            return model.role(column) == Role.MARK
                    ? "Double-click or press Space if " + rowNoun() + " can do " + re + "."
                    : "Time of " + re + " for one unit. Leave it blank if the part does not need it.";
        }
        if (column == 0 && (model.id().kind() != null || model.id() == TableId.RES)) {
            return "The name. Type over it to rename it everywhere.";
        }
        Field field = model.tables().field(model.id(), column);
        if (field == Field.SHARED) {
            return "Double-click or press Space if it stands in the shared area, where every cell can use it.";
        }
        if (field == Field.COST) {
            return model.id() == TableId.WORKERS
                    ? "What one more person would cost in each period."
                    : "The price of one more. It is paid once.";
        }
        if (field == Field.PART) {
            return "One of the parts. A blank means the part in the row above.";
        }
        return field == null ? "A note. It is kept, and has no effect on the plan." : field.help();
    }

    /** What an empty grid says. */
    String invitation() {
        return switch (model.id()) {
            case RES ->
                "A resource element (RE) is one kind of work, such as turning or internal grinding."
                        + " Each RE that you type here becomes a column for parts, machines and workers.";
            case RULES ->
                "Rules are optional. One can keep a machine in a cell, or two parts together or apart."
                        + " Choose from the list in each column.";
            case ROUTINGS ->
                "Give each operation a row: the part, its step, the RE and the time. You can also copy a table in Excel with its headings and paste it here.";
            case WORKERS ->
                "Workers are optional. Type them in, or copy a table in Excel with its headings and paste"
                        + " it here.";
            default -> "Type a name and press Tab, or copy a table in Excel with its headings and paste it here.";
        };
    }

    private static boolean namesUnit(String header) {
        Heading heading = Heading.of(header);
        return heading.unit() != null || heading.zeros() > 0;
    }

    /** What one row of a table is. */
    static String noun(TableId id) {
        Kind kind = id.kind();
        if (kind != null) {
            return kind.noun();
        }
        return id == TableId.RES ? "RE" : id == TableId.RULES ? "rule" : "operation";
    }

    private String rowNoun() {
        return (model.id() == TableId.RES || model.id() == TableId.ROUTINGS ? "an " : "a ") + noun(model.id());
    }

    private String per(String what) {
        return currency.isEmpty() ? "per " + what : currency + "/" + what;
    }

    private Map<Spot, String> byPlace(List<Problem> findings) {
        Map<Spot, String> found = new HashMap<>();
        for (Problem finding : findings) {
            if (finding.table() == model.id() && (finding.row() >= 0 || finding.column() >= 0)) {
                found.putIfAbsent(new Spot(finding.row(), Math.max(0, finding.column())), finding.message());
            }
        }
        return found;
    }
}
