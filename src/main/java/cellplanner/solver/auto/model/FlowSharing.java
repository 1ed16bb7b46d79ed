package cellplanner.solver.auto.model;

import java.util.Arrays;

/** The exact rule: a maximum flow from REs to resources that is repaired after a change, and only when asked for. */
final class FlowSharing implements WorkSharing {
    private static final int ROOT = -1;

    private static final int FIRST_ROOM = 64;

    // An edge is one RE of one resource. The edges of a resource are consecutive, in room that it keeps.
    private final int[][] offered;
    private final int[] firstEdge;
    private final int[] endEdge;
    private final int[] room;
    private int edges;
    private int[] edgeRe = new int[FIRST_ROOM];
    private int[] edgeResource = new int[FIRST_ROOM];
    private long[] flow = new long[FIRST_ROOM];

    // By RE: the edges to resources that are in the cell.
    private final int[][] open;
    private final int[] openCount;

    private final long[] capacities;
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

    FlowSharing(int res, int resources) {
        offered = new int[resources][];
        Arrays.fill(offered, NOTHING);
        firstEdge = new int[resources];
        endEdge = new int[resources];
        room = new int[resources];
        open = new int[res][2];
        openCount = new int[res];
        capacities = new long[resources];
        spare = new long[resources];
        unplaced = new long[res];
        waiting = new long[Bits.words(res)];
        queue = new int[res];
        cameBy = new int[res];
        enteredBy = new int[resources];
        reMark = new long[res];
        resourceMark = new long[resources];
    }

    @Override
    public void addWork(int re, long work) {
        stale = true;
        long left = unplaced[re] + work;
        int[] ways = open[re];
        for (int n = openCount[re] - 1; n >= 0 && left != 0; n--) {
            int edge = ways[n];
            int j = edgeResource[edge];
            long moved = left > 0 ? Math.min(left, spare[j]) : Math.max(left, -flow[edge]);
            flow[edge] += moved;
            spare[j] -= moved;
            left -= moved;
        }
        setUnplaced(re, left);
    }

    @Override
    public void setResource(int j, int[] offers, long capacity) {
        stale = true;
        boolean same = offers == offered[j];
        spare[j] += capacity - capacities[j];
        capacities[j] = capacity;
        for (int edge = firstEdge[j]; edge < endEdge[j]; edge++) {
            int re = edgeRe[edge];
            long returned = same ? Math.min(flow[edge], -spare[j]) : flow[edge];
            if (returned > 0) {
                flow[edge] -= returned;
                spare[j] += returned;
                setUnplaced(re, unplaced[re] + returned);
            }
            if (!same) {
                int n = 0;
                while (open[re][n] != edge) {
                    n++;
                }
                open[re][n] = open[re][--openCount[re]];
            }
        }
        if (!same) {
            openEdges(j, offers);
        }
    }

    @Override
    public long excess(int re, long work) {
        long free = 0;
        for (int n = openCount[re] - 1; n >= 0; n--) {
            free += spare[edgeResource[open[re][n]]];
        }
        if (!stale && isShort(re)) {
            return work;
        }
        return free >= work ? 0 : WorkSharing.super.excess(re, work);
    }

    private void openEdges(int j, int[] offers) {
        if (offers.length > room[j]) {
            room[j] = offers.length;
            firstEdge[j] = edges;
            edges += offers.length;
            if (edges > flow.length) {
                edgeRe = Arrays.copyOf(edgeRe, 2 * edges);
                edgeResource = Arrays.copyOf(edgeResource, 2 * edges);
                flow = Arrays.copyOf(flow, 2 * edges);
            }
        }
        offered[j] = offers;
        int edge = firstEdge[j];
        for (int re : offers) {
            edgeRe[edge] = re;
            edgeResource[edge] = j;
            if (openCount[re] == open[re].length) {
                open[re] = Arrays.copyOf(open[re], 2 * openCount[re]);
            }
            open[re][openCount[re]++] = edge++;
        }
        endEdge[j] = edge;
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
            int[] ways = open[re];
            for (int n = openCount[re] - 1; n >= 0; n--) {
                int j = edgeResource[ways[n]];
                if (resourceMark[j] == visit) {
                    continue;
                }
                resourceMark[j] = visit;
                enteredBy[j] = ways[n];
                if (spare[j] > 0) {
                    augment(root, j);
                    return;
                }
                for (int back = firstEdge[j]; back < endEdge[j]; back++) {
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
