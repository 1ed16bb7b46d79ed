package cellplanner.tables.importing;

import java.util.List;

/** The layouts that can be imported. */
public enum Shape {
    LONG("Routing table or log: a row for each operation", "routings"),
    ACROSS("Routings across: a column for each step", "across"),
    MATRIX("Part–machine matrix", "matrix"),
    SKILLS("Skills matrix", "skills"),
    SKILL_LIST("Skills list: a row for each worker and skill", "skill-list"),
    LIST("List of demands, capacities or prices", "list");

    private final String label;
    private final String key;

    Shape(String label, String key) {
        this.label = label;
        this.key = key;
    }

    public String label() {
        return label;
    }

    /** As the command line and JSON have it. */
    public String key() {
        return key;
    }

    /** Whether it describes parts and their work. The others add to a plant that has them. */
    public boolean holdsWork() {
        return this == LONG || this == ACROSS || this == MATRIX;
    }

    /** What a column may be in this layout. */
    public List<Use> uses() {
        return switch (this) {
            case LONG ->
                List.of(
                        Use.NONE,
                        Use.PART,
                        Use.OPERATION,
                        Use.STEP_NUMBER,
                        Use.MACHINE,
                        Use.WORKER,
                        Use.TIME,
                        Use.RATE,
                        Use.SETUP,
                        Use.TEARDOWN,
                        Use.LABOUR,
                        Use.UNIT,
                        Use.BASE_QUANTITY,
                        Use.DEMAND,
                        Use.BATCH_SIZE,
                        Use.ORDER,
                        Use.DONE,
                        Use.SETUP_MARK,
                        Use.CREW,
                        Use.ATTENDANCE,
                        Use.OUTSIDE,
                        Use.OUTSIDE_RATE,
                        Use.ROUTING,
                        Use.STATUS);
            case ACROSS -> List.of(Use.NONE, Use.PART, Use.DEMAND, Use.BATCH_SIZE, Use.STEP, Use.STEP_TIME, Use.SETUP);
            case MATRIX -> List.of(Use.NONE, Use.PART, Use.DEMAND, Use.BATCH_SIZE, Use.VISIT);
            case SKILLS -> List.of(Use.NONE, Use.WORKER, Use.MACHINE, Use.CAPACITY, Use.COST, Use.SKILL);
            case SKILL_LIST ->
                List.of(
                        Use.NONE,
                        Use.WORKER,
                        Use.MACHINE,
                        Use.SKILL_NAME,
                        Use.LEVEL,
                        Use.STATUS,
                        Use.CAPACITY,
                        Use.COST);
            case LIST ->
                List.of(
                        Use.NONE,
                        Use.PART,
                        Use.MACHINE,
                        Use.WORKER,
                        Use.DEMAND,
                        Use.BATCH_SIZE,
                        Use.OUTSIDE_PRICE,
                        Use.CAPACITY,
                        Use.UNIT,
                        Use.COST,
                        Use.OWNED,
                        Use.DEPARTMENT,
                        Use.STATUS);
        };
    }
}
