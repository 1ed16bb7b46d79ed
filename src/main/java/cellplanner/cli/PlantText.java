package cellplanner.cli;

import cellplanner.plant.Kind;
import cellplanner.plant.Part;
import cellplanner.plant.Plant;
import cellplanner.plant.Resource;
import cellplanner.plant.Rule;
import cellplanner.plant.Settings;
import cellplanner.plant.Size;
import cellplanner.plant.Unit;
import cellplanner.plant.Units;
import cellplanner.plant.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A plant as lines for a person to read, in the workbook's own units. */
final class PlantText {
    private PlantText() {}

    /** Its value is null for an item that leaves it blank. */
    private record Column<T>(String header, Function<T, @Nullable Object> value) {}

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
        table(lines, plant.parts(), partColumns(units));
        for (Kind kind : Kind.resources()) {
            table(lines, plant.resources(kind), resourceColumns(kind, units.capacity()));
        }
        table(lines, plant.elements().isEmpty() ? List.of() : plant.res(), elementColumns(plant));
        lines.addAll(PlanText.section(
                "Rules", plant.rules().stream().map(Rule::describe).toList()));
        lines.addAll(PlanText.section("Settings", plant.parts().isEmpty() ? List.of() : settings(plant)));
        return lines;
    }

    /** A column in which no item has anything to say is left out. */
    private static <T> void table(List<String> lines, List<T> items, List<Column<T>> columns) {
        List<Column<T>> used = columns.stream()
                .filter(column -> items.stream().anyMatch(item -> column.value().apply(item) != null))
                .toList();
        if (!used.isEmpty()) {
            List<String> headers = used.stream().map(Column::header).toList();
            List<List<Object>> rows = items.stream()
                    .map(item -> used.stream()
                            .<Object>map(column ->
                                    Objects.requireNonNullElse(column.value().apply(item), ""))
                            .toList())
                    .toList();
            lines.add("");
            lines.addAll(new Listing(headers.get(0), headers, rows).lines());
        }
    }

    private static List<Column<Part>> partColumns(Units units) {
        Unit unit = units.time();
        return List.of(
                new Column<>("Part", Part::name),
                new Column<>("Demand", Part::demand),
                new Column<>(
                        "Batch size",
                        part -> part.batchSize().compareTo(BigDecimal.ONE) == 0
                                        && part.setups().isEmpty()
                                ? null
                                : part.batchSize()),
                new Column<>("Trip cost", part -> part.neverTravels() ? "never" : part.tripCost()),
                new Column<>("Outside price", Part::outsidePrice),
                new Column<>("Times (" + unit.symbol() + " per unit)", part -> times(part.times(), unit)),
                new Column<>(
                        "Setups (" + unit.symbol() + " per batch)",
                        part -> part.setups().isEmpty() ? null : times(part.setups(), unit)),
                new Column<>("Route", part -> part.route() == null ? null : String.join(" > ", part.route())));
    }

    private static String times(Map<String, BigDecimal> seconds, Unit unit) {
        return seconds.entrySet().stream()
                .map(time -> time.getKey() + " " + Words.number(unit.fromSeconds(time.getValue())))
                .collect(Collectors.joining(", "));
    }

    private static List<Column<Resource>> resourceColumns(Kind kind, Unit unit) {
        return List.of(
                new Column<>(kind.label(), Resource::name),
                new Column<>(
                        "Capacity (" + unit.symbol() + ")",
                        each -> each.capacity() == null ? "unlimited" : unit.fromSeconds(each.capacity())),
                new Column<>("Duplicate cost", Resource::cost),
                new Column<>("Owned", Resource::owned),
                new Column<>("Max per cell", each -> limit(each.maxPerCell())),
                new Column<>("Max duplicates", each -> limit(each.maxDuplicates())),
                new Column<>("Availability", each -> Words.share(each.availability())),
                new Column<>("Shared", each -> each.shared() ? "yes" : null),
                new Column<>("Length (m)", Resource::length),
                new Column<>("Department", each -> each.department().isEmpty() ? null : each.department()),
                new Column<>(
                        "Max new skills",
                        each -> each.maxNewSkills() == Resource.DEFAULT_NEW_SKILLS ? null : limit(each.maxNewSkills())),
                new Column<>("REs", each -> String.join(", ", each.res())));
    }

    private static List<Column<String>> elementColumns(Plant plant) {
        return List.of(
                new Column<>("Resource element", re -> re),
                new Column<>("Attendance", re -> Words.share(plant.element(re).attendance())),
                new Column<>("Training cost", re -> plant.element(re).trainingCost()),
                new Column<>("Outside rate (per h)", re -> plant.element(re).outsideRate()));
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
        Settings stated = plant.settings();
        if (stated.tripCost() != null) {
            settings.add("Trip cost: " + plant.units().money(stated.tripCost()));
        }
        if (stated.horizon().compareTo(BigDecimal.ONE) != 0) {
            settings.add("Horizon: " + Words.number(stated.horizon()) + " periods");
        }
        if (stated.budget() != null) {
            settings.add("Budget: " + plant.units().money(stated.budget()));
        }
        return settings;
    }

    private static Object limit(int most) {
        return most == Size.NO_LIMIT ? "no limit" : most;
    }
}
