package cellplanner.files.pdf;

import cellplanner.files.Contents;
import cellplanner.files.FileProblem;
import cellplanner.files.SafeFile;
import cellplanner.files.Scenario;
import cellplanner.files.report.AwayWork;
import cellplanner.files.report.PlaceFigures;
import cellplanner.files.report.Report;
import cellplanner.plan.Judgement;
import cellplanner.solver.Outcome;
import cellplanner.tables.Reading;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.jspecify.annotations.Nullable;

/** The case for a plan, for someone who does not have Cell Planner. It needs no display and no installed font. */
public final class PdfReport {
    private PdfReport() {}

    /**
     * Replaces the target only once the whole report is on disk. It can take a few seconds.
     *
     * @param fileName of the workbook, which gives the plant its name
     * @param judgement of the plan, for the plant that the tables read as
     * @param outcome of the search that found that plan; null if there was none
     */
    public static void write(
            String fileName, Contents contents, Judgement judgement, @Nullable Outcome outcome, Path target)
            throws FileProblem {
        if (!target.toString().toLowerCase(Locale.ROOT).endsWith(".pdf")) {
            throw new FileProblem(
                    FileProblem.Reason.UNWRITABLE,
                    target.getFileName() + " is no name for a report. Choose one that ends in .pdf.");
        }
        SafeFile.check(target);
        Report report = Report.of(Report.nameOf(fileName), contents, judgement, outcome);
        SafeFile.write(target, out -> write(report, contents, out));
    }

    static List<Pages.Page> layOut(Report report, Contents contents, ReportFont font) {
        Pages pages = new Pages(font);
        Scenario kept = contents.studies().baseline();
        Option baseline = kept == null ? null : Option.of(kept);
        List<AwayWork> away = AwayWork.of(report.judgement());
        DecisionPage.add(pages, report, baseline);
        OptionsPages.add(pages, report, contents, baseline);
        BillPages.add(pages, report);
        PlaceFigures.of(report.judgement())
                .forEach(place -> pages.compact(each -> CellPage.add(each, report, place, away)));
        AssumptionsPage.add(pages, report, Reading.of(contents.tables()).notices(), font);
        return pages.finish(report.name(), report.dateInWords());
    }

    private static void write(Report report, Contents contents, OutputStream out) throws IOException {
        try (PDDocument document = new PDDocument();
                ReportFont font = new ReportFont(document)) {
            PDDocumentOutline outline = new PDDocumentOutline();
            for (Pages.Page page : layOut(report, contents, font)) {
                PDPage painted = PdfPainter.paint(document, font, page.drawing());
                if (!page.bookmark().isEmpty()) {
                    PDOutlineItem bookmark = new PDOutlineItem();
                    bookmark.setTitle(page.bookmark());
                    bookmark.setDestination(painted);
                    outline.addLast(bookmark);
                }
            }
            document.getDocumentCatalog().setDocumentOutline(outline);
            document.getDocumentCatalog().setLanguage("en-GB");
            document.getDocumentInformation().setTitle("Cell plan: " + report.name());
            document.getDocumentInformation().setCreator("Cell Planner");
            document.save(out);
        }
    }
}
