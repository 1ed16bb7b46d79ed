package cellplanner.tables;

import cellplanner.plant.Kind;

/** The largest plant that is read. */
public final class Limits {
    public static final int PARTS = 10_000;
    public static final int MACHINES = 500;
    public static final int WORKERS = 1_000;
    public static final int RES = 300;
    public static final int CELLS = 50;

    private Limits() {}

    public static int of(Kind kind) {
        return switch (kind) {
            case PART -> PARTS;
            case MACHINE -> MACHINES;
            case WORKER -> WORKERS;
        };
    }
}
