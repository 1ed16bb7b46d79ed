package cellplanner.plant;

/** How many parts, or copies of resources, one cell may hold. Both ends are allowed. */
public record Size(int min, int max) {
    /** Stands for "no limit" in every whole-number limit of a plant. Add to it in {@code long}. */
    public static final int NO_LIMIT = Integer.MAX_VALUE;

    public static final Size DEFAULT = new Size(1, NO_LIMIT);

    public boolean allows(int count) {
        return min <= count && count <= max;
    }
}
