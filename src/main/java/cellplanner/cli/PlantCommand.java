package cellplanner.cli;

import cellplanner.files.FileProblem;
import java.nio.file.Path;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A command about the plant in one file. */
abstract class PlantCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "A workbook or CSV file.")
    private Path file = Path.of("");

    @Mixin
    private InputOptions reader = new InputOptions();

    PlantCommand(Terminal terminal) {
        super(terminal);
    }

    final Path file() {
        return file;
    }

    final Input open() throws FileProblem {
        return reader.open(file);
    }
}
