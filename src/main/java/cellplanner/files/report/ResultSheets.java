package cellplanner.files.report;

import cellplanner.files.sheets.NewSheets;

/** The sheets that report on a plan, and so go out of date with any edit. */
public final class ResultSheets {
    private ResultSheets() {}

    public static boolean isName(String name) {
        return name.equals(SummarySheet.NAME) || DetailSheets.NAMES.contains(name);
    }

    /**
     * Adds them all, and makes the workbook open at the Summary.
     *
     * @param planSheet adds the Plan sheet, which stands among them
     */
    public static void write(NewSheets sheets, Report report, Runnable planSheet) {
        sheets.show(SummarySheet.write(sheets, report));
        planSheet.run();
        DetailSheets.write(sheets, report.judgement());
    }
}
