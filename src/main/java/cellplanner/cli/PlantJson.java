package cellplanner.cli;

import cellplanner.plant.Kind;
import cellplanner.plant.Part;
import cellplanner.plant.Plant;
import cellplanner.plant.Resource;
import cellplanner.plant.ResourceElement;
import cellplanner.plant.Rule;
import cellplanner.plant.Settings;
import cellplanner.plant.Size;
import cellplanner.plant.Unit;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A plant as JSON, in the file's order, with times in minutes and null for no limit. */
final class PlantJson {
    private PlantJson() {}

    static ObjectNode of(Plant plant) {
        ObjectNode json = Json.object().put("cells", plant.cells());
        json.set("res", Json.strings(plant.res()));
        json.set("elements", Json.array(plant.res(), re -> element(re, plant.element(re))));
        json.set("parts", Json.array(plant.parts(), PlantJson::part));
        json.set("machines", Json.array(plant.machines(), PlantJson::machine));
        json.set("workers", Json.array(plant.workers(), PlantJson::worker));
        json.set(
                "rules", Json.strings(plant.rules().stream().map(Rule::describe).toList()));
        json.set("settings", settings(plant.settings()));
        return json;
    }

    private static ObjectNode element(String re, ResourceElement element) {
        return Json.object()
                .put("name", re)
                .put("attendance", element.attendance())
                .put("trainingCost", element.trainingCost())
                .put("outsideRate", element.outsideRate());
    }

    private static ObjectNode part(Part part) {
        ObjectNode json = Json.object().put("name", part.name()).put("demand", part.demand());
        ObjectNode times = json.putObject("times");
        part.times().forEach((re, seconds) -> times.put(re, minutes(seconds)));
        ObjectNode setups = json.put("batch", part.batchSize()).putObject("setups");
        part.setups().forEach((re, seconds) -> setups.put(re, minutes(seconds)));
        List<String> route = part.route();
        json.set("route", route == null ? json.nullNode() : Json.strings(route));
        ObjectNode work = json.putObject("work");
        part.times().keySet().forEach(re -> work.put(re, minutes(part.work(re))));
        return json.put("tripCost", part.tripCost())
                .put("neverTravels", part.neverTravels())
                .put("outsidePrice", part.outsidePrice());
    }

    private static ObjectNode machine(Resource machine) {
        return resource(machine)
                .put("shared", machine.shared())
                .put("length", machine.length())
                .put("department", machine.department().isEmpty() ? null : machine.department());
    }

    private static ObjectNode worker(Resource worker) {
        return resource(worker).put("maxNewSkills", limit(worker.maxNewSkills()));
    }

    private static ObjectNode resource(Resource resource) {
        return Json.object()
                .put("name", resource.name())
                .put("capacity", minutes(resource.capacity()))
                .put("cost", resource.cost())
                .put("owned", resource.owned())
                .put("maxPerCell", limit(resource.maxPerCell()))
                .put("maxDuplicates", limit(resource.maxDuplicates()))
                .put("availability", resource.availability())
                .set("res", Json.strings(resource.res()));
    }

    private static ObjectNode settings(Settings settings) {
        ObjectNode json = Json.object();
        for (Kind kind : Kind.values()) {
            Size size = settings.size(kind);
            json.putObject(kind.noun() + "sPerCell").put("min", size.min()).put("max", limit(size.max()));
        }
        return json.put("maxUtilisation", settings.maxUtilisation())
                .put("capacityRule", settings.capacityRule().label())
                .put("currency", settings.units().currency())
                .put("tripCost", settings.tripCost())
                .put("horizon", settings.horizon())
                .put("budget", settings.budget());
    }

    private static @Nullable BigDecimal minutes(@Nullable BigDecimal seconds) {
        return seconds == null ? null : Unit.MINUTES.fromSeconds(seconds).stripTrailingZeros();
    }

    private static @Nullable Integer limit(int most) {
        return most == Size.NO_LIMIT ? null : most;
    }
}
