package cellplanner.plant;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One whole planning problem. The reader guarantees that names are unique, that no number is negative, and that every
 * RE, item and cell that is referred to exists.
 *
 * @param res the names of the resource elements, in the user's order
 */
public record Plant(
        List<String> res,
        List<Part> parts,
        List<Resource> machines,
        List<Resource> workers,
        List<Rule> rules,
        Settings settings) {

    public Plant {
        res = List.copyOf(res);
        parts = List.copyOf(parts);
        machines = List.copyOf(machines);
        workers = List.copyOf(workers);
        rules = List.copyOf(rules);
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

    public Plant withParts(List<Part> value) {
        return new Plant(res, value, machines, workers, rules, settings);
    }

    public Plant withResources(Kind kind, List<Resource> value) {
        return new Plant(
                res,
                parts,
                kind == Kind.MACHINE ? value : machines,
                kind == Kind.WORKER ? value : workers,
                rules,
                settings);
    }

    public Plant withRules(List<Rule> value) {
        return new Plant(res, parts, machines, workers, value, settings);
    }

    public Plant withSettings(Settings value) {
        return new Plant(res, parts, machines, workers, rules, value);
    }
}
