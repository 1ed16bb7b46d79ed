package cellplanner.ui.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.Test;

class LaneTest {
    private final BlockingQueue<Runnable> window = new LinkedBlockingQueue<>();
    private final Lane lane = new Lane("test", window::add);

    @Test
    void aResultThatIsAlreadyOnItsWayIsDroppedWhenANewerJobStarts() throws InterruptedException {
        List<String> heard = new ArrayList<>();
        lane.compute(() -> "old", heard::add);
        Runnable late = window.take();

        lane.compute(() -> "new", heard::add);
        window.take().run();
        late.run();

        assertThat(heard).containsExactly("new");
    }

    @Test
    void aFaultIsThrownOnTheWindowsThread() throws InterruptedException {
        lane.start(job -> {
            throw new IllegalStateException("broken");
        });

        assertThatThrownBy(window.take()::run).hasMessage("broken");
    }
}
