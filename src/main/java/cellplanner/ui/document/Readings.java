package cellplanner.ui.document;

import cellplanner.plant.Plant;
import cellplanner.tables.Reading;
import cellplanner.tables.Tables;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.jspecify.annotations.Nullable;

/** Keeps a reading of the latest tables. It belongs to the window's thread, and reads on another. */
final class Readings {
    private final Supplier<Tables> tables;
    private final Executor background;
    private final Executor window;
    private final ReadOnlyObjectWrapper<@Nullable Reading> reading = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyObjectWrapper<@Nullable Plant> plant = new ReadOnlyObjectWrapper<>();
    private final List<Consumer<Reading>> waiting = new ArrayList<>();
    private @Nullable Tables read;
    private boolean readerBusy;

    Readings(Supplier<Tables> tables, Executor background, Executor window) {
        this.tables = tables;
        this.background = background;
        this.window = window;
    }

    ReadOnlyObjectProperty<@Nullable Reading> readingProperty() {
        return reading.getReadOnlyProperty();
    }

    ReadOnlyObjectProperty<@Nullable Plant> plantProperty() {
        return plant.getReadOnlyProperty();
    }

    boolean isRead() {
        return isLatest(read);
    }

    /** Forgets the last workbook, and whatever waited for it. */
    void clear() {
        waiting.clear();
        read = null;
        reading.set(null);
        plant.set(null);
    }

    void whenRead(Consumer<Reading> action) {
        waiting.add(action);
        update();
    }

    /** One reading runs at a time, and tables that were overtaken meanwhile are never read. */
    void update() {
        Reading latest = reading.get();
        if (latest != null && isRead()) {
            List<Consumer<Reading>> actions = List.copyOf(waiting);
            waiting.clear();
            actions.forEach(action -> action.accept(latest));
        } else if (!readerBusy) {
            readerBusy = true;
            Tables source = tables.get();
            Plant known = plant.get();
            background.execute(() -> read(source, known));
        }
    }

    private void read(Tables source, @Nullable Plant known) {
        try {
            Reading result = Reading.of(source);
            Plant found = Objects.equals(result.plant(), known) ? known : result.plant();
            window.execute(() -> finishReading(source, result, found));
        } catch (RuntimeException e) {
            window.execute(() -> {
                readerBusy = false;
                throw e;
            });
        }
    }

    private void finishReading(Tables source, Reading result, @Nullable Plant found) {
        readerBusy = false;
        if (isLatest(source)) {
            read = source;
            reading.set(result);
            plant.set(found);
        }
        update();
    }

    @SuppressWarnings("ReferenceEquality") // Equal tables may lie elsewhere in a workbook.
    private boolean isLatest(@Nullable Tables some) {
        return some == tables.get();
    }
}
