package cellplanner.tables;

/** What a column holds. */
public enum Role {
    /** A name, which stays as it is displayed even when it looks like a number. */
    NAME,
    /** A number with a fixed meaning, such as a demand or a capacity. */
    NUMBER,
    /** A part's time per unit on an RE. */
    TIME,
    /** Whether a machine or worker offers an RE. */
    MARK,
    /** A note, or the value of a setting. */
    TEXT
}
