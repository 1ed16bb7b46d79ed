package cellplanner.plan;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A maximum flow of work from REs to the resources that offer them, by shortest augmenting paths. */
final class ExactFlow {
    private static final int UNSEEN = -2;
    private static final int SOURCE = -1;

    private final List<String> res;
    private final int[][] offeredBy;
    private final BigDecimal[] unplaced;
    private final BigDecimal[] spare;
    private final BigDecimal[][] flow;
    private final int[] reachedFromResource;
    private final int[] reachedFromRe;

    ExactFlow(
            List<String> res,
            Function<String, BigDecimal> work,
            List<Copies> present,
            Function<Copies, BigDecimal> capacity) {
        this.res = res;
        unplaced = res.stream().map(work).toArray(BigDecimal[]::new);
        spare = present.stream().map(capacity).toArray(BigDecimal[]::new);
        offeredBy = res.stream()
                .map(re -> IntStream.range(0, present.size())
                        .filter(j -> present.get(j).offers(re))
                        .toArray())
                .toArray(int[][]::new);
        flow = new BigDecimal[res.size()][present.size()];
        for (BigDecimal[] row : flow) {
            Arrays.fill(row, BigDecimal.ZERO);
        }
        reachedFromResource = new int[res.size()];
        reachedFromRe = new int[present.size()];
        for (int end = findSpare(); end >= 0; end = findSpare()) {
            augment(end);
        }
    }

    BigDecimal carried(int re, int resource) {
        return flow[re][resource];
    }

    /** The minimum cut: the REs whose work together exceeds what offers them. Empty when all the work is carried. */
    List<String> shortRes() {
        List<String> cut = new ArrayList<>();
        for (int r = 0; r < res.size(); r++) {
            if (reachedFromResource[r] != UNSEEN) {
                cut.add(res.get(r));
            }
        }
        return cut;
    }

    private int findSpare() {
        Arrays.fill(reachedFromResource, UNSEEN);
        Arrays.fill(reachedFromRe, UNSEEN);
        Deque<Integer> queue = new ArrayDeque<>();
        for (int r = 0; r < unplaced.length; r++) {
            if (unplaced[r].signum() > 0) {
                reachedFromResource[r] = SOURCE;
                queue.add(r);
            }
        }
        while (!queue.isEmpty()) {
            int re = queue.remove();
            for (int j : offeredBy[re]) {
                if (reachedFromRe[j] != UNSEEN) {
                    continue;
                }
                reachedFromRe[j] = re;
                if (spare[j].signum() > 0) {
                    return j;
                }
                for (int other = 0; other < unplaced.length; other++) {
                    if (reachedFromResource[other] == UNSEEN && flow[other][j].signum() > 0) {
                        reachedFromResource[other] = j;
                        queue.add(other);
                    }
                }
            }
        }
        return -1;
    }

    private void augment(int end) {
        BigDecimal amount = spare[end];
        for (int j = end; j != SOURCE; j = reachedFromResource[reachedFromRe[j]]) {
            int re = reachedFromRe[j];
            int previous = reachedFromResource[re];
            amount = amount.min(previous == SOURCE ? unplaced[re] : flow[re][previous]);
        }
        spare[end] = spare[end].subtract(amount);
        for (int j = end; j != SOURCE; j = reachedFromResource[reachedFromRe[j]]) {
            int re = reachedFromRe[j];
            int previous = reachedFromResource[re];
            flow[re][j] = flow[re][j].add(amount);
            if (previous == SOURCE) {
                unplaced[re] = unplaced[re].subtract(amount);
            } else {
                flow[re][previous] = flow[re][previous].subtract(amount);
            }
        }
    }
}
