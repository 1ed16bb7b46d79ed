package cellplanner.samples;

import cellplanner.files.Contents;
import cellplanner.files.FileProblem;
import cellplanner.files.Workbooks;
import cellplanner.tables.Edits;
import cellplanner.tables.Entry;
import cellplanner.tables.Field;
import cellplanner.tables.TableId;
import cellplanner.tables.Tables;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;

/** Writes the synthetic sample workbooks, from the texts in {@code src/test/resources/samples}. */
public final class Samples {
    static final Path FOLDER = Path.of("sample-workbooks");
    static final String COMMAND = "mvn -q test-compile exec:exec@samples";

    /** An ERP system lists these as a rough and a finishing operation. */
    private static final Set<String> IN_TWO_STEPS = Set.of("Turning", "Milling", "Grinding");

    private Samples() {}

    public static void main(String[] args) throws IOException {
        write(FOLDER);
    }

    static void write(Path folder) throws IOException {
        Tables small = SampleSheets.read("small-plant").tables();
        SampleSheets jobShop = SampleSheets.read("job-shop");
        save(small, folder.resolve("small-plant.xlsx"));
        save(SampleSheets.read("pump-works").tables(), folder.resolve("pump-works.xlsx"));
        save(jobShop.tables(), folder.resolve("job-shop.xlsx"));
        save(LargePlant.after(jobShop).tables(), folder.resolve("large-plant.xlsx"));
        save(shortOfGrinding(small), folder.resolve("no-plan.xlsx"));
        Workbooks.lists(erpExport(jobShop), folder.resolve("routing-table.xlsx"));
        Workbooks.template(folder.resolve("template.xlsx"));
    }

    private static void save(Tables tables, Path file) throws FileProblem {
        Workbooks.save(null, Contents.of(tables), file);
    }

    private static Tables shortOfGrinding(Tables tables) {
        int row = tables.table(TableId.MACHINES).names().indexOf("Grinder");
        return Edits.setCell(tables, TableId.MACHINES, row, tables.column(TableId.MACHINES, Field.CAPACITY), "440");
    }

    /** The job shop's routes, each step with a machine and an operator who can do it. */
    private static Map<String, List<List<Entry>>> erpExport(SampleSheets shop) {
        Random random = new Random(1);
        List<List<Entry>> rows = new ArrayList<>();
        rows.add(SampleSheets.entries(List.of(
                "Part", "Annual demand", "Batch size", "Step", "Operation", "Machine", "Operator", "Run time (min)")));
        for (List<String> part : shop.rows(TableId.PARTS)) {
            int number = 0;
            for (SampleSheets.Step step : SampleSheets.route(part)) {
                String lower = step.re().toLowerCase(Locale.ROOT);
                List<String> operations = IN_TWO_STEPS.contains(step.re())
                        ? List.of("Rough " + lower, "Finish " + lower)
                        : List.of(step.re());
                for (String operation : operations) {
                    number += 10;
                    List<String> machine = anyOffering(shop.rows(TableId.MACHINES), step.re(), random);
                    rows.add(SampleSheets.entries(List.of(
                            part.get(0),
                            part.get(1),
                            part.get(2),
                            number,
                            operation,
                            machine.get(0),
                            anyOffering(shop.rows(TableId.WORKERS), step.re(), random)
                                    .get(0),
                            step.minutes().divide(BigDecimal.valueOf(operations.size())))));
                }
            }
        }
        Map<String, List<List<Entry>>> sheets = new LinkedHashMap<>();
        sheets.put("ERP export", rows);
        sheets.put(
                "About",
                Stream.of(
                                "Routing table",
                                "This data is synthetic. It describes no real plant.",
                                "It has one row for each operation, as an ERP system exports it.",
                                "Bring it in with File > Import.",
                                "Merge operations such as Rough turning and Finish turning into one resource element.")
                        .map(line -> List.of(Entry.text(line)))
                        .toList());
        return sheets;
    }

    private static List<String> anyOffering(List<List<String>> resources, String re, Random random) {
        List<List<String>> able = resources.stream()
                .filter(resource -> SampleSheets.listed(resource).contains(re))
                .toList();
        return able.get(random.nextInt(able.size()));
    }
}
