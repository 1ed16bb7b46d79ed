package cellplanner.ui.plan;

import cellplanner.plan.Away;
import cellplanner.plan.Cell;
import cellplanner.plan.Judgement;
import cellplanner.plan.Plan;
import cellplanner.plant.Item;
import cellplanner.plant.Kind;
import cellplanner.plant.Part;
import cellplanner.plant.Plant;
import cellplanner.plant.Resource;
import cellplanner.plant.Words;
import cellplanner.ui.solve.PlanWords;
import cellplanner.ui.whatif.Placement;
import java.math.BigDecimal;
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
import java.util.stream.Collectors;

/**
 * Machines against parts, cell by cell, so that each cell is a block on the diagonal. An entry means that the machine
 * offers an RE which the part needs. Within a block, rows and columns are in rank order, which brings like ones together.
 * The shared area is a block with no columns. The last block is outside: one row for all suppliers, and the parts bought in.
 *
 * @param entries for each machine, the columns of the parts that it can work on
 * @param visits for each row, the columns of the parts that leave their cell for an RE that it offers
 * @param bought the rows of machines that are duplicates
 */
record BlockMatrix(
        Plan plan,
        List<Placement> machines,
        List<Placement> parts,
        List<BitSet> entries,
        List<BitSet> visits,
        BitSet bought,
        List<Block> blocks) {
    static final BlockMatrix EMPTY = new BlockMatrix(
            new Plan(List.of(), Cell.EMPTY, List.of(), List.of(), List.of()),
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            new BitSet(),
            List.of());

    private static final Resource SUPPLIER = Resource.of("Supplier", Set.of(), null, BigDecimal.ZERO);

    /** The rows and columns of one place; each end is one past the last. */
    record Block(int cell, int firstRow, int endRow, int firstColumn, int endColumn) {}

    static BlockMatrix of(Judgement judgement) {
        Plant plant = judgement.plant();
        List<Resource> rows = new ArrayList<>();
        List<Part> columns = new ArrayList<>();
        List<Placement> machines = new ArrayList<>();
        List<Placement> parts = new ArrayList<>();
        List<Block> blocks = new ArrayList<>();
        Plan plan = judgement.plan();
        for (int k : CellContent.places(judgement)) {
            Cell cell = plan.cell(k);
            List<Resource> cellRows =
                    k == Plan.OUTSIDE ? List.of(SUPPLIER) : named(plant.machines(), Resource::name, cell.machines());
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
        Map<Resource, BitSet> known = new HashMap<>();
        List<BitSet> entries = rows.stream()
                .map(machine -> known.computeIfAbsent(machine, each -> pattern(each, columns, BlockMatrix::serves)))
                .toList();
        BitSet bought = new BitSet();
        judgement.duplicates().stream()
                .mapToInt(duplicate -> machines.indexOf(new Placement(duplicate.resource(), duplicate.cell())))
                .filter(row -> row >= 0)
                .forEach(bought::set);
        return new BlockMatrix(plan, machines, parts, entries, visits(plan, rows, parts, blocks), bought, blocks);
    }

    private static List<BitSet> visits(Plan plan, List<Resource> rows, List<Placement> parts, List<Block> blocks) {
        List<BitSet> visits = rows.stream().map(row -> new BitSet()).toList();
        Map<String, Integer> columns = new HashMap<>();
        for (int column = 0; column < parts.size(); column++) {
            columns.put(parts.get(column).item().name(), column);
        }
        Map<Integer, List<Away>> byPlace = plan.away().stream().collect(Collectors.groupingBy(Away::place));
        for (Block block : blocks) {
            boolean outside = block.cell() == Plan.OUTSIDE;
            for (int row = block.firstRow(); row < block.endRow(); row++) {
                for (Away each : byPlace.getOrDefault(block.cell(), List.of())) {
                    Integer column = columns.get(each.part());
                    if (column != null && (outside || rows.get(row).res().contains(each.re()))) {
                        visits.get(row).set(column);
                    }
                }
            }
            if (outside) {
                visits.get(block.firstRow()).set(block.firstColumn(), block.endColumn());
            }
        }
        return visits;
    }

    boolean hasVisits() {
        return visits.stream().anyMatch(row -> !row.isEmpty());
    }

    /** The block that a row belongs to. */
    Block block(int row) {
        return blocks.stream().filter(block -> row < block.endRow()).findFirst().orElseThrow();
    }

    /** "Lathe in cell 2". */
    String describe(Placement line) {
        return line.item().name()
                + (line.cell() != Plan.OUTSIDE
                        ? " in " + plan.mention(line.cell())
                        : line.item().kind() == Kind.PART ? ", bought in" : "");
    }

    /** What one square of the matrix means. */
    String describe(int row, int column) {
        Placement machine = machines.get(row);
        Placement part = parts.get(column);
        if (!visits.get(row).get(column)) {
            return machine.cell() == Plan.OUTSIDE
                    ? describe(part) + " goes to no supplier"
                    : describe(machine)
                            + (entries.get(row).get(column) ? " can work on " : " cannot work on ")
                            + describe(part);
        }
        List<String> res = plan.away().stream()
                .filter(each -> each.place() == machine.cell()
                        && each.part().equals(part.item().name()))
                .map(Away::re)
                .toList();
        return describe(part)
                + (res.isEmpty()
                        ? ""
                        : " goes to " + PlanWords.place(plan, machine.cell()) + " for " + Words.list(res, res.size()));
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
