package cellplanner.solver.auto;

/** Which capabilities the lots of a {@link Layout} need and their cells offer. A capability is an RE of one pool. */
final class Coverage {
    /** By cell and RE: how many lots there need it. */
    final int[][] needed;

    /** The lots whose cell lacks something that they need. */
    final Members stranded;

    private final Problem problem;
    private final Penalties penalties;

    // Sets of capabilities, in a row of words for each lot and for each cell.
    private final int words;
    private final long[] needs;
    private final long[] offered;

    // Sets of lots: by RE those that need it, by cell those in it, and the stranded ones.
    private final long[][] neederBits;
    private final long[][] lotBits;
    private final long[] strandedBits;

    private final int[] lacking;

    Coverage(Problem problem, Penalties penalties) {
        this.problem = problem;
        this.penalties = penalties;
        int lots = problem.lots.length;
        needed = new int[problem.cells][problem.res];
        stranded = new Members(lots);
        words = Bits.words(problem.pools.length * problem.res);
        needs = new long[lots * words];
        offered = new long[problem.cells * words];
        neederBits = new long[problem.res][Bits.words(lots)];
        lotBits = new long[problem.cells][Bits.words(lots)];
        strandedBits = new long[Bits.words(lots)];
        lacking = new int[lots];
        for (int g = 0; g < lots; g++) {
            for (int re : problem.lots[g].needs) {
                Bits.set(neederBits[re], g, true);
                for (int p = 0; p < problem.pools.length; p++) {
                    Bits.set(needs, bit(g, p, re), true);
                }
            }
        }
    }

    /** How many capabilities a lot would lack in a cell. */
    int lacking(int lot, int cell) {
        int count = 0;
        for (int word = 0; word < words; word++) {
            count += Long.bitCount(needs[lot * words + word] & ~offered[cell * words + word]);
        }
        return count;
    }

    int lacking(int lot) {
        return lacking[lot];
    }

    /** Writes the lots of a cell that need an RE, and returns how many there are. */
    int lotsNeeding(int cell, int re, int[] found) {
        return needed[cell][re] == 0 ? 0 : Bits.common(lotBits[cell], neederBits[re], found);
    }

    /** Writes the stranded lots that need an RE, and returns how many there are. */
    int strandedNeeding(int re, int[] found) {
        return Bits.common(strandedBits, neederBits[re], found);
    }

    double energy() {
        double energy = 0;
        for (int n = 0; n < stranded.size(); n++) {
            energy += penalties.lack[stranded.get(n)] * lacking[stranded.get(n)];
        }
        return energy;
    }

    /** A lot enters a cell, or with a step of -1 leaves it to enter another. Returns the change in energy. */
    double count(int lot, int cell, int step) {
        Bits.set(lotBits[cell], lot, step > 0);
        int[] counts = needed[cell];
        for (int re : problem.lots[lot].needs) {
            counts[re] += step;
        }
        return step > 0 ? setLacking(lot, lacking(lot, cell)) : 0;
    }

    /** A cell gains a capability, or with a step of -1 loses it. Returns the change in energy. */
    double offer(int pool, int re, int cell, int step) {
        Bits.set(offered, bit(cell, pool, re), step > 0);
        double change = 0;
        for (int word = 0, left = needed[cell][re]; left > 0; word++) {
            for (long bits = lotBits[cell][word] & neederBits[re][word]; bits != 0; bits &= bits - 1, left--) {
                int lot = Bits.lowest(word, bits);
                change += setLacking(lot, lacking[lot] - step);
            }
        }
        return change;
    }

    private int bit(int row, int pool, int re) {
        return row * words * Long.SIZE + pool * problem.res + re;
    }

    private double setLacking(int lot, int count) {
        double change = penalties.lack[lot] * (count - lacking[lot]);
        lacking[lot] = count;
        stranded.set(lot, count > 0);
        Bits.set(strandedBits, lot, count > 0);
        return change;
    }
}
