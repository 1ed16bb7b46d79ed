package cellplanner.solver.auto;

import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Seeded random choices without a division or a logarithm, for one thread. */
final class Dice {
    private static final int STEPS = 1 << 12;
    private static final double[] EXPONENTIAL = IntStream.range(0, STEPS)
            .mapToDouble(n -> -Math.log((n + 0.5) / STEPS))
            .toArray();

    private final SplittableRandom random;

    Dice(long seed) {
        random = new SplittableRandom(seed);
    }

    int below(int bound) {
        return (int) ((Integer.toUnsignedLong(random.nextInt()) * bound) >>> 32);
    }

    /** Any number below the bound but the given one; the bound must be at least 2. */
    int other(int bound, int not) {
        int drawn = below(bound - 1);
        return drawn < not ? drawn : drawn + 1;
    }

    int any(int[] values) {
        return values[below(values.length)];
    }

    boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    /** How much worse a move may be at temperature 1. */
    double tolerance() {
        return EXPONENTIAL[below(STEPS)];
    }

    int[] shuffled(int count) {
        int[] order = new int[count];
        for (int n = 0; n < count; n++) {
            int swap = below(n + 1);
            order[n] = order[swap];
            order[swap] = n;
        }
        return order;
    }
}
