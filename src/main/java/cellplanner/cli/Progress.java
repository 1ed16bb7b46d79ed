package cellplanner.cli;

import cellplanner.plant.Units;
import cellplanner.solver.Outcome;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.function.Consumer;

/** Tells how a search is going, twice a second at most. */
final class Progress implements Consumer<Outcome> {
    private static final double PAUSE_SECONDS = 0.5;

    private final Terminal terminal;
    private final Units units;
    private double next;

    Progress(Terminal terminal, Units units) {
        this.terminal = terminal;
        this.units = units;
    }

    static String seconds(Outcome outcome) {
        return String.format(Locale.ROOT, "%.2f s", outcome.seconds());
    }

    @Override
    public void accept(Outcome outcome) {
        BigDecimal cost = outcome.cost();
        if (cost != null && outcome.seconds() >= next) {
            next = outcome.seconds() + PAUSE_SECONDS;
            terminal.err()
                    .println(seconds(outcome) + ": cost " + units.money(cost)
                            + (outcome.bound().signum() > 0 ? ", bound " + units.money(outcome.bound()) : ""));
        }
    }
}
