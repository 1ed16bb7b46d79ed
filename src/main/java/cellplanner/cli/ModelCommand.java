package cellplanner.cli;

import cellplanner.files.FileProblem;
import cellplanner.files.SafeFile;
import cellplanner.plant.Plant;
import cellplanner.solver.ip.ModelFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "model", description = "Write the integer program for another solver, such as CPLEX or Gurobi.")
final class ModelCommand extends PlantCommand {

    @Option(
            names = "--out",
            order = 1,
            required = true,
            paramLabel = "X.lp|X.mps",
            description = "The file to write. Its ending chooses the format.")
    private Path out = Path.of("");

    ModelCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    int run() throws FileProblem {
        OutputFile.check(out, ".lp", ".mps");
        Plant plant = open().plant(terminal);
        String text = OutputFile.has(out, ".lp") ? ModelFile.lp(plant) : ModelFile.mps(plant);
        SafeFile.write(out, stream -> stream.write(text.getBytes(StandardCharsets.UTF_8)));
        print(Json.object().put("file", out.toString()), List.of("Wrote " + out));
        return Exit.DONE;
    }
}
