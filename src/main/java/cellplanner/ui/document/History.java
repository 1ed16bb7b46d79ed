package cellplanner.ui.document;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;

/** The steps that can be undone and redone. Tables share what an edit left alone, so a step costs little. */
final class History {
    private static final int MOST_STEPS = 1_000;

    record Step(String name, Runnable undo, Runnable redo) {}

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
            add(new Step(step.name(), last.undo(), step.redo()));
        } else {
            add(step);
        }
    }

    void undo() {
        move(done, undone, Step::undo);
    }

    void redo() {
        move(undone, done, Step::redo);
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

    private void move(Deque<Step> from, Deque<Step> to, Function<Step, Runnable> action) {
        Step step = from.poll();
        if (step != null) {
            to.push(step);
            publish();
            action.apply(step).run();
        }
    }

    private void publish() {
        undoName.set(done.isEmpty() ? "" : done.getFirst().name());
        redoName.set(undone.isEmpty() ? "" : undone.getFirst().name());
    }
}
