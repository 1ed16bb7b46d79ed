package cellplanner.diagram;

/** How text is set. Its size is in points. */
public record TextStyle(double size, boolean bold, Ink ink) {
    public static final TextStyle LABEL = new TextStyle(8.5, false, Ink.TEXT);
    public static final TextStyle NOTE = new TextStyle(8, false, Ink.MUTED);

    private static final double LEADING = 1.3;

    public double lineHeight() {
        return size * LEADING;
    }

    /** From the top of a line. */
    public double baseline() {
        return size;
    }

    public TextStyle bolder() {
        return new TextStyle(size, true, ink);
    }

    public TextStyle sized(double value) {
        return new TextStyle(value, bold, ink);
    }

    public TextStyle in(Ink value) {
        return new TextStyle(size, bold, value);
    }
}
