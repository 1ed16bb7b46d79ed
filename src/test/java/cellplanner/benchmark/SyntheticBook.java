package cellplanner.benchmark;

import cellplanner.files.Contents;
import cellplanner.files.Workbooks;
import cellplanner.study.Generator;
import cellplanner.study.Recipe;
import cellplanner.tables.PlantTables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Workbooks for the timing tools to open. */
final class SyntheticBook {
    private SyntheticBook() {}

    /** With the machines, workers, REs and cells of the benchmark's largest shop. */
    static Path shop(int parts) throws IOException {
        return of(Recipe.Style.SHOP, new Recipe.Counts(parts, 134, 120, 70, 12));
    }

    static Path of(Recipe.Style style, Recipe.Counts counts) throws IOException {
        Path file = Files.createTempDirectory("cell-planner").resolve("synthetic.xlsx");
        Workbooks.save(null, Contents.of(PlantTables.of(Generator.plant(Recipe.of(style, counts, 1)))), file);
        return file;
    }
}
