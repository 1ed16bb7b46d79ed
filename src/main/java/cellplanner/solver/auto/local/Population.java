package cellplanner.solver.auto.local;

import cellplanner.solver.auto.model.Assignment;
import cellplanner.solver.auto.model.Dice;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A few good plans that the threads of one search share. Rounds of one length end far apart, because each settles early
 * on which families share a cell. So several lines of descent are kept alive, and the worse ones are given up over time.
 */
public final class Population {
    private static final int SIZE = 6;

    /** A plan that this many rounds have failed to improve makes way for others, unless it is the best. */
    private static final int PATIENCE = 8;

    /** One line of descent, and the best plan that it has reached. */
    static final class Member {
        private Assignment plan;
        private long cost;
        private int failures;

        private Member(Assignment plan, long cost) {
            this.plan = plan;
            this.cost = cost;
        }
    }

    /** Cheapest first. */
    private final List<Member> members = new ArrayList<>();

    /** From 0 with no members to 1 with as many as it keeps. */
    synchronized double fullness() {
        return (double) members.size() / SIZE;
    }

    synchronized long leastCost() {
        return members.isEmpty() ? Long.MAX_VALUE : members.get(0).cost;
    }

    synchronized Assignment plan(Member member) {
        return member.plan;
    }

    /** Any of the best, where a breadth of 1 takes in all members and 0 only the cheapest. There must be one. */
    synchronized Member pick(double breadth, Dice dice) {
        return members.get(dice.below(Math.min(members.size(), 1 + (int) (breadth * SIZE))));
    }

    /** Takes the result of a round, in place of its parent if it has one and is cheaper. */
    synchronized void add(Assignment plan, long cost, @Nullable Member parent) {
        Member member = parent == null ? new Member(plan, cost) : parent;
        member.failures = parent == null || cost < member.cost ? 0 : member.failures + 1;
        if (cost <= member.cost) {
            member.plan = plan;
            member.cost = cost;
            // Plans of exactly one cost are nearly always the same plan.
            members.removeIf(other -> other.cost == cost);
            members.add(member);
            members.sort(Comparator.comparingLong(each -> each.cost));
            members.subList(Math.min(SIZE, members.size()), members.size()).clear();
        }
        if (member.failures >= PATIENCE && members.indexOf(member) > 0) {
            members.remove(member);
        }
    }
}
