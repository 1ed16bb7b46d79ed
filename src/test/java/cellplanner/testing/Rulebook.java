package cellplanner.testing;

import cellplanner.plan.Plan;
import cellplanner.plant.CapacityRule;
import cellplanner.plant.Kind;
import cellplanner.plant.Part;
import cellplanner.plant.Plant;
import cellplanner.plant.Resource;
import cellplanner.plant.Rule;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The rules and prices of a plant, worked out from its bare inputs. Nothing here uses the judge, a flow, or the plant's
 * own arithmetic: capacity is checked for every set of REs.
 */
record Rulebook(Plant plant) {
    record Operation(Part part, String re) {}

    /** One copy of a resource, with all that it has learned. */
    record Copy(Resource resource, Set<String> res) {}

    /** What a part costs in one period, and how many of its batches travel. */
    record Upkeep(BigDecimal cost, BigDecimal travelling) {
        static final Upkeep NONE = new Upkeep(BigDecimal.ZERO, BigDecimal.ZERO);

        Upkeep plus(Upkeep other) {
            return new Upkeep(cost.add(other.cost), travelling.add(other.travelling));
        }
    }

    /** The cells, then the shared area if there is one. */
    List<Integer> places() {
        List<Integer> places =
                new ArrayList<>(IntStream.range(0, plant.cells()).boxed().toList());
        if (plant.machines().stream().anyMatch(Resource::shared)) {
            places.add(Plan.SHARED);
        }
        return places;
    }

    /** Empty when the part cannot be bought in. */
    Optional<Upkeep> boughtIn(Part part) {
        return Optional.ofNullable(part.outsidePrice())
                .map(price -> new Upkeep(price.multiply(part.demand()), BigDecimal.ZERO));
    }

    /** Empty when an operation may not go where it is put. */
    Optional<Upkeep> made(Part part, int home, Map<String, Integer> placeOf) {
        BigDecimal cost = BigDecimal.ZERO;
        for (String re : part.times().keySet()) {
            if (placeOf.get(re) == Plan.OUTSIDE) {
                BigDecimal rate = plant.element(re).outsideRate();
                if (rate == null) {
                    return Optional.empty();
                }
                cost = cost.add(rate.multiply(work(part, re, BigDecimal.ONE))
                        .divide(BigDecimal.valueOf(3600), 2, RoundingMode.HALF_UP));
            }
        }
        BigDecimal price =
                part.tripCost() != null ? part.tripCost() : plant.settings().tripCost();
        List<String> route = part.route() == null ? List.of() : part.route();
        List<Integer> arrivals = new ArrayList<>();
        for (int step = 0; step < route.size(); step++) {
            if (step == 0 || !placeOf.get(route.get(step)).equals(placeOf.get(route.get(step - 1)))) {
                arrivals.add(placeOf.get(route.get(step)));
            }
        }
        part.times().keySet().stream().filter(re -> !route.contains(re)).forEach(re -> arrivals.add(placeOf.get(re)));
        arrivals.removeAll(List.of(home, Plan.OUTSIDE));
        for (int place : arrivals) {
            if (part.neverTravels() || !places().contains(place) || (price == null && place != Plan.SHARED)) {
                return Optional.empty();
            }
        }
        BigDecimal travelling = batches(part).multiply(BigDecimal.valueOf(arrivals.size()));
        return Optional.of(new Upkeep(price == null ? cost : cost.add(price.multiply(travelling)), travelling));
    }

    int mostCopies(Kind kind, Resource resource, int place) {
        if (kind == Kind.MACHINE && resource.shared() != (place == Plan.SHARED)) {
            return 0;
        }
        return resource.shared() ? Math.max(resource.owned(), resource.maxPerCell()) : resource.maxPerCell();
    }

