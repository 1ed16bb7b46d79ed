package cellplanner.tables.importing;

import cellplanner.plant.Item;
import cellplanner.plant.Kind;
import cellplanner.plant.Part;
import cellplanner.plant.Plant;
import cellplanner.plant.Resource;
import cellplanner.plant.Words;
import cellplanner.tables.Names;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/** Brings a plant's items up to date from a list, by name. A plant that has no items of that kind gets them all. */
final class PlantUpdates {
    private final Plant plant;
    private final Map<Item, List<Details.Update>> matched = new LinkedHashMap<>();
    private final Set<String> unknown = new LinkedHashSet<>();

    PlantUpdates(Plant plant, List<Details.Update> updates) {
        this.plant = plant;
        Map<List<Object>, Item> items = new HashMap<>();
        for (boolean exact : List.of(true, false)) {
            Arrays.stream(Kind.values())
                    .forEach(kind -> plant.names(kind)
                            .forEach(name -> items.putIfAbsent(
                                    List.of(kind, exact ? Names.key(name) : unpadded(name)), new Item(kind, name))));
        }
        for (Details.Update update : updates) {
            Item listed = update.item();
            // One list of resources may hold both machines and workers.
            Optional<Item> item = Stream.concat(
                            Stream.of(listed.kind()),
                            listed.kind() == Kind.PART ? Stream.of() : Kind.resources().stream())
                    .flatMap(kind -> Stream.of(Names.key(listed.name()), unpadded(listed.name()))
                            .map(key -> items.get(List.<Object>of(kind, key))))
                    .filter(Objects::nonNull)
                    .findFirst()
                    .or(() -> plant.names(listed.kind()).isEmpty() ? Optional.of(listed) : Optional.empty());
            item.ifPresentOrElse(
                    found -> matched.computeIfAbsent(found, key -> new ArrayList<>())
                            .add(update),
                    () -> unknown.add(listed.name()));
        }
    }

    /** How many items it changes or adds. */
    int count() {
        return matched.size();
    }

    /** The names that only the list has, and those that only the plant has. */
    List<String> notices() {
        List<String> notices = new ArrayList<>();
        if (!unknown.isEmpty()) {
            List<String> names = matched.keySet().stream()
                    .map(Item::kind)
                    .distinct()
                    .flatMap(kind -> plant.names(kind).stream())
                    .toList();
            String first = unknown.iterator().next();
            String closest = Names.closest(first, names);
            notices.add("These are not in the plant, so they are skipped: " + Words.list(List.copyOf(unknown), 8) + "."
                    + (closest == null
                            ? ""
                            : " Is " + Names.quoted(first) + " the plant's " + Names.quoted(closest) + "?"));
        }
        List<String> missed = matched.keySet().stream()
                .map(Item::kind)
                .distinct()
                .flatMap(kind -> plant.names(kind).stream().filter(name -> !matched.containsKey(new Item(kind, name))))
                .toList();
        if (!missed.isEmpty()) {
            notices.add("These are not in the list, so they keep their values: " + Words.list(missed, 8) + ".");
        }
        return notices;
    }

    Plant updated() {
        Plant updated = plant.withParts(items(
                Kind.PART,
                plant.parts(),
                Part::name,
                name -> new Part(name, BigDecimal.ONE, Map.of()),
                PlantUpdates::part));
        for (Kind kind : Kind.resources()) {
            updated = updated.withResources(
                    kind,
                    items(
                            kind,
                            plant.resources(kind),
                            Resource::name,
                            name -> Resource.of(name, Set.of(), null, BigDecimal.ONE),
                            PlantUpdates::resource));
        }
        return updated;
    }

    private <T> List<T> items(
            Kind kind,
            List<T> old,
            Function<T, String> name,
            Function<String, T> added,
            BiFunction<T, Details.Update, T> change) {
        List<T> items = new ArrayList<>(
                old.isEmpty()
                        ? matched.keySet().stream()
                                .filter(item -> item.kind() == kind)
                                .map(item -> added.apply(item.name()))
                                .toList()
                        : old);
        items.replaceAll(item -> {
            T changed = item;
            for (Details.Update update : matched.getOrDefault(new Item(kind, name.apply(item)), List.of())) {
                changed = change.apply(changed, update);
            }
            return changed;
        });
        return items;
    }

    private static Part part(Part part, Details.Update update) {
        BigDecimal number = Objects.requireNonNull(update.number());
        return update.use() == Use.DEMAND
                ? part.withDemand(number)
                : update.use() == Use.BATCH_SIZE ? part.withBatchSize(number) : part.withOutsidePrice(number);
    }

    private static Resource resource(Resource resource, Details.Update update) {
        return switch (update.use()) {
            case CAPACITY -> resource.withCapacity(update.number());
            case COST -> resource.withCost(Objects.requireNonNull(update.number()));
            case OWNED -> {
                int owned = Objects.requireNonNull(update.number()).intValue();
                boolean usual = resource.maxPerCell() == Math.max(1, resource.owned());
                yield resource.withCopies(
                        owned, usual ? Math.max(1, owned) : resource.maxPerCell(), resource.maxDuplicates());
            }
            default -> resource.withSite(resource.length(), update.text());
        };
    }

    /** SAP pads its numbers with zeros in some exports, and Excel drops them. */
    private static String unpadded(String name) {
        return Names.key(name).replaceFirst("^0+(?=\\d+$)", "");
    }
}
