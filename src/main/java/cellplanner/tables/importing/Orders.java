package cellplanner.tables.importing;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The rows of one part. A routing table has one order for each part, and a production log many. */
final class Orders {
    private final String name;
    private final int firstRow;
    private final Map<String, BigDecimal> quantities = new HashMap<>();
    private final Map<String, Map<List<Object>, BigDecimal>> done = new HashMap<>();
    private final Map<String, List<Booking>> bookings = new LinkedHashMap<>();
    private @Nullable BigDecimal batchSize;

    /** One row's step as it was written, and who did it. */
    record Booking(Step step, String machine, String worker) {}

    Orders(String name, int firstRow) {
        this.name = name;
        this.firstRow = firstRow;
    }

    @Nullable
    BigDecimal quantity(String order) {
        return quantities.get(order);
    }

    void setQuantity(String order, BigDecimal quantity) {
        quantities.put(order, quantity);
    }

    @Nullable
    BigDecimal batchSize() {
        return batchSize;
    }

    void setBatchSize(BigDecimal value) {
        batchSize = value;
    }

    void add(String order, Booking booking) {
        bookings.computeIfAbsent(order, key -> new ArrayList<>()).add(booking);
    }

    /** An order without a quantity has as many pieces as its busiest step reports. */
    void report(String order, Step step, BigDecimal pieces) {
        done.computeIfAbsent(order, key -> new HashMap<>())
                .merge(
                        List.of(step.operation(), Objects.requireNonNullElse(step.number(), "")),
                        pieces,
                        BigDecimal::add);
    }

    /**
     * The part, with times such that demand × time + batches × setup is the work of all its orders.
     *
     * @param totals whether each time is for its whole row
     * @param ordered whether the sheet has orders, so that each is a batch
     * @param evidence is told each booking, with its times for the whole demand
     */
    RoutedPart part(boolean totals, boolean ordered, Consumer<Booking> evidence) {
        done.forEach((order, steps) ->
                quantities.putIfAbsent(order, Collections.max(steps.values()).max(BigDecimal.ZERO)));
        BigDecimal count = BigDecimal.valueOf(Math.max(1, bookings.size()));
        BigDecimal demand =
                quantities.isEmpty() ? count : quantities.values().stream().reduce(BigDecimal.ZERO, BigDecimal::add);
        boolean summed = demand.signum() > 0 && (totals || bookings.size() > 1);
        BigDecimal batch = batchSize != null || !(ordered || totals) || quantities.isEmpty() || demand.signum() == 0
                ? batchSize
                : demand.divide(count, 0, RoundingMode.CEILING);
        BigDecimal batches = batch == null ? count : demand.divide(batch, 0, RoundingMode.CEILING);
        BigDecimal setups = batchSize != null && !totals ? count : batches;
        Map<String, List<Step>> shares = new LinkedHashMap<>();
        bookings.forEach((order, rows) -> rows.forEach(booking -> {
            BigDecimal pieces = totals ? BigDecimal.ONE : quantities.getOrDefault(order, BigDecimal.ONE);
            Step work = summed ? booking.step().withTimes(pieces::multiply, setup -> setup) : booking.step();
            shares.computeIfAbsent(order, key -> new ArrayList<>()).add(work);
            evidence.accept(new Booking(
                    summed
                            ? work.withTimes(run -> run, setup -> divided(setup.multiply(batches), setups))
                            : work.withTimes(demand::multiply, batches::multiply),
                    booking.machine(),
                    booking.worker()));
        }));
        List<Step> steps = summed
                ? merged(shares.values()).stream()
                        .map(step -> step.withTimes(run -> divided(run, demand), setup -> divided(setup, setups)))
                        .toList()
                : shares.values().stream().flatMap(List::stream).toList();
        return new RoutedPart(name, firstRow, quantities.isEmpty() && !ordered ? null : demand, batch, steps);
    }

    boolean hasQuantity() {
        return !quantities.isEmpty() || !done.isEmpty();
    }

    static BigDecimal divided(BigDecimal dividend, BigDecimal divisor) {
        return divisor.compareTo(BigDecimal.ONE) == 0 ? dividend : dividend.divide(divisor, MathContext.DECIMAL128);
    }

    /** One step for each operation. Orders may differ in their routes, so each goes where it first comes on average. */
    private static List<Step> merged(Collection<List<Step>> orders) {
        Map<String, Step> sums = new LinkedHashMap<>();
        Map<String, List<Double>> places = new HashMap<>();
        boolean numbered = orders.stream().flatMap(List::stream).allMatch(step -> step.number() != null);
        for (List<Step> order : orders) {
            order.forEach(step -> sums.merge(step.operation(), step, Step::plus));
            List<String> route = order.stream()
                    .sorted(Comparator.comparing(
                            step -> numbered ? Objects.requireNonNull(step.number()) : BigDecimal.ZERO))
                    .map(Step::operation)
                    .distinct()
                    .toList();
            for (int at = 0; at < route.size(); at++) {
                places.computeIfAbsent(route.get(at), key -> new ArrayList<>()).add((at + 0.5) / route.size());
            }
        }
        List<Step> steps = new ArrayList<>(sums.values());
        steps.sort(Comparator.comparingDouble(step -> places.getOrDefault(step.operation(), List.of()).stream()
                .collect(Collectors.averagingDouble(place -> place))));
        return IntStream.range(0, steps.size())
                .mapToObj(at -> steps.get(at).withNumber(numbered ? BigDecimal.valueOf(at) : null))
                .toList();
    }
}
