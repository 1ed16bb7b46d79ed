package cellplanner.cli;

import cellplanner.plant.Kind;
import cellplanner.plant.Part;
import cellplanner.plant.Plant;
import cellplanner.plant.Resource;
import cellplanner.plant.Rule;
import cellplanner.plant.Size;
import cellplanner.plant.Unit;
import cellplanner.plant.Units;
import cellplanner.plant.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** A plant as lines for a person to read, in the workbook's own units. */
final class PlantText {
    private PlantText() {}

    static String summary(Plant plant) {
        return Kind.PART.count(plant.parts().size()) + ", "
                + Kind.MACHINE.count(plant.machines().size()) + ", "
                + Kind.WORKER.count(plant.workers().size()) + ", "
                + Words.count(plant.res().size(), "RE") + ", "
                + Words.count(plant.cells(), "cell");
    }

    static List<String> lines(Plant plant) {
        Units units = plant.units();
        List<String> lines = new ArrayList<>(List.of(summary(plant)));
        table(
                lines,
                List.of("Part", "Demand", "Times (" + units.time().symbol() + " per unit)"),
                plant.parts().stream().map(part -> part(part, units.time())).toList());
        for (Kind kind : Kind.resources()) {
            table(
                    lines,
                    List.of(
                            kind.label(),
                            "Capacity (" + units.capacity().symbol() + ")",
                            "Duplicate cost",
                            "Owned",
                            "Max per cell",
                            "Max duplicates",
                            "Availability",
                            "REs"),
                    plant.resources(kind).stream()
                            .map(resource -> resource(resource, units.capacity()))
                            .toList());
        }
        lines.addAll(PlanText.section(
                "Rules", plant.rules().stream().map(Rule::describe).toList()));
        lines.addAll(PlanText.section("Settings", plant.parts().isEmpty() ? List.of() : settings(plant)));
        return lines;
    }

    private static void table(List<String> lines, List<String> headers, List<List<Object>> rows) {
        if (!rows.isEmpty()) {
            lines.add("");
            lines.addAll(new Listing(headers.get(0), headers, rows).lines());
        }
    }

    private static List<Object> part(Part part, Unit unit) {
        return List.of(
                part.name(),
                part.demand(),
                part.times().entrySet().stream()
                        .map(time -> time.getKey() + " " + Words.number(unit.fromSeconds(time.getValue())))
                        .collect(Collectors.joining(", ")));
    }

    private static List<Object> resource(Resource resource, Unit unit) {
        BigDecimal capacity = resource.capacity();
        return List.of(
                resource.name(),
                capacity == null ? "unlimited" : unit.fromSeconds(capacity),
                resource.cost(),
                resource.owned(),
                limit(resource.maxPerCell()),
                limit(resource.maxDuplicates()),
                Words.share(resource.availability()),
                String.join(", ", resource.res()));
    }

    private static List<String> settings(Plant plant) {
        List<String> settings = new ArrayList<>();
        for (Kind kind : Kind.values()) {
            Size size = plant.settings().size(kind);
            settings.add(kind.label() + "s per cell: " + size.min()
                    + (size.max() == Size.NO_LIMIT ? " or more" : " to " + size.max()));
        }
        settings.add("Max utilisation: " + Words.share(plant.settings().maxUtilisation()));
        settings.add("Capacity rule: " + plant.settings().capacityRule().label());
        return settings;
    }

    private static Object limit(int most) {
        return most == Size.NO_LIMIT ? "no limit" : most;
    }
}
