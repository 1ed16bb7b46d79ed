package cellplanner.tables.importing;

import java.util.Collection;
import java.util.Locale;
import java.util.stream.Stream;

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
    SKILL("Skill"),
    STEP_NUMBER("Step number"),
    /** Pieces in a unit of time. */
    RATE("Rate"),
    SETUP("Setup"),
    /** Counts as setup. */
    TEARDOWN("Teardown"),
    /** The workers' time beside the machine's, which gives the attendance. */
    LABOUR("Labour time"),
    /** Says on each row what a time counts in, such as MIN, Pieces/Hour or HP. */
    UNIT("Unit or basis"),
    /** The pieces that the run time on its row is for. */
    BASE_QUANTITY("Base quantity"),
    BATCH_SIZE("Batch size"),
    CREW("Crew size"),
    ATTENDANCE("Attendance"),
    /** Marks the operations that a supplier does. */
    OUTSIDE("Outside mark"),
    OUTSIDE_RATE("Outside rate"),
    /** Tells a part's routings apart: a revision, an alternative or a plant. */
    ROUTING("Routing"),
    /** Says whether a row is in force: a status, a flag or a date. */
    STATUS("Status"),
    /** Marks the rows whose time is a setup. */
    SETUP_MARK("Setup mark"),
    /** The pieces that a row of a log reports. */
    DONE("Quantity done"),
    SKILL_NAME("Skill"),
    LEVEL("Level"),
    OUTSIDE_PRICE("Outside price"),
    OWNED("Owned"),
    DEPARTMENT("Department");

    private final String label;

    Use(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    /** As the command line and JSON have it: "batch-size". */
    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Whether any of these columns gives the times of a part's steps. */
    public static boolean anyTime(Collection<Use> uses) {
        return Stream.of(TIME, STEP_TIME, RATE, LABOUR).anyMatch(uses::contains);
    }

    boolean repeats(Shape shape) {
        return switch (this) {
            case NONE, STEP, STEP_TIME, VISIT, SKILL, UNIT, ROUTING, STATUS -> true;
            case SETUP -> shape == Shape.ACROSS;
            case DEMAND -> shape == Shape.LIST;
            default -> false;
        };
    }
}
