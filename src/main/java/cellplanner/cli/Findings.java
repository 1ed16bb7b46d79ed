package cellplanner.cli;

import cellplanner.flow.Flow;
import cellplanner.plan.BillLine;
import cellplanner.plan.Judgement;
import cellplanner.plan.NextBest;
import java.util.Map;
import java.util.function.BooleanSupplier;

/** All that the commands print about one plan. */
record Findings(Judgement judgement, Flow flow, Map<BillLine, NextBest> nextBest) {
    /** Only a very long bill takes this long. Its cheapest lines are then left without a next best way. */
    private static final double MOST_SECONDS = 10;

    /** What is left of that after Ctrl+C, which is mostly meant for the search. */
    private static final double SECONDS_WHEN_STOPPED = 1;

    static Findings of(Judgement judgement, Terminal terminal) {
        return new Findings(judgement, Flow.of(judgement), NextBest.of(judgement, patience(terminal)));
    }

    /** Says when to stop working out what goes with a plan. */
    static BooleanSupplier patience(Terminal terminal) {
        long started = System.nanoTime();
        return () -> (System.nanoTime() - started) / 1e9 > (terminal.stopped() ? SECONDS_WHEN_STOPPED : MOST_SECONDS);
    }

    /** What to do, its price, why, and the next best way. */
    String reason(BillLine line) {
        NextBest way = nextBest.get(line);
        String missing = judgement.valid() ? " There was no time to look for the next best way." : "";
        return line.action() + ": " + judgement.plant().units().money(line.cost()) + ". " + line.why()
                + (way == null ? missing : " " + way.sentence());
    }
}
