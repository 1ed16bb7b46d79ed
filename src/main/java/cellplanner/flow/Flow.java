package cellplanner.flow;

import cellplanner.plan.Judgement;
import cellplanner.plant.Item;
import cellplanner.plant.Kind;
import cellplanner.plant.Part;
import cellplanner.plant.Plant;
import cellplanner.plant.Resource;
import cellplanner.plant.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Every flow figure of one plan. Without steps, nothing flows and each line is in the plant's order of machines. */
public final class Flow {
    /** What to add to a plant that is not {@link #known}. */
    public static final String NO_STEPS = "The order of each part's steps is not known. To see flow, list the parts'"
            + " operations on a Routings sheet, with a Step column that numbers them.";
    /** What to add to a plant that has no {@link #today}. */
    public static final String NO_DEPARTMENTS =
            "To compare with today, add a Department column to Machines, and name where each machine stands.";

    private static final int NAMES_SHOWN = 4;

    private final Judgement judgement;
    private final Plant plant;
    private final Traffic planned;
    private final @Nullable Traffic today;
    private final MadeAtHome madeAtHome;
    private final Map<Integer, Line> lines = new LinkedHashMap<>();

    private Flow(Judgement judgement) {
        this.judgement = judgement;
        plant = judgement.plant();
        planned = Traffic.planned(judgement);
        today = Traffic.isKnown(plant) ? Traffic.today(plant) : null;
        madeAtHome = MadeAtHome.of(plant, judgement.plan());
        judgement.places().forEach(place -> lines.put(place, Line.of(judgement, place, planned)));
    }

    /** A long line takes a noticeable moment, so keep this off the window's thread. */
    public static Flow of(Judgement judgement) {
        return new Flow(judgement);
    }

    public Judgement judgement() {
        return judgement;
    }

    /** Whether any part has steps. If none has, only {@link #madeAtHome} is worth showing. */
    public boolean known() {
        return Traffic.isKnown(plant);
    }

    public Traffic planned() {
        return planned;
    }

    /** Null without steps or without departments. */
    public @Nullable Traffic today() {
        return today;
    }

    public MadeAtHome madeAtHome() {
        return madeAtHome;
    }

    /** Of one of {@link Judgement#places}. */
    public Line line(int place) {
        return Objects.requireNonNull(lines.get(place));
    }

    public boolean inMetres() {
        return plant.machines().stream().anyMatch(machine -> machine.length() != null);
    }

    /** "Lathe", "Lathe (new)" or "2 × Lathe (1 new)", for the copies of a machine or a worker in a place. */
    public String label(int place, Item resource) {
        int copies = judgement.plan().cell(place).copies(resource);
        long added = judgement.duplicates().stream()
                .filter(each -> each.cell() == place && each.resource().equals(resource))
                .count();
        return (copies > 1 ? copies + " × " : "")
                + resource.name()
                + (added == 0 ? "" : added == copies ? " (new)" : " (" + added + " new)");
    }

    /** Metres, or places along the line when no machine has a length. */
    public String distanceUnit() {
        return inMetres() ? "m" : "places";
    }

    /** "Travel 1,100 m, of which 240 m is backtracking". */
    public String describe(Line line) {
        if (line.travel() == 0) {
            return "No batch moves along this line";
        }
        return "Travel " + distance(line.travel())
                + (line.backtracking() == 0
                        ? ", with no backtracking"
                        : ", with " + distance(line.backtracking()) + " of backtracking")
                + (line.proved() ? "" : " (the best order found)");
    }

    /** Whole sentences on what the figures assume or leave out, where the inputs have gaps. */
    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        if (!known()) {
            return notes;
        }
        List<String> unordered =
                plant.parts().stream().filter(Flow::lacksSteps).map(Part::name).toList();
        if (!unordered.isEmpty()) {
            notes.add("Flow and hand-offs leave out operations with no Step, in " + some(Kind.PART, unordered) + ".");
        }
        List<String> unmeasured = machines(machine -> machine.length() == null);
        if (inMetres() && !unmeasured.isEmpty()) {
            notes.add("A Length of 1 m is assumed for " + some(Kind.MACHINE, unmeasured) + ".");
        }
        List<String> homeless =
                machines(machine -> machine.owned() > 0 && machine.department().isEmpty());
        if (today != null && !homeless.isEmpty()) {
            notes.add("Today's hand-offs take machines with no Department as one more department, with "
                    + some(Kind.MACHINE, homeless) + ".");
        }
        return notes;
    }

    private String distance(double amount) {
        String number = Figures.text(amount);
        return number + " " + (number.equals("1") && !inMetres() ? "place" : distanceUnit());
    }

    private List<String> machines(Predicate<Resource> test) {
        return plant.machines().stream().filter(test).map(Resource::name).toList();
    }

    private static boolean lacksSteps(Part part) {
        List<String> route = part.route();
        return part.times().size() > 1
                && (route == null || !route.containsAll(part.times().keySet()));
    }

    private static String some(Kind kind, List<String> names) {
        return kind.count(names.size()) + ": " + Words.list(names, NAMES_SHOWN);
    }
}
