package cellplanner.study;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * Staffs the cells of a generated plant greedily, to make sure that it has a plan. Where a cell cannot be staffed, a
 * resource with time to spare is given the RE that is short.
 */
final class WitnessStaffing {
    /** Leaves room for the rounding of doubles, so that the judge agrees. */
    private static final double USABLE = 1 - 1e-9;

    private final double[] capacity;
    private final List<BitSet> offers;
    private final double[] left;
    private final double[] spare;
    private final BitSet staff = new BitSet();
    private final BitSet covered = new BitSet();

    private WitnessStaffing(double[] work, double[] capacity, List<BitSet> offers) {
        this.capacity = capacity;
        this.offers = offers;
        left = work.clone();
        spare = IntStream.range(0, capacity.length)
                .mapToDouble(j -> capacity[j] * USABLE)
                .toArray();
    }

    /**
     * The resources in each cell.
     *
     * @param work for each cell and RE, in the unit of the capacities
     * @param offers the REs of each resource, which this may add to
     */
    static List<BitSet> staff(double[][] work, double[] capacity, List<BitSet> offers, int least) {
        List<BitSet> cells = new ArrayList<>();
        BitSet placed = new BitSet();
        for (double[] cellWork : work) {
            BitSet staff = new WitnessStaffing(cellWork, capacity, offers).fill();
            cells.add(staff);
            placed.or(staff);
        }
        for (int j = placed.nextClearBit(0); j < capacity.length; j = placed.nextClearBit(j + 1)) {
            cells.stream()
                    .min(Comparator.comparingInt(BitSet::cardinality))
                    .orElseThrow()
                    .set(j);
        }
        for (BitSet staff : cells) {
            while (staff.cardinality() < least) {
                staff.set(staff.nextClearBit(0));
            }
        }
        return cells;
    }

    private BitSet fill() {
        for (OptionalInt next = mostUseful(); next.isPresent(); next = mostUseful()) {
            int j = next.getAsInt();
            staff.set(j);
            covered.or(offers.get(j));
            offers.get(j).stream()
                    .boxed()
                    .sorted(Comparator.comparingDouble(this::slack))
                    .forEach(r -> load(j, r));
        }
        for (int r = 0; r < left.length; r++) {
            while (left[r] > 0) {
                int idlest = IntStream.range(0, spare.length)
                        .reduce(0, (one, other) -> spare[other] > spare[one] ? other : one);
                if (spare[idlest] == 0) {
                    return staff;
                }
                offers.get(idlest).set(r);
                staff.set(idlest);
                load(idlest, r);
            }
        }
        return staff;
    }

    /** The resource from outside the cell that brings most missing REs and takes most work. */
    private OptionalInt mostUseful() {
        OptionalInt best = OptionalInt.empty();
        double bestUse = 0;
        for (int j = staff.nextClearBit(0); j < capacity.length; j = staff.nextClearBit(j + 1)) {
            double work = offers.get(j).stream().mapToDouble(r -> left[r]).sum();
            long missing = offers.get(j).stream()
                    .filter(r -> left[r] > 0 && !covered.get(r))
                    .count();
            double use = (double) missing + Math.min(1, work / capacity[j]);
            if (use > bestUse) {
                best = OptionalInt.of(j);
                bestUse = use;
            }
        }
        return best;
    }

    /** What resources outside the cell could still do of an RE, beyond what it needs. */
    private double slack(int r) {
        return IntStream.range(0, capacity.length)
                        .filter(j -> !staff.get(j) && offers.get(j).get(r))
                        .mapToDouble(j -> capacity[j])
                        .sum()
                - left[r];
    }

    private void load(int j, int r) {
        double taken = Math.min(spare[j], left[r]);
        spare[j] -= taken;
        left[r] -= taken;
    }
}
