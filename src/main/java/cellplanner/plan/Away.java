package cellplanner.plan;

/**
 * An operation that is not done in its part's home cell.
 *
 * @param place the index of another cell, {@link Plan#SHARED} or {@link Plan#OUTSIDE}
 */
public record Away(String part, String re, int place) {}
