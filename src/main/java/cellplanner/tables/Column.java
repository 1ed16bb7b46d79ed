package cellplanner.tables;

/**
 * One column of a table.
 *
 * @param line where it was in its sheet, or {@link Origin#NOWHERE}
 */
public record Column(String header, int line) {}
