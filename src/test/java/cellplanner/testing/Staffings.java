package cellplanner.testing;

import cellplanner.plan.Training;
import cellplanner.plant.Kind;
import cellplanner.plant.Plant;
import cellplanner.plant.Resource;
import cellplanner.testing.Rulebook.Copy;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Every way in which the machines, or the workers, of a tiny plant can carry given work in each place. */
final class Staffings {
    /**
     * The resources of one or more places, with the cheapest training that they need.
     *
     * @param copies of each resource, in all those places together
     * @param names for each place, one for each copy
     */
    record Staffing(List<Integer> copies, List<List<String>> names, List<Training> training, BigDecimal trainingCost) {
        Staffing and(Staffing next) {
            return new Staffing(
                    IntStream.range(0, copies.size())
                            .mapToObj(j -> copies.get(j) + next.copies.get(j))
                            .toList(),
                    joined(names, next.names),
                    joined(training, next.training),
                    trainingCost.add(next.trainingCost));
        }
    }

    /** A staffing of the whole plant, and the price of its duplicates. */
    record Priced(Staffing staffing, BigDecimal duplicates) {}

    private final Rulebook book;
    private final Plant plant;
    private final Kind kind;
    private final List<Resource> resources;
    private final Map<List<Object>, List<Staffing>> ofPlace = new HashMap<>();
    private final Map<List<Map<String, BigDecimal>>, List<Priced>> ofPlant = new HashMap<>();

    Staffings(Rulebook book, Kind kind) {
        this.book = book;
        this.kind = kind;
        plant = book.plant();
        resources = plant.resources(kind);
    }

    /** @param work the seconds on each RE, for each of the rulebook's places */
    List<Priced> carrying(List<Map<String, BigDecimal>> work) {
        return ofPlant.computeIfAbsent(work, this::combine);
    }

    private List<Priced> combine(List<Map<String, BigDecimal>> work) {
        List<List<Staffing>> choices = new ArrayList<>();
        for (int index = 0; index < work.size(); index++) {
            int place = book.places().get(index);
            Map<String, BigDecimal> here = work.get(index);
            choices.add(ofPlace.computeIfAbsent(List.of(place, here), unused -> inPlace(place, here)));
        }
        if (choices.contains(List.of())) {
            return List.of();
        }
        List<Staffing> sofar = choices.get(0);
        for (List<Staffing> next : choices.subList(1, choices.size())) {
            // Only the copies in all and the price of the training matter to the places that follow.
            Map<List<Integer>, Staffing> cheapest = new LinkedHashMap<>();
            sofar.forEach(before -> next.stream()
                    .map(before::and)
                    .forEach(both -> cheapest.merge(
                            both.copies, both, (a, b) -> b.trainingCost.compareTo(a.trainingCost) < 0 ? b : a)));
            sofar = List.copyOf(cheapest.values());
        }
        return sofar.stream()
                .flatMap(each -> book.duplicates(kind, each.copies).map(cost -> new Priced(each, cost)).stream())
                .toList();
    }

    private List<Staffing> inPlace(int place, Map<String, BigDecimal> work) {
        List<Staffing> valid = new ArrayList<>();
        for (List<Integer> copies : product(resources.stream()
                .map(resource -> IntStream.rangeClosed(0, book.mostCopies(kind, resource, place))
                        .boxed()
                        .toList())
                .toList())) {
            List<Resource> present = new ArrayList<>();
            IntStream.range(0, copies.size())
                    .forEach(j -> present.addAll(Collections.nCopies(copies.get(j), resources.get(j))));
            List<String> names = present.stream().map(Resource::name).toList();
            if (book.mayHold(kind, place, names)) {
                cheapestTraining(place, present, work)
                        .ifPresent(lessons -> valid.add(new Staffing(copies, List.of(names), lessons, cost(lessons))));
            }
        }
        return valid;
    }

    private Optional<List<Training>> cheapestTraining(int place, List<Resource> present, Map<String, BigDecimal> work) {
        List<List<List<Training>>> courses = IntStream.range(0, present.size())
                .mapToObj(n -> courses(present.get(n), place, n - present.indexOf(present.get(n)), work.keySet()))
                .toList();
        return product(courses).stream()
                .filter(taken -> book.carries(trained(present, taken), work))
                .map(taken -> taken.stream().flatMap(List::stream).toList())
                .min(Comparator.comparing(this::cost));
    }

    /** Each set of the needed REs that one copy may learn. */
    private List<List<Training>> courses(Resource resource, int place, int copy, Set<String> needed) {
        List<List<Training>> courses = new ArrayList<>(List.of(List.of()));
        for (String re : needed) {
            if (kind == Kind.WORKER
                    && plant.element(re).trainingCost() != null
                    && !resource.res().contains(re)) {
                List.copyOf(courses).stream()
                        .filter(course -> course.size() < resource.maxNewSkills())
                        .forEach(course ->
                                courses.add(joined(course, List.of(new Training(resource.name(), place, copy, re)))));
            }
        }
        return courses;
    }

    private static List<Copy> trained(List<Resource> present, List<List<Training>> taken) {
        List<Copy> copies = new ArrayList<>();
        for (int n = 0; n < present.size(); n++) {
            Set<String> res = new HashSet<>(present.get(n).res());
            taken.get(n).forEach(lesson -> res.add(lesson.re()));
            copies.add(new Copy(present.get(n), res));
        }
        return copies;
    }

    private BigDecimal cost(List<Training> lessons) {
        return lessons.stream()
                .map(lesson -> plant.element(lesson.re()).trainingCost())
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** Every list that takes one value from each of the given lists. */
    static <T> List<List<T>> product(List<List<T>> choices) {
        List<List<T>> lists = List.of(List.of());
        for (List<T> choice : choices) {
            lists = lists.stream()
                    .flatMap(list -> choice.stream().map(value -> joined(list, List.of(value))))
                    .toList();
        }
        return lists;
    }

    private static <T> List<T> joined(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
