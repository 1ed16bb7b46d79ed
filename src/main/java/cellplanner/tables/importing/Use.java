package cellplanner.tables.importing;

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

    boolean repeats() {
        return this == NONE || this == STEP || this == STEP_TIME || this == VISIT || this == SKILL;
    }
}
