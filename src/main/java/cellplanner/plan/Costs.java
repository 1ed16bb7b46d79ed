package cellplanner.plan;

import cellplanner.plant.Kind;
import cellplanner.plant.Part;
import cellplanner.plant.Plant;
import cellplanner.plant.Resource;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The price of each thing in a plan, over the whole horizon. What the plant does not allow has no price. */
final class Costs {
    private final Plant plant;
    private final Plan plan;

    /** Everything but the duplicates, which only the full judgement tells apart. */
    private final Map<Expense, BigDecimal> alternatives = new LinkedHashMap<>();

    Costs(Plant plant, Plan plan) {
        this.plant = plant;
        this.plan = plan;
        training();
        if (!plan.away().isEmpty() || !plan.boughtIn().isEmpty()) {
            Whereabouts whereabouts = Whereabouts.of(plan);
            trips(whereabouts);
            outsideWork(whereabouts);
            boughtIn(whereabouts);
        }
    }

    static Charge charge(Expense expense) {
        if (expense instanceof Duplicate duplicate) {
            return Charge.of(duplicate.resource().kind());
        }
        if (expense instanceof Training) {
            return Charge.TRAINING;
        }
        if (expense instanceof Expense.Trips) {
            return Charge.TRIP;
        }
        return expense instanceof Expense.OutsideWork ? Charge.OUTSIDE : Charge.BOUGHT_IN;
    }

    Map<Expense, BigDecimal> alternatives() {
        return alternatives;
    }

    BigDecimal total() {
        return sum(charge -> true);
    }

    BigDecimal paidOnce() {
        return sum(Charge::paidOnce);
    }

    /** In each period; a batch that makes two trips counts twice. */
    BigDecimal travellingBatches() {
        return Sums.of(
                alternatives.keySet(), each -> each instanceof Expense.Trips trips ? trips.batches() : BigDecimal.ZERO);
    }

    static BigDecimal of(Plant plant, Training training) {
        return orZero(plant.element(training.re()).trainingCost());
    }

    /** In each period. */
    static BigDecimal ofBuyingIn(Part part) {
        return part.demand().multiply(orZero(part.outsidePrice()));
    }

    /** What one part pays in each period for its operations away. */
    static BigDecimal ofAway(Plant plant, Part part, Map<String, Integer> away) {
        if (away.isEmpty()) {
            return BigDecimal.ZERO;
        }
        return Sums.of(Whereabouts.visits(part, away), visit -> trip(plant, part, visit.place()))
                .add(Sums.of(
                        away.keySet(),
                        re -> away.getOrDefault(re, 0) == Plan.OUTSIDE
                                ? orZero(plant.outsideCost(part, re))
                                : BigDecimal.ZERO));
    }

    BigDecimal sum(Predicate<Charge> counted) {
        BigDecimal sum = Sums.of(
                alternatives.entrySet(),
                each -> counted.test(charge(each.getKey())) ? each.getValue() : BigDecimal.ZERO);
        for (Kind kind : plant.resourceKinds()) {
            if (counted.test(Charge.of(kind))) {
                sum = sum.add(Charge.of(kind)
                        .overHorizon(plant, Sums.of(Duplicates.added(plant, plan, kind), Resource::cost)));
            }
        }
        return sum;
    }

    private void training() {
        plan.training().forEach(each -> add(each, of(plant, each)));
    }

    private void trips(Whereabouts whereabouts) {
        record Key(int from, int to, String firstRe) {}
        record Journey(Part part, Whereabouts.Visit visit) {}
        Map<Key, List<Journey>> grouped = new LinkedHashMap<>();
        for (Part part : plant.parts()) {
            Map<String, Integer> away = whereabouts.away(part.name());
            for (Whereabouts.Visit visit :
                    away.isEmpty() ? List.<Whereabouts.Visit>of() : Whereabouts.visits(part, away)) {
                grouped.computeIfAbsent(
                                new Key(
                                        whereabouts.home(part.name()),
                                        visit.place(),
                                        visit.res().get(0)),
                                unused -> new ArrayList<>())
                        .add(new Journey(part, visit));
            }
        }
        grouped.forEach((key, journeys) -> add(
                new Expense.Trips(
                        key.from(),
                        key.to(),
                        journeys.stream()
                                .flatMap(each -> each.visit().res().stream()
                                        .map(re -> new Away(each.part().name(), re, key.to())))
                                .distinct()
                                .toList(),
                        Sums.of(journeys, each -> each.part().batches())),
                Sums.of(journeys, each -> trip(plant, each.part(), key.to()))));
    }

    private void outsideWork(Whereabouts whereabouts) {
        record Key(int from, String re) {}
        Map<Key, List<Part>> grouped = new LinkedHashMap<>();
        for (Part part : plant.parts()) {
            for (String re : part.times().keySet()) {
                if (whereabouts.away(part.name()).getOrDefault(re, 0) == Plan.OUTSIDE) {
                    grouped.computeIfAbsent(new Key(whereabouts.home(part.name()), re), unused -> new ArrayList<>())
                            .add(part);
                }
            }
        }
        grouped.forEach((key, parts) -> add(
                new Expense.OutsideWork(
                        key.from(),
                        key.re(),
                        parts.stream()
                                .map(part -> new Away(part.name(), key.re(), Plan.OUTSIDE))
                                .toList()),
                Sums.of(parts, part -> orZero(plant.outsideCost(part, key.re())))));
    }

    private void boughtIn(Whereabouts whereabouts) {
        for (Part part : plant.parts()) {
            if (whereabouts.home(part.name()) == Plan.OUTSIDE) {
                add(new Expense.BoughtIn(part.name()), ofBuyingIn(part));
            }
        }
    }

    private void add(Expense expense, BigDecimal price) {
        alternatives.merge(expense, charge(expense).overHorizon(plant, price), BigDecimal::add);
    }

    private static BigDecimal trip(Plant plant, Part part, int to) {
        return part.batches().multiply(orZero(to == Plan.SHARED ? plant.sharedTripCost(part) : plant.tripCost(part)));
    }

    private static BigDecimal orZero(@Nullable BigDecimal price) {
        return price == null ? BigDecimal.ZERO : price;
    }
}
