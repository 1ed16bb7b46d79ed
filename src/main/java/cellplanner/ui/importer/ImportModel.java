package cellplanner.ui.importer;

import cellplanner.plant.Kind;
import cellplanner.plant.Unit;
import cellplanner.plant.Words;
import cellplanner.tables.Edits;
import cellplanner.tables.Limits;
import cellplanner.tables.Names;
import cellplanner.tables.NewPlant;
import cellplanner.tables.Setting;
import cellplanner.tables.TableId;
import cellplanner.tables.Tables;
import cellplanner.tables.importing.Assumptions;
import cellplanner.tables.importing.Extract;
import cellplanner.tables.importing.Guess;
import cellplanner.tables.importing.Importing;
import cellplanner.tables.importing.Mapping;
import cellplanner.tables.importing.Merge;
import cellplanner.tables.importing.Shape;
import cellplanner.tables.importing.Use;
import cellplanner.tables.layout.Grid;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The user's choices in the assistant, and what follows from them. It belongs to the window's thread. */
final class ImportModel {
    private final List<Grid> sheets;
    private final @Nullable Tables open;
    private final Map<String, String> merged = new HashMap<>();
    private Grid sheet;
    private Mapping mapping;
    private Assumptions assumptions;
    private @Nullable Extract extract;
    private boolean ownMachines;
    private boolean addsToOpen;
    private boolean balanced = true;
    private int chosenCells;

    /** Starts with the largest sheet. Guessing reads all of it, so this may be called on another thread. */
    ImportModel(List<Grid> sheets, @Nullable Tables open) {
        this.sheets = sheets;
        this.open = open;
        sheet = Collections.max(
                sheets, Comparator.comparingLong(grid -> grid.filledRows().count()));
        mapping = Guess.of(sheet, openRes());
        assumptions = Assumptions.guess(mapping);
        proposeTarget();
    }

    List<Grid> sheets() {
        return sheets;
    }

    Grid sheet() {
        return sheet;
    }

    void setSheet(Grid value) {
        sheet = value;
        remap(Guess.of(value, openRes()));
    }

    Mapping mapping() {
        return mapping;
    }

    void setShape(Shape shape) {
        remap(Guess.as(shape == Shape.MATRIX || shape == Shape.SKILLS ? mapping.grid() : sheet, shape));
    }

    /** Whether the sheet's columns are read as rows. */
    boolean isTurned() {
        return mapping.grid().isFlipped();
    }

    void setTurned(boolean turned) {
        remap(
                mapping.shape() == Shape.MATRIX
                        ? Guess.matrix(sheet, turned ? Kind.MACHINE : Kind.PART)
                        : Guess.as(turned ? sheet.flip() : sheet, mapping.shape()));
    }

    void setHeaderRow(int row) {
        remap(Guess.as(mapping.grid(), mapping.shape(), row));
    }

    void setUse(int column, Use use) {
        Assumptions before = Assumptions.guess(mapping);
        mapping = mapping.with(column, use);
        Assumptions guessed = Assumptions.guess(mapping);
        // What the user chose stays, unless the new column says otherwise.
        setAssumptions(guessed.equals(before) ? assumptions : guessed);
    }

    Assumptions assumptions() {
        return assumptions;
    }

    void setAssumptions(Assumptions value) {
        assumptions = value;
        extract = null;
    }

    /** Null while the sheet has not been read with the latest choices. */
    @Nullable
    Extract extract() {
        return extract;
    }

    void setExtract(Extract value) {
        extract = value;
        merged.keySet().retainAll(Set.copyOf(value.operations()));
    }

    String re(String operation) {
        return merged.getOrDefault(operation, operation);
    }

    /** Makes the operations one RE; a blank name makes each its own again. */
    void merge(Collection<String> operations, String re) {
        String name = Names.trim(re);
        operations.forEach(operation -> merged.compute(operation, (key, old) -> name.isEmpty() ? null : name));
    }

    boolean isMerged(Merge merge) {
        return merge.operations().stream().map(this::re).distinct().count() == 1;
    }

    List<String> openRes() {
        return open == null ? List.of() : open.res();
    }

    /** Whether an operation's RE would be a new one in the open plant. */
    boolean addsRe(String operation) {
        String key = Names.key(re(operation));
        return addsToOpen && openRes().stream().map(Names::key).noneMatch(key::equals);
    }

    boolean canAddToOpen() {
        return open != null;
    }

    boolean addsToOpen() {
        return addsToOpen;
    }

    void setAddsToOpen(boolean value) {
        addsToOpen = value;
    }

