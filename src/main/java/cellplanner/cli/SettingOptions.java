package cellplanner.cli;

import cellplanner.plant.CapacityRule;
import cellplanner.plant.Plant;
import cellplanner.tables.Edits;
import cellplanner.tables.PlantTables;
import cellplanner.tables.Problem;
import cellplanner.tables.Reading;
import cellplanner.tables.Setting;
import cellplanner.tables.TableId;
import cellplanner.tables.Tables;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Settings given on the command line. They are typed into the tables, so they are read and exported like any other. */
final class SettingOptions {
    @Option(
            names = "--set",
            order = 60,
            paramLabel = "SETTING=VALUE",
            description = "Change a setting, as in 'Cells=4'. Repeatable.")
    private List<String> assignments = new ArrayList<>();

    @Option(
            names = "--capacity",
            order = 61,
            paramLabel = "exact|paper",
            description = "The capacity rule. Default: the workbook's.")
    private @Nullable CapacityRule capacity;

    Tables apply(Tables tables) {
        Tables changed = tables;
        for (Map.Entry<Setting, String> each : settings().entrySet()) {
            changed = Edits.set(changed, each.getKey(), each.getValue());
        }
        return changed;
    }

    Plant apply(Plant plant) {
        Reading reading = read(apply(PlantTables.of(plant)));
        if (!reading.problems().isEmpty()) {
            throw new BadInput(reading.problems());
        }
        return reading.draft();
    }

    /** Reads tables that these settings were applied to. A problem with one names the option, and no cell of the file. */
    Reading read(Tables tables) {
        Reading reading = Reading.of(tables);
        List<Problem> problems = new ArrayList<>(reading.problems());
        settings()
                .forEach((setting, value) -> problems.replaceAll(problem -> problem.table() == TableId.SETTINGS
                                && problem.row() != Problem.NONE
                                && problem.row() == tables.row(setting)
                        ? Problem.at("", "", "--set '" + setting.label() + "=" + value + "': " + problem.message())
                        : problem));
        return new Reading(reading.draft(), problems, reading.notices());
    }

    /** The value given for a setting; empty when there is none. */
    String value(Setting setting) {
        return settings().getOrDefault(setting, "");
    }

    private Map<Setting, String> settings() {
        Map<Setting, String> settings = new EnumMap<>(Setting.class);
        for (String assignment : assignments) {
            String[] sides = assignment.split("=", 2);
            if (sides.length < 2) {
                throw new BadInput("--set '" + assignment + "' has no value. Write it as in --set 'Cells=4'.");
            }
            Setting setting = Setting.named(sides[0]);
            if (setting == null) {
                throw new BadInput("--set: " + Setting.unknown(sides[0].strip()));
            }
            settings.put(setting, sides[1].strip());
        }
        if (capacity != null) {
            settings.put(Setting.CAPACITY_RULE, capacity.label());
        }
        return settings;
    }
}
