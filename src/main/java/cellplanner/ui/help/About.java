package cellplanner.ui.help;

import atlantafx.base.theme.Styles;
import cellplanner.ui.theme.Dialogs;
import cellplanner.ui.theme.Nodes;
import javafx.scene.control.ButtonType;
import javafx.scene.layout.VBox;
import javafx.stage.Window;

/** The About box. */
public final class About {
    private About() {}

    /** Returns whether the user asked for the licence notices. */
    public static boolean show(Window owner) {
        String version = About.class.getPackage().getImplementationVersion();
        ButtonType licences = Dialogs.other("Licence notices");
        VBox text = new VBox(
                10,
                Nodes.wrapping("Groups parts, machines and workers into manufacturing cells, with the cheapest set of"
                        + " machines to buy and workers to hire."),
                Nodes.wrapping("The model follows Baykasoğlu, Topaloğlu and Şenyüzlüler, “Manufacturing cell"
                        + " formation with flexible processing capabilities and worker assignment”."),
                Nodes.wrapping(
                        "Runs on Java " + System.getProperty("java.version") + ". Your data stays on this computer.",
                        Styles.TEXT_MUTED));
        return Dialogs.create(
                        owner, "Cell Planner" + (version == null ? "" : " " + version), text, licences, Dialogs.CLOSE)
                .showAndWait()
                .filter(licences::equals)
                .isPresent();
    }
}
