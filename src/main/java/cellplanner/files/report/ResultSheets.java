package cellplanner.files.report;

import cellplanner.files.sheets.Look;
import cellplanner.files.sheets.NewSheets;
import cellplanner.files.sheets.SheetWriter;
import cellplanner.plan.Plan;
import java.util.Set;

/** The sheets that report on a plan, and so go out of date with any edit. */
public final class ResultSheets {
    private static final Set<String> NAMES = Set.of(
            SummarySheet.NAME,
            BillSheets.BILL,
            BillSheets.DUPLICATES,
            WorkSheets.AWAY,
            WorkSheets.LOADS,
            MatrixSheet.NAME,
            FlowSheets.FLOW,
            FlowSheets.FROM_TO);

    private ResultSheets() {}

    public static boolean isName(String name) {
        return NAMES.contains(name);
    }

    /**
     * Adds those that have something to tell. The Summary becomes the first sheet, to open at and to print first.
     *
     * @param planSheet adds the Plan sheet, which stands among them
     */
    public static void write(NewSheets sheets, Report report, Runnable planSheet) {
        SheetWriter summary = SummarySheet.write(sheets, report);
        summary.sheet().getWorkbook().setSheetOrder(summary.name(), 0);
        sheets.show(summary);
        planSheet.run();
        BillSheets.write(sheets, report);
        WorkSheets.write(sheets, report.judgement());
        MatrixSheet.write(sheets, report.judgement());
        FlowSheets.write(sheets, report.flow());
    }

    /** Writes a place in its colour, under a heading such as Cell: 2, "2 (Gears)", "Shared area" or "Outside". */
    static SheetWriter place(SheetWriter sheet, Plan plan, int place) {
        Look look = Look.CENTRED.ofCell(place);
        if (place < 0) {
            return sheet.text(plan.title(place), look);
        }
        String name = place < plan.cells().size() ? plan.cell(place).name() : "";
        return name.isEmpty() ? sheet.number(place + 1, look) : sheet.text((place + 1) + " (" + name + ")", look);
    }
}
