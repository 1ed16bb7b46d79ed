package cellplanner.solver.auto.local;

import cellplanner.plan.Plan;
import cellplanner.solver.Search;
import cellplanner.solver.auto.model.Assignment;
import cellplanner.solver.auto.model.Dice;
import cellplanner.solver.auto.model.IndexedPlant;
import java.math.BigDecimal;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Local search in rounds. A short one gives a plan at once. Later ones start afresh, or from a plan of the {@link
 * Population}. When there is a starting plan, homing rounds follow each improvement and undo the moves that it did not
 * need.
 */
public final class Annealer {
    /** A set of places is the bits of one word, and one of them stands for outside. */
    public static final int MOST_PLACES = Long.SIZE - 1;

    private static final Round.Heat FRESH = new Round.Heat(0.55, 0.045);
    private static final Round.Heat HOMING = new Round.Heat(0.03, 0.006);

    // A round that starts from a known plan begins between these temperatures.
    private static final double COOLEST = 0.07;
    private static final double HOTTEST = 0.2;

    // The steps of the first round and of a homing round.
    private static final double FIRST_STEPS = 20_000;
    private static final double FIRST_STEPS_PER_LOT = 30;

    // The steps of the other rounds, by the plant's choices. Beyond that, more rounds do better than longer ones.
    private static final double RIPE = 2000;
    private static final double RIPE_POWER = 0.7;

    /** Rounds grow longer once there have been this many. */
    private static final double MANY_ROUNDS = 20;

    /** The share of the time in which the population is filled from fresh starts. */
    private static final double FOUNDING = 0.25;

    /** With fewer seconds left, a new round on a large plant seldom ends on a valid plan, so the first goes on. */
    private static final double LEAST_LEFT = 4;

    /** A round that would take this many times the time left only goes on with the best plan. */
    private static final double STARVED = 2;

    // How a later round starts: afresh, with a few cells emptied, or with cells of another plan. Otherwise it only
    // reheats.
    private static final double FRESH_CHANCE = 0.2;
    private static final double RUIN_CHANCE = 0.2;
    private static final double CROSS_CHANCE = 0.6;

    /** Penalties start this many times higher in the search for a first plan. */
    private static final double URGENCY = 6;

    /** Penalties rise this many times faster while there is no plan. */
    private static final double HASTE = 3;

    /** A round may take this many times its length to mend a cheaper plan. */
    private static final double OVERTIME = 1.1;

    private static final int HOMINGS = 3;

    /** The share of the time left that is kept for homing at the end. */
    private static final double HOMING_TIME = 0.05;

    private final Search search;
    private final IndexedPlant problem;
    private final @Nullable Assignment home;
    private final @Nullable Assignment hint;
    private final Dice dice;
    private final Population population;
    private final double shortest;
    private final double ripe;

    private @Nullable Round round;
    private Population.@Nullable Member parent;
    private int rounds;
    private boolean first;
    private boolean homing;
    private boolean settling;
    private @Nullable BigDecimal homedAt;
    private int homingsDue = 1;
    private double length;
    private long steps;
    private double started;
    private double deadline;
    private double nextReport;

    /** The seconds that the last plan took to be judged, for which a round must leave time. */
    private double judging;

