package cellplanner.flow;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SingleRowTest {
    private static final class Row {
        final double[] lengths;
        final double[][] flows;

        Row(double[] lengths, double[][] flows) {
            this.lengths = lengths;
            this.flows = flows;
        }

        static Row random(long seed, int count, int sparseness) {
            Random random = new Random(seed);
            double[][] flows = new double[count][count];
            for (int a = 0; a < count; a++) {
                for (int b = 0; b < count; b++) {
                    flows[a][b] = a != b && random.nextInt(sparseness) == 0 ? random.nextInt(4) : 0;
                }
            }
            return new Row(random.ints(count, 0, 5).asDoubleStream().toArray(), flows);
        }

        /** Travel, then backtracking. */
        List<Double> measure(List<Integer> order) {
            double[] centres = new double[lengths.length];
            double end = 0;
            for (int machine : order) {
                centres[machine] = end + lengths[machine] / 2;
                end += lengths[machine];
            }
            double travel = 0;
            double back = 0;
            for (int a : order) {
                for (int b : order) {
                    travel += flows[a][b] * Math.abs(centres[a] - centres[b]);
                    back += flows[a][b] * Math.max(0, centres[a] - centres[b]);
                }
            }
            return List.of(travel, back);
        }
    }

    @Test
    void linesMatchBruteForceInTravelAndThenInBacktracking() {
        for (int seed = 0; seed < 300; seed++) {
            Row row = Row.random(seed, seed % 8, 1 + seed % 5);
            SingleRow problem = new SingleRow(row.lengths, row.flows);
            List<Integer> order = problem.best().machines();
            List<Double> least = orders(seed % 8).stream()
                    .map(row::measure)
                    .min(Comparator.<List<Double>, Double>comparing(each -> each.get(0))
                            .thenComparing(each -> each.get(1)))
                    .orElseThrow();
            assertThat(order).doesNotHaveDuplicates().hasSize(seed % 8);
            assertThat(row.measure(order)).as("seed %d", seed).isEqualTo(least);
            assertThat(List.of(problem.travel(order), problem.backtracking(order)))
                    .isEqualTo(least);
        }
    }

    @Test
    void theSearchFindsWhatTheExactMethodProves() {
        for (int seed = 0; seed < 10; seed++) {
            Row row = Row.random(seed, 16, 2);
            double[][] both = new double[16][16];
            IntStream.range(0, 16).forEach(a -> Arrays.setAll(both[a], b -> row.flows[a][b] + row.flows[b][a]));
            List<Integer> found = Arrays.stream(new RowSearch(row.lengths, both).run())
                    .boxed()
                    .toList();
            List<Integer> proved = new SingleRow(row.lengths, row.flows).best().machines();
            assertThat(row.measure(found).get(0))
                    .as("seed %d", seed)
                    .isEqualTo(row.measure(proved).get(0));
        }
    }

    @Test
    void aLongChainIsStraightenedButNotCalledProved() {
        List<Integer> chain = new ArrayList<>(IntStream.range(0, 30).boxed().toList());
        Collections.shuffle(chain, new Random(1));
        double[][] flows = new double[30][30];
        IntStream.range(1, 30).forEach(n -> flows[chain.get(n - 1)][chain.get(n)] = 1);
        double[] lengths = new double[30];
        Arrays.fill(lengths, 1);
        assertThat(new SingleRow(lengths, flows).best()).isEqualTo(new SingleRow.Order(chain, false));
    }

    private static List<List<Integer>> orders(int count) {
        if (count == 0) {
            return List.of(List.of());
        }
        List<List<Integer>> orders = new ArrayList<>();
        for (List<Integer> shorter : orders(count - 1)) {
            for (int at = 0; at < count; at++) {
                List<Integer> order = new ArrayList<>(shorter);
                order.add(at, count - 1);
                orders.add(order);
            }
        }
        return orders;
    }
}
