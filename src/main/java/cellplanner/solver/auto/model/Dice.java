package cellplanner.solver.auto.model;

import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Seeded random choices without a division or a logarithm, for one thread. */
public final class Dice {
    private static final int STEPS = 1 << 12;
    private static final double[] EXPONENTIAL = IntStream.range(0, STEPS)
            .mapToDouble(n -> -Math.log((n + 0.5) / STEPS))
            .toArray();

    private final SplittableRandom random;

    public Dice(long seed) {
        random = new SplittableRandom(seed);
    }

    public int below(int bound) {
        return (int) ((Integer.toUnsignedLong(random.nextInt()) * bound) >>> 32);
    }

    /** Any number below the bound but the given one; the bound must be at least 2. */
    public int other(int bound, int not) {
        int drawn = below(bound - 1);
        return drawn < not ? drawn : drawn + 1;
    }

    public int any(int[] values) {
        return values[below(values.length)];
    }

    /** One of the bits that are set. */
    public int bit(long bits) {
        long left = bits;
        for (int skip = (bits & bits - 1) == 0 ? 0 : below(Long.bitCount(bits)); skip > 0; skip--) {
            left &= left - 1;
        }
        return Long.numberOfTrailingZeros(left);
    }

    public boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    /** How much worse a move may be at temperature 1. */
    public double tolerance() {
        return EXPONENTIAL[below(STEPS)];
    }

    public int[] shuffled(int count) {
        int[] order = new int[count];
        for (int n = 0; n < count; n++) {
            int swap = below(n + 1);
            order[n] = order[swap];
            order[swap] = n;
        }
        return order;
    }
}
