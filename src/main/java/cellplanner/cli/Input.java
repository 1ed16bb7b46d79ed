package cellplanner.cli;

import cellplanner.files.Contents;
import cellplanner.files.FileProblem;
import cellplanner.files.Proof;
import cellplanner.files.WorkbookFile;
import cellplanner.files.Workbooks;
import cellplanner.plan.Judgement;
import cellplanner.plan.Plan;
import cellplanner.plant.Plant;
import cellplanner.solver.Outcome;
import cellplanner.tables.Reading;
import cellplanner.tables.Tables;
import java.nio.file.Path;
import java.util.List;

/**
 * A file as a command sees it.
 *
 * @param imported whether the tables were made from a matrix, so that an export is a new workbook
 * @param tables with the settings from the command line
 */
record Input(WorkbookFile file, boolean imported, Tables tables, Reading reading) {
    /** Tells the notices, and refuses a plant with problems. */
    Plant plant(Terminal terminal) {
        reading.notices().forEach(notice -> terminal.err().println("Notice: " + notice.describe()));
        Plant plant = reading.plant();
        if (plant == null) {
            throw new BadInput(reading.problems());
        }
        return plant;
    }

    Plan plan() {
        if (!file.planProblems().isEmpty()) {
            throw new BadInput(file.planProblems());
        }
        Plan plan = file.contents().plan();
        if (plan == null) {
            throw new BadInput(
                    file.path().getFileName()
                            + " has no Plan sheet. Make one with solve --out, or add one with the columns Kind, Name and Cell.");
        }
        return plan;
    }

    /** Refuses, before a long search, a target that the export would refuse after it. */
    void checkExport(Path target, boolean clean) throws FileProblem {
        if (imported || clean) {
            OutputFile.keep(target, List.of(file.path()));
        }
        Workbooks.checkExport(imported ? null : file, target);
    }

    void export(Judgement judgement, Outcome outcome, Path target, boolean clean, Terminal terminal)
            throws FileProblem {
        Contents contents = file.contents().withTables(tables).withPlan(judgement.plan());
        if (outcome.bound().signum() > 0) {
            contents = contents.withStudies(contents.studies().withProof(Proof.of(judgement.plant(), outcome.bound())));
        }
        Workbooks.Base base = clean ? Workbooks.Base.CLEAN : Workbooks.Base.ORIGINAL;
        try {
            Workbooks.export(imported ? null : file, contents, judgement, outcome, target, base)
                    .forEach(notice -> terminal.err().println("Notice: " + notice));
        } catch (FileProblem problem) {
            if (!problem.suggestsCleanWorkbook()) {
                throw problem;
            }
            throw new FileProblem(
                    problem.reason(),
                    problem.getMessage() + " Or add --clean to write a new workbook with only Cell Planner's sheets.",
                    problem);
        }
    }
}
