package cellplanner.ui.plan;

import cellplanner.plan.CellColours;
import cellplanner.plan.Plan;
import cellplanner.plant.Item;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.Stream;
import javafx.geometry.VPos;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import javafx.scene.text.Text;
import javafx.scene.text.TextAlignment;
import org.jspecify.annotations.Nullable;

/** Draws the visible part of a matrix. Entries go through a pixel buffer, so the time taken hardly grows with the plant. */
final class MatrixPainter {
    /** The theme's colours. */
    record Inks(Color text, Color muted, Color accent) {}

    static final String SHARED_MARK = " (shared)";

    private static final double FONT_SIZE = 11;
    private static final double BAND = 4;
    private static final double HEADING = 16;
    private static final double GAP = 4;
    private static final double GREY_ON_LIGHT = 0.28;
    private static final double GREY_ON_DARK = 0.5;
    private static final double SMALLEST_DIAMOND = 5;
    private static final double BLOCK_OPACITY = 0.13;
    private static final double NARROWEST_SPACED_STEP = 6;

    private final GraphicsContext pen;
    private final BlockMatrix matrix;
    private final MatrixFrame.Axis rows;
    private final MatrixFrame.Axis columns;
    private final Inks inks;
    private final Text ruler = new Text();

    MatrixPainter(Canvas canvas, BlockMatrix matrix, MatrixFrame frame, Inks inks, Font font) {
        pen = canvas.getGraphicsContext2D();
        this.matrix = matrix;
        this.inks = inks;
        rows = frame.rows();
        columns = frame.columns();
        ruler.setFont(Font.font(font.getFamily(), FONT_SIZE));
    }

    void paint(@Nullable Item selected) {
        pen.clearRect(0, 0, pen.getCanvas().getWidth(), pen.getCanvas().getHeight());
        pen.setFont(ruler.getFont());
        pen.setTextBaseline(VPos.CENTER);
        matrix.blocks().forEach(this::block);
        entries();
        for (int row = rows.firstVisible(); row < rows.endVisible(); row++) {
            visits(row);
            machine(row, matrix.machines().get(row).item().equals(selected));
        }
        for (int column = columns.firstVisible(); column < columns.endVisible(); column++) {
            part(column, matrix.parts().get(column).item().equals(selected));
        }
    }

    private void block(BlockMatrix.Block block) {
        double left = within(columns, block.firstColumn());
        double width = within(columns, block.endColumn()) - left;
        double top = within(rows, block.firstRow());
        double height = within(rows, block.endRow()) - top;
        pen.setFill(colour(block.cell(), BLOCK_OPACITY));
        pen.fillRect(left, top, width, height);
        pen.fillRect(left, rows.start() - BAND - 1 - HEADING, Math.max(0, width - 1), HEADING);
        pen.setFill(colour(block.cell(), 1));
        pen.fillRect(left, rows.start() - BAND - 1, Math.max(0, width - 1), BAND);
        pen.fillRect(columns.start() - BAND - 1, top, BAND, Math.max(0, height - 1));
        if (width > 0 && height > 0) {
            pen.setStroke(colour(block.cell(), 1));
            pen.strokeRect(left + 0.5, top + 0.5, width - 1, height - 1);
        }
        pen.setFill(inks.text());
        String name = matrix.plan().title(block.cell());
        String brief = block.cell() == Plan.SHARED ? "Shared" : block.cell() < 0 ? name : "Cell " + (block.cell() + 1);
        if (!rows.named() && height >= FONT_SIZE) {
            pen.setTextAlign(TextAlignment.RIGHT);
            pen.fillText(brief, columns.start() - BAND - GAP, top + height / 2);
        }
        if (block.cell() == Plan.SHARED) {
            double across = within(columns, columns.count()) - columns.start();
            pen.setFill(colour(Plan.SHARED, BLOCK_OPACITY));
            pen.fillRect(columns.start(), top, across, height);
        }
        if (width > FONT_SIZE) {
            pen.setTextAlign(TextAlignment.CENTER);
            String label = Stream.of(name, brief)
                    .filter(each -> widthOf(each) < width)
                    .findFirst()
                    .orElse(block.cell() < 0 ? "" : String.valueOf(block.cell() + 1));
            pen.fillText(label, left + width / 2, rows.start() - BAND - 1 - HEADING / 2);
        }
    }

    /** A diamond stays large enough to see, however small the squares are. */
    private void visits(int row) {
        BitSet visits = matrix.visits().get(row);
        double y = rows.at(row) + rows.step() / 2;
        double half = Math.max(SMALLEST_DIAMOND, Math.min(rows.step(), columns.step()) - 1) / 2;
        pen.setFill(inks.text());
        for (int i = visits.nextSetBit(columns.firstVisible());
                i >= 0 && i < columns.endVisible();
                i = visits.nextSetBit(i + 1)) {
            double x = columns.at(i) + columns.step() / 2;
            if (rows.indexAt(y) >= 0 && columns.indexAt(x) >= 0) {
                pen.fillPolygon(new double[] {x - half, x, x + half, x}, new double[] {y, y - half, y, y + half}, 4);
            }
        }
    }

