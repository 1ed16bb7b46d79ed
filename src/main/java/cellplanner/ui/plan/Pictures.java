package cellplanner.ui.plan;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.SnapshotParameters;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.Pane;
import javafx.scene.transform.Transform;
import javax.imageio.ImageIO;

/** Turns the headline and a view into one picture, sharp enough for a slide. */
final class Pictures {
    private static final double SCALE = 2;
    /** Graphics cards refuse much larger textures. */
    private static final double LONGEST_SIDE = 8000;

    private Pictures() {}

    /**
     * @param host gives the background and, to a node that is in no scene, its styles
     * @param parts from top to bottom
     */
    static WritableImage of(Pane host, List<Node> parts) {
        List<Node> guests =
                parts.stream().filter(part -> part.getScene() == null).toList();
        guests.forEach(guest -> guest.setManaged(false));
        host.getChildren().addAll(guests);
        host.applyCss();
        host.layout();
        guests.forEach(Node::autosize);
        double width = parts.stream()
                .mapToDouble(part -> part.getLayoutBounds().getWidth())
                .max()
                .orElseThrow();
        double height = parts.stream()
                .mapToDouble(part -> part.getLayoutBounds().getHeight())
                .sum();
        double scale = Math.min(SCALE, LONGEST_SIDE / Math.max(width, height));
        SnapshotParameters parameters = new SnapshotParameters();
        parameters.setTransform(Transform.scale(scale, scale));
        parameters.setFill(host.getBackground().getFills().get(0).getFill());
        int pixelsAcross = (int) (width * scale);
        List<WritableImage> strips = parts.stream()
                .map(part -> part.snapshot(parameters, new WritableImage(pixelsAcross, (int)
                        (part.getLayoutBounds().getHeight() * scale))))
                .toList();
        host.getChildren().removeAll(guests);
        return stacked(strips, pixelsAcross);
    }

    private static WritableImage stacked(List<WritableImage> strips, int width) {
        WritableImage picture = new WritableImage(
                width, strips.stream().mapToInt(Pictures::height).sum());
        int top = 0;
        for (WritableImage strip : strips) {
            picture.getPixelWriter().setPixels(0, top, width, height(strip), strip.getPixelReader(), 0, 0);
            top += height(strip);
        }
        return picture;
    }

    /** Encoding takes a moment, so call this off the window's thread. */
    static void writePng(Image picture, OutputStream out) throws IOException {
        int width = (int) picture.getWidth();
        int[] pixels = new int[width * height(picture)];
        picture.getPixelReader()
                .getPixels(0, 0, width, height(picture), PixelFormat.getIntArgbInstance(), pixels, 0, width);
        BufferedImage image = new BufferedImage(width, height(picture), BufferedImage.TYPE_INT_RGB);
        image.setRGB(0, 0, width, height(picture), pixels, 0, width);
        ImageIO.write(image, "png", out);
    }

    private static int height(Image image) {
        return (int) image.getHeight();
    }
}
