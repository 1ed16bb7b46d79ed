package cellplanner.tables.importing;

import cellplanner.plant.Item;
import cellplanner.plant.Kind;
import cellplanner.plant.Resource;
import cellplanner.tables.Names;
import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The operations, machines and workers met so far. Names that differ only by case or spaces are taken as one. */
final class Roster {
    private final Map<String, String> operations = new LinkedHashMap<>();
    private final Map<Kind, Map<String, String>> names = new EnumMap<>(Kind.class);
    private final Map<Item, Resource> resources = new LinkedHashMap<>();

    private final Map<List<Object>, Details.Evidence> evidence = new LinkedHashMap<>();

    List<Details.Evidence> evidence() {
        return List.copyOf(evidence.values());
    }

    /** Takes note of a row of a routing table, whose times are for the whole demand. */
    void book(Orders.Booking booking) {
        Step step = booking.step();
        operations.putIfAbsent(Names.key(step.operation()), step.operation());
        book(Kind.MACHINE, booking.machine(), step.operation(), step.run().add(step.setupOrZero()));
        book(
                Kind.WORKER,
                booking.worker(),
                step.operation(),
                step.attendedOrRun().add(step.setupOrZero()));
    }

    private void book(Kind kind, String written, String operation, BigDecimal seconds) {
        offer(kind, written, operation);
        if (!written.isEmpty()) {
            Item item = new Item(kind, name(kind, written));
            evidence.merge(
                    List.of(item, operation),
                    new Details.Evidence(item, operation, seconds, 1),
                    Details.Evidence::plus);
        }
    }

    List<String> operations() {
        return List.copyOf(operations.values());
    }

    boolean hasOperation(String written) {
        return operations.containsKey(Names.key(written));
    }

    boolean has(Kind kind, String written) {
        return names(kind).containsKey(Names.key(written));
    }

    int count(Kind kind) {
        return names(kind).size();
    }

    /** The first capacity and cost given for an item stand. */
    void add(Item item, @Nullable BigDecimal capacity, BigDecimal cost) {
        resources.putIfAbsent(item, Resource.of(item.name(), Set.of(), capacity, cost));
    }

    void offer(Kind kind, String written, String operation) {
        if (!written.isEmpty()) {
            Item item = new Item(kind, name(kind, written));
            Resource old =
                    resources.computeIfAbsent(item, key -> Resource.of(item.name(), Set.of(), null, BigDecimal.ONE));
            if (!old.res().contains(operation)) {
                Set<String> offers = new LinkedHashSet<>(old.res());
                offers.add(operation);
                resources.put(item, old.withRes(offers));
            }
        }
    }

    List<Resource> resources(Kind kind) {
        return resources.entrySet().stream()
                .filter(entry -> entry.getKey().kind() == kind)
                .map(Map.Entry::getValue)
                .toList();
    }

    String operation(String written) {
        return operations.computeIfAbsent(Names.key(written), key -> written.replaceAll("\\s+", " "));
    }

    String name(Kind kind, String written) {
        return names(kind).computeIfAbsent(Names.key(written), key -> written);
    }

    private Map<String, String> names(Kind kind) {
        return names.computeIfAbsent(kind, key -> new HashMap<>());
    }
}
