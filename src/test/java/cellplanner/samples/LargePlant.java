package cellplanner.samples;

import cellplanner.tables.TableId;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;

/**
 * Draws a plant of 1,000 parts that resemble those of the job shop. Parts come in three sizes, each with REs of its own.
 * The plant owns machines and employs workers in proportion to its work.
 */
final class LargePlant {
    private static final int PARTS = 1_000;
    private static final double MACHINE_LOAD = 0.7;
    private static final double WORKER_LOAD = 0.75;
    private static final int SHIFT_HOURS = 1_760;
    private static final int WORKER_HOURS = 1_680;

    /** @param factor by which times and prices differ from the job shop's */
    private record PartSize(String letter, String word, double factor) {}

    private static final List<PartSize> SIZES =
            List.of(new PartSize("S", "small", 0.7), new PartSize("M", "medium", 1), new PartSize("L", "large", 1.4));

    /** The kinds of machine, each like one of the job shop's. */
    private static final List<String> MODELS = List.of(
            "Band saw",
            "CNC lathe",
            "Machining centre 1",
            "Gear hobber",
            "Broach",
            "Induction unit",
            "Grinder",
            "Hone",
            "Laser cutter",
            "Press brake",
            "Welding bay",
            "Tumbler");

    private record Trade(String name, int pay, List<String> processes) {}

    private static final List<Trade> TRADES = List.of(
            new Trade("Turner", 47_000, List.of("Sawing", "Turning")),
            new Trade("Miller", 50_000, List.of("Milling", "Drilling", "Boring")),
            new Trade("Gear setter", 54_000, List.of("Gear cutting", "Broaching")),
            new Trade("Finisher", 50_000, List.of("Hardening", "Grinding", "Honing")),
            new Trade("Fabricator", 44_000, List.of("Laser cutting", "Bending", "Welding")),
            new Trade("Assistant", 33_000, List.of("Deburring")));

    private final Random random = new Random(1);
    private final SampleSheets jobShop;
    private final SampleSheets plant = new SampleSheets();
    private final Map<String, Double> hours = new HashMap<>();

    private LargePlant(SampleSheets jobShop) {
        this.jobShop = jobShop;
    }

    static SampleSheets after(SampleSheets jobShop) {
        LargePlant large = new LargePlant(jobShop);
        large.res();
        large.parts();
        large.machines();
        large.workers();
        large.settings();
        return large.plant;
    }

    private void res() {
        plant.add(TableId.RES, "Resource element", "Description");
        for (List<String> re : jobShop.rows(TableId.RES)) {
            SIZES.forEach(size ->
                    plant.add(TableId.RES, sized(re.get(0), size), re.get(1) + ", on " + size.word() + " parts"));
        }
    }

    private void parts() {
        plant.add(TableId.PARTS, "Part", "Demand", "Batch size", "Route");
        List<List<String>> models = jobShop.rows(TableId.PARTS);
        for (int n = 0; n < PARTS; n++) {
            List<String> model = models.get(random.nextInt(models.size()));
            PartSize size = SIZES.get(random.nextInt(SIZES.size()));
            long demand = 10 * (2 + Math.round(19 * StrictMath.exp(0.7 * random.nextGaussian())));
            List<String> route = new ArrayList<>();
            for (SampleSheets.Step step : SampleSheets.route(model)) {
                long tenths = Math.round(10 * step.minutes().doubleValue() * size.factor() * near(0.3));
                route.add(sized(step.re(), size) + " " + BigDecimal.valueOf(tenths, 1));
                hours.merge(sized(step.re(), size), (double) (demand * tenths) / 600, Double::sum);
            }
            String name = model.get(0).replaceAll("\\d+$", "") + (5_001 + n);
            plant.add(TableId.PARTS, name, demand, 10 * Math.max(1, demand / 120), String.join(", ", route));
        }
        plant.rows(TableId.PARTS).sort(Comparator.comparing(part -> part.get(0)));
    }

    /** Some machines run two shifts, and some also take the next smaller parts. */
    private void machines() {
        plant.add(TableId.MACHINES, "Machine", "Capacity", "Duplicate cost", "Length", "Department", "Offers");
        for (String name : MODELS) {
            List<String> model = jobShop.rows(TableId.MACHINES).stream()
                    .filter(row -> row.get(0).equals(name))
                    .findFirst()
                    .orElseThrow();
            List<String> processes = SampleSheets.listed(model);
            int number = 0;
            for (PartSize size : SIZES) {
                for (double wanted = work(processes, size) / MACHINE_LOAD; wanted > 0; ) {
                    int capacity = SHIFT_HOURS * (wanted > SHIFT_HOURS && random.nextInt(3) > 0 ? 2 : 1);
                    wanted -= capacity;
                    plant.add(
                            TableId.MACHINES,
                            name.replaceAll(" \\d$", "") + " " + ++number,
                            capacity,
                            thousands(Double.parseDouble(model.get(2)) * size.factor() * near(0.1)),
                            BigDecimal.valueOf(5 * Math.round(2 * Double.parseDouble(model.get(4)) * size.factor()), 1),
                            model.get(5),
                            offers(processes, size, 0.4));
                }
            }
        }
    }

    /** Some workers also know the next smaller parts, and some can deburr. */
    private void workers() {
        plant.add(TableId.WORKERS, "Worker", "Capacity", "Duplicate cost", "Offers");
        for (Trade trade : TRADES) {
            int number = 0;
            for (PartSize size : SIZES) {
                for (double wanted = work(trade.processes(), size) / WORKER_LOAD; wanted > 0; wanted -= WORKER_HOURS) {
                    List<String> processes = Stream.concat(
                                    trade.processes().stream(),
                                    random.nextInt(5) == 0 ? Stream.of("Deburring") : Stream.empty())
                            .toList();
                    plant.add(
                            TableId.WORKERS,
                            trade.name() + " " + ++number,
                            WORKER_HOURS,
                            thousands(trade.pay() * near(0.06)),
                            offers(processes, size, 0.3));
                }
            }
        }
    }

    private void settings() {
        Map<String, String> own = Map.of(
                "Cells", "10",
                "Min parts per cell", "70",
                "Max parts per cell", "130",
                "Min machines per cell", "4",
                "Max machines per cell", "20");
        plant.add(TableId.SETTINGS, "Setting", "Value", "Notes");
        jobShop.rows(TableId.SETTINGS)
                .forEach(row ->
                        plant.add(TableId.SETTINGS, row.get(0), own.getOrDefault(row.get(0), row.get(1)), row.get(2)));
    }

    private String offers(List<String> processes, PartSize size, double smallerChance) {
        int index = SIZES.indexOf(size);
        List<PartSize> sizes =
                SIZES.subList(index > 0 && random.nextDouble() < smallerChance ? index - 1 : index, index + 1);
        return String.join(
                ", ",
                processes.stream()
                        .flatMap(process -> sizes.stream().map(each -> sized(process, each)))
                        .toList());
    }

    private double work(List<String> processes, PartSize size) {
        return processes.stream()
                .mapToDouble(process -> hours.getOrDefault(sized(process, size), 0.0))
                .sum();
    }

    /** A factor that is within a share of 1. */
    private double near(double share) {
        return 1 + share * (2 * random.nextDouble() - 1);
    }

    private static long thousands(double price) {
        return 1_000 * Math.round(price / 1_000);
    }

    private static String sized(String process, PartSize size) {
        return process + " " + size.letter();
    }
}
