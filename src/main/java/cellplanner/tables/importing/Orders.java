package cellplanner.tables.importing;

import cellplanner.plant.Unit;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The work that one part's rows add up to. A routing table has one order for each part, and a production log many. */
final class Orders {
    /** Enough for a time that comes from dividing a log's total. */
    private static final MathContext ROUNDED = new MathContext(4);

    /** Keeps an operation among a part's needs when no time was recorded for it. */
    static final BigDecimal TOKEN = new BigDecimal("0.001");

    private final Map<String, BigDecimal> quantities = new HashMap<>();
    private final Map<String, Map<String, BigDecimal>> secondsByOperation = new LinkedHashMap<>();

    /** False when the order already has another quantity; the larger then stands. */
    boolean quantity(String order, BigDecimal quantity) {
        BigDecimal earlier = quantities.getOrDefault(order, quantity);
        quantities.put(order, earlier.max(quantity));
        return earlier.compareTo(quantity) == 0;
    }

    void add(String order, String operation, BigDecimal seconds) {
        secondsByOperation.computeIfAbsent(operation, key -> new HashMap<>()).merge(order, seconds, BigDecimal::add);
    }

    boolean hasQuantity() {
        return !quantities.isEmpty();
    }

    BigDecimal demand() {
        return hasQuantity()
                ? quantities.values().stream().reduce(BigDecimal.ZERO, BigDecimal::add)
                : BigDecimal.valueOf(Math.max(1, orders().size()));
    }

    /** Seconds per unit, zero included, such that demand times time is the work of all the orders. */
    Map<String, BigDecimal> times(boolean wholeRow, Unit unit) {
        BigDecimal demand = demand();
        boolean asWritten = demand.signum() == 0 || (!wholeRow && orders().size() == 1);
        Map<String, BigDecimal> times = new LinkedHashMap<>();
        secondsByOperation.forEach((operation, byOrder) -> {
            BigDecimal work = byOrder.entrySet().stream()
                    .map(order -> wholeRow || asWritten
                            ? order.getValue()
                            : order.getValue().multiply(quantities.getOrDefault(order.getKey(), BigDecimal.ONE)))
                    .reduce(BigDecimal.ZERO, BigDecimal::add);
            times.put(operation, asWritten ? work : unit.toSeconds(work.divide(unit.toSeconds(demand), ROUNDED)));
        });
        return times;
    }

    private Set<String> orders() {
        return secondsByOperation.values().stream()
                .flatMap(byOrder -> byOrder.keySet().stream())
                .collect(Collectors.toSet());
    }
}