    /**
     * One thread's share of the search.
     *
     * @param home the starting plan, from which as little as possible should move
     * @param hint a plan to start some rounds from, though it may not be valid
     */
    public Annealer(
            Search search,
            IndexedPlant problem,
            @Nullable Assignment home,
            @Nullable Assignment hint,
            Population population,
            int number) {
        this.search = search;
        this.problem = problem;
        this.home = home;
        this.hint = hint;
        dice = new Dice(search.options().seed() * 1000 + number);
        this.population = population;
        shortest = FIRST_STEPS + FIRST_STEPS_PER_LOT * problem.lots.length;
        ripe = Math.max(shortest, RIPE * Math.pow((double) problem.choices(), RIPE_POWER));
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
        double progress = Math.max(
                steps / length,
                (now - started) / Math.max(1e-3, Math.max(0.75 * (deadline - started), deadline - judging - started)));
        boolean hurry = search.plan() == null;
        steps += current.advance(Math.min(1, progress), hurry ? HASTE : 1);
        boolean done = isDone(current, progress);
        if (done || (current.foundValid() && (now >= nextReport || beatsBound(current)))) {
            report(current);
        }
        if (done) {
            if (current.foundValid()) {
                population.add(current.best(), current.bestCost(), parent);
            }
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

    private boolean isDone(Round current, double progress) {
        if (!current.foundValid() && search.plan() == null) {
            return progress >= 2;
        }
        // The first round is there for a first plan. On a large plant, a lenient round makes better use of the rest.
        boolean overdue = first && current.foundValid() && elapsed() > FOUNDING && search.secondsLeft() > LEAST_LEFT;
        return overdue || progress >= (current.nearlyBetter() ? OVERTIME : 1);
    }

    /** The share of the time limit that has passed. */
    private double elapsed() {
        return search.seconds() / (search.seconds() + search.secondsLeft());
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
        first = false;
        length = shortest;
        parent = null;
        deadline = search.seconds() + search.secondsLeft();
        Assignment start = Seeding.from(
                home != null && (best == null || fromHome)
                        ? home
                        : Assignment.of(problem, Objects.requireNonNull(best)),
                problem,
                dice,
                search::stopped);
        Penalties penalties = Penalties.strict(problem, 1);
        return new Round(
                new WorkingPlan(problem, penalties, start, home),
                home != null ? HOMING : new Round.Heat(penalties.travel, penalties.travel / 10),
                dice);
    }

    private Round freeRound() {
        Plan best = search.plan();
        BigDecimal cost = search.cost();
        double left = search.secondsLeft();
        double elapsed = elapsed();
        double secondsPerStep = steps == 0 ? 0 : (search.seconds() - started) / steps;
        first = rounds++ == 0 && best == null;
        length = first ? shortest : ripe * Math.sqrt(Math.max(1, rounds / MANY_ROUNDS));
        deadline = search.seconds() + left * (home == null ? 0.99 : 1 - HOMING_TIME);
        if (best != null && cost != null && rounds > 2 && problem.objective.atMost(cost) < population.leastCost()) {
            population.add(Assignment.of(problem, best), problem.objective.atMost(cost), null);
        }
        parent = null;
        if (hint != null && dice.below(3) > 0) {
            return round(hint, reheated(), Penalties.strict(problem, 1));
        }
        boolean starved = secondsPerStep * length > STARVED * left;
        boolean founding = elapsed < FOUNDING && population.fullness() < 1;
        if (population.fullness() == 0
                || founding
                || (!starved && dice.chance(FRESH_CHANCE * (1 - elapsed) * population.fullness()))) {
            return round(
                    new Assignment(problem),
                    FRESH,
                    first ? Penalties.strict(problem, URGENCY) : Penalties.lenient(problem));
        }
        // A plan that is taken apart needs most of a round to be good again.
        if (starved) {
            parent = population.pick(0, dice);
            return round(population.plan(parent), new Round.Heat(COOLEST, FRESH.last()), Penalties.lenient(problem));
        }
        double breadth = Math.pow(1 - elapsed, 2);
        Population.Member chosen = population.pick(breadth, dice);
        parent = chosen;
        Assignment start = population.plan(chosen);
        int few = Math.min(problem.cells, 2 + dice.below(2));
        if (dice.chance(RUIN_CHANCE)) {
            start = Recombination.ruined(start, few, problem, dice);
        } else if (dice.chance(CROSS_CHANCE)) {
            start = Recombination.crossed(start, population.plan(population.pick(1, dice)), few - 1, problem, dice);
        }
        return round(start, reheated(), Penalties.lenient(problem));
    }

    private Round.Heat reheated() {
        return new Round.Heat(COOLEST * Math.pow(HOTTEST / COOLEST, dice.below(101) / 100.0), FRESH.last());
    }

    private Round round(Assignment start, Round.Heat heat, Penalties penalties) {
        return new Round(
                new WorkingPlan(problem, penalties, Seeding.from(start, problem, dice, search::over), null),
                heat,
                dice);
    }

    private boolean beatsBound(Round current) {
        return problem.objective.decimal(current.bestCost()).compareTo(search.bound()) <= 0;
    }

    private void report(Round current) {
        Assignment found = current.takeNews();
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
            judging = search.seconds() - before;
        }
        // Judging a large plan takes a while, and should get no more than a twentieth of the time.
        double after = search.seconds();
        nextReport = after + 19 * (after - before);
    }
}
