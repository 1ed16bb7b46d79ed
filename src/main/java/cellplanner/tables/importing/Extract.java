package cellplanner.tables.importing;

import cellplanner.plant.Item;
import cellplanner.plant.Kind;
import cellplanner.plant.Part;
import cellplanner.plant.Resource;
import cellplanner.plant.Unit;
import cellplanner.tables.Field;
import cellplanner.tables.Problem;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * What a sheet holds, by operation, before operations are merged into REs.
 *
 * @param parts their times are seconds per unit for each operation
 * @param machines with the operations that each was seen to do, in place of REs
 * @param given the fields for which the sheet had a column
 * @param unit in which to write the times
 * @param unreadable the entries that are no number; they go into the tables as they are, to be put right there
 * @param notices what was skipped or assumed
 * @param problems what must be put right before importing, besides the open questions of the details
 */
public record Extract(
        List<String> operations,
        List<Part> parts,
        List<Resource> machines,
        List<Resource> workers,
        Set<Use> given,
        Unit unit,
        List<Unreadable> unreadable,
        List<Problem> notices,
        List<Problem> problems,
        Details details) {

    /** One with no details. */
    public Extract(
            List<String> operations,
            List<Part> parts,
            List<Resource> machines,
            List<Resource> workers,
            Set<Use> given,
            Unit unit,
            List<Unreadable> unreadable,
            List<Problem> notices,
            List<Problem> problems) {
        this(operations, parts, machines, workers, given, unit, unreadable, notices, problems, Details.NONE);
    }

    /**
     * An entry that could not be read.
     *
     * @param field null for the time of the operation
     */
    public record Unreadable(Item item, @Nullable Field field, String operation, String text) {}

    public static Extract of(Mapping mapping, Assumptions assumptions) {
        return new Extraction(mapping, assumptions).run();
    }

    /** The machines that were seen to do an operation. */
    public List<String> machinesOf(String operation) {
        return machines.stream()
                .filter(machine -> machine.res().contains(operation))
                .map(Resource::name)
                .toList();
    }

    /** With a machine for each operation, for data whose operations are work centres. */
    public Extract withOwnMachines() {
        List<Resource> own = operations.stream()
                .map(operation -> Resource.of(operation, Set.of(operation), null, BigDecimal.ONE))
                .toList();
        return new Extract(operations, parts, own, workers, given, unit, unreadable, notices, problems, details);
    }

    Extract withResources(BiFunction<Kind, Resource, Resource> change) {
        return new Extract(
                operations,
                parts,
                machines.stream()
                        .map(machine -> change.apply(Kind.MACHINE, machine))
                        .toList(),
                workers.stream()
                        .map(worker -> change.apply(Kind.WORKER, worker))
                        .toList(),
                given,
                unit,
                unreadable,
                notices,
                problems,
                details);
    }
}
