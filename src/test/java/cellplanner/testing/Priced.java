package cellplanner.testing;

import cellplanner.plant.Kind;
import cellplanner.plant.Part;
import cellplanner.plant.Plant;
import cellplanner.plant.Resource;
import cellplanner.plant.ResourceElement;
import cellplanner.plant.Settings;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Adds routes, batches and the prices of the alternatives to a {@link Sketch}. Each call gives a new value. */
public record Priced(Plant plant) {
    public static Priced of(Sketch sketch) {
        return new Priced(sketch.plant());
    }

    public Priced trips(int cost) {
        return settings(old -> old.withTripCost(BigDecimal.valueOf(cost)));
    }

    public Priced horizon(int periods) {
        return settings(old -> old.withHorizon(BigDecimal.valueOf(periods)));
    }

    public Priced budget(int most) {
        return settings(old -> old.withBudget(BigDecimal.valueOf(most)));
    }

    public Priced demand(String part, int units, int batchSize) {
        return part(
                part, old -> old.withDemand(BigDecimal.valueOf(units)).withBatchSize(BigDecimal.valueOf(batchSize)));
    }

    public Priced route(String part, String... steps) {
        return part(part, old -> old.withRoute(List.of(steps)));
    }

    public Priced neverTravels(String part) {
        return part(part, old -> old.withTrips(null, true));
    }

    public Priced outsidePrice(String part, int price) {
        return part(part, old -> old.withOutsidePrice(BigDecimal.valueOf(price)));
    }

    public Priced shared(String machine) {
        return resource(Kind.MACHINE, machine, old -> old.withShared(true));
    }

    public Priced attendance(String re, String share) {
        return element(re, old -> new ResourceElement(new BigDecimal(share), old.trainingCost(), old.outsideRate()));
    }

    public Priced training(String re, int cost) {
        return element(re, old -> new ResourceElement(old.attendance(), BigDecimal.valueOf(cost), old.outsideRate()));
    }

    public Priced outsideRate(String re, String rate) {
        return element(re, old -> new ResourceElement(old.attendance(), old.trainingCost(), new BigDecimal(rate)));
    }

    public Priced part(String name, UnaryOperator<Part> edit) {
        return new Priced(plant.withParts(plant.parts().stream()
                .map(part -> part.name().equals(name) ? edit.apply(part) : part)
                .toList()));
    }

    public Priced resource(Kind kind, String name, UnaryOperator<Resource> edit) {
        return new Priced(plant.withResources(
                kind,
                plant.resources(kind).stream()
                        .map(resource -> resource.name().equals(name) ? edit.apply(resource) : resource)
                        .toList()));
    }

    private Priced settings(UnaryOperator<Settings> edit) {
        return new Priced(plant.withSettings(edit.apply(plant.settings())));
    }

    private Priced element(String re, UnaryOperator<ResourceElement> edit) {
        Map<String, ResourceElement> elements = new LinkedHashMap<>(plant.elements());
        elements.put(re, edit.apply(plant.element(re)));
        return new Priced(plant.withElements(elements));
    }
}
