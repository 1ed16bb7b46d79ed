package cellplanner.testing;

import cellplanner.plan.Cell;
import cellplanner.plan.Plan;
import cellplanner.plant.Kind;
import cellplanner.plant.Part;
import cellplanner.plant.Plant;
import cellplanner.plant.Resource;
import cellplanner.plant.Rule;
import cellplanner.plant.Settings;
import cellplanner.plant.Size;
import cellplanner.plant.Unit;
import cellplanner.plant.Units;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Writes down a plant that is small enough to work out by hand. Work and capacities are in hours. */
public final class Sketch {
    private final Set<String> res = new LinkedHashSet<>();
    private final List<Part> parts = new ArrayList<>();
    private final List<Resource> machines = new ArrayList<>();
    private final List<Resource> workers = new ArrayList<>();
    private final List<Rule> rules = new ArrayList<>();
    private List<Resource> latest = machines;
    private Settings settings;

    public Sketch(int cells) {
        settings = Settings.of(cells).withUnits(new Units(Unit.HOURS, Unit.HOURS, "€"));
    }

    /** One cell for each text such as "P1 P2 | Lathe | Turner". */
    public static Plan plan(String... cells) {
        return new Plan(Arrays.stream(cells)
                .map(cell -> {
                    List<List<String>> kinds = Arrays.stream((cell + "||").split("\\|", -1))
                            .map(names -> Arrays.stream(names.split(" ", -1))
                                    .filter(name -> !name.isEmpty())
                                    .toList())
                            .toList();
                    return new Cell(kinds.get(0), kinds.get(1), kinds.get(2));
                })
                .toList());
    }

    public static BigDecimal hours(double hours) {
        return Unit.HOURS.toSeconds(BigDecimal.valueOf(hours));
    }

    /** A part with a demand of 1, and work such as "Turning=80". */
    public Sketch part(String name, String... work) {
        Map<String, BigDecimal> times = new LinkedHashMap<>();
        for (String each : work) {
            int equals = each.indexOf('=');
            times.put(each.substring(0, equals), hours(Double.parseDouble(each.substring(equals + 1))));
        }
        res.addAll(times.keySet());
        parts.add(new Part(name, BigDecimal.ONE, times));
        return this;
    }

    public Sketch machine(String name, double hours, int cost, String... offers) {
        return resource(machines, name, hours, cost, offers);
    }

    public Sketch worker(String name, double hours, int cost, String... offers) {
        return resource(workers, name, hours, cost, offers);
    }

    /** Of the latest machine or worker. */
    public Sketch copies(int owned, int maxPerCell, int maxDuplicates) {
        latest.add(latest.remove(latest.size() - 1).withCopies(owned, maxPerCell, maxDuplicates));
        return this;
    }

    public Sketch size(Kind kind, int min, int max) {
        return settings(old -> old.withSize(kind, new Size(min, max)));
    }

    public Sketch settings(UnaryOperator<Settings> edit) {
        settings = edit.apply(settings);
        return this;
    }

    public Sketch rule(Rule rule) {
        rules.add(rule);
        return this;
    }

    public Plant plant() {
        return new Plant(List.copyOf(res), parts, machines, workers, rules, settings);
    }

    private Sketch resource(List<Resource> list, String name, double hours, int cost, String... offers) {
        res.addAll(List.of(offers));
        list.add(Resource.of(
                name,
                new LinkedHashSet<>(List.of(offers)),
                Double.isInfinite(hours) ? null : hours(hours),
                BigDecimal.valueOf(cost)));
        latest = list;
        return this;
    }
}
