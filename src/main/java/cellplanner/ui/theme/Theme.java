package cellplanner.ui.theme;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.util.Objects;
import javafx.application.Application;

/** Light or dark. Stylesheets use only AtlantaFX's named colours, so one stylesheet serves both. */
public enum Theme {
    LIGHT,
    DARK;

    /** The main stylesheet, which every scene needs. */
    public static String stylesheet() {
        return Objects.requireNonNull(Theme.class.getResource("main.css")).toExternalForm();
    }

    /** Restyles every open window. */
    public void apply() {
        Application.setUserAgentStylesheet(
                this == DARK ? new PrimerDark().getUserAgentStylesheet() : new PrimerLight().getUserAgentStylesheet());
    }
}
