package cellplanner.ui;

import static org.assertj.core.api.Assertions.assertThat;

import cellplanner.ui.theme.Theme;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PreferencesTest {
    @TempDir
    Path folder;

    @Test
    void theyOutliveTheWindow() {
        Preferences first = new Preferences(folder);
        first.setNumber("divider", 0.3);
        first.setTheme(Theme.DARK);
        first.remember(folder.resolve("a.xlsx"));
        first.remember(folder.resolve("b.xlsx"));
        first.remember(folder.resolve("a.xlsx"));

        Preferences second = new Preferences(folder);

        assertThat(second.theme()).isEqualTo(Theme.DARK);
        assertThat(second.number("divider", 0.5)).isEqualTo(0.3);
        assertThat(second.recent()).containsExactly(folder.resolve("a.xlsx"), folder.resolve("b.xlsx"));
    }

    @Test
    void aDamagedFileMeansDefaults() throws IOException {
        Files.writeString(folder.resolve("window.properties"), "width=NaN\ntheme=\\uZZ");

        Preferences preferences = new Preferences(folder);

        assertThat(preferences.theme()).isEqualTo(Theme.LIGHT);
        assertThat(preferences.number("width", 1280)).isEqualTo(1280);
    }
}
