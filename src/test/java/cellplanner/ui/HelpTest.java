package cellplanner.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import javafx.scene.Node;
import javafx.scene.control.Label;
import org.junit.jupiter.api.Test;

class HelpTest extends WindowTest {
    @Test
    void showsTheGuideWithAllItsPicturesAndFollowsItsLinks() throws IOException {
        long pictures = Pattern.compile("!\\[")
                .matcher(Files.readString(Path.of("docs/guide.md")))
                .results()
                .count();

        keys("F1");

        awaitText("Choose the resource elements");
        assertThat(onWindow(() -> lookup(".help-page .picture").queryAll())).hasSize((int) pictures);
        pressButton("workbook format");
        await("the linked page", () -> lookup(".help-page .picture").queryAll().size() < pictures);
    }

    @Test
    void followsALinkToAHeadingOfTheSamePage() {
        keys("F1");
        awaitText("Put a price on a trip");

        pressButton("sweep");

        awaitAtTheTop("Ask what if");
    }

    @Test
    void staysAtTheKeysWhileThePicturesAboveThemLoad() {
        fireMenuItem("Keys");
        awaitText("Put a price on a trip");
        await(
                "the pictures",
                () -> lookup(".help-page .picture").queryAll().stream()
                        .allMatch(picture -> picture.getLayoutBounds().getHeight() > 100));

        awaitAtTheTop("Keys");
    }

    private void awaitAtTheTop(String section) {
        await(section, () -> {
            Node heading = lookup(".help-page .heading-2")
                    .match(node -> ((Label) node).getText().equals(section))
                    .query();
            double top = heading.localToScene(0, 0).getY();
            return top >= 0 && top < 100;
        });
    }

    @Test
    void aboutLeadsToTheLicenceNotices() {
        fireMenuItem("About Cell Planner");
        pressButton("Licence notices");
        await("the notices", () -> lookup(".help-page .body-cell").queryAll().size() > 10);
    }
}
