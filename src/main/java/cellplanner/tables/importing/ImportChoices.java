package cellplanner.tables.importing;

import cellplanner.plant.Item;
import cellplanner.plant.Plant;
import cellplanner.plant.Words;
import cellplanner.tables.Edits;
import cellplanner.tables.Limits;
import cellplanner.tables.Names;
import cellplanner.tables.NewPlant;
import cellplanner.tables.PlantTables;
import cellplanner.tables.Reading;
import cellplanner.tables.Setting;
import cellplanner.tables.Tables;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * How an extract becomes a plant. The assistant and the import command both end here.
 *
 * @param open the plant to add to; null for a new one
 * @param merged the RE of each operation that is not an RE of its own
 * @param ownMachines whether each operation gets a machine, where the data names none
 * @param ticks by {@link Capability#key}, where the user has ticked or unticked one; thin ones start unticked
 * @param capacities seconds; the other resources keep theirs
 * @param cells of a new plant
 * @param balanced whether a new plant's cells get size limits
 */
public record ImportChoices(
        @Nullable Tables open,
        Map<String, String> merged,
        boolean ownMachines,
        Map<String, Boolean> ticks,
        Map<Item, BigDecimal> capacities,
        int cells,
        boolean balanced) {

    public ImportChoices {
        merged = Map.copyOf(merged);
        ticks = Map.copyOf(ticks);
        capacities = Map.copyOf(capacities);
    }

    public static int proposedCells(Extract extract) {
        int operations = extract.operations().size();
        return NewPlant.proposedCells(
                extract.parts().isEmpty() ? operations : extract.parts().size(),
                extract.machines().isEmpty() ? operations : extract.machines().size());
    }

    public boolean isTicked(Capability capability) {
        return ticks.getOrDefault(capability.key(), !capability.thin());
    }

    public long reCount(Extract extract) {
        return extract.operations().stream()
                .map(this::re)
                .map(Names::key)
                .distinct()
                .count();
    }

    /** The objection to too many REs; null when there is none. */
    public @Nullable String tooManyRes(Extract extract) {
        return reCount(extract) > Limits.RES
                ? "There are more than the limit of " + Limits.RES
                        + " REs. Merge some operations, or take the work centre as the operation."
                : null;
    }

    /** Why the extract cannot go into the plant; null when it can. */
    public @Nullable String objection(Extract extract) {
        return !extract.details().updates().isEmpty() && updates(extract).count() == 0
                ? "None of the names in the list is in the plant. Check which column names them."
                : tooManyRes(extract);
    }

    /** What the data leaves open, and what is assumed. */
    public List<String> caveats(Extract extract) {
        Set<Use> given = extract.given();
        boolean counted = given.contains(Use.DEMAND) || given.contains(Use.DONE);
        List<String> caveats = new ArrayList<>(
                extract.details().updates().isEmpty()
                        ? List.of()
                        : updates(extract).notices());
        if (given.contains(Use.ORDER) && counted) {
            caveats.add(
                    "A part's demand is the sum of its orders, each counted once. Its time per piece is all its work divided by that."
                            + (given.contains(Use.BATCH_SIZE) ? "" : " Its batch size is its average order."));
        } else if (!extract.parts().isEmpty() && !counted) {
            caveats.add("There is no demand, so each new part has a demand of 1"
                    + (given.contains(Use.ORDER) ? " for each order." : "."));
        } else if (given.contains(Use.DONE) && !given.contains(Use.DEMAND)) {
            caveats.add("A part's demand is the quantity done at its busiest step.");
        }
        if (!extract.parts().isEmpty() && !Use.anyTime(given)) {
            caveats.add("A step or mark without a time counts as a time of 1.");
        }
        List<String> thin = Capability.of(extract, merged).stream()
                .filter(capability -> capability.thin() && !isTicked(capability))
                .map(capability ->
                        capability.re() + " by " + capability.resource().name())
                .toList();
        if (!thin.isEmpty()) {
            caveats.add("The log has only a row or two, or no time, for these, so they are not ticked: "
                    + Words.list(thin, 4) + ".");
        }
        if (open == null && !extract.parts().isEmpty()) {
            caveats.add((capacities.isEmpty()
                            ? "Capacities are unlimited and every duplicate costs 1"
                            : "Every duplicate costs 1")
                    + " until you enter the real ones, or import a list of them.");
        }
        return caveats;
    }

    public Tables tables(Extract extract) {
        Extract complete =
                ownMachines && extract.machines().isEmpty() && !extract.parts().isEmpty()
                        ? extract.withOwnMachines()
                        : ticked(extract);
        Tables tables = Importing.into(open, complete, merged);
        if (!capacities.isEmpty()) {
            Plant before = Reading.of(tables).draft();
            List<Details.Update> updates = capacities.entrySet().stream()
                    .map(each -> new Details.Update(each.getKey(), Use.CAPACITY, each.getValue(), ""))
                    .toList();
            tables = PlantTables.apply(tables, before, new PlantUpdates(before, updates).updated());
        }
        if (open != null) {
            return tables;
        }
        return balanced
                ? NewPlant.withBalancedLimits(tables, cells)
                : Edits.set(tables, Setting.CELLS, Integer.toString(cells));
    }

    private PlantUpdates updates(Extract extract) {
        return new PlantUpdates(
                Reading.of(open == null ? NewPlant.blank() : open).draft(),
                extract.details().updates());
    }

    private Extract ticked(Extract extract) {
        Set<List<Object>> unticked = Capability.of(extract, merged).stream()
                .filter(capability -> !isTicked(capability))
                .map(capability -> List.<Object>of(capability.resource(), capability.re()))
                .collect(Collectors.toSet());
        return extract.withResources((kind, resource) -> resource.withRes(resource.res().stream()
                .filter(operation -> !unticked.contains(List.of(new Item(kind, resource.name()), re(operation))))
                .collect(Collectors.toCollection(LinkedHashSet::new))));
    }

    private String re(String operation) {
        return merged.getOrDefault(operation, operation);
    }
}
