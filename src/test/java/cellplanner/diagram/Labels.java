package cellplanner.diagram;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;

/** The texts of a drawing, where they finally stand. */
public final class Labels {
    /** Every letter is as wide as a digit of a wide font. */
    public static final Ruler RULER = (text, style) -> 0.6 * style.size() * text.length();

    private static final double SLACK = 0.01;

    private Labels() {}

    public static List<Shape.Text> of(Drawing drawing) {
        List<Shape.Text> texts = new ArrayList<>();
        for (Shape shape : drawing.shapes()) {
            if (shape instanceof Shape.Text text) {
                texts.add(text);
            } else if (shape instanceof Shape.Inset inset) {
                of(inset.drawing()).forEach(text -> texts.add(moved(text, inset)));
            }
        }
        return texts;
    }

    public static List<String> words(Drawing drawing) {
        return of(drawing).stream().map(Shape.Text::text).toList();
    }

    /** No text leaves the drawing or touches another. */
    public static void assertLegible(Drawing drawing, String what) {
        List<Shape.Text> texts = of(drawing);
        List<String> faults = new ArrayList<>();
        for (int n = 0; n < texts.size(); n++) {
            Bounds bounds = texts.get(n).bounds().grown(-SLACK);
            if (!(bounds.x() >= 0
                    && bounds.y() >= 0
                    && bounds.right() <= drawing.width()
                    && bounds.bottom() <= drawing.height())) {
                faults.add(texts.get(n).text() + " is cut off");
            }
            for (Shape.Text other : texts.subList(0, n)) {
                if (bounds.overlaps(other.bounds())) {
                    faults.add(texts.get(n).text() + " covers " + other.text());
                }
            }
        }
        assertThat(faults).as(what).isEmpty();
    }

    private static Shape.Text moved(Shape.Text text, Shape.Inset inset) {
        Bounds old = text.bounds();
        double scale = inset.scale();
        Bounds bounds = new Bounds(
                inset.corner().x() + scale * old.x(),
                inset.corner().y() + scale * old.y(),
                scale * old.width(),
                scale * old.height());
        return new Shape.Text(text.text(), bounds, text.style(), text.upright());
    }
}
