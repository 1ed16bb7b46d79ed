package cellplanner.diagram;

import java.util.ArrayList;
import java.util.List;

/** Builds a drawing. */
public final class Pen {
    public enum Align {
        LEFT,
        CENTRE,
        RIGHT
    }

    private static final double HAIRLINE = 0.6;
    private static final double CORNER = 3;

    private final Ruler ruler;
    private final List<Shape> shapes = new ArrayList<>();

    public Pen(Ruler ruler) {
        this.ruler = ruler;
    }

    public Ruler ruler() {
        return ruler;
    }

    public void add(Shape shape) {
        shapes.add(shape);
    }

    /** Returns where the drawing ends. */
    public double add(Drawing drawing, double x, double top) {
        add(new Shape.Inset(new Point(x, top), 1, drawing));
        return top + drawing.height();
    }

    public void fill(Bounds bounds, Ink ink) {
        add(new Shape.Box(bounds, ink, 0, 0));
    }

    /** A level line. */
    public void rule(double x, double y, double width, Ink ink) {
        fill(new Bounds(x, y - HAIRLINE, width, HAIRLINE), ink);
    }

    /** A rounded box in a pale colour. One that is marked has a thick outline. */
    public void block(Bounds bounds, Ink ink, boolean marked) {
        add(new Shape.Box(bounds, ink.soft(), 0, CORNER));
        add(new Shape.Box(bounds, marked ? Ink.ACCENT : ink, marked ? 2.2 : 0.9, CORNER));
    }

    public double text(String text, TextStyle style, double x, double top, double room) {
        return text(text, style, x, top, room, Align.LEFT);
    }

    /** Wraps the text to a width, and returns where it ends. */
    public double text(String text, TextStyle style, double x, double top, double room, Align align) {
        double y = top;
        for (String line : ruler.wrap(text, style, room)) {
            double width = ruler.width(line, style);
            double indent = align == Align.LEFT ? 0 : (room - width) / (align == Align.CENTRE ? 2 : 1);
            add(new Shape.Text(line, new Bounds(x + indent, y, width, style.lineHeight()), style, false));
            y += style.lineHeight();
        }
        return y;
    }

    /** The height that wrapped text would take. */
    public double height(String text, TextStyle style, double room) {
        return ruler.wrap(text, style, room).size() * style.lineHeight();
    }

    /** One line that reads upwards from a point. */
    void upright(String text, TextStyle style, double centre, double bottom, double room) {
        String line = ruler.shorten(text, style, room);
        double length = ruler.width(line, style);
        Bounds bounds = new Bounds(centre - style.lineHeight() / 2, bottom - length, style.lineHeight(), length);
        add(new Shape.Text(line, bounds, style, true));
    }

    public Drawing finish(double width, double height) {
        return new Drawing(width, height, shapes);
    }
}
