package cellplanner.plan;

import cellplanner.plan.Workload.Operation;
import cellplanner.plant.Kind;
import cellplanner.plant.Part;
import cellplanner.plant.Plant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** The ways to relieve a place of work that it cannot do: trips, the shared area, a supplier, or buying parts in. */
final class Sending {
    /** Stands for a place where a part is bought in, as {@link Plan#OUTSIDE} stands for one operation at a supplier. */
    private static final int BOUGHT_IN = Integer.MIN_VALUE;

    /** So many places that would need help with the work are tried. */
    private static final int MOST_UNREADY = 2;

    /** Lets work that is exactly enough count as enough, though a sum of doubles falls a little short. */
    private static final double SLACK = 1e-9;

    /** The price only ranks the choices; a draft counts the cost exactly. */
    private record Choice(int place, double price) {}

    /**
     * An operation that could leave.
     *
     * @param choices cheapest first; one is removed when its place has no room
     */
    private record Leaver(Operation operation, double work, List<Choice> choices) {
        Choice best() {
            return choices.get(0);
        }
    }

    private final Draft start;
    private final Plant plant;
    private final Breach breach;
    private final Allowed allowed;
    private final List<Operation> operations;
    private final Map<Kind, Map<Integer, Set<String>>> offered = new EnumMap<>(Kind.class);

    private Sending(Draft start, Breach breach, Allowed allowed) {
        this.start = start;
        this.breach = breach;
        this.allowed = allowed;
        plant = start.origin().plant();
        operations = start.workload(breach.place()).needing(breach.kind(), breach.names());
    }

    /**
     * First the cheapest way that fits the other places as they are. Then ways that send the work to one place with a
     * machine for it, which may need help to do it.
     */
    static List<Draft> ways(Draft draft, Breach breach, Allowed allowed) {
        if (!breach.isAboutWork() || !draft.origin().hasAlternatives()) {
            return List.of();
        }
        Sending sending = new Sending(draft, breach, allowed);
        List<Draft> ways = new ArrayList<>();
        sending.whereItFits().ifPresent(ways::add);
        draft.places().stream()
                .sorted()
                .filter(place -> place != breach.place())
                .filter(place -> breach.names().stream().anyMatch(re -> sending.offers(Kind.MACHINE, place, re)))
                .flatMap(place -> sending.allTo(place).stream())
                .limit(MOST_UNREADY)
                .forEach(ways::add);
        return ways;
    }

    private Optional<Draft> whereItFits() {
        List<Leaver> leavers = leavers(this::readyChoices);
        Draft draft = start;
        while (true) {
            Optional<List<Leaver>> needed = enough(draft, leavers);
            if (needed.isEmpty() || needed.get().isEmpty()) {
                return needed.isEmpty() ? Optional.empty() : Optional.of(draft);
            }
            int place = needed.get().get(0).best().place();
            List<Leaver> group = needed.get().stream()
                    .filter(each -> each.best().place() == place)
                    .sorted(Comparator.comparingDouble(Leaver::work))
                    .toList();
            draft = place == BOUGHT_IN ? buyIn(draft, group) : fill(draft, place, group, leavers);
        }
    }

    private Optional<Draft> allTo(int place) {
        List<Leaver> leavers = leavers(each -> mayGo(each, place) && offers(Kind.MACHINE, place, each.re())
                ? List.of(choice(each, place))
                : List.of());
        return enough(start, leavers).map(group -> send(start, group, place));
    }

    /** Sends as many of a group as fit, the smallest first. The place is then closed to work like the first that did not. */
    private Draft fill(Draft draft, int place, List<Leaver> group, List<Leaver> leavers) {
        Draft filled = draft;
        int fit = 0;
        int tooMany = group.size() + 1;
        for (int count = group.size(); count > fit; count = (fit + tooMany) / 2) {
            Draft tried = send(draft, group.subList(0, count), place);
            if (place == Plan.OUTSIDE || tried.keeps(place, plant.resourceKinds())) {
                filled = tried;
                fit = count;
            } else {
                tooMany = count;
            }
        }
        if (fit < group.size()) {
            Leaver refused = group.get(fit);
            leavers.stream()
                    .filter(each ->
                            each.operation().re().equals(refused.operation().re()) && each.work() >= refused.work())
                    .forEach(each -> each.choices().removeIf(choice -> choice.place() == place));
        }
        return filled;
    }

    /** A rule or a size limit may keep a part in its cell. */
    private Draft buyIn(Draft draft, List<Leaver> group) {
        Draft bought = draft;
        for (Leaver each : group) {
            Part part = each.operation().part();
            int home = bought.home(part);
            each.choices().remove(0);
            if (home != Plan.OUTSIDE) {
                Draft tried =
                        bought.copy().step(() -> "Buy in " + part.name(), next -> next.rehome(part, Plan.OUTSIDE));
                bought = tried.keeps(home, List.of(Kind.PART)) ? tried : bought;
            }
        }
        return bought;
    }

