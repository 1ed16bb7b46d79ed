package cellplanner.ui.solve;

import static org.assertj.core.api.Assertions.assertThat;

import cellplanner.solver.SolveOptions;
import org.junit.jupiter.api.Test;

class SearchSettingsTest {
    private static final int USUAL = SolveOptions.defaults().threads();

    private final SearchSettings settings = new SearchSettings();

    @Test
    void onlyALargePlantLeavesACoreToTheWindow() {
        assertThat(settings.optionsFor(500, 2).threads()).isEqualTo(USUAL);
        assertThat(settings.optionsFor(501, 2).threads()).isEqualTo(1);
        assertThat(settings.optionsFor(501, 1).threads()).isEqualTo(1);
        assertThat(settings.optionsFor(501, 64).threads()).isEqualTo(USUAL);
    }

    @Test
    void threadsThatTheUserChoseAreKept() {
        settings.optionsProperty().set(SolveOptions.defaults().withThreads(USUAL + 1));
        assertThat(settings.optionsFor(3000, 2).threads()).isEqualTo(USUAL + 1);
    }
}
