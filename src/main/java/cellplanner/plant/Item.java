package cellplanner.plant;

/** A part, machine or worker, by the name the user gave it. Names are unique within a kind. */
public record Item(Kind kind, String name) {}
