package cellplanner.ui.plan;

import cellplanner.plan.Cell;
import cellplanner.plan.Judgement;
import cellplanner.plant.Item;
import cellplanner.plant.Kind;
import cellplanner.plant.Part;
import cellplanner.plant.Plant;
import cellplanner.plant.Resource;
import cellplanner.ui.whatif.Placement;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;

/**
 * Machines against parts, cell by cell, so that each cell is a block on the diagonal. An entry means that the machine
 * offers an RE which the part needs. Within a block, rows and columns are in rank order, which brings like ones together.
 *
 * @param entries for each machine, the columns of the parts that it can work on
 * @param bought the rows of machines that are duplicates
 */
record BlockMatrix(
        List<Placement> machines, List<Placement> parts, List<BitSet> entries, BitSet bought, List<Block> blocks) {
    static final BlockMatrix EMPTY = new BlockMatrix(List.of(), List.of(), List.of(), new BitSet(), List.of());

    /** The rows and columns of one cell; each end is one past the last. */
    record Block(int cell, int firstRow, int endRow, int firstColumn, int endColumn) {}

    static BlockMatrix of(Judgement judgement) {
        Plant plant = judgement.plant();
        List<Resource> rows = new ArrayList<>();
        List<Part> columns = new ArrayList<>();
        List<Placement> machines = new ArrayList<>();
        List<Placement> parts = new ArrayList<>();
        List<Block> blocks = new ArrayList<>();
        for (int k = 0; k < judgement.plan().cells().size(); k++) {
            Cell cell = judgement.plan().cells().get(k);
            List<Resource> cellRows = named(plant.machines(), Resource::name, cell.machines());
            List<Part> unranked = named(plant.parts(), Part::name, cell.parts());
            List<Part> cellColumns = ranked(unranked, cellRows, (part, machine) -> serves(machine, part));
            cellRows = ranked(cellRows, cellColumns, BlockMatrix::serves);
            cellColumns = ranked(cellColumns, cellRows, (part, machine) -> serves(machine, part));
            blocks.add(new Block(
                    k,
                    rows.size(),
                    rows.size() + cellRows.size(),
                    columns.size(),
                    columns.size() + cellColumns.size()));
            for (Resource machine : cellRows) {
                rows.add(machine);
                machines.add(new Placement(new Item(Kind.MACHINE, machine.name()), k));
            }
            for (Part part : cellColumns) {
                columns.add(part);
                parts.add(new Placement(new Item(Kind.PART, part.name()), k));
            }
        }
        Map<String, BitSet> byName = new HashMap<>();
        List<BitSet> entries = rows.stream()
                .map(machine ->
                        byName.computeIfAbsent(machine.name(), name -> pattern(machine, columns, BlockMatrix::serves)))
                .toList();
        BitSet bought = new BitSet();
        judgement.duplicates().stream()
                .mapToInt(duplicate -> machines.indexOf(new Placement(duplicate.resource(), duplicate.cell())))
                .filter(row -> row >= 0)
                .forEach(bought::set);
        return new BlockMatrix(machines, parts, entries, bought, blocks);
    }

    /** What one square of the matrix means. */
    String describe(int row, int column) {
        Placement machine = machines.get(row);
        Placement part = parts.get(column);
        return machine.item().name() + " (cell " + (machine.cell() + 1) + ")"
                + (entries.get(row).get(column) ? " can work on " : " cannot work on ")
                + part.item().name() + " (cell " + (part.cell() + 1) + ")";
    }

    private static boolean serves(Resource machine, Part part) {
        return !Collections.disjoint(machine.res(), part.times().keySet());
    }

    private static <T> List<T> named(List<T> all, Function<T, String> name, List<String> names) {
        Set<String> wanted = new HashSet<>(names);
        return all.stream().filter(each -> wanted.contains(name.apply(each))).toList();
    }

    /** Reads each line's entries as a binary number and puts the largest first. */
    private static <A, B> List<A> ranked(List<A> lines, List<B> across, BiPredicate<A, B> entry) {
        return lines.stream()
                .map(line -> Map.entry(line, pattern(line, across, entry)))
                .sorted(Map.Entry.comparingByValue(BlockMatrix::largestFirst))
                .map(Map.Entry::getKey)
                .toList();
    }

    private static int largestFirst(BitSet one, BitSet other) {
        BitSet different = (BitSet) one.clone();
        different.xor(other);
        return different.isEmpty() ? 0 : one.get(different.nextSetBit(0)) ? -1 : 1;
    }

    private static <A, B> BitSet pattern(A line, List<B> across, BiPredicate<A, B> entry) {
        BitSet bits = new BitSet();
        for (int i = 0; i < across.size(); i++) {
            bits.set(i, entry.test(line, across.get(i)));
        }
        return bits;
    }
}
