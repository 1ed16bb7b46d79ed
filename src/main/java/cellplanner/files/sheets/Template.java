package cellplanner.files.sheets;

import cellplanner.plant.Unit;
import cellplanner.tables.Edits;
import cellplanner.tables.Field;
import cellplanner.tables.Limits;
import cellplanner.tables.NewPlant;
import cellplanner.tables.Origin;
import cellplanner.tables.ReEdits;
import cellplanner.tables.Role;
import cellplanner.tables.Setting;
import cellplanner.tables.TableId;
import cellplanner.tables.Tables;
import java.util.List;
import org.apache.poi.ss.usermodel.DataValidation;
import org.apache.poi.ss.usermodel.DataValidationConstraint;
import org.apache.poi.ss.usermodel.DataValidationHelper;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddressList;

/** The blank workbook: the headings, a note on each column that shows when a cell is selected, and data validation. */
public final class Template {
    private static final List<String> EXAMPLE_RES = List.of("Turning", "Milling", "Drilling", "Grinding");
    private static final List<TableId> SHEETS =
            List.of(TableId.PARTS, TableId.MACHINES, TableId.WORKERS, TableId.RULES, TableId.ROUTINGS, TableId.RES);
    private static final List<String> GUIDE = List.of(
            "A resource element (RE) is something that can be done, such as turning, whichever machine does it. Parts need REs; machines and workers offer them.",
            "1. Parts: a row for each part, with its demand and its time per unit on each RE that it needs.",
            "2. Machines: a row for each machine, with its capacity, the cost of one more, and an x under each RE that it offers.",
            "3. Workers: the same for people. Leave the sheet empty to plan machines alone.",
            "4. Settings: enter the number of cells. Give limits on parts per cell too, or the cheapest plan will be one huge cell and a few token ones.",
            "5. Rules: optional. Tie an item to a cell, or keep two items together or apart.",
            "6. Routings: optional. A row for each step of a part, in place of the RE columns of Parts. Steps give the order, which shows the flow.",
            "7. Resource elements: optional. List all your REs here to give any of them a setup, an attendance, a training cost or an outside rate.",
            "Only names, demands, capacities, duplicate costs and the number of cells are needed. You may leave any other column blank.",
            "The four REs are examples. Rename them and add more, under the same heading in Parts, Machines and Workers.",
            "Demand and capacities must cover the same period, such as one year. Select any cell of a table to see a note on its column.");

    private Template() {}

    public static void write(NewSheets sheets) {
        SheetWriter guide = sheets.add("Read me");
        guide.row().height(26).line("Cell Planner workbook", Look.PLAIN.in(Look.Face.TITLE));
        GUIDE.forEach(text -> guide.row().row().paragraph(text, 1, 90));
        guide.sheet().setDisplayGridlines(false);
        Tables tables = NewPlant.blank();
        for (TableId id : SHEETS) {
            for (Field field : id.fields()) {
                tables = id == TableId.ROUTINGS && field == Field.DEMAND ? tables : Edits.addColumn(tables, id, field);
            }
        }
        // The examples stay off the list of REs, so that changing their headings is enough to rename them.
        tables = ReEdits.add(tables, EXAMPLE_RES).with(tables.stored(TableId.RES));
        for (TableId id : SHEETS) {
            SheetWriter sheet = InputSheets.write(sheets, tables, id);
            int rows = id.kind() == null ? Limits.PARTS : Limits.of(id.kind());
            for (int column = 0; column < tables.stored(id).columnCount(); column++) {
                validate(
                        sheet.widen(column, tables.role(id, column) == Role.NAME ? 20 : 0)
                                .sheet(),
                        new CellRangeAddressList(1, rows, column, column),
                        tables,
                        id,
                        column);
            }
        }
        settings(sheets.add(TableId.SETTINGS.label()));
    }