    /** Whether the data names no machines, so that its operations might stand for them. */
    boolean lacksMachines() {
        return extract != null
                && extract.machines().isEmpty()
                && !extract.parts().isEmpty();
    }

    boolean ownMachines() {
        return ownMachines;
    }

    void setOwnMachines(boolean value) {
        ownMachines = value;
    }

    int cells() {
        if (chosenCells > 0 || extract == null) {
            return Math.max(1, chosenCells);
        }
        int parts = extract.parts().isEmpty()
                ? extract.operations().size()
                : extract.parts().size();
        return NewPlant.proposedCells(
                parts,
                extract.machines().isEmpty()
                        ? extract.operations().size()
                        : extract.machines().size());
    }

    void setCells(int value) {
        chosenCells = value;
    }

    boolean balanced() {
        return balanced;
    }

    void setBalanced(boolean value) {
        balanced = value;
    }

    /** What will be imported, in one line. */
    String summary() {
        if (extract == null) {
            return "Reading…";
        }
        List<String> counts = new ArrayList<>();
        int machines = lacksMachines() && ownMachines
                ? extract.operations().size()
                : extract.machines().size();
        counts.add(Kind.PART.count(extract.parts().size()));
        counts.add(Kind.MACHINE.count(machines));
        counts.add(Kind.WORKER.count(extract.workers().size()));
        counts.removeIf(count -> count.startsWith("0"));
        counts.add(Words.count(reCount(), "RE"));
        return Words.list(counts, counts.size());
    }

    /** What the data leaves open, and is assumed. */
    Stream<String> caveats(Extract extract) {
        Set<Use> given = extract.given();
        List<String> caveats = new ArrayList<>();
        if (given.contains(Use.ORDER) && given.contains(Use.DEMAND)) {
            caveats.add(
                    "A part's demand is the sum of its orders, each counted once. Its time per unit is all its work divided by that.");
        } else if (!extract.parts().isEmpty() && !given.contains(Use.DEMAND)) {
            caveats.add("There is no demand, so each new part has a demand of 1"
                    + (given.contains(Use.ORDER) ? " for each order." : "."));
        }
        if (!extract.parts().isEmpty() && !Use.anyTime(given)) {
            caveats.add("A step or mark without a time counts as a time of 1.");
        }
        if (addsToOpen) {
            caveats.add(
                    "Items that the plant has are brought up to date, and the others are added. The result is saved as a new workbook.");
        } else if (!given.contains(Use.CAPACITY) || !given.contains(Use.COST)) {
            caveats.add("Capacities that the file lacks are unlimited and costs are 1. Enter the real ones in the grids"
                    + (needsHours(extract) ? ", capacities in hours." : "."));
        }
        return caveats.stream();
    }

    /** Why importing is not possible yet; null when it is. */
    @Nullable
    String objection() {
        return reCount() > Limits.RES
                ? "There are more than the limit of " + Limits.RES + " REs. Merge some operations."
                : null;
    }

    /** Builds the tables from the choices as they are now. It may be run on any thread. */
    Supplier<ImportAssistant.Result> result() {
        Extract read = Objects.requireNonNull(extract);
        Extract complete = lacksMachines() && ownMachines ? read.withOwnMachines() : read;
        Map<String, String> res = Map.copyOf(merged);
        Tables base = addsToOpen ? open : null;
        int cells = cells();
        boolean limits = balanced;
        return () -> {
            Tables tables = Importing.into(base, complete, res);
            if (base == null && needsHours(complete)) {
                tables = Edits.set(tables, Setting.CAPACITY_UNIT, Unit.HOURS.label());
            }
            if (base == null) {
                tables = limits
                        ? NewPlant.withBalancedLimits(tables, cells)
                        : Edits.set(tables, Setting.CELLS, Integer.toString(cells));
            }
            return new ImportAssistant.Result(tables, base != null);
        };
    }

    /** The capacities that go with real times are still to be typed, and people know those in hours. */
    private static boolean needsHours(Extract extract) {
        return Use.anyTime(extract.given());
    }

    private long reCount() {
        return extract == null
                ? 0
                : extract.operations().stream()
                        .map(this::re)
                        .map(Names::key)
                        .distinct()
                        .count();
    }

    private void remap(Mapping value) {
        mapping = value;
        setAssumptions(Assumptions.guess(value));
        proposeTarget();
    }

    /** Skills alone make no plant, and neither does a plant without parts. */
    private void proposeTarget() {
        addsToOpen = open != null
                && (mapping.shape() == Shape.SKILLS
                        || open.stored(TableId.PARTS).isEmpty());
        ownMachines =
                open == null || !addsToOpen || open.stored(TableId.MACHINES).isEmpty();
    }
}
