package cellplanner.tables;

import cellplanner.plant.Kind;
import cellplanner.plant.Part;
import cellplanner.plant.Plant;
import cellplanner.plant.Resource;
import cellplanner.plant.Rule;
import cellplanner.plant.Settings;
import cellplanner.plant.Units;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the tables say.
 *
 * @param draft as much as could be read, for showing totals while there are problems; never for solving
 * @param problems each blocks solving
 * @param notices what was skipped or assumed
 */
public record Reading(Plant draft, List<Problem> problems, List<Problem> notices) {
    public Reading {
        problems = List.copyOf(problems);
        notices = List.copyOf(notices);
    }

    public static Reading of(Tables tables) {
        return WorkbookFormat.read(tables).reading();
    }

    /** Takes every column for what the tables say that it is. */
    static Reading asGiven(Tables tables) {
        Findings findings = new Findings(tables);
        Values values = new Values(tables, findings);
        Settings settings = new SettingsReader(tables, values, findings).read();
        new ColumnChecks(tables, findings).check();
        new UnitChecks(tables, findings).check();
        // These come first, so that their currency is the one that other prices are held against.
        List<Resource> machines = new ResourcesReader(tables, Kind.MACHINE, values, findings).read();
        List<Resource> workers = new ResourcesReader(tables, Kind.WORKER, values, findings).read();
        ElementsReader elements = new ElementsReader(tables, values, findings);
        List<Part> parts = new PartsReader(tables, elements, values, findings).read();
        Units units = settings.units();
        if (units.currency().isEmpty()) {
            settings = settings.withUnits(new Units(units.time(), units.capacity(), values.currency()));
        }
        Map<Integer, Rule> rules = new RuleRows(tables, settings.cells(), findings).read();
        SharedRules.check(tables, machines, rules, findings);
        Plant plant = new Plant(
                tables.res(), parts, machines, workers, List.copyOf(rules.values()), settings, elements.elements());
        return new Reading(plant, findings.problems(), findings.notices());
    }

    /** Null while there are problems. */
    public @Nullable Plant plant() {
        return problems.isEmpty() ? draft : null;
    }
}
