package cellplanner.tables.importing;

import java.util.List;

/** The layouts that can be imported. */
public enum Shape {
    LONG("Routing table: a row for each operation"),
    ACROSS("Routings across: a column for each step"),
    MATRIX("Part–machine matrix"),
    SKILLS("Skills matrix");

    private final String label;

    Shape(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    /** What a column may be in this layout. */
    public List<Use> uses() {
        return switch (this) {
            case LONG ->
                List.of(Use.NONE, Use.PART, Use.OPERATION, Use.TIME, Use.DEMAND, Use.ORDER, Use.MACHINE, Use.WORKER);
            case ACROSS -> List.of(Use.NONE, Use.PART, Use.DEMAND, Use.STEP, Use.STEP_TIME);
            case MATRIX -> List.of(Use.NONE, Use.PART, Use.DEMAND, Use.VISIT);
            case SKILLS -> List.of(Use.NONE, Use.WORKER, Use.MACHINE, Use.CAPACITY, Use.COST, Use.SKILL);
        };
    }
}
