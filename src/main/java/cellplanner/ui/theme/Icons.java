package cellplanner.ui.theme;

import atlantafx.base.theme.Styles;
import javafx.scene.control.Button;
import javafx.scene.control.Tooltip;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Icons, and the quiet buttons that carry them. */
public final class Icons {
    private Icons() {}

    public static FontIcon of(Feather icon, String... styleClasses) {
        FontIcon node = new FontIcon(icon);
        node.getStyleClass().addAll(styleClasses);
        return node;
    }

    /** A button with no label. The tooltip is also what a screen reader says. */
    public static Button button(Feather icon, String tooltip) {
        Button button = button(icon, "", tooltip);
        button.getStyleClass().add(Styles.BUTTON_ICON);
        button.setAccessibleText(tooltip);
        return button;
    }

    public static Button button(Feather icon, String label, String tooltip) {
        Button button = new Button(label, of(icon));
        button.getStyleClass().addAll(Styles.FLAT, "quiet");
        button.setTooltip(new Tooltip(tooltip));
        button.setAccessibleHelp(tooltip);
        button.setMinWidth(Button.USE_PREF_SIZE);
        return button;
    }
}
