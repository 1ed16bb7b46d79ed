package cellplanner.plant;

/** A user's condition on where items go. A resource is in a cell when at least one copy is. */
public sealed interface Rule {
    Kind kind();

    String name();

    /** The rule as a clause: "Lathe must be in cell 2". */
    String describe();

    /**
     * "Must be in" or "Must not be in".
     *
     * @param cell an index from 0
     */
    record Pin(Kind kind, String name, int cell, boolean inside) implements Rule {
        @Override
        public String describe() {
            return name + (inside ? " must be in cell " : " must not be in cell ") + (cell + 1);
        }
    }

    /** "Together with", where a cell has both or neither, or "Apart from", where no cell has both. */
    record Pair(Kind kind, String name, String other, boolean together) implements Rule {
        @Override
        public String describe() {
            return name + (together ? " must be together with " : " must be apart from ") + other;
        }
    }
}
