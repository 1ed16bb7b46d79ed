package cellplanner.ui.document;

/** What was on screen beside one version of the tables. Undo and redo bring it back with them. */
@FunctionalInterface
public interface Snapshot {
    /**
     * Called once the tables are back, and perhaps before they have been read.
     *
     * @param ofPlan whether the step changed the plan itself, and not only the inputs
     */
    void restore(boolean ofPlan);
}
