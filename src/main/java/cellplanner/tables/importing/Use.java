package cellplanner.tables.importing;

import java.util.Collection;

/** What a column of an imported sheet is taken for. */
public enum Use {
    NONE("Not used"),
    PART("Part"),
    OPERATION("Operation"),
    TIME("Time"),
    DEMAND("Demand"),
    /** Tells one order for a part from another, so that the demand of each counts once. */
    ORDER("Order"),
    MACHINE("Machine"),
    WORKER("Worker"),
    CAPACITY("Capacity"),
    COST("Duplicate cost"),
    STEP("Step"),
    /** The time of the step to its left. */
    STEP_TIME("Time of step"),
    /** Marks the parts that visit the machine in its heading. */
    VISIT("Machine"),
    SKILL("Skill");

    private final String label;

    Use(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    /** Whether any of these columns gives the times of a part's steps. */
    public static boolean anyTime(Collection<Use> uses) {
        return uses.contains(TIME) || uses.contains(STEP_TIME);
    }

    boolean repeats() {
        return this == NONE || this == STEP || this == STEP_TIME || this == VISIT || this == SKILL;
    }
}
