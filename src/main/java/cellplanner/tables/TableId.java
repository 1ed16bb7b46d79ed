package cellplanner.tables;

import cellplanner.plant.Kind;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The input tables. Each is one sheet of a workbook and one grid of the window. */
public enum TableId {
    PARTS("Parts"),
    MACHINES("Machines"),
    WORKERS("Workers"),
    RES("Resource elements"),
    RULES("Rules"),
    SETTINGS("Settings"),
    /** The parts' times as a long list, for a plant that does not have them as columns of {@link #PARTS}. */
    ROUTINGS("Routings");

    private final String label;

    TableId(String label) {
        this.label = label;
    }

    public static TableId of(Kind kind) {
        return switch (kind) {
            case PART -> PARTS;
            case MACHINE -> MACHINES;
            case WORKER -> WORKERS;
        };
    }

    /** The tables that have a column for each RE. */
    public static List<TableId> matrices() {
        return List.of(PARTS, MACHINES, WORKERS);
    }

    /** The name of the sheet. */
    public String label() {
        return label;
    }

    /** What each row is, in the tables of items. */
    public @Nullable Kind kind() {
        return switch (this) {
            case PARTS -> Kind.PART;
            case MACHINES -> Kind.MACHINE;
            case WORKERS -> Kind.WORKER;
            default -> null;
        };
    }

    /** The columns that have a fixed meaning. The first names the row. */
    public List<Field> fields() {
        return Stream.concat(basicFields().stream(), format2Fields().stream()).toList();
    }

    List<Field> format2Fields() {
        return switch (this) {
            case PARTS -> List.of(Field.BATCH_SIZE, Field.TRIP_COST, Field.OUTSIDE_PRICE);
            case MACHINES -> List.of(Field.SHARED, Field.LENGTH, Field.DEPARTMENT);
            case WORKERS -> List.of(Field.MAX_NEW_SKILLS);
            case RES -> List.of(Field.SETUP, Field.ATTENDANCE, Field.TRAINING_COST, Field.OUTSIDE_RATE);
            case ROUTINGS -> List.of(Field.STEP, Field.SETUP);
            case RULES, SETTINGS -> List.of();
        };
    }

    /** The fields of format 1, by which a table is recognised. */
    public List<Field> basicFields() {
        return switch (this) {
            case PARTS -> List.of(Field.PART, Field.DEMAND);
            case MACHINES, WORKERS ->
                List.of(
                        this == MACHINES ? Field.MACHINE : Field.WORKER,
                        Field.CAPACITY,
                        Field.COST,
                        Field.OWNED,
                        Field.MAX_PER_CELL,
                        Field.MAX_DUPLICATES,
                        Field.AVAILABILITY);
            case RES -> List.of(Field.RE, Field.DESCRIPTION);
            case RULES -> List.of(Field.RULE, Field.KIND, Field.NAME, Field.TARGET);
            case SETTINGS -> List.of(Field.SETTING, Field.VALUE);
            case ROUTINGS -> List.of(Field.PART, Field.RE, Field.TIME, Field.DEMAND);
        };
    }
}
