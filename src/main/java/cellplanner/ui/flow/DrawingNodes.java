package cellplanner.ui.flow;

import cellplanner.diagram.Bounds;
import cellplanner.diagram.Drawing;
import cellplanner.diagram.Ink;
import cellplanner.diagram.Point;
import cellplanner.diagram.Shape;
import cellplanner.flow.Station;
import cellplanner.plan.CellColours;
import java.util.Locale;
import java.util.function.Consumer;
import javafx.scene.Cursor;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.Pane;
import javafx.scene.paint.Color;
import javafx.scene.shape.CubicCurve;
import javafx.scene.shape.Polygon;
import javafx.scene.shape.Rectangle;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.text.Text;
import javafx.scene.transform.Transform;

/** Turns a drawing into nodes, whose colours follow the theme. */
final class DrawingNodes {
    /** Pixels to a point of a drawing. It brings a label to the size of the window's small text. */
    static final double ZOOM = 1.4;

    private final Consumer<Station> clicked;

    private DrawingNodes(Consumer<Station> clicked) {
        this.clicked = clicked;
    }

    static Pane of(Drawing drawing, Consumer<Station> clicked) {
        Pane pane = new Pane(new DrawingNodes(clicked).group(new Shape.Inset(new Point(0, 0), ZOOM, drawing)));
        pane.setMinSize(drawing.width() * ZOOM, drawing.height() * ZOOM);
        pane.setPrefSize(pane.getMinWidth(), pane.getMinHeight());
        return pane;
    }

    private Group group(Shape.Inset inset) {
        Group group =
                new Group(inset.drawing().shapes().stream().map(this::node).toList());
        group.getTransforms()
                .addAll(
                        Transform.translate(inset.corner().x(), inset.corner().y()),
                        Transform.scale(inset.scale(), inset.scale()));
        return group;
    }

    private Node node(Shape shape) {
        if (shape instanceof Shape.Box box) {
            Rectangle rectangle = rectangle(box.bounds());
            rectangle.setArcWidth(2 * box.radius());
            rectangle.setArcHeight(2 * box.radius());
            return inked(rectangle, box.ink(), box.border());
        }
        if (shape instanceof Shape.Curve curve) {
            return inked(curve(curve), curve.ink(), curve.width());
        }
        if (shape instanceof Shape.Polygon polygon) {
            Polygon node = new Polygon();
            polygon.corners().forEach(corner -> node.getPoints().addAll(corner.x(), corner.y()));
            return inked(node, polygon.ink(), 0);
        }
        if (shape instanceof Shape.Text text) {
            return inked(text(text), text.style().ink(), 0);
        }
        return shape instanceof Shape.Inset inset ? group(inset) : hotspot((Shape.Hotspot) shape);
    }

    private static CubicCurve curve(Shape.Curve curve) {
        return new CubicCurve(
                curve.start().x(),
                curve.start().y(),
                curve.firstControl().x(),
                curve.firstControl().y(),
                curve.secondControl().x(),
                curve.secondControl().y(),
                curve.end().x(),
                curve.end().y());
    }

    private static Text text(Shape.Text text) {
        Point origin = text.origin();
        Text node = new Text(origin.x(), origin.y(), text.text());
        node.setStyle("-fx-font-size: " + text.style().size() + "px; -fx-font-weight: "
                + (text.style().bold() ? "bold" : "normal"));
        if (text.upright()) {
            node.getTransforms().add(Transform.rotate(-90, origin.x(), origin.y()));
        }
        return node;
    }

    /** Tooltips are slow to make, so it waits for the mouse. */
    private Node hotspot(Shape.Hotspot hotspot) {
        Rectangle node = rectangle(hotspot.bounds());
        node.setFill(Color.TRANSPARENT);
        node.setCursor(Cursor.HAND);
        node.setAccessibleText(hotspot.tip());
        node.setOnMouseClicked(event -> {
            event.consume();
            clicked.accept(hotspot.station());
        });
        node.setOnMouseEntered(event -> {
            Tooltip.install(node, new Tooltip(hotspot.tip()));
            node.setOnMouseEntered(null);
        });
        return node;
    }

    private static Rectangle rectangle(Bounds bounds) {
        return new Rectangle(bounds.x(), bounds.y(), bounds.width(), bounds.height());
    }

    /** @param stroke the width of its outline, or 0 to fill it */
    private static Node inked(javafx.scene.shape.Shape node, Ink ink, double stroke) {
        node.setMouseTransparent(true);
        node.setOpacity(ink.opacity());
        node.setStrokeWidth(stroke);
        node.setStrokeLineCap(StrokeLineCap.BUTT);
        node.setFill(null);
        if (ink.tone() == Ink.Tone.CELL) {
            int rgb = CellColours.rgb(ink.place());
            (stroke > 0 ? node.strokeProperty() : node.fillProperty())
                    .set(Color.rgb(rgb >> 16, (rgb >> 8) & 0xFF, rgb & 0xFF));
        } else {
            node.getStyleClass()
                    .addAll(
                            "ink-" + ink.tone().name().toLowerCase(Locale.ROOT),
                            stroke > 0 ? "ink-stroke" : "ink-fill");
        }
        return node;
    }
}
