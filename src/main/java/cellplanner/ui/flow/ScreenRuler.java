package cellplanner.ui.flow;

import cellplanner.diagram.Ruler;
import cellplanner.diagram.TextStyle;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.Text;

/** Measures text in the window's font. Use it on the window's thread. */
final class ScreenRuler implements Ruler {
    /** Text is measured large and scaled, so that no rounding to pixels adds up. */
    private static final double SIZE = 100;

    private final Text plain = new Text();
    private final Text bold = new Text();

    ScreenRuler(String family) {
        plain.setFont(Font.font(family, FontWeight.NORMAL, SIZE));
        bold.setFont(Font.font(family, FontWeight.BOLD, SIZE));
    }

    @Override
    public double width(String text, TextStyle style) {
        Text probe = style.bold() ? bold : plain;
        probe.setText(text);
        return probe.getLayoutBounds().getWidth() * style.size() / SIZE;
    }
}
