package cellplanner.ui;

import cellplanner.files.Contents;
import cellplanner.files.WorkbookFile;
import cellplanner.files.Workbooks;
import cellplanner.files.pdf.PdfReport;
import cellplanner.files.report.Report;
import cellplanner.plan.Judge;
import cellplanner.plan.Judgement;
import cellplanner.plan.Plan;
import cellplanner.plant.Plant;
import cellplanner.solver.Outcome;
import cellplanner.ui.document.Document;
import cellplanner.ui.theme.Dialogs;
import cellplanner.ui.theme.FileDialogs;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes the plan out for others: as a workbook with its results, or as a PDF report. */
final class Exporting {
    private record Judged(
            Contents contents,
            Judgement judgement,
            @Nullable Outcome outcome) {}

    private final WindowContext context;
    private final Document document;
    private final WriteDialogs dialogs;
    private final Runnable reload;

    /** The open file is reloaded when an export has replaced it. */
    Exporting(WindowContext context, WriteDialogs dialogs, Runnable reload) {
        this.context = context;
        this.dialogs = dialogs;
        this.reload = reload;
        document = context.document();
    }

    void workbook() {
        withPlan(plan -> askForWorkbook(plan, Workbooks.Base.ORIGINAL));
    }

    void report() {
        withPlan(this::askForReport);
    }

    private void withPlan(Consumer<Judged> then) {
        document.whenRead(reading -> {
            Plant plant = reading.plant();
            Plan plan = document.planProperty().get();
            if (plant == null) {
                Dialogs.error(
                        context.stage(),
                        "Fix the problems first",
                        "A plan can be costed only when the data has no problems. Save keeps the data as it is.");
                document.showProblems();
            } else if (plan == null) {
                Dialogs.error(context.stage(), "There is no plan to export yet", "Press Solve, then try again.");
            } else {
                Outcome outcome = document.outcomeProperty().get();
                Contents contents = document.contents();
                context.work().compute("Checking the plan…", () -> Judge.judge(plant, plan), judgement -> {
                    if (judgement.valid() || wantedAnyway(judgement)) {
                        then.accept(new Judged(contents, judgement, outcome));
                    }
                });
            }
        });
    }

    private boolean wantedAnyway(Judgement judgement) {
        return Dialogs.confirm(
                context.stage(),
                "This plan does not fit the data",
                judgement.violations().get(0).message()
                        + " Solve again for a valid plan, or export this one with what it breaks.",
                "Export anyway");
    }

    private void askForWorkbook(Judged plan, Workbooks.Base base) {
        FileDialogs.save(context.stage(), "Export", Saving.TYPE, source().exportName())
                .ifPresent(path -> writeWorkbook(plan, path, base));
    }

    private void writeWorkbook(Judged plan, Path path, Workbooks.Base base) {
        WorkbookFile file = source().file();
        context.work()
                .run(
                        "Exporting " + path.getFileName() + "…",
                        () -> Workbooks.export(file, plan.contents(), plan.judgement(), plan.outcome(), path, base),
                        notices -> {
                            context.preferences().remember(path);
                            context.status().report("Exported to " + path);
                            dialogs.notices(path, "exported", notices);
                            if (path.equals(source().path())
                                    && document.tables().equals(plan.contents().tables())) {
                                reload.run();
                            }
                        },
                        problem -> dialogs.failed(
                                path,
                                "exported",
                                problem,
                                () -> writeWorkbook(plan, path, base),
                                () -> askForWorkbook(plan, base),
                                () -> askForWorkbook(plan, Workbooks.Base.CLEAN)));
    }

    private void askForReport(Judged plan) {
        FileDialogs.save(
                        context.stage(),
                        "Report as PDF",
                        "PDF document",
                        Report.nameOf(source().name()) + " report.pdf")
                .ifPresent(path -> writeReport(plan, path));
    }

    private void writeReport(Judged plan, Path path) {
        String name = source().name();
        context.work()
                .run(
                        "Writing " + path.getFileName() + "…",
                        () -> {
                            PdfReport.write(name, plan.contents(), plan.judgement(), plan.outcome(), path);
                            return path;
                        },
                        written -> context.status().report("Wrote the report to " + path),
                        problem -> dialogs.failed(
                                path, "written", problem, () -> writeReport(plan, path), () -> askForReport(plan)));
    }

    private DocumentSource source() {
        return Objects.requireNonNull(context.source().get());
    }
}
