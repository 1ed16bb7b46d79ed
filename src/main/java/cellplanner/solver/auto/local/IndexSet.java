package cellplanner.solver.auto.local;

import cellplanner.solver.auto.model.Dice;
import java.util.Arrays;

/** A set of small numbers that adds, removes and draws a member in constant time. */
final class IndexSet {
    private static final int ABSENT = -1;

    private final int[] members;
    private final int[] position;
    private int size;

    IndexSet(int range) {
        members = new int[range];
        position = new int[range];
        Arrays.fill(position, ABSENT);
    }

    int size() {
        return size;
    }

    int get(int index) {
        return members[index];
    }

    boolean has(int member) {
        return position[member] != ABSENT;
    }

    int any(Dice dice) {
        return members[dice.below(size)];
    }

    void clear() {
        while (size > 0) {
            position[members[--size]] = ABSENT;
        }
    }

    void set(int member, boolean in) {
        int at = position[member];
        if (in && at == ABSENT) {
            position[member] = size;
            members[size++] = member;
        } else if (!in && at != ABSENT) {
            int last = members[--size];
            members[at] = last;
            position[last] = at;
            position[member] = ABSENT;
        }
    }
}
