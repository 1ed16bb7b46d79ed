package cellplanner.ui.importer;

import cellplanner.plant.Item;
import cellplanner.plant.Kind;
import cellplanner.plant.Words;
import cellplanner.tables.Names;
import cellplanner.tables.Notation;
import cellplanner.tables.TableId;
import cellplanner.tables.Tables;
import cellplanner.tables.importing.Assumptions;
import cellplanner.tables.importing.Capability;
import cellplanner.tables.importing.Capacities;
import cellplanner.tables.importing.Details;
import cellplanner.tables.importing.Extract;
import cellplanner.tables.importing.Guess;
import cellplanner.tables.importing.ImportChoices;
import cellplanner.tables.importing.Mapping;
import cellplanner.tables.importing.Merge;
import cellplanner.tables.importing.Shape;
import cellplanner.tables.importing.Topic;
import cellplanner.tables.importing.Use;
import cellplanner.tables.layout.Grid;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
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
    private static final Set<Use> TIMES =
            EnumSet.of(Use.TIME, Use.RATE, Use.SETUP, Use.LABOUR, Use.STEP_TIME, Use.CAPACITY);
    private static final Set<Topic> ABOUT_TIMES = EnumSet.of(
            Topic.TIME_UNIT, Topic.RATE_UNIT, Topic.SETUP_UNIT, Topic.LABOUR_UNIT, Topic.CAPACITY_UNIT, Topic.TIME_PER);

    private final List<Grid> sheets;
    private final @Nullable Tables open;
    private final Map<Topic, String> answers = new EnumMap<>(Topic.class);
    private final Map<String, String> merged = new HashMap<>();
    private final Map<String, Boolean> ticks = new HashMap<>();
    private final Map<Item, BigDecimal> capacities = new HashMap<>();
    private Grid sheet;
    private Mapping mapping;
    private @Nullable Notation notation;
    private @Nullable Set<String> marks;
    private @Nullable Extract extract;
    private @Nullable Capacities capacityRule;
    private boolean ownMachines;
    private boolean addsToOpen;
    private boolean balanced = true;
    private int chosenCells;

    /** What the sheet holds, and what was assumed in reading it. */
    record Read(Assumptions assumptions, Extract extract) {}

    /** Starts with the largest sheet. Guessing reads all of it, so this may be called on another thread. */
    ImportModel(List<Grid> sheets, @Nullable Tables open) {
        this.sheets = sheets;
        this.open = open;
        sheet = Guess.sheet(sheets);
        mapping = Guess.of(sheet, openRes());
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

    /** An answer about the times was about the columns that held them. */
    void setUse(int column, Use use) {
        if (Stream.of(use, mapping.uses().get(column)).anyMatch(TIMES::contains)) {
            answers.keySet().removeAll(ABOUT_TIMES);
        }
        mapping = mapping.with(column, use);
    }

    void answer(Topic topic, String answer) {
        answers.put(topic, answer);
    }

    void setNotation(Notation value) {
        notation = value;
    }

    void setMarks(Set<String> value) {
        marks = Set.copyOf(value);
    }

    /** Reads the sheet with the choices as they are now. It may be run on any thread. */
    Supplier<Read> reader() {
        Mapping now = mapping;
        Map<Topic, String> answered = Map.copyOf(answers);
        Notation statedNotation = notation;
        Set<String> statedMarks = marks;
        return () -> {
            Assumptions assumptions = Assumptions.guess(now);
            assumptions = statedNotation == null ? assumptions : assumptions.withNotation(statedNotation);
            assumptions = statedMarks == null ? assumptions : assumptions.withMarks(statedMarks);
            for (Map.Entry<Topic, String> answer : answered.entrySet()) {
                assumptions = assumptions.withAnswer(answer.getKey(), answer.getValue());
            }
            return new Read(assumptions, Extract.of(now, assumptions));
        };
    }

    /** As it was last read. */
    Extract extract() {
        return Objects.requireNonNull(extract);
    }

    /** Capacities are proposed afresh when the work that they rest on has changed. */
    void setExtract(Extract value) {
        boolean same = extract != null
                && extract.details().evidence().equals(value.details().evidence());
        extract = value;
        merged.keySet().retainAll(Set.copyOf(value.operations()));
        if (!same) {
            proposeCapacities();
        }
    }

    List<Capability> capabilities() {
        return Capability.of(extract(), merged);
    }

    void tick(Capability capability, boolean ticked) {
        ticks.put(capability.key(), ticked);
    }

    /** Only a log shows how long the period was, and the open plant has capacities of its own. */
    Capacities capacityRule() {
        return capacityRule != null
                ? capacityRule
                : extract().details().logged() && !addsToOpen ? Capacities.BUSIEST : Capacities.UNLIMITED;
    }

    void setCapacityRule(Capacities value) {
        capacityRule = value;
        proposeCapacities();
    }

    /** Seconds; null for one that is not set. */
    @Nullable
    BigDecimal capacity(Item resource) {
        return capacities.get(resource);
    }

    void setCapacity(Item resource, @Nullable BigDecimal seconds) {
        capacities.compute(resource, (key, old) -> seconds);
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
        List<String> res = merge.operations().stream().map(this::re).distinct().toList();
        return res.size() == 1 && (merge.operations().size() > 1 || res.contains(merge.re()));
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
        if (extract != null) {
            proposeCapacities();
        }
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
        return chosenCells > 0 ? chosenCells : ImportChoices.proposedCells(extract());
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

    ImportChoices choices() {
        return new ImportChoices(addsToOpen ? open : null, merged, ownMachines, ticks, capacities, cells(), balanced);
    }

    /** What will be imported, in one line. */
    String summary() {
        Extract read = extract();
        if (mapping.shape() == Shape.LIST) {
            List<Item> items = read.details().updates().stream()
                    .map(Details.Update::item)
                    .distinct()
                    .toList();
            return items.isEmpty()
                    ? "Nothing"
                    : "Values for " + items.get(0).kind().count(items.size());
        }
        List<String> counts = new ArrayList<>(List.of(
                Kind.PART.count(read.parts().size()),
                Kind.MACHINE.count(
                        lacksMachines() && ownMachines
                                ? read.operations().size()
                                : read.machines().size()),
                Kind.WORKER.count(read.workers().size())));
        counts.removeIf(count -> count.startsWith("0"));
        counts.add(Words.count(choices().reCount(read), "RE"));
        return Words.list(counts, counts.size());
    }

    private void proposeCapacities() {
        capacities.clear();
        capacities.putAll(capacityRule().propose(extract()));
    }

    private void remap(Mapping value) {
        mapping = value;
        answers.clear();
        notation = null;
        marks = null;
        proposeTarget();
    }

    /** Skills or prices alone make no plant, and neither does a plant without parts. */
    private void proposeTarget() {
        addsToOpen = open != null
                && (!mapping.shape().holdsWork()
                        || open.stored(TableId.PARTS).filled(0).findAny().isEmpty());
        ownMachines =
                open == null || !addsToOpen || open.stored(TableId.MACHINES).isEmpty();
    }
}