    private Draft send(Draft draft, List<Leaver> group, int place) {
        List<Operation> sent = group.stream().map(Leaver::operation).toList();
        return draft.copy().step(() -> words(sent, place), next -> next.send(sent, place));
    }

    private String words(List<Operation> sent, int place) {
        List<Away> named = sent.stream()
                .map(each -> new Away(each.part().name(), each.re(), place))
                .toList();
        Plan plan = start.plan();
        return sent.stream().allMatch(each -> start.home(each.part()) == place)
                ? "Keep " + BillWords.parts(named) + " in " + plan.mention(place) + " for " + BillWords.res(named)
                : "Send " + BillWords.parts(named) + " to "
                        + (place == Plan.OUTSIDE ? "a supplier" : plan.mention(place)) + " for " + BillWords.res(named);
    }

    /** Those that must still leave: an empty list when enough has left, and nothing when not enough can. */
    private Optional<List<Leaver>> enough(Draft draft, List<Leaver> leavers) {
        List<Leaver> here = leavers.stream()
                .filter(each -> draft.place(each.operation()) == breach.place())
                .toList();
        List<Leaver> able = new ArrayList<>(here);
        able.removeIf(each -> each.choices().isEmpty());
        if (breach.type() == Violation.Type.CAPABILITY) {
            return able.size() == here.size() ? Optional.of(able) : Optional.empty();
        }
        double shortfall = breach.shortfall()
                .subtract(start.workload(breach.place()).of(breach.kind(), breach.names()))
                .add(draft.workload(breach.place()).of(breach.kind(), breach.names()))
                .doubleValue();
        able.removeIf(each -> each.work() == 0);
        return shortfall > 0 ? covering(able, shortfall) : Optional.of(List.of());
    }

    /** Takes the best value until there is enough, then puts back what a later, larger one has made needless. */
    private static Optional<List<Leaver>> covering(List<Leaver> able, double shortfall) {
        List<Leaver> chosen = new ArrayList<>();
        double left = shortfall * (1 - SLACK);
        while (left > 0) {
            if (able.isEmpty()) {
                return Optional.empty();
            }
            Leaver next = able.remove(bestValue(able, left));
            chosen.add(next);
            left -= next.work();
        }
        for (int n = chosen.size() - 2; n >= 0; n--) {
            if (left + chosen.get(n).work() <= 0) {
                left += chosen.remove(n).work();
            }
        }
        return Optional.of(chosen);
    }

    /** The one that costs least for each second of the shortfall that it ends. */
    private static int bestValue(List<Leaver> able, double shortfall) {
        int best = 0;
        double lowest = Double.POSITIVE_INFINITY;
        for (int n = 0; n < able.size(); n++) {
            double price = able.get(n).best().price() / Math.min(able.get(n).work(), shortfall);
            if (price < lowest) {
                best = n;
                lowest = price;
            }
        }
        return best;
    }

    private List<Leaver> leavers(Function<Operation, List<Choice>> choices) {
        return operations.stream()
                .map(each -> new Leaver(
                        each,
                        plant.work(breach.kind(), each.part(), each.re()).doubleValue(),
                        allowed.moving().test(each) ? new ArrayList<>(choices.apply(each)) : new ArrayList<>()))
                .toList();
    }

    private List<Choice> readyChoices(Operation operation) {
        Part part = operation.part();
        String re = operation.re();
        List<Choice> choices = new ArrayList<>();
        for (int place : start.places()) {
            if (place != breach.place()
                    && mayGo(operation, place)
                    && plant.resourceKinds().stream()
                            .allMatch(kind -> !plant.needs(kind, part, re) || offers(kind, place, re))) {
                choices.add(choice(operation, place));
            }
        }
        if (allowed.going().test(Plan.OUTSIDE) && plant.element(re).outsideRate() != null) {
            choices.add(choice(operation, Plan.OUTSIDE));
        }
        if (allowed.buyingIn() && part.outsidePrice() != null) {
            choices.add(
                    new Choice(BOUGHT_IN, start.priceOfHome(part, Plan.OUTSIDE).doubleValue()));
        }
        choices.sort(Comparator.comparingDouble(Choice::price));
        return choices;
    }

    private Choice choice(Operation operation, int place) {
        return new Choice(place, start.priceOf(operation, place).doubleValue());
    }

    private boolean mayGo(Operation operation, int place) {
        Part part = operation.part();
        return place == start.home(part)
                || (allowed.going().test(place)
                        && (place == Plan.SHARED ? plant.sharedTripCost(part) : plant.tripCost(part)) != null);
    }

    private boolean offers(Kind kind, int place, String re) {
        return offered.computeIfAbsent(kind, unused -> new HashMap<>())
                .computeIfAbsent(place, unused -> start.origin().offered(start, kind, place))
                .contains(re);
    }
}
