package cellplanner.flow;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Orders more machines than the exact method can. It moves each machine to its best position until none gains, then
 * shakes the best order a little and does so again. Its effort is counted and not timed, so it always gives the same.
 */
final class RowSearch {
    private static final long MOST_SWAPS = 6_000_000;
    private static final int SHAKES = 4;
    private static final double NOISE = 1e-9;

    private final double[] lengths;
    private final double[][] weights;
    private final int count;
    private final int[] order;
    /** For each machine, its flow with those before it less its flow with those after it. */
    private final double[] pull;

    private final double tolerance;
    /** Counted from that of the first order. */
    private double travel;

    private long swaps;

    /** @param weights the flow between two machines, in both directions together */
    RowSearch(double[] lengths, double[][] weights) {
        this.lengths = lengths;
        this.weights = weights;
        count = lengths.length;
        order = IntStream.range(0, count).toArray();
        pull = new double[count];
        double flow = 0;
        for (int a = 0; a < count; a++) {
            for (int b = a + 1; b < count; b++) {
                pull[a] -= weights[a][b];
                pull[b] += weights[a][b];
                flow += weights[a][b];
            }
        }
        tolerance = NOISE * flow * Arrays.stream(lengths).sum();
    }

    int[] run() {
        SplittableRandom random = new SplittableRandom(count);
        descend();
        int[] best = order.clone();
        double least = travel;
        while (swaps < MOST_SWAPS) {
            for (int n = 0; n < SHAKES; n++) {
                move(random.nextInt(count), random.nextInt(count));
            }
            descend();
            if (travel < least - tolerance) {
                best = order.clone();
                least = travel;
            }
        }
        return best;
    }

    private void descend() {
        double before;
        do {
            before = travel;
            for (int position = 0; position < count; position++) {
                settle(position);
            }
        } while (travel < before - tolerance);
    }

    /** Walks one machine along the whole line, and leaves it where the travel was least. */
    private void settle(int position) {
        int best = position;
        double least = travel - tolerance;
        move(position, 0);
        for (int at = 0; at < count; at++) {
            if (at > 0) {
                swap(at - 1);
            }
            if (travel < least) {
                best = at;
                least = travel;
            }
        }
        move(count - 1, best);
    }

    private void move(int from, int to) {
        for (int at = from; at < to; at++) {
            swap(at);
        }
        for (int at = from; at > to; at--) {
            swap(at - 1);
        }
    }

    /** Of the machine at a position with the next one. Each moves by the other's length. */
    private void swap(int position) {
        int a = order[position];
        int b = order[position + 1];
        double mutual = weights[Math.min(a, b)][Math.max(a, b)];
        travel += lengths[b] * (pull[a] + mutual) - lengths[a] * (pull[b] - mutual);
        pull[a] += 2 * mutual;
        pull[b] -= 2 * mutual;
        order[position] = b;
        order[position + 1] = a;
        swaps++;
    }
}