    /** The price of the duplicates among so many copies of each resource; empty when there are too few or too many. */
    Optional<BigDecimal> duplicates(Kind kind, List<Integer> placed) {
        BigDecimal cost = BigDecimal.ZERO;
        for (int j = 0; j < placed.size(); j++) {
            Resource resource = plant.resources(kind).get(j);
            int added = placed.get(j) - resource.owned();
            if (added < 0 || added > resource.maxDuplicates()) {
                return Optional.empty();
            }
            cost = cost.add(resource.cost().multiply(BigDecimal.valueOf(added)));
        }
        return Optional.of(cost);
    }

    /** Empty when it is over the budget. */
    Optional<BigDecimal> total(BigDecimal once, BigDecimal eachPeriod) {
        BigDecimal budget = plant.settings().budget();
        return budget != null && once.compareTo(budget) > 0
                ? Optional.empty()
                : Optional.of(once.add(plant.settings().horizon().multiply(eachPeriod)));
    }

    /** Whether a place that holds these names, one for each copy, keeps the size limits and the user's rules. */
    boolean mayHold(Kind kind, int place, List<String> names) {
        return (place == Plan.SHARED || plant.settings().size(kind).allows(names.size()))
                && plant.rules().stream().filter(rule -> rule.kind() == kind).allMatch(rule -> {
                    if (rule instanceof Rule.Pin pin) {
                        return pin.cell() != place || names.contains(pin.name()) == pin.inside();
                    }
                    Rule.Pair pair = (Rule.Pair) rule;
                    int present = (names.contains(pair.name()) ? 1 : 0) + (names.contains(pair.other()) ? 1 : 0);
                    return present != (pair.together() ? 1 : 2);
                });
    }

    /** The seconds on each RE for which these operations need a resource of a kind, even if they are zero. */
    Map<String, BigDecimal> work(Kind kind, List<Operation> operations) {
        Map<String, BigDecimal> work = new HashMap<>();
        for (Operation each : operations) {
            BigDecimal share = kind == Kind.MACHINE
                    ? BigDecimal.ONE
                    : plant.element(each.re).attendance();
            if (share.signum() > 0 || each.part.setups().containsKey(each.re)) {
                work.merge(each.re, work(each.part, each.re, share), BigDecimal::add);
            }
        }
        return work;
    }

    boolean carries(List<Copy> present, Map<String, BigDecimal> work) {
        List<String> needed = List.copyOf(work.keySet());
        boolean paper = plant.settings().capacityRule() == CapacityRule.PAPER;
        for (int bits = 1; bits < 1 << needed.size(); bits++) {
            int set = bits;
            List<String> res = IntStream.range(0, needed.size())
                    .filter(r -> (set >> r & 1) == 1)
                    .mapToObj(needed::get)
                    .toList();
            List<Copy> offering = present.stream()
                    .filter(copy -> !Collections.disjoint(copy.res, res))
                    .toList();
            if (offering.isEmpty() || ((!paper || res.size() == 1) && !fits(work, res, offering))) {
                return false;
            }
        }
        return fits(work, needed, present);
    }

    private boolean fits(Map<String, BigDecimal> work, List<String> res, List<Copy> copies) {
        BigDecimal spare = BigDecimal.ZERO;
        for (Copy copy : copies) {
            if (copy.resource.capacity() == null) {
                return true;
            }
            spare = spare.add(copy.resource
                    .capacity()
                    .multiply(copy.resource.availability())
                    .multiply(plant.settings().maxUtilisation()));
        }
        return res.stream().map(work::get).reduce(spare, BigDecimal::subtract).signum() >= 0;
    }

    private static BigDecimal work(Part part, String re, BigDecimal shareOfRun) {
        return part.demand()
                .multiply(part.times().get(re))
                .multiply(shareOfRun)
                .add(batches(part).multiply(part.setups().getOrDefault(re, BigDecimal.ZERO)));
    }

    private static BigDecimal batches(Part part) {
        return part.demand().divide(part.batchSize(), 0, RoundingMode.UP);
    }
}
