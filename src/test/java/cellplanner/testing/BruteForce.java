package cellplanner.testing;

import cellplanner.plan.Away;
import cellplanner.plan.Cell;
import cellplanner.plan.Plan;
import cellplanner.plant.Kind;
import cellplanner.plant.Part;
import cellplanner.plant.Plant;
import cellplanner.testing.Rulebook.Operation;
import cellplanner.testing.Rulebook.Upkeep;
import cellplanner.testing.Staffings.Priced;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Tries every plan of a tiny plant, by the {@link Rulebook} and without the judge. */
public final class BruteForce {
    /** One way to get a part. Its home is {@link Plan#OUTSIDE} when it is bought in. */
    private record Way(Part part, int home, Map<String, Integer> placeOf, Upkeep upkeep) {}

    private final Plant plant;
    private final Rulebook book;
    private final List<Integer> places;
    private final List<List<Way>> ways;
    private final Map<Kind, Staffings> staffings = new HashMap<>();
    private Verdict best;

    private BruteForce(Plant plant) {
        this.plant = plant;
        book = new Rulebook(plant);
        places = book.places();
        ways = plant.parts().stream().map(this::ways).toList();
        plant.resourceKinds().forEach(kind -> staffings.put(kind, new Staffings(book, kind)));
    }

    /** The lowest cost, or empty when there is no valid plan. */
    public static Optional<BigDecimal> optimum(Plant plant) {
        return best(plant).map(Verdict::cost);
    }

    /** Of the cheapest plans, one in which the fewest batches travel; empty when there is no valid plan. */
    public static Optional<Verdict> best(Plant plant) {
        BruteForce search = new BruteForce(plant);
        List<Integer> homes =
                new ArrayList<>(IntStream.range(0, plant.cells()).boxed().toList());
        homes.add(Plan.OUTSIDE);
        Staffings.product(search.ways.stream()
                        .map(ways -> homes.stream()
                                .map(home -> ways.stream()
                                        .filter(way -> way.home == home)
                                        .toList())
                                .filter(atHome -> !atHome.isEmpty())
                                .toList())
                        .toList())
                .stream()
                .filter(search::homesAllowed)
                .forEach(open -> search.extend(open, new ArrayList<>(), Upkeep.NONE));
        return Optional.ofNullable(search.best);
    }

    private List<Way> ways(Part part) {
        List<Way> all = new ArrayList<>();
        List<String> res = List.copyOf(part.times().keySet());
        List<Integer> anywhere = new ArrayList<>(places);
        anywhere.add(Plan.OUTSIDE);
        for (List<Integer> chosen : Staffings.product(Collections.nCopies(res.size(), anywhere))) {
            Map<String, Integer> placeOf = new LinkedHashMap<>();
            IntStream.range(0, res.size()).forEach(r -> placeOf.put(res.get(r), chosen.get(r)));
            IntStream.range(0, plant.cells())
                    .forEach(home -> book.made(part, home, placeOf)
                            .ifPresent(upkeep -> all.add(new Way(part, home, placeOf, upkeep))));
        }
        book.boughtIn(part).ifPresent(upkeep -> all.add(new Way(part, Plan.OUTSIDE, Map.of(), upkeep)));
        all.sort(Comparator.comparing(way -> way.upkeep.cost()));
        return all;
    }

    /** @param open for each part, its ways from one home */
    private boolean homesAllowed(List<List<Way>> open) {
        List<Way> any = open.stream().map(ways -> ways.get(0)).toList();
        return IntStream.range(0, plant.cells()).allMatch(k -> book.mayHold(Kind.PART, k, partsIn(any, k)));
    }

    private void extend(List<List<Way>> open, List<Way> chosen, Upkeep upkeep) {
        // No price is negative, so a plan costs at least what its first parts do.
        BigDecimal least = upkeep.cost().multiply(plant.settings().horizon());
        if (best != null && !new Verdict(null, least, upkeep.travelling()).beats(best)) {
            return;
        }
        if (chosen.size() == open.size()) {
            staff(chosen, upkeep);
            return;
        }
        for (Way way : open.get(chosen.size())) {
            chosen.add(way);
            extend(open, chosen, upkeep.plus(way.upkeep));
            chosen.remove(chosen.size() - 1);
        }
    }

    private void staff(List<Way> chosen, Upkeep upkeep) {
        Priced machines = carrying(Kind.MACHINE, chosen).stream()
                .min(Comparator.comparing(Priced::duplicates))
                .orElse(null);
        if (machines == null) {
            return;
        }
        for (Priced workers : carrying(Kind.WORKER, chosen)) {
            book.total(
                            machines.duplicates().add(workers.staffing().trainingCost()),
                            workers.duplicates().add(upkeep.cost()))
                    .filter(cost -> best == null || new Verdict(null, cost, upkeep.travelling()).beats(best))
                    .ifPresent(cost -> best = new Verdict(plan(chosen, machines, workers), cost, upkeep.travelling()));
        }
    }

    private List<Priced> carrying(Kind kind, List<Way> chosen) {
        if (!staffings.containsKey(kind)) {
            List<List<String>> nobody = Collections.nCopies(places.size(), List.of());
            return List.of(
                    new Priced(new Staffings.Staffing(List.of(), nobody, List.of(), BigDecimal.ZERO), BigDecimal.ZERO));
        }
        List<Map<String, BigDecimal>> work = new ArrayList<>();
        for (int place : places) {
            List<Operation> here = new ArrayList<>();
            chosen.forEach(way -> way.placeOf.forEach((re, where) -> {
                if (where == place) {
                    here.add(new Operation(way.part, re));
                }
            }));
            work.add(book.work(kind, here));
        }
        return staffings.get(kind).carrying(work);
    }

    private Plan plan(List<Way> chosen, Priced machines, Priced workers) {
        Plan plan = new Plan(Collections.nCopies(plant.cells(), Cell.EMPTY));
        for (int index = 0; index < places.size(); index++) {
            plan = plan.withCell(
                    places.get(index),
                    new Cell(
                            partsIn(chosen, places.get(index)),
                            machines.staffing().names().get(index),
                            workers.staffing().names().get(index)));
        }
        List<Away> away = new ArrayList<>();
        chosen.forEach(way -> way.placeOf.forEach((re, place) -> {
            if (place != way.home) {
                away.add(new Away(way.part.name(), re, place));
            }
        }));
        return new Plan(
                plan.cells(),
                plan.shared(),
                partsIn(chosen, Plan.OUTSIDE),
                away,
                workers.staffing().training());
    }

    private static List<String> partsIn(List<Way> chosen, int home) {
        return chosen.stream()
                .filter(way -> way.home == home)
                .map(way -> way.part.name())
                .toList();
    }
}
