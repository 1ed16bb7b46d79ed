package cellplanner.solver.linear;

/**
 * A number from zero up. Two variables are the same when their names are.
 *
 * @param most the upper limit of a whole number, or {@link #CONTINUOUS} for any amount without one
 */
public record Variable(String name, int most) {
    public static final int CONTINUOUS = -1;

    public boolean whole() {
        return most != CONTINUOUS;
    }
}
