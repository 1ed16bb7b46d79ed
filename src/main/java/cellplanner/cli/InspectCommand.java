package cellplanner.cli;

import cellplanner.files.FileProblem;
import cellplanner.plant.Plant;
import cellplanner.plant.Settings;
import cellplanner.tables.Problem;
import cellplanner.tables.Reading;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;

@Command(name = "inspect", description = "Print the plant as it was read, with problems and notices.")
final class InspectCommand extends PlantCommand {

    InspectCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    int run() {
        Reading reading = read();
        Plant plant = reading.draft();
        ObjectNode json = PlantJson.of(plant);
        json.set("problems", Json.problems(reading.problems()));
        json.set("notices", Json.problems(reading.notices()));
        List<String> text = new ArrayList<>(PlantText.lines(plant));
        text.addAll(PlanText.section(
                "Notices", reading.notices().stream().map(Problem::describe).toList()));
        text.addAll(PlanText.section(
                "Problems", reading.problems().stream().map(Problem::describe).toList()));
        print(json, text);
        return reading.problems().isEmpty() ? Exit.DONE : Exit.BAD_INPUT;
    }

    /** A file that cannot be opened is an empty plant with one problem, so that the JSON always has the same fields. */
    private Reading read() {
        try {
            return open().reading();
        } catch (FileProblem unreadable) {
            Plant empty = new Plant(List.of(), List.of(), List.of(), List.of(), List.of(), Settings.of(0));
            return new Reading(empty, new BadInput(unreadable).problems(), List.of());
        }
    }
}
