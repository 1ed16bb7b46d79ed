package cellplanner.ui.document;

import cellplanner.tables.Tables;
import java.util.ArrayDeque;
import java.util.Deque;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import org.jspecify.annotations.Nullable;

/** The steps that can be undone and redone. Tables share what an edit left alone, so a step costs little. */
final class History {
    private static final int MOST_STEPS = 1_000;

    record Step(
            String name,
            Tables before,
            Tables after,
            @Nullable Place place) {}

    private final Deque<Step> done = new ArrayDeque<>();
    private final Deque<Step> undone = new ArrayDeque<>();
    private final ReadOnlyStringWrapper undoName = new ReadOnlyStringWrapper("");
    private final ReadOnlyStringWrapper redoName = new ReadOnlyStringWrapper("");

    void add(Step step) {
        done.push(step);
        if (done.size() > MOST_STEPS) {
            done.removeLast();
        }
        undone.clear();
        publish();
    }

    /** Joins the step to the last one, if that has the same name and nothing was undone since. */
    void merge(Step step) {
        Step last = done.peek();
        if (last != null && undone.isEmpty() && last.name().equals(step.name())) {
            done.pop();
            add(new Step(step.name(), last.before(), step.after(), step.place()));
        } else {
            add(step);
        }
    }

    @Nullable
    Step undo() {
        return move(done, undone);
    }

    @Nullable
    Step redo() {
        return move(undone, done);
    }

    void clear() {
        done.clear();
        undone.clear();
        publish();
    }

    ReadOnlyStringProperty undoName() {
        return undoName.getReadOnlyProperty();
    }

    ReadOnlyStringProperty redoName() {
        return redoName.getReadOnlyProperty();
    }

    private @Nullable Step move(Deque<Step> from, Deque<Step> to) {
        Step step = from.poll();
        if (step != null) {
            to.push(step);
            publish();
        }
        return step;
    }

    private void publish() {
        undoName.set(done.isEmpty() ? "" : done.getFirst().name());
        redoName.set(undone.isEmpty() ? "" : undone.getFirst().name());
    }
}
