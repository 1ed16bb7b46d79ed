package cellplanner.ui.document;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;

/** The steps that can be undone and redone. Tables share what an edit left alone, so a step costs little. */
final class History {
    private static final int MOST_STEPS = 1_000;

    /** @param ofPlan whether the step changes the plan itself, and not only the inputs */
    record Step(String name, boolean ofPlan, Runnable undo, Runnable redo) {}

    /** @param beyond what was on screen at the other side of the step, when the user was last there */
    private record Taken(Step step, Snapshot beyond) {}

    private final Deque<Taken> done = new ArrayDeque<>();
    private final Deque<Taken> undone = new ArrayDeque<>();
    private final ReadOnlyStringWrapper undoName = new ReadOnlyStringWrapper("");
    private final ReadOnlyStringWrapper redoName = new ReadOnlyStringWrapper("");

    private Supplier<Snapshot> snapshots = () -> ofPlan -> {};

    void takeSnapshots(Supplier<Snapshot> source) {
        snapshots = source;
    }

    /** Call it before the step has had any effect. */
    void add(Step step) {
        push(new Taken(step, snapshots.get()));
    }

    /** Joins the step to the last one, if that has the same name and nothing was undone since. */
    void merge(Step step) {
        Taken last = done.peek();
        if (last != null && undone.isEmpty() && last.step().name().equals(step.name())) {
            done.pop();
            push(new Taken(new Step(step.name(), step.ofPlan(), last.step().undo(), step.redo()), last.beyond()));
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

    private void push(Taken taken) {
        done.push(taken);
        if (done.size() > MOST_STEPS) {
            done.removeLast();
        }
        undone.clear();
        publish();
    }

    private void move(Deque<Taken> from, Deque<Taken> to, Function<Step, Runnable> action) {
        Taken taken = from.poll();
        if (taken != null) {
            Step step = taken.step();
            to.push(new Taken(step, snapshots.get()));
            publish();
            action.apply(step).run();
            taken.beyond().restore(step.ofPlan());
        }
    }

    private void publish() {
        undoName.set(done.isEmpty() ? "" : done.getFirst().step().name());
        redoName.set(undone.isEmpty() ? "" : undone.getFirst().step().name());
    }
}
