package cellplanner.solver.auto;

import java.util.Arrays;

/** The exact rule: a maximum flow from REs to resources that is repaired after a change, and only when asked for. */
final class FlowSharing implements Sharing {
    private static final int ROOT = -1;

    private final Pool pool;

    // An edge is one RE of one resource. The edges of a resource are consecutive.
    private final int[] firstEdge;
    private final int[] edgeRe;
    private final int[] edgeResource;
    private final long[] flow;

    // By RE: the edges to resources that are in the cell.
    private final int[][] open;
    private final int[] openCount;

    private final int[] copies;
    private final long[] spare;
    private final long[] unplaced;
    private final long[] waiting;
    private long overflow;
    private boolean stale;

    // The search for an augmenting path. An RE marked with the current repair is in the minimum cut.
    private final int[] queue;
    private final int[] cameBy;
    private final int[] enteredBy;
    private final long[] reMark;
    private final long[] resourceMark;
    private long mark;
    private long repair = -1;

    FlowSharing(Pool pool) {
        this.pool = pool;
        int res = pool.providers.length;
        firstEdge = new int[pool.count + 1];
        for (int j = 0; j < pool.count; j++) {
            firstEdge[j + 1] = firstEdge[j] + pool.offers[j].length;
        }
        edgeRe = Arrays.stream(pool.offers).flatMapToInt(Arrays::stream).toArray();
        edgeResource = new int[edgeRe.length];
        for (int j = 0; j < pool.count; j++) {
            Arrays.fill(edgeResource, firstEdge[j], firstEdge[j + 1], j);
        }
        flow = new long[edgeRe.length];
        open = Arrays.stream(pool.providers)
                .map(providers -> new int[providers.length])
                .toArray(int[][]::new);
        openCount = new int[res];
        copies = new int[pool.count];
        spare = new long[pool.count];
        unplaced = new long[res];
        waiting = new long[Bits.words(res)];
        queue = new int[res];
        cameBy = new int[res];
        enteredBy = new int[pool.count];
        reMark = new long[res];
        resourceMark = new long[pool.count];
    }

    @Override
    public void addWork(int re, long work) {
        stale = true;
        long left = unplaced[re] + work;
        int[] edges = open[re];
        for (int n = openCount[re] - 1; n >= 0 && left != 0; n--) {
            int edge = edges[n];
            int j = edgeResource[edge];
            long moved = left > 0 ? Math.min(left, spare[j]) : Math.max(left, -flow[edge]);
            flow[edge] += moved;
            spare[j] -= moved;
            left -= moved;
        }
        setUnplaced(re, left);
    }

    @Override
    public void setCopies(int j, int count) {
        stale = true;
        int before = copies[j];
        copies[j] = count;
        spare[j] += (count - before) * pool.capacity[j];
        for (int edge = firstEdge[j]; edge < firstEdge[j + 1]; edge++) {
            int re = edgeRe[edge];
            if (spare[j] < 0) {
                long returned = Math.min(flow[edge], -spare[j]);
                flow[edge] -= returned;
                spare[j] += returned;
                setUnplaced(re, unplaced[re] + returned);
            }
            if (before == 0 && count > 0) {
                open[re][openCount[re]++] = edge;
            } else if (before > 0 && count == 0) {
                int n = 0;
                while (open[re][n] != edge) {
                    n++;
                }
                open[re][n] = open[re][--openCount[re]];
            }
        }
    }

    @Override
    public long overflow() {
        if (stale && overflow > 0) {
            repair = ++mark;
            for (int word = 0; word < waiting.length; word++) {
                for (long bits = waiting[word]; bits != 0; bits &= bits - 1) {
                    int re = Bits.lowest(word, bits);
                    while (unplaced[re] > 0 && reMark[re] != repair) {
                        augmentOrCut(re);
                    }
                }
            }
        }
        stale = false;
        return overflow;
    }

    @Override
    public boolean isShort(int re) {
        return overflow > 0 && reMark[re] == repair;
    }

    private void augmentOrCut(int root) {
        long visit = ++mark;
        int tail = 0;
        queue[tail++] = root;
        reMark[root] = visit;
        cameBy[root] = ROOT;
        for (int head = 0; head < tail; head++) {
            int re = queue[head];
            int[] edges = open[re];
            for (int n = openCount[re] - 1; n >= 0; n--) {
                int j = edgeResource[edges[n]];
                if (resourceMark[j] == visit) {
                    continue;
                }
                resourceMark[j] = visit;
                enteredBy[j] = edges[n];
                if (spare[j] > 0) {
                    augment(root, j);
                    return;
                }
                for (int back = firstEdge[j]; back < firstEdge[j + 1]; back++) {
                    int other = edgeRe[back];
                    if (flow[back] > 0 && reMark[other] != visit && reMark[other] != repair) {
                        reMark[other] = visit;
                        cameBy[other] = back;
                        queue[tail++] = other;
                    }
                }
            }
        }
        for (int n = 0; n < tail; n++) {
            reMark[queue[n]] = repair;
        }
    }

    private void augment(int root, int end) {
        long amount = Math.min(unplaced[root], spare[end]);
        for (int back = cameBy[edgeRe[enteredBy[end]]];
                back != ROOT;
                back = cameBy[edgeRe[enteredBy[edgeResource[back]]]]) {
            amount = Math.min(amount, flow[back]);
        }
        spare[end] -= amount;
        int edge = enteredBy[end];
        flow[edge] += amount;
        for (int back = cameBy[edgeRe[edge]]; back != ROOT; back = cameBy[edgeRe[edge]]) {
            flow[back] -= amount;
            edge = enteredBy[edgeResource[back]];
            flow[edge] += amount;
        }
        setUnplaced(root, unplaced[root] - amount);
    }

    private void setUnplaced(int re, long work) {
        overflow += work - unplaced[re];
        unplaced[re] = work;
        Bits.set(waiting, re, work > 0);
    }
}
