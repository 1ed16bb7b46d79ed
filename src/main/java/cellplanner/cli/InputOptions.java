package cellplanner.cli;

import cellplanner.files.FileProblem;
import cellplanner.files.WorkbookFile;
import cellplanner.plant.Kind;
import cellplanner.tables.Problem;
import cellplanner.tables.Reading;
import cellplanner.tables.Setting;
import cellplanner.tables.Tables;
import cellplanner.tables.importing.Guess;
import cellplanner.tables.importing.Importing;
import cellplanner.tables.importing.Shape;
import cellplanner.tables.layout.Grid;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How to read a file. */
final class InputOptions {
    enum Rows {
        PARTS,
        MACHINES
    }

    @Mixin
    private SettingOptions settings = new SettingOptions();

    @Option(
            names = "--rows",
            order = 62,
            paramLabel = "parts|machines",
            description = "What the rows are, in a matrix whose headers do not say.")
    private @Nullable Rows rows;

    SettingOptions settings() {
        return settings;
    }

    Input open(Path path) throws FileProblem {
        WorkbookFile file = WorkbookFile.open(path);
        Input plain = input(file, file.contents().tables(), false);
        if (file.holdsPlant() || plain.reading().problems().isEmpty()) {
            return plain;
        }
        Grid grid = WorkbookFile.sheets(path, null).get(0);
        Kind kind = rows == null ? rowsByCorner(grid) : rows == Rows.PARTS ? Kind.PART : Kind.MACHINE;
        if (kind != null) {
            return input(file, Importing.matrix(grid, kind, settings.value(Setting.DECIMAL_MARK)), true);
        }
        List<Problem> problems = new ArrayList<>(plain.reading().problems());
        problems.add(
                0,
                Problem.at(
                        "",
                        "",
                        path.getFileName()
                                + " does not have the sheets of a plant. If it is a part–machine matrix, add --rows parts"
                                + " or --rows machines. Bring in any other layout with the import command, or File > Import in the window."));
        return new Input(
                file,
                false,
                plain.tables(),
                new Reading(plain.reading().draft(), problems, plain.reading().notices()));
    }

    private static @Nullable Kind rowsByCorner(Grid grid) {
        Kind kind = Guess.rowsOf(grid);
        return kind != Kind.WORKER && Guess.of(grid, List.of()).shape() == Shape.MATRIX ? kind : null;
    }

    private Input input(WorkbookFile file, Tables read, boolean imported) {
        Tables tables = settings.apply(read);
        return new Input(file, imported, tables, settings.read(tables));
    }
}
