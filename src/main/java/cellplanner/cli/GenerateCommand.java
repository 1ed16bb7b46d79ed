package cellplanner.cli;

import cellplanner.files.Contents;
import cellplanner.files.FileProblem;
import cellplanner.files.Workbooks;
import cellplanner.plant.Plant;
import cellplanner.study.Generator;
import cellplanner.study.Recipe;
import cellplanner.study.Recipe.Counts;
import cellplanner.study.Recipe.Range;
import cellplanner.tables.PlantTables;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

@Command(
        name = "generate",
        description = "Write a random synthetic plant. Counts that are not given follow from --parts.")
final class GenerateCommand extends Subcommand {
    static final class RangeText implements ITypeConverter<Range> {
        @Override
        public Range convert(String text) {
            String[] ends = text.split("\\.\\.", 2);
            try {
                return new Range(Double.parseDouble(ends[0]), Double.parseDouble(ends[ends.length - 1]));
            } catch (NumberFormatException notNumbers) {
                throw new TypeConversionException("'" + text + "' is not a range such as 50..200");
            } catch (IllegalArgumentException refused) {
                throw new TypeConversionException(refused.getMessage());
            }
        }
    }

    @Option(names = "--out", order = 1, required = true, paramLabel = "X.xlsx", description = "The workbook to write.")
    private Path out = Path.of("");

    @Option(
            names = "--style",
            order = 2,
            paramLabel = "paper|shop",
            description = "Random 0/1 matrices, or part families. Default: paper.")
    private Recipe.Style style = Recipe.Style.PAPER;

    @Option(
            names = "--seed",
            order = 3,
            paramLabel = "N",
            description = "The same seed gives the same plant. Default: 1.")
    private long seed = 1;

    @Option(names = "--parts", order = 4, paramLabel = "N", description = "Default: 10 for paper, 60 for shop.")
    private @Nullable Integer parts;

    @Option(names = "--machines", order = 5, paramLabel = "N", description = "Machines owned.")
    private @Nullable Integer machines;

    @Option(names = "--workers", order = 6, paramLabel = "N", description = "Workers employed; 0 for a plant without.")
    private @Nullable Integer workers;

    @Option(names = "--res", order = 7, paramLabel = "N", description = "Resource elements.")
    private @Nullable Integer res;

    @Option(names = "--cells", order = 8, paramLabel = "N", description = "Cells to form.")
    private @Nullable Integer cells;

    @Option(
            names = "--demand-range",
            order = 9,
            paramLabel = "LOW..HIGH",
            converter = RangeText.class,
            description = "Default: 50..200 for paper, 20..4000 for shop.")
    private @Nullable Range demand;

    @Option(
            names = "--time-range",
            order = 10,
            paramLabel = "LOW..HIGH",
            converter = RangeText.class,
            description = "Minutes per unit. Default: 1..9 for paper, 0.5..15 for shop.")
    private @Nullable Range time;

    @Option(
            names = "--capacity-range",
            order = 11,
            paramLabel = "LOW..HIGH",
            converter = RangeText.class,
            description = "Minutes. Default: whatever gives the load ratios.")
    private @Nullable Range capacity;

    @Option(
            names = "--machine-load",
            order = 12,
            paramLabel = "RATIO",
            description = "All work over all machine capacity. Default: 0.75.")
    private @Nullable Double machineLoad;

    @Option(
            names = "--worker-load",
            order = 13,
            paramLabel = "RATIO",
            description = "The same for workers. Default: 0.75.")
    private @Nullable Double workerLoad;

    @Option(
            names = "--with",
            order = 14,
            split = ",",
            paramLabel = "EXTRA",
            description = "Add some of: routes, setups, attendance, trips, shared, training, outside.")
    private Set<Recipe.Extra> extras = EnumSet.noneOf(Recipe.Extra.class);

    @Option(names = "--priced", order = 15, description = "Add all of those.")
    private boolean priced;

    @Option(names = "--blank", order = 16, description = "Write an empty template to fill in, and no plant.")
    private boolean blank;

    @Mixin
    private SettingOptions settings = new SettingOptions();

    GenerateCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    int run() throws FileProblem {
        OutputFile.check(out, ".xlsx");
        if (blank) {
            Workbooks.template(out);
            print(Json.object().put("file", out.toString()), List.of("Wrote " + out + ", a blank template"));
            return Exit.DONE;
        }
        Plant plant = settings.apply(Generator.plant(recipe()));
        Workbooks.save(null, Contents.of(PlantTables.of(plant)), out);
        print(
                Json.object()
                        .put("file", out.toString())
                        .put("style", style.label())
                        .put("parts", plant.parts().size())
                        .put("machines", plant.machines().size())
                        .put("workers", plant.workers().size())
                        .put("res", plant.res().size())
                        .put("cells", plant.cells()),
                List.of("Wrote " + out + ", a synthetic plant: " + PlantText.summary(plant)));
        return Exit.DONE;
    }

    private Recipe recipe() {
        if (capacity != null && (machineLoad != null || workerLoad != null)) {
            throw new BadInput("Give either --capacity-range or the load ratios: each decides the other.");
        }
        try {
            Counts near = Counts.around(style, Objects.requireNonNullElse(parts, style == Recipe.Style.SHOP ? 60 : 10));
            Counts counts = new Counts(
                    near.parts(),
                    Objects.requireNonNullElse(machines, near.machines()),
                    Objects.requireNonNullElse(workers, near.workers()),
                    Objects.requireNonNullElse(res, near.res()),
                    Objects.requireNonNullElse(cells, near.cells()));
            Recipe usual = Recipe.of(style, counts, seed);
            return new Recipe(
                    style,
                    counts,
                    Objects.requireNonNullElse(demand, usual.demand()),
                    Objects.requireNonNullElse(time, usual.time()),
                    capacity,
                    Objects.requireNonNullElse(machineLoad, usual.machineLoad()),
                    Objects.requireNonNullElse(workerLoad, usual.workerLoad()),
                    seed,
                    priced ? usual.priced().extras() : extras);
        } catch (IllegalArgumentException refused) {
            throw new BadInput(refused);
        }
    }
}
