package cellplanner.solver.auto.local;

import cellplanner.plan.Plan;
import cellplanner.solver.Search;
import cellplanner.solver.auto.model.Assignment;
import cellplanner.solver.auto.model.Dice;
import cellplanner.solver.auto.model.IndexedPlant;
import java.math.BigDecimal;
import java.util.Objects;
import org.chocosolver.solver.search.restart.ICutoff;
import org.chocosolver.solver.search.restart.LubyCutoff;
import org.jspecify.annotations.Nullable;

/**
 * Local search in rounds that grow to a length that suits the plant, so that there is a plan at once and any time limit is used well. A round
 * starts afresh or reheats the best plan of all threads. When there is a starting plan, homing rounds follow each
 * improvement and undo the moves that it did not need.
 */
public final class Annealer {
    /** A set of places is the bits of one word, and one of them stands for outside. */
    public static final int MOST_PLACES = Long.SIZE - 1;

    private static final Round.Heat FRESH = new Round.Heat(0.2, 0.025);
    private static final Round.Heat REHEATED = new Round.Heat(0.1, 0.025);
    private static final Round.Heat HOMING = new Round.Heat(0.03, 0.006);

    private static final double FIRST_STEPS = 20_000;
    private static final double FIRST_STEPS_PER_LOT = 30;
    private static final double GROWTH = 2.5;

    /** Steps for each squared variable, beyond which more rounds do better than longer ones. */
    private static final double RIPE = 1.2;

    /** Penalties start this many times higher in the search for a first plan. */
    private static final double URGENCY = 6;

    // Penalties rise faster while there is no plan, and from this point of a round on, so that it ends on a valid one.
    private static final double HASTE = 3;
    private static final double LAST_STRETCH = 0.92;

    private static final int HOMINGS = 3;

    /** The share of the time left that is kept for homing at the end. */
    private static final double HOMING_TIME = 0.05;

    private final Search search;
    private final IndexedPlant problem;
    private final @Nullable Assignment home;
    private final @Nullable Assignment hint;
    private final Dice dice;
    private final boolean endsReheating;
    private final double shortest;
    private final double ripe;

    /** Multiples of the ripe length: mostly 1, and now and then a longer one. */
    private final ICutoff multiples = new LubyCutoff(1);

    private @Nullable Round round;
    private boolean homing;
    private boolean settling;
    private @Nullable BigDecimal homedAt;
    private int homingsDue = 1;
    private double length;
    private long steps;
    private double started;
    private double deadline;
    private double nextReport;

    /** Annealers of odd and even number use their last long round differently: one starts afresh, one reheats. */
    public Annealer(
            Search search, IndexedPlant problem, @Nullable Assignment home, @Nullable Assignment hint, int number) {
        this.search = search;
        this.problem = problem;
        this.home = home;
        this.hint = hint;
        dice = new Dice(search.options().seed() * 1000 + number);
        endsReheating = number % 2 == 0;
        shortest = FIRST_STEPS + FIRST_STEPS_PER_LOT * problem.lots.length;
        length = shortest / GROWTH;
        ripe = Math.max(shortest, RIPE * Math.pow((double) problem.choices(), 2));
    }

    /** Works for a millisecond or so. */
    public void advance() {
        if (round == null) {
            round = next();
            steps = 0;
            started = search.seconds();
        }
        Round current = round;
        double now = search.seconds();
        double planned = homing ? shortest : length;
        double progress = Math.max(steps / planned, (now - started) / Math.max(1e-3, deadline - started));
        boolean hurry = search.plan() == null || progress > LAST_STRETCH;
        steps += current.advance(Math.min(1, progress), hurry ? HASTE : 1);
        boolean done = progress >= (current.foundValid() || search.plan() != null ? 1 : 2);
        if (done || (current.foundValid() && (now >= nextReport || beatsBound(current)))) {
            report(current);
        }
        if (done) {
            round = null;
        }
    }

    /** Runs the homing rounds on the best plan, whatever else was under way. */
    public void settle() {
        round = null;
        homedAt = null;
        settling = true;
        do {
            advance();
        } while ((round != null || homingsDue > 0) && !search.stopped());
    }

    /** Hands over what was found since the last report. */
    public void finish() {
        if (round != null) {
            report(round);
        }
    }

    private Round next() {
        BigDecimal cost = search.cost();
        if (cost != null && (homedAt == null || homedAt.compareTo(cost) != 0)) {
            homedAt = cost;
            homingsDue = HOMINGS;
        }
        homing = (home != null || settling) && homingsDue > 0;
        return homing ? homingRound() : freeRound();
    }

    /** The nearest plan may lie beside the best one, or beside the starting one, so these rounds take turns. */
    private Round homingRound() {
        Plan best = search.plan();
        boolean fromHome = --homingsDue % 2 == 1;
        deadline = search.seconds() + search.secondsLeft();
        Assignment start = Seeding.from(
                home != null && (best == null || fromHome)
                        ? home
                        : Assignment.of(problem, Objects.requireNonNull(best)),
                problem,
                dice);
        Penalties penalties = new Penalties(problem, 1);
        return new Round(
                new WorkingPlan(problem, penalties, start, home),
                home != null ? HOMING : new Round.Heat(penalties.travel, penalties.travel / 10),
                dice);
    }

    private Round freeRound() {
        Plan best = search.plan();
        double left = search.secondsLeft();
        double secondsPerStep = steps == 0 ? 0 : (search.seconds() - started) / steps;
        double urgency = length < shortest && best == null ? URGENCY : 1;
        boolean grown = length * GROWTH >= ripe;
        length = grown ? ripe * multiples.getNextCutoff() : length * GROWTH;
        // One round that fills the time does better than two of which the second is cut short.
        boolean last = !grown && secondsPerStep * length * (1 + GROWTH) > left;
        length = last ? ripe : length;
        deadline = search.seconds() + left * (home == null ? 0.99 : 1 - HOMING_TIME);

        Assignment known = hint != null ? hint : best == null ? null : Assignment.of(problem, best);
        boolean reheat = known != null && (last ? endsReheating : dice.below(2) == 0);
        Assignment start = known != null && reheat
                ? Seeding.from(known, problem, dice)
                : Seeding.clustered(problem, dice, search::over);
        return new Round(
                new WorkingPlan(problem, new Penalties(problem, urgency), start, null),
                reheat ? REHEATED : FRESH,
                dice);
    }

    private boolean beatsBound(Round current) {
        return problem.objective.decimal(current.bestCost()).compareTo(search.bound()) <= 0;
    }

    private void report(Round current) {
        Assignment found = current.takeBest();
        BigDecimal cost = search.cost();
        if (found == null) {
            return;
        }
        double before = search.seconds();
        if (!current.foundValid()) {
            search.offerClosest(found.plan());
        } else if (cost == null
                || current.bestCost()
                        <= (homing || problem.routed
                                ? problem.objective.atMost(cost)
                                : problem.objective.below(cost))) {
            search.offer(found.plan());
        }
        // Judging a large plan takes a while, and should get no more than a tenth of the time.
        double after = search.seconds();
        nextReport = after + 9 * (after - before);
    }
}
