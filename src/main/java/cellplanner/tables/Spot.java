package cellplanner.tables;

/** One entry's place in a table. */
public record Spot(int row, int column) {}
