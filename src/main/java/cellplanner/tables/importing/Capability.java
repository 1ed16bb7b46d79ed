package cellplanner.tables.importing;

import cellplanner.plant.Item;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * That a machine or a worker offers an RE, with the rows and the work that show it.
 *
 * @param thin whether so little of a log shows it that it may be a wrong booking
 */
public record Capability(Item resource, String re, BigDecimal seconds, int rows, boolean thin) {
    private static final int MOST_STRAY_ROWS = 2;
    private static final int SMALL_SHARE_DIVISOR = 20;

    /** By resource, and the most work first. */
    public static List<Capability> of(Extract extract, Map<String, String> merged) {
        Map<List<Object>, Details.Evidence> sums = new LinkedHashMap<>();
        Map<Item, Integer> order = new HashMap<>();
        for (Details.Evidence each : extract.details().evidence()) {
            String re = merged.getOrDefault(each.operation(), each.operation());
            sums.merge(
                    List.of(each.resource(), re),
                    new Details.Evidence(each.resource(), re, each.seconds(), each.rows()),
                    Details.Evidence::plus);
            order.putIfAbsent(each.resource(), order.size());
        }
        Map<List<Object>, List<Details.Evidence>> byRe = sums.values().stream()
                .collect(Collectors.groupingBy(each -> List.of(each.resource().kind(), each.operation())));
        Set<Item> seen = new HashSet<>();
        List<Capability> capabilities = new ArrayList<>();
        sums.values().stream()
                .sorted(Comparator.comparing(
                                (Details.Evidence each) -> each.resource().kind())
                        .thenComparing(each -> order.getOrDefault(each.resource(), 0))
                        .thenComparing(Details.Evidence::seconds, Comparator.reverseOrder()))
                .forEach(each -> {
                    // What a resource does most is never in doubt, however little it is.
                    boolean main = seen.add(each.resource());
                    List<Details.Evidence> all =
                            byRe.getOrDefault(List.of(each.resource().kind(), each.operation()), List.of());
                    capabilities.add(new Capability(
                            each.resource(),
                            each.operation(),
                            each.seconds(),
                            each.rows(),
                            extract.details().logged() && !main && isStray(each, all)));
                });
        return capabilities;
    }

    /** Stays the same while more operations are merged into the RE. */
    public String key() {
        return resource.kind() + "\n" + resource.name() + "\n" + re;
    }

    private static boolean isStray(Details.Evidence one, List<Details.Evidence> all) {
        Details.Evidence total = all.stream().reduce(Details.Evidence::plus).orElse(one);
        boolean idle = one.seconds().signum() == 0 && total.seconds().signum() > 0;
        return (one.rows() <= MOST_STRAY_ROWS || idle)
                && all.stream()
                        .anyMatch(other -> other.rows() > MOST_STRAY_ROWS
                                && other.seconds().compareTo(one.seconds()) >= 0
                                && !other.equals(one))
                && one.rows() * SMALL_SHARE_DIVISOR <= total.rows()
                && one.seconds()
                                .multiply(BigDecimal.valueOf(SMALL_SHARE_DIVISOR))
                                .compareTo(total.seconds())
                        <= 0;
    }
}
