package cellplanner.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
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
    void aboutLeadsToTheLicenceNotices() {
        fireMenuItem("About Cell Planner");
        pressButton("Licence notices");
        await("the notices", () -> lookup(".help-page .body-cell").queryAll().size() > 10);
    }
}
