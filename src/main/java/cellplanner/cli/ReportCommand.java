package cellplanner.cli;

import cellplanner.files.Contents;
import cellplanner.files.FileProblem;
import cellplanner.files.pdf.PdfReport;
import cellplanner.plan.Judge;
import cellplanner.plan.Judgement;
import cellplanner.plant.Plant;
import cellplanner.plant.Words;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "report", description = "Write a PDF report on the workbook's plan.")
final class ReportCommand extends PlantCommand {
    @Option(names = "--out", order = 1, required = true, paramLabel = "X.pdf", description = "The file to write.")
    private Path out = Path.of("");

    ReportCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    int run() throws FileProblem {
        OutputFile.check(out, ".pdf");
        OutputFile.keep(out, List.of(file()));
        Input input = open();
        Plant plant = input.plant(terminal);
        Judgement judgement = Judge.judge(plant, input.plan());
        Contents contents = input.file().contents().withTables(input.tables());
        PdfReport.write(String.valueOf(file().getFileName()), contents, judgement, null, out);
        List<String> text = new ArrayList<>(List.of("Wrote " + out));
        if (!judgement.valid()) {
            text.add("The plan breaks " + Words.count(judgement.violations().size(), "rule")
                    + ", and the report says so on its first page.");
        }
        print(
                Json.object().put("file", out.toString()).put("status", judgement.valid() ? "feasible" : "invalid"),
                text);
        return judgement.valid() ? Exit.DONE : Exit.NO_VALID_PLAN;
    }
}
