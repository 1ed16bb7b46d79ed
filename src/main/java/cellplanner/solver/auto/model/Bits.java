package cellplanner.solver.auto.model;

/** Sets as bare words, for loops too hot for {@link java.util.BitSet}. */
public final class Bits {
    private Bits() {}

    public static int words(int members) {
        return (members + 63) >>> 6;
    }

    public static void set(long[] set, int member, boolean in) {
        if (in) {
            set[member >>> 6] |= 1L << member;
        } else {
            set[member >>> 6] &= ~(1L << member);
        }
    }

    public static boolean has(long[] set, int member) {
        return (set[member >>> 6] >>> member & 1) != 0;
    }

    /** The highest member of a set of one word, which is not empty. */
    public static int highest(long set) {
        return Long.SIZE - 1 - Long.numberOfLeadingZeros(set);
    }

    /** Writes the members of both sets, and returns how many there are. */
    public static int common(long[] one, long[] other, int[] found) {
        int count = 0;
        for (int word = 0; word < one.length; word++) {
            for (long bits = one[word] & other[word]; bits != 0; bits &= bits - 1) {
                found[count++] = lowest(word, bits);
            }
        }
        return count;
    }

    /** The member that the lowest bit of a word stands for. */
    public static int lowest(int word, long bits) {
        return (word << 6) + Long.numberOfTrailingZeros(bits);
    }
}
