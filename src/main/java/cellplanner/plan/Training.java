package cellplanner.plan;

/**
 * One more RE for one copy of a worker.
 *
 * @param place the index of a cell, or {@link Plan#SHARED}
 * @param copy which of that worker's copies in that place, from 0
 */
public record Training(String worker, int place, int copy, String re) implements Expense {
    boolean isOf(String name, int where) {
        return place == where && worker.equals(name);
    }

    Training at(int newPlace, int newCopy) {
        return new Training(worker, newPlace, newCopy, re);
    }
}
