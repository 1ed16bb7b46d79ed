package cellplanner.plan;

import cellplanner.plant.Item;
import cellplanner.plant.Kind;
import cellplanner.plant.Plant;
import cellplanner.plant.Resource;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The ways to give a place what it lacks: a copy that another place can spare, a purchase, a hire or training. */
final class Equipping {
    /** Of each sort of way, only the most promising are tried. */
    private static final int MOST_OF_A_SORT = 4;

    /** A copy that could come, from another place or from {@link Move#NOWHERE}. */
    private record Newcomer(Item item, int from) {}

    private final Draft draft;
    private final Origin origin;
    private final Plant plant;
    private final Plan plan;
    private final Breach breach;
    private final Allowed allowed;
    private final int place;
    private final Set<String> wanted;
    private final List<String> lessons;

    private Equipping(Draft draft, Breach breach, Allowed allowed) {
        this.draft = draft;
        this.breach = breach;
        this.allowed = allowed;
        origin = draft.origin();
        plant = origin.plant();
        plan = draft.plan();
        place = breach.place();
        wanted = Set.copyOf(breach.names());
        lessons = lessons();
    }

    /** Drafts that each take one way, and that have not been checked. Each sort ends at the first that is too dear. */
    static List<Draft> ways(Draft draft, Breach breach, Allowed allowed, Predicate<Draft> cheapEnough) {
        Equipping equipping = new Equipping(draft, breach, allowed);
        List<Draft> ways = new ArrayList<>();
        for (Stream<Draft> sort : List.of(equipping.ableNewcomers(), equipping.pupils(), equipping.taughtNewcomers())) {
            ways.addAll(sort.takeWhile(cheapEnough)
                    .filter(Draft::withinBudget)
                    .limit(MOST_OF_A_SORT)
                    .toList());
        }
        return ways;
    }

    private Stream<Draft> ableNewcomers() {
        return newcomers(resource -> !breach.isAboutWork() || helps(resource.res()))
                .map(this::bring);
    }

    /** The workers who are here already, the least busy first. */
    private Stream<Draft> pupils() {
        if (lessons.isEmpty()) {
            return Stream.empty();
        }
        return plan.cell(place).workers().stream()
                .distinct()
                .map(name -> new Item(Kind.WORKER, name))
                .sorted(Comparator.comparingDouble(item -> origin.utilisation(item, place)))
                .flatMap(item -> IntStream.range(0, plan.cell(place).copies(item))
                        .boxed()
                        .flatMap(copy -> teach(draft, item, copy).stream()));
    }

    private Stream<Draft> taughtNewcomers() {
        if (lessons.isEmpty()) {
            return Stream.empty();
        }
        return newcomers(resource -> !helps(resource.res()) && resource.maxNewSkills() > 0)
                .flatMap(
                        each -> teach(bring(each), each.item(), plan.cell(place).copies(each.item())).stream());
    }

    /** Those that another place can spare, then those to buy or hire, the cheapest first. */
    private Stream<Newcomer> newcomers(Predicate<Resource> useful) {
        Kind kind = breach.kind();
        Cell cell = plan.cell(place);
        if (place != Plan.SHARED
                && cell.names(kind).size() >= plant.settings().size(kind).max()) {
            return Stream.empty();
        }
        List<Item> welcome = plant.resources(kind).stream()
                .filter(useful)
                .filter(resource -> kind == Kind.WORKER || resource.shared() == (place == Plan.SHARED))
                .filter(resource -> cell.copies(new Item(kind, resource.name())) < resource.mostInOnePlace())
                .sorted(Comparator.comparing(Resource::cost))
                .map(resource -> new Item(kind, resource.name()))
                .toList();
        Set<Item> candidates = new HashSet<>(welcome);
        Stream<Newcomer> spare = draft.places().stream()
                .filter(from -> from != place)
                .flatMap(from ->
                        plan.cell(from).names(kind).stream().map(name -> new Newcomer(new Item(kind, name), from)))
                .filter(each -> candidates.contains(each.item()) && origin.spares(draft, each.item(), each.from()))
                .distinct();
        Stream<Newcomer> added = welcome.stream()
                .filter(allowed.adding())
                .filter(item -> draft.duplicates(item) < origin.resource(item).maxDuplicates())
                .map(item -> new Newcomer(item, Move.NOWHERE));
        return Stream.concat(spare.limit(MOST_OF_A_SORT / 2), added);
    }

    private Draft bring(Newcomer newcomer) {
        Item item = newcomer.item();
        int from = newcomer.from();
        return from == Move.NOWHERE
                ? draft.copy().step(() -> BillWords.acquire(plant, plan, item, place), next -> next.add(item, place))
                : draft.copy()
                        .step(
                                () -> "Move " + item.name() + " from " + plan.mention(from) + " to "
                                        + plan.mention(place),
                                next -> next.move(item, from, place));
    }

    /**
     * Someone who offers one of the REs already is as short of time as the rest, so teaching them is no help. A lesson
     * that was taken out of the plan is not given again.
     */
    private Optional<Draft> teach(Draft before, Item worker, int copy) {
        Plan now = before.plan();
        Resource resource = origin.resource(worker);
        List<String> learned =
                now.learned(worker, place, copy).stream().map(Training::re).toList();
        if (learned.size() >= resource.maxNewSkills() || helps(resource.res()) || helps(learned)) {
            return Optional.empty();
        }
        Training training = new Training(worker.name(), place, copy, lessons.get(0));
        return origin.plan().training().contains(training)
                ? Optional.empty()
                : Optional.of(before.copy().step(() -> BillWords.teach(now, training), next -> next.teach(training)));
    }

    /** The REs that are short and can be learned. First come those with work enough to end the shortage, cheapest first. */
    private List<String> lessons() {
        if (breach.kind() != Kind.WORKER || !breach.isAboutWork()) {
            return List.of();
        }
        Workload workload = draft.workload(place);
        return breach.names().stream()
                .filter(re -> plant.element(re).trainingCost() != null
                        && allowed.teaching().test(re))
                .sorted(Comparator.comparing(
                                (String re) -> workload.of(Kind.WORKER, re).min(breach.shortfall()),
                                Comparator.reverseOrder())
                        .thenComparing(
                                re -> Objects.requireNonNull(plant.element(re).trainingCost())))
                .toList();
    }

    private boolean helps(Collection<String> res) {
        return res.stream().anyMatch(wanted::contains);
    }
}
