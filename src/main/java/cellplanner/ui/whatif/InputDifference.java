package cellplanner.ui.whatif;

import cellplanner.plant.Item;
import cellplanner.plant.Kind;
import cellplanner.plant.Part;
import cellplanner.plant.Plant;
import cellplanner.plant.Resource;
import cellplanner.plant.ResourceElement;
import cellplanner.plant.Settings;
import cellplanner.plant.Size;
import cellplanner.plant.Units;
import cellplanner.plant.Words;
import cellplanner.tables.Setting;
import cellplanner.ui.solve.PlanWords;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One input on which some plants disagree.
 *
 * @param values as the user would read them, one for each plant
 */
record InputDifference(String name, List<String> values) {
    private static final String ABSENT = "–";

    /** Settings first, then REs, machines, workers, rules and parts. */
    static List<InputDifference> among(List<Plant> plants) {
        List<InputDifference> differences = new ArrayList<>();
        collect(differences, plants, InputDifference::settings);
        List<String> res = plants.stream()
                .flatMap(plant -> plant.elements().keySet().stream())
                .distinct()
                .toList();
        collect(differences, plants, plant -> elements(plant, res));
        for (Kind kind : Kind.resources()) {
            items(differences, plants, kind, plant -> plant.resources(kind), Resource::name, InputDifference::resource);
        }
        collect(differences, plants, InputDifference::rules);
        List<Map<String, String>> shares = plants.stream()
                .flatMap(plant -> demandShare(plants.get(0), plant).stream())
                .map(share -> Map.of("Demand for all parts", Words.share(share)))
                .toList();
        if (shares.size() == plants.size()) {
            compare(differences, shares);
        } else {
            collect(differences, plants, InputDifference::totalDemand);
            items(differences, plants, Kind.PART, Plant::parts, Part::name, InputDifference::part);
        }
        return differences;
    }

    /** The one factor on demand that turns the first plant's parts into the other's, if there is one. */
    private static Optional<BigDecimal> demandShare(Plant first, Plant other) {
        if (demand(first).signum() == 0) {
            return Optional.empty();
        }
        BigDecimal share = demand(other).divide(demand(first), MathContext.DECIMAL64);
        List<Part> scaled = first.parts().stream()
                .map(part -> part.withDemand(part.demand().multiply(share)))
                .toList();
        return scaled.equals(other.parts()) ? Optional.of(share) : Optional.empty();
    }

