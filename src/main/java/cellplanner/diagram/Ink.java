package cellplanner.diagram;

/**
 * A colour by its meaning, so that each theme and the printed page can choose their own.
 *
 * @param place of the plan, for {@link Tone#CELL}
 */
public record Ink(Tone tone, int place, double opacity) {
    public enum Tone {
        TEXT,
        MUTED,
        RULE,
        PAPER,
        ACCENT,
        WARNING,
        CELL
    }

    public static final Ink TEXT = new Ink(Tone.TEXT, 0, 1);
    public static final Ink MUTED = new Ink(Tone.MUTED, 0, 1);
    public static final Ink RULE = new Ink(Tone.RULE, 0, 1);
    public static final Ink PAPER = new Ink(Tone.PAPER, 0, 1);
    public static final Ink ACCENT = new Ink(Tone.ACCENT, 0, 1);
    public static final Ink WARNING = new Ink(Tone.WARNING, 0, 1);

    /** The colour of a place of the plan. */
    public static Ink of(int place) {
        return new Ink(Tone.CELL, place, 1);
    }

    public Ink faded(double value) {
        return new Ink(tone, place, value);
    }

    /** Pale enough to stand behind text. */
    public Ink soft() {
        return faded(0.16);
    }
}
