package cellplanner.solver.auto;

/** Sets as bare words, for loops too hot for {@link java.util.BitSet}. */
final class Bits {
    private Bits() {}

    static int words(int members) {
        return (members + 63) >>> 6;
    }

    static void set(long[] set, int member, boolean in) {
        if (in) {
            set[member >>> 6] |= 1L << member;
        } else {
            set[member >>> 6] &= ~(1L << member);
        }
    }

    /** Writes the members of both sets, and returns how many there are. */
    static int common(long[] one, long[] other, int[] found) {
        int count = 0;
        for (int word = 0; word < one.length; word++) {
            for (long bits = one[word] & other[word]; bits != 0; bits &= bits - 1) {
                found[count++] = lowest(word, bits);
            }
        }
        return count;
    }

    /** The member that the lowest bit of a word stands for. */
    static int lowest(int word, long bits) {
        return (word << 6) + Long.numberOfTrailingZeros(bits);
    }
}
