package cellplanner.files.report;

import cellplanner.files.sheets.Look;
import cellplanner.files.sheets.NewSheets;
import cellplanner.files.sheets.SheetWriter;
import cellplanner.plan.Judgement;
import cellplanner.plan.Load;
import cellplanner.plant.Unit;
import java.math.BigDecimal;
import java.util.List;
import org.apache.poi.ss.usermodel.HorizontalAlignment;

/** The Loads sheet, and the sheet of operations that are not done at home. */
final class WorkSheets {
    static final String LOADS = "Loads";
    static final String AWAY = "Work away";

    /** With more columns for REs than this, a printed page would be too small to read. */
    private static final int MOST_RES_PRINTED = 6;

    private static final int TOTAL_COLUMNS = 7;

    private final Judgement judgement;
    private final Unit unit;

    private WorkSheets(Judgement judgement) {
        this.judgement = judgement;
        unit = judgement.plant().units().capacity();
    }

    static void write(NewSheets sheets, Judgement judgement) {
        WorkSheets work = new WorkSheets(judgement);
        List<AwayWork> away = AwayWork.of(judgement);
        if (!away.isEmpty()) {
            work.away(sheets.addOwn(AWAY), away);
        }
        work.loads(sheets.addOwn(LOADS));
    }

    private void away(SheetWriter sheet, List<AwayWork> away) {
        sheet.headings("^Home cell", "Part", "Resource element", "^Done in", ">Batches", inUnit(">Machine work"))
                .freeze(0);
        for (AwayWork each : away) {
            ResultSheets.place(sheet.row(), judgement.plan(), each.home())
                    .text(each.part().name())
                    .text(each.re());
            ResultSheets.place(sheet, judgement.plan(), each.place())
                    .number(each.part().batches().doubleValue(), Look.COUNT);
            work(sheet, each.seconds());
        }
    }

    private void loads(SheetWriter sheet) {
        List<String> res = judgement.plant().res();
        sheet.headings("^Cell", "Kind", "Name", ">Copies", inUnit(">Capacity"), inUnit(">Work"), ">Load");
        res.forEach(re -> sheet.text(re, Look.HEADING.aligned(HorizontalAlignment.RIGHT)));
        sheet.freeze(3);
        for (int place : judgement.places()) {
            for (Load load : judgement.report(place).loads()) {
                ResultSheets.place(sheet.row(), judgement.plan(), place)
                        .text(load.resource().kind().label())
                        .text(load.resource().name())
                        .number(load.copies(), Look.COUNT);
                totals(sheet, load);
                for (String re : res) {
                    BigDecimal seconds = load.work().get(re);
                    if (seconds == null) {
                        sheet.skip(1);
                    } else {
                        work(sheet, seconds);
                    }
                }
            }
        }
        if (res.size() > MOST_RES_PRINTED) {
            sheet.printOnly(TOTAL_COLUMNS);
        }
    }

    private void totals(SheetWriter sheet, Load load) {
        BigDecimal capacity = load.capacity();
        if (capacity == null) {
            work(sheet.text("unlimited", Look.RIGHT), load.total()).skip(1);
        } else {
            work(work(sheet, capacity), load.total())
                    .number(load.utilisation(), Look.SHARE.in(load.overloaded() ? Look.Face.WARNING : Look.Face.BOLD));
        }
    }

    private String inUnit(String heading) {
        return heading + " (" + unit.symbol() + ")";
    }

    private SheetWriter work(SheetWriter sheet, BigDecimal seconds) {
        return sheet.number(unit.fromSeconds(seconds).doubleValue(), Look.WORK);
    }
}