    /** Where several parts share a column of pixels, its strength shows how many of them have an entry. */
    private void entries() {
        int width = (int) (within(columns, columns.count()) - columns.start());
        int height = (int) (within(rows, rows.count()) - rows.start());
        if (width <= 0 || height <= 0) {
            return;
        }
        int[] pixels = new int[width * height];
        int[] line = new int[width];
        for (int row = rows.firstVisible(); row < rows.endVisible(); row++) {
            fillLine(row, line);
            for (int y = from(rows, row); y < Math.min(height, to(rows, row)); y++) {
                System.arraycopy(line, 0, pixels, y * width, width);
            }
        }
        WritableImage image = new WritableImage(width, height);
        image.getPixelWriter().setPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), pixels, 0, width);
        pen.setImageSmoothing(false);
        pen.drawImage(image, columns.start(), rows.start());
    }

    private void fillLine(int row, int[] line) {
        BlockMatrix.Block block = matrix.block(row);
        BitSet entries = (BitSet) matrix.entries().get(row).clone();
        entries.andNot(matrix.visits().get(row));
        double[] cover = new double[line.length];
        int grey = rgb(inks.muted());
        double greyOpacity = inks.text().getBrightness() > 0.5 ? GREY_ON_DARK : GREY_ON_LIGHT;
        Arrays.fill(line, 0);
        int end = columns.endVisible();
        for (int i = entries.nextSetBit(columns.firstVisible()); i >= 0 && i < end; i = entries.nextSetBit(i + 1)) {
            boolean inside = block.firstColumn() <= i && i < block.endColumn();
            for (int x = from(columns, i); x < Math.min(line.length, to(columns, i)); x++) {
                cover[x] = Math.min(1, cover[x] + Math.min(1, columns.step()));
                int alpha = (int) (255 * cover[x] * (inside ? 1 : greyOpacity));
                line[x] = alpha << 24 | (inside ? CellColours.rgb(block.cell()) : grey);
            }
        }
    }

    private void machine(int row, boolean selected) {
        if (selected) {
            double top = within(rows, row);
            highlight(
                    columns.start(),
                    top,
                    within(columns, columns.count()) - columns.start(),
                    within(rows, row + 1) - top);
        }
        double middle = rows.at(row) + rows.step() / 2;
        if (rows.named() && rows.indexAt(middle) >= 0) {
            String name = (matrix.bought().get(row) ? "+ " : "")
                    + matrix.machines().get(row).item().name()
                    + (matrix.machines().get(row).cell() == Plan.SHARED ? SHARED_MARK : "");
            pen.setFill(selected ? inks.accent() : inks.text());
            pen.setTextAlign(TextAlignment.RIGHT);
            pen.fillText(cut(name, columns.start() - BAND - 3 * GAP), columns.start() - BAND - GAP, middle);
        }
    }

    private void part(int column, boolean selected) {
        if (selected) {
            double left = within(columns, column);
            highlight(
                    left, rows.start(), within(columns, column + 1) - left, within(rows, rows.count()) - rows.start());
        }
        double middle = columns.at(column) + columns.step() / 2;
        if (columns.named() && columns.indexAt(middle) >= 0) {
            pen.save();
            pen.translate(middle, rows.start() - BAND - HEADING - GAP);
            pen.rotate(-90);
            pen.setFill(selected ? inks.accent() : inks.text());
            pen.setTextAlign(TextAlignment.LEFT);
            pen.fillText(cut(matrix.parts().get(column).item().name(), rows.start() - BAND - HEADING - 2 * GAP), 0, 0);
            pen.restore();
        }
    }

    private void highlight(double x, double y, double width, double height) {
        pen.setFill(inks.accent().deriveColor(0, 1, 1, 0.18));
        pen.fillRect(x, y, width, height);
        pen.setStroke(inks.accent());
        pen.strokeRect(x + 0.5, y + 0.5, Math.max(1, width - 1), Math.max(1, height - 1));
    }

    /** Cuts from the middle, since names often differ only in the number at their end. */
    private String cut(String name, double room) {
        String text = name;
        for (int keep = (int) (name.length() * room / widthOf(name)); keep > 0 && widthOf(text) > room; keep--) {
            int kept = Math.min(keep, name.length());
            text = name.substring(0, kept - kept / 2) + "…" + name.substring(name.length() - kept / 2);
        }
        return text;
    }

    private double widthOf(String text) {
        ruler.setText(text);
        return ruler.getLayoutBounds().getWidth();
    }

    /** The position of a line's near edge, held to the room for entries. */
    private static double within(MatrixFrame.Axis axis, int index) {
        return Math.floor(Math.max(axis.start(), Math.min(axis.end(), axis.at(index))));
    }

    /** The first pixel of a line's marks, counted from the start of the entries. */
    private static int from(MatrixFrame.Axis axis, int index) {
        return Math.max(0, (int) Math.floor(axis.at(index) - axis.start()) + inset(axis));
    }

    private static int to(MatrixFrame.Axis axis, int index) {
        int end = (int) Math.floor(axis.at(index + 1) - axis.start()) - inset(axis);
        return axis.step() < 1 ? Math.max(end, from(axis, index) + 1) : end;
    }

    private static int inset(MatrixFrame.Axis axis) {
        return (int) (axis.step() / NARROWEST_SPACED_STEP);
    }

    private static Color colour(int cell, double opacity) {
        int rgb = CellColours.rgb(cell);
        return Color.rgb(rgb >> 16, (rgb >> 8) & 0xFF, rgb & 0xFF, opacity);
    }

    private static int rgb(Color colour) {
        return (int) (colour.getRed() * 255) << 16
                | (int) (colour.getGreen() * 255) << 8
                | (int) (colour.getBlue() * 255);
    }
}
