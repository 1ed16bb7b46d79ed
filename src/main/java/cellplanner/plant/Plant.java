package cellplanner.plant;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One whole planning problem. The reader guarantees that names are unique, that no number is negative, and that every
 * RE, item and cell that is referred to exists.
 *
 * @param res the names of the resource elements, in the user's order
 * @param elements the REs that differ from {@link ResourceElement#DEFAULT}
 */
public record Plant(
        List<String> res,
        List<Part> parts,
        List<Resource> machines,
        List<Resource> workers,
        List<Rule> rules,
        Settings settings,
        Map<String, ResourceElement> elements) {

    public Plant {
        res = List.copyOf(res);
        parts = List.copyOf(parts);
        machines = List.copyOf(machines);
        workers = List.copyOf(workers);
        rules = List.copyOf(rules);
        Map<String, ResourceElement> unusual = new LinkedHashMap<>(elements);
        unusual.values().removeIf(ResourceElement.DEFAULT::equals);
        elements = Collections.unmodifiableMap(unusual);
    }

    /** A plant whose REs have no prices. To change a plant, use its {@code with} methods, which keep the rest. */
    public Plant(
            List<String> res,
            List<Part> parts,
            List<Resource> machines,
            List<Resource> workers,
            List<Rule> rules,
            Settings settings) {
        this(res, parts, machines, workers, rules, settings, Map.of());
    }

    public int cells() {
        return settings.cells();
    }

    public Units units() {
        return settings.units();
    }

    /** The kinds of resource whose rules apply: a plant with no workers has no worker rules. */
    public List<Kind> resourceKinds() {
        return workers.isEmpty() ? List.of(Kind.MACHINE) : Kind.resources();
    }

    /** Parts, and the kinds of resource whose rules apply. */
    public List<Kind> kinds() {
        return Stream.concat(Stream.of(Kind.PART), resourceKinds().stream()).toList();
    }

    public List<Resource> resources(Kind kind) {
        return switch (kind) {
            case MACHINE -> machines;
            case WORKER -> workers;
            case PART -> throw new IllegalArgumentException("A part is not a resource");
        };
    }

    /** Throws {@link java.util.NoSuchElementException} for a name that the plant does not have. */
    public Resource resource(Item item) {
        return resources(item.kind()).stream()
                .filter(resource -> resource.name().equals(item.name()))
                .findFirst()
                .orElseThrow();
    }

    public List<String> names(Kind kind) {
        return kind == Kind.PART
                ? parts.stream().map(Part::name).toList()
                : resources(kind).stream().map(Resource::name).toList();
    }

    /** The seconds that a plan may load on one copy, after availability and utilisation; null for unlimited. */
    public @Nullable BigDecimal usableCapacity(Resource resource) {
        BigDecimal capacity = resource.capacity();
        return capacity == null
                ? null
                : capacity.multiply(resource.availability()).multiply(settings.maxUtilisation());
    }

    public ResourceElement element(String re) {
        return elements.getOrDefault(re, ResourceElement.DEFAULT);
    }

    /** Whether an operation needs a resource of this kind. With no attendance and no setup, it needs no worker. */
    public boolean needs(Kind kind, Part part, String re) {
        return part.times().containsKey(re)
                && (kind == Kind.MACHINE
                        || element(re).attendance().signum() > 0
                        || part.setups().containsKey(re));
    }

    /** The seconds that an operation takes of machines, or of workers. */
    public BigDecimal work(Kind kind, Part part, String re) {
        return kind == Kind.WORKER ? part.attendedWork(re, element(re).attendance()) : part.work(re);
    }

    public boolean hasSharedArea() {
        return machines.stream().anyMatch(Resource::shared);
    }

    /** The price of taking one batch to another cell and back; null when the part visits no other cell. */
    public @Nullable BigDecimal tripCost(Part part) {
        if (part.neverTravels()) {
            return null;
        }
        return part.tripCost() != null ? part.tripCost() : settings.tripCost();
    }

    /** The same for the shared area, which is free where trips have no price. */
    public @Nullable BigDecimal sharedTripCost(Part part) {
        return part.neverTravels() ? null : Objects.requireNonNullElse(tripCost(part), BigDecimal.ZERO);
    }

    /** What a supplier takes for an operation in one period, to the cent; null when it cannot go outside. */
    public @Nullable BigDecimal outsideCost(Part part, String re) {
        BigDecimal rate = element(re).outsideRate();
        return rate == null
                ? null
                : part.work(re).multiply(rate).divide(Unit.HOURS.toSeconds(BigDecimal.ONE), 2, RoundingMode.HALF_UP);
    }

    /** Whether a plan may do anything but buy and hire: travel, share, train, send work outside or buy parts in. */
    public boolean hasAlternatives() {
        return hasSharedArea()
                || parts.stream().anyMatch(part -> part.outsidePrice() != null || tripCost(part) != null)
                || elements.values().stream().anyMatch(re -> re.outsideRate() != null)
                || hasTraining();
    }

    /** Whether there are workers, and something that they could be taught. */
    public boolean hasTraining() {
        return !workers.isEmpty() && elements.values().stream().anyMatch(re -> re.trainingCost() != null);
    }

    public Plant withParts(List<Part> value) {
        return new Plant(res, value, machines, workers, rules, settings, elements);
    }

    public Plant withResources(Kind kind, List<Resource> value) {
        return new Plant(
                res,
                parts,
                kind == Kind.MACHINE ? value : machines,
                kind == Kind.WORKER ? value : workers,
                rules,
                settings,
                elements);
    }

    public Plant withRules(List<Rule> value) {
        return new Plant(res, parts, machines, workers, value, settings, elements);
    }

    public Plant withSettings(Settings value) {
        return new Plant(res, parts, machines, workers, rules, value, elements);
    }

    public Plant withElements(Map<String, ResourceElement> value) {
        return new Plant(res, parts, machines, workers, rules, settings, value);
    }
}