    private static void validate(Sheet sheet, CellRangeAddressList cells, Tables tables, TableId id, int column) {
        DataValidationHelper helper = sheet.getDataValidationHelper();
        Field field = tables.field(id, column);
        List<String> choices = tables.role(id, column) == Role.MARK ? List.of("x") : tables.choices(id, 0, column);
        String first = Origin.address(1, column);
        DataValidationConstraint constraint;
        if (!choices.isEmpty()) {
            constraint = helper.createExplicitListConstraint(choices.toArray(String[]::new));
        } else if (tables.role(id, column) == Role.NAME || field == Field.DESCRIPTION) {
            constraint =
                    helper.createTextLengthConstraint(DataValidationConstraint.OperatorType.GREATER_THAN, "0", null);
        } else if (field == Field.CAPACITY || field == Field.TRIP_COST) {
            constraint = helper.createCustomConstraint("IF(ISNUMBER(%1$s),%1$s>=0,%1$s=\"%2$s\")"
                    .formatted(first, field == Field.CAPACITY ? "unlimited" : "never"));
        } else if (field == Field.AVAILABILITY) {
            constraint = helper.createDecimalConstraint(DataValidationConstraint.OperatorType.BETWEEN, "0", "1");
        } else if (field == Field.OWNED
                || field == Field.MAX_PER_CELL
                || field == Field.MAX_DUPLICATES
                || field == Field.MAX_NEW_SKILLS) {
            constraint = atLeast(helper, field == Field.MAX_PER_CELL ? 1 : 0);
        } else {
            constraint =
                    helper.createDecimalConstraint(DataValidationConstraint.OperatorType.GREATER_OR_EQUAL, "0", null);
        }
        boolean timed = field == Field.CAPACITY || field == Field.TIME || field == Field.SETUP;
        String re = id == TableId.PARTS
                ? "The time per unit, in the Time unit of Settings. Leave it blank if the part does not need this RE."
                : "Enter x if it offers this RE.";
        add(
                sheet,
                constraint,
                cells,
                tables.stored(id).header(column),
                field == null ? re : field.help() + (timed ? " Settings gives its unit." : ""));
    }

    private static void settings(SheetWriter sheet) {
        DataValidationHelper helper = sheet.sheet().getDataValidationHelper();
        sheet.headings(Field.SETTING.label(), Field.VALUE.label(), "Notes")
                .freeze(0)
                .widen(1, 10)
                .widen(2, 90);
        for (Setting setting : Setting.values()) {
            String value = switch (setting) {
                case TIME_UNIT -> Unit.MINUTES.label();
                case CAPACITY_UNIT -> Unit.HOURS.label();
                default -> "";
            };
            String blank = setting.standard().isEmpty() ? "" : " Blank means " + setting.standard() + ".";
            sheet.row()
                    .text(setting.label())
                    .text(value, Look.LEFT.filled(0xFFF9E5))
                    .line(setting.help() + blank, Look.PLAIN);
            int row = sheet.sheet().getLastRowNum();
            DataValidationConstraint constraint = switch (setting) {
                case CURRENCY ->
                    helper.createTextLengthConstraint(DataValidationConstraint.OperatorType.LESS_OR_EQUAL, "8", null);
                case CELLS ->
                    helper.createIntegerConstraint(
                            DataValidationConstraint.OperatorType.BETWEEN, "1", Integer.toString(Limits.CELLS));
                case MAX_UTILISATION ->
                    helper.createDecimalConstraint(DataValidationConstraint.OperatorType.BETWEEN, "0.01", "1");
                case TRIP_COST, HORIZON, BUDGET ->
                    helper.createDecimalConstraint(DataValidationConstraint.OperatorType.GREATER_OR_EQUAL, "0", null);
                default ->
                    setting.choices().isEmpty()
                            ? atLeast(helper, 0)
                            : helper.createExplicitListConstraint(
                                    setting.choices().toArray(String[]::new));
            };
            add(sheet.sheet(), constraint, new CellRangeAddressList(row, row, 1, 1), setting.label(), setting.help());
        }
    }

    private static DataValidationConstraint atLeast(DataValidationHelper helper, int least) {
        return helper.createIntegerConstraint(
                DataValidationConstraint.OperatorType.GREATER_OR_EQUAL, Integer.toString(least), null);
    }

    private static void add(
            Sheet sheet, DataValidationConstraint constraint, CellRangeAddressList cells, String title, String note) {
        DataValidation validation = sheet.getDataValidationHelper().createValidation(constraint, cells);
        validation.createPromptBox(title, note);
        validation.setShowPromptBox(true);
        validation.createErrorBox(title, note);
        validation.setErrorStyle(DataValidation.ErrorStyle.WARNING);
        validation.setShowErrorBox(true);
        sheet.addValidationData(validation);
    }
}