    private static BigDecimal demand(Plant plant) {
        return plant.parts().stream().map(Part::demand).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private static void collect(
            List<InputDifference> differences, List<Plant> plants, Function<Plant, Map<String, String>> facts) {
        compare(differences, plants.stream().map(facts).toList());
    }

    private static void compare(List<InputDifference> differences, List<Map<String, String>> facts) {
        facts.stream().flatMap(each -> each.keySet().stream()).distinct().forEach(name -> {
            List<String> values =
                    facts.stream().map(each -> each.getOrDefault(name, ABSENT)).toList();
            if (new HashSet<>(values).size() > 1) {
                differences.add(new InputDifference(name, values));
            }
        });
    }

    /** An item that some plants lack is one difference, and not one for each of its columns. */
    private static <T> void items(
            List<InputDifference> differences,
            List<Plant> plants,
            Kind kind,
            Function<Plant, List<T>> all,
            Function<T, String> name,
            BiFunction<T, Units, Map<String, String>> facts) {
        List<Map<String, T>> named = plants.stream()
                .map(plant -> all.apply(plant).stream().collect(Collectors.toMap(name, item -> item)))
                .toList();
        plants.stream().flatMap(plant -> plant.names(kind).stream()).distinct().forEach(each -> {
            List<T> versions = named.stream().map(items -> items.get(each)).toList();
            if (versions.stream().anyMatch(Objects::isNull)) {
                differences.add(new InputDifference(
                        PlanWords.named(new Item(kind, each)),
                        versions.stream()
                                .map(item -> item == null ? ABSENT : "Listed")
                                .toList()));
            } else if (!versions.stream().allMatch(versions.get(0)::equals)) {
                compare(
                        differences,
                        IntStream.range(0, plants.size())
                                .mapToObj(i -> facts.apply(
                                        versions.get(i), plants.get(i).units()))
                                .toList());
            }
        });
    }

    private static Map<String, String> settings(Plant plant) {
        Settings settings = plant.settings();
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put(Setting.CELLS.label(), String.valueOf(settings.cells()));
        for (Kind kind : Kind.values()) {
            facts.put(Setting.min(kind).label(), limit(settings.size(kind).min()));
            facts.put(Setting.max(kind).label(), limit(settings.size(kind).max()));
        }
        facts.put(Setting.MAX_UTILISATION.label(), Words.share(settings.maxUtilisation()));
        facts.put(Setting.CAPACITY_RULE.label(), settings.capacityRule().label());
        facts.put(Setting.TRIP_COST.label(), price(settings.tripCost(), plant.units(), "no trips"));
        facts.put(Setting.HORIZON.label(), Words.number(settings.horizon()));
        facts.put(Setting.BUDGET.label(), price(settings.budget(), plant.units(), "no limit"));
        return facts;
    }

    private static Map<String, String> elements(Plant plant, List<String> res) {
        Map<String, String> facts = new LinkedHashMap<>();
        for (String re : res) {
            ResourceElement element = plant.element(re);
            facts.put("Attendance of " + re, Words.share(element.attendance()));
            facts.put("Training cost of " + re, price(element.trainingCost(), plant.units(), ABSENT));
            facts.put("Outside rate of " + re, price(element.outsideRate(), plant.units(), ABSENT));
        }
        return facts;
    }

    private static Map<String, String> resource(Resource resource, Units units) {
        String of = " of " + resource.name();
        BigDecimal capacity = resource.capacity();
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("Capacity" + of, capacity == null ? "unlimited" : units.work(capacity));
        facts.put("Duplicate cost" + of, units.money(resource.cost()));
        facts.put("Owned copies" + of, limit(resource.owned()));
        facts.put("Max per cell" + of, limit(resource.maxPerCell()));
        facts.put("Max duplicates" + of, limit(resource.maxDuplicates()));
        facts.put("Availability" + of, Words.share(resource.availability()));
        facts.put(resource.name() + " is shared", resource.shared() ? "Yes" : "No");
        facts.put("Max new skills" + of, limit(resource.maxNewSkills()));
        facts.put("Length" + of, resource.length() == null ? ABSENT : Words.number(resource.length()) + " m");
        facts.put("Department" + of, resource.department().isEmpty() ? ABSENT : resource.department());
        resource.res().forEach(re -> facts.put(resource.name() + " offers " + re, "Yes"));
        return facts;
    }

    private static Map<String, String> rules(Plant plant) {
        Map<String, String> facts = new LinkedHashMap<>();
        plant.rules().forEach(rule -> facts.put(rule.describe(), "Yes"));
        return facts;
    }

    private static Map<String, String> totalDemand(Plant plant) {
        return Map.of("Total demand", Words.number(demand(plant)));
    }

    private static Map<String, String> part(Part part, Units units) {
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("Demand for " + part.name(), Words.number(part.demand()));
        String of = " of " + part.name();
        part.times().forEach((re, seconds) -> facts.put(re + " time" + of, time(seconds, units)));
        part.setups().forEach((re, seconds) -> facts.put(re + " setup" + of, time(seconds, units)));
        facts.put("Batch size" + of, Words.number(part.batchSize()));
        facts.put("Route" + of, part.route() == null ? ABSENT : String.join(", ", part.route()));
        facts.put("Trip cost" + of, part.neverTravels() ? "never" : price(part.tripCost(), units, ABSENT));
        facts.put("Outside price" + of, price(part.outsidePrice(), units, ABSENT));
        return facts;
    }

    private static String time(BigDecimal seconds, Units units) {
        return Words.number(units.time().fromSeconds(seconds)) + " "
                + units.time().symbol();
    }

    private static String price(@Nullable BigDecimal amount, Units units, String none) {
        return amount == null ? none : units.money(amount);
    }

    private static String limit(int value) {
        return value == Size.NO_LIMIT ? "no limit" : String.valueOf(value);
    }
}
