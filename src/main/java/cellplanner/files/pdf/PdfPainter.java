package cellplanner.files.pdf;

import cellplanner.diagram.Bounds;
import cellplanner.diagram.Drawing;
import cellplanner.diagram.Ink;
import cellplanner.diagram.Point;
import cellplanner.diagram.Shape;
import cellplanner.plan.CellColours;
import java.io.IOException;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.util.Matrix;

/** Puts a drawing on a page, as vectors and text. */
final class PdfPainter {
    /** How far from a corner the control points of a quarter circle lie, as a share of its radius. */
    private static final float ROUNDNESS = 0.45f;

    private final PDPageContentStream out;
    private final ReportFont font;

    private PdfPainter(PDPageContentStream out, ReportFont font) {
        this.out = out;
        this.font = font;
    }

    static PDPage paint(PDDocument document, ReportFont font, Drawing drawing) throws IOException {
        PDPage page = new PDPage(new PDRectangle((float) drawing.width(), (float) drawing.height()));
        document.addPage(page);
        try (PDPageContentStream out = new PDPageContentStream(document, page)) {
            // A drawing counts from the top, and a PDF from the bottom.
            out.transform(new Matrix(1, 0, 0, -1, 0, (float) drawing.height()));
            new PdfPainter(out, font).paint(drawing);
        }
        return page;
    }

    private void paint(Drawing drawing) throws IOException {
        for (Shape shape : drawing.shapes()) {
            if (shape instanceof Shape.Box box) {
                box(box);
            } else if (shape instanceof Shape.Curve curve) {
                curve(curve);
            } else if (shape instanceof Shape.Polygon polygon) {
                polygon(polygon);
            } else if (shape instanceof Shape.Text text) {
                text(text);
            } else if (shape instanceof Shape.Inset inset) {
                float scale = (float) inset.scale();
                out.saveGraphicsState();
                out.transform(new Matrix(scale, 0, 0, scale, x(inset.corner()), y(inset.corner())));
                paint(inset.drawing());
                out.restoreGraphicsState();
            }
        }
    }

    private void box(Shape.Box box) throws IOException {
        use(box.ink(), box.border());
        Bounds bounds = box.bounds();
        if (box.radius() == 0) {
            out.addRect((float) bounds.x(), (float) bounds.y(), (float) bounds.width(), (float) bounds.height());
        } else {
            rounded(bounds, (float) box.radius());
        }
        if (box.border() > 0) {
            out.stroke();
        } else {
            out.fill();
        }
    }

    private void rounded(Bounds bounds, float radius) throws IOException {
        float left = (float) bounds.x();
        float top = (float) bounds.y();
        float right = (float) bounds.right();
        float bottom = (float) bounds.bottom();
        float near = ROUNDNESS * radius;
        out.moveTo(left + radius, top);
        out.lineTo(right - radius, top);
        out.curveTo(right - near, top, right, top + near, right, top + radius);
        out.lineTo(right, bottom - radius);
        out.curveTo(right, bottom - near, right - near, bottom, right - radius, bottom);
        out.lineTo(left + radius, bottom);
        out.curveTo(left + near, bottom, left, bottom - near, left, bottom - radius);
        out.lineTo(left, top + radius);
        out.curveTo(left, top + near, left + near, top, left + radius, top);
        out.closePath();
    }

    private void curve(Shape.Curve curve) throws IOException {
        use(curve.ink(), curve.width());
        Point first = curve.firstControl();
        Point second = curve.secondControl();
        out.moveTo(x(curve.start()), y(curve.start()));
        out.curveTo(x(first), y(first), x(second), y(second), x(curve.end()), y(curve.end()));
        out.stroke();
    }

    private void polygon(Shape.Polygon polygon) throws IOException {
        use(polygon.ink(), 0);
        List<Point> corners = polygon.corners();
        out.moveTo(x(corners.get(0)), y(corners.get(0)));
        for (Point corner : corners.subList(1, corners.size())) {
            out.lineTo(x(corner), y(corner));
        }
        out.fill();
    }

    private void text(Shape.Text text) throws IOException {
        boolean bold = text.style().bold();
        double outline = bold ? ReportFont.BOLD_OUTLINE * text.style().size() : 0;
        use(text.style().ink(), outline);
        Point origin = text.origin();
        out.beginText();
        out.setFont(font.embedded(), (float) text.style().size());
        out.setRenderingMode(bold ? RenderingMode.FILL_STROKE : RenderingMode.FILL);
        out.setCharacterSpacing((float) outline);
        out.setTextMatrix(
                text.upright()
                        ? new Matrix(0, -1, -1, 0, x(origin), y(origin))
                        : new Matrix(1, 0, 0, -1, x(origin), y(origin)));
        out.showText(font.printable(text.text()));
        out.endText();
    }

    /** A faded ink is mixed with white, as some printers turn a page with real transparency into a picture. */
    private void use(Ink ink, double lineWidth) throws IOException {
        int rgb = switch (ink.tone()) {
            case TEXT -> 0x1F2328;
            case MUTED -> 0x57606A;
            case RULE -> 0xD0D7DE;
            case PAPER -> 0xFFFFFF;
            case ACCENT -> 0x0969DA;
            case WARNING -> 0xCF222E;
            case CELL -> CellColours.rgb(ink.place());
        };
        float red = mixed(rgb >> 16, ink);
        float green = mixed(rgb >> 8, ink);
        float blue = mixed(rgb, ink);
        out.setNonStrokingColor(red, green, blue);
        if (lineWidth > 0) {
            out.setStrokingColor(red, green, blue);
            out.setLineWidth((float) lineWidth);
        }
    }

    private static float mixed(int channel, Ink ink) {
        return (float) (1 - ink.opacity() * (1 - (channel & 0xFF) / 255.0));
    }

    private static float x(Point point) {
        return (float) point.x();
    }

    private static float y(Point point) {
        return (float) point.y();
    }
}
