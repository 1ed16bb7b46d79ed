package cellplanner.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** The single-row layout problem: to order machines so that flow times the distance between centres is least. */
final class SingleRow {
    /** The exact method keeps two numbers for each subset of the machines: 16 MB at this size. */
    static final int MOST_EXACT = 20;
    /** What backtracking costs beyond forward travel: so little that it only settles ties. */
    private static final double TIE_BREAK = 1e-9;

    record Order(List<Integer> machines, boolean proved) {}

    private final double[] lengths;
    private final double[][] flows;

    /** @param flows from the first index to the second */
    SingleRow(double[] lengths, double[][] flows) {
        this.lengths = lengths;
        this.flows = flows;
    }

    /** Groups with no flow between them never gain by mixing, so each is ordered alone. Idle machines come last. */
    Order best() {
        List<Integer> order = new ArrayList<>();
        List<Integer> idle = new ArrayList<>();
        boolean proved = true;
        for (List<Integer> group : groups()) {
            proved &= group.size() <= MOST_EXACT;
            (group.size() == 1 ? idle : order).addAll(ordered(group));
        }
        order.addAll(idle);
        return new Order(order, proved);
    }

    double travel(List<Integer> order) {
        return backtracking(order) + backtracking(reversed(order));
    }

    double backtracking(List<Integer> order) {
        double sum = 0;
        for (int a = 0; a < order.size(); a++) {
            int first = order.get(a);
            double between = 0;
            for (int later : order.subList(a + 1, order.size())) {
                sum += flows[later][first] * (between + (lengths[first] + lengths[later]) / 2);
                between += lengths[later];
            }
        }
        return sum;
    }

    private List<Integer> ordered(List<Integer> group) {
        double[] sizes = group.stream().mapToDouble(machine -> lengths[machine]).toArray();
        double[][] prices = group.stream()
                .map(a -> group.stream()
                        .mapToDouble(b -> flows[a][b] + (1 + TIE_BREAK) * flows[b][a])
                        .toArray())
                .toArray(double[][]::new);
        int[] found = group.size() <= MOST_EXACT ? exact(sizes, prices) : new RowSearch(sizes, prices).run();
        List<Integer> order = Arrays.stream(found).mapToObj(group::get).toList();
        return backtracking(reversed(order)) < backtracking(order) ? reversed(order) : order;
    }

    /**
     * Dynamic programming over the set of machines that stand first. What crosses the border behind that set does not
     * depend on their order, and a machine is passed by the mean of what crosses its two ends.
     *
     * @param prices of each unit of distance, when the first index stands before the second
     */
    private static int[] exact(double[] lengths, double[][] prices) {
        int count = lengths.length;
        int all = (1 << count) - 1;
        double[] leaving = Arrays.stream(prices)
                .mapToDouble(row -> Arrays.stream(row).sum())
                .toArray();
        double[] crossing = new double[all + 1];
        double[] least = new double[all + 1];
        byte[] last = new byte[all + 1];
        for (int set = 1; set <= all; set++) {
            int added = Integer.numberOfTrailingZeros(set);
            int rest = set & (set - 1);
            double border = crossing[rest] + leaving[added];
            for (int left = rest; left != 0; left &= left - 1) {
                int other = Integer.numberOfTrailingZeros(left);
                border -= prices[added][other] + prices[other][added];
            }
            crossing[set] = border;
            double best = Double.POSITIVE_INFINITY;
            int chosen = added;
            for (int left = set; left != 0; left &= left - 1) {
                int machine = Integer.numberOfTrailingZeros(left);
                int before = set ^ (1 << machine);
                double cost = least[before] + lengths[machine] * (crossing[before] + border);
                if (cost <= best) {
                    best = cost;
                    chosen = machine;
                }
            }
            least[set] = best;
            last[set] = (byte) chosen;
        }
        int[] order = new int[count];
        for (int set = all, n = count - 1; n >= 0; set ^= 1 << order[n], n--) {
            order[n] = last[set];
        }
        return order;
    }

    private List<List<Integer>> groups() {
        List<List<Integer>> groups = new ArrayList<>();
        List<Integer> left =
                new ArrayList<>(IntStream.range(0, lengths.length).boxed().toList());
        while (!left.isEmpty()) {
            List<Integer> group = new ArrayList<>(List.of(left.remove(0)));
            for (int n = 0; n < group.size(); n++) {
                int member = group.get(n);
                List<Integer> linked = left.stream()
                        .filter(other -> flows[member][other] + flows[other][member] > 0)
                        .toList();
                group.addAll(linked);
                left.removeAll(linked);
            }
            Collections.sort(group);
            groups.add(group);
        }
        return groups;
    }

    private static List<Integer> reversed(List<Integer> order) {
        List<Integer> reversed = new ArrayList<>(order);
        Collections.reverse(reversed);
        return reversed;
    }
}
