package cellplanner.study;

import cellplanner.plan.Plan;
import cellplanner.plant.Item;
import cellplanner.plant.Kind;
import cellplanner.plant.Plant;
import cellplanner.plant.Resource;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Looks for the smallest changes that give an impossible plant a plan. Only what has given one is returned. */
final class FixFinder {
    private static final int MOST_FIXES = 4;
    private static final int MOST_TO_TRAIN = 3;
    private static final InputChange NOTHING = new InputChange("", plant -> plant);

    private record Tried(InputChange change, Plan plan) {}

    private final Plant plant;
    private final TrialSearches trials;

    private FixFinder(Plant plant, TrialSearches trials) {
        this.plant = plant;
        this.trials = trials;
    }

    static List<Fix> of(Plant plant, List<Limit> suspects, TrialSearches trials) {
        FixFinder finder = new FixFinder(plant, trials);
        List<InputChange> offers = finder.offers();
        List<Tried> found = new ArrayList<>();
        if (offers.isEmpty()) {
            suspects.stream()
                    .flatMap(limit -> finder.smallestStep(plant, limit).stream())
                    .limit(MOST_FIXES)
                    .forEach(found::add);
            finder.otherCellCounts()
                    .flatMap(change -> finder.attempt(plant, change).stream())
                    .findFirst()
                    .ifPresent(found::add);
        } else {
            offers.forEach(change -> finder.attempt(plant, change).ifPresent(found::add));
        }
        if (found.isEmpty()) {
            finder.several(offers.isEmpty() ? NOTHING : offers.get(0)).ifPresent(found::add);
        }
        return found.stream()
                .map(tried -> trials.fix(plant, tried.change(), tried.plan()))
                .toList();
    }

    /** Ways to have every RE offered, by giving the missing ones to the resources that do most for the same parts. */
    private List<InputChange> offers() {
        List<InputChange> offers = new ArrayList<>();
        Essentials essentials = new Essentials(plant);
        for (int choice = 0; choice < MOST_TO_TRAIN; choice++) {
            List<InputChange> each = new ArrayList<>();
            for (Kind kind : plant.resourceKinds()) {
                List<String> missing = essentials.unoffered(kind);
                if (!missing.isEmpty()) {
                    plant.resources(kind).stream()
                            .sorted(Comparator.comparingLong(resource -> -closeness(resource, missing)))
                            .skip(choice)
                            .findFirst()
                            .ifPresent(
                                    resource -> each.add(InputChange.offer(new Item(kind, resource.name()), missing)));
                }
            }
            each.stream().reduce(InputChange::and).ifPresent(offers::add);
        }
        return offers;
    }

    private long closeness(Resource resource, List<String> res) {
        return plant.parts().stream()
                .filter(part -> res.stream().anyMatch(part.times()::containsKey))
                .flatMap(part -> part.times().keySet().stream())
                .filter(resource.res()::contains)
                .count();
    }

    private Stream<InputChange> otherCellCounts() {
        int fewest = InputChange.fewestCells(plant);
        int now = plant.cells();
        // One cell is no cell plan at all.
        return IntStream.of(now + 1, now - 1, now + 2, now - 2)
                .filter(cells -> cells >= Math.max(2, fewest))
                .mapToObj(InputChange::cells);
    }

    /** Where no single change will do: the fewest limits that must give way, each by as little as it can. */
    private Optional<Tried> several(InputChange first) {
        Plant base = first.apply(plant);
        List<Limit> all = new PlantLimits(base).all();
        if (trials.plan(Limit.lifted(base, all)) == null) {
            return Optional.empty();
        }
        List<Limit> giving = TrialSearches.shrink(all, fewer -> trials.plan(Limit.lifted(base, fewer)) != null);
        Optional<Tried> sofar = Optional.empty();
        InputChange total = first;
        for (int n = 0; n < giving.size(); n++) {
            Optional<Tried> step =
                    smallestStep(Limit.lifted(total.apply(plant), giving.subList(n + 1, giving.size())), giving.get(n));
            if (step.isEmpty()) {
                return Optional.empty();
            }
            total = total.equals(NOTHING)
                    ? step.get().change()
                    : total.and(step.get().change());
            sofar = Optional.of(new Tried(total, step.get().plan()));
        }
        return sofar;
    }

    private Optional<Tried> smallestStep(Plant base, Limit limit) {
        List<InputChange> steps = limit.steps().get();
        if (steps.isEmpty()) {
            return Optional.empty();
        }
        Optional<Tried> first = attempt(base, steps.get(0));
        if (first.isPresent() || steps.size() == 1) {
            return first;
        }
        int tooSmall = 0;
        int enough = steps.size() - 1;
        Optional<Tried> best = attempt(base, steps.get(enough));
        while (best.isPresent() && enough - tooSmall > 1) {
            int middle = (tooSmall + enough) / 2;
            Optional<Tried> tried = attempt(base, steps.get(middle));
            if (tried.isPresent()) {
                best = tried;
                enough = middle;
            } else {
                tooSmall = middle;
            }
        }
        return best;
    }

    private Optional<Tried> attempt(Plant base, InputChange change) {
        return Optional.ofNullable(trials.plan(change.apply(base))).map(plan -> new Tried(change, plan));
    }
}
