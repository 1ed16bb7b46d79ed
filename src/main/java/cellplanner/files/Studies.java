package cellplanner.files;

import org.jspecify.annotations.Nullable;

/**
 * What was found out about a plant, kept so that it need not be found again after reopening.
 *
 * @param baseline the inputs and plan against which later plans are set
 * @param sweep the last one
 */
public record Studies(
        @Nullable Proof proof,
        @Nullable Scenario baseline,
        @Nullable SavedSweep sweep) {
    public static final Studies NONE = new Studies(null, null, null);

    public Studies withProof(@Nullable Proof value) {
        return new Studies(value, baseline, sweep);
    }

    public Studies withBaseline(@Nullable Scenario value) {
        return new Studies(proof, value, sweep);
    }

    public Studies withSweep(@Nullable SavedSweep value) {
        return new Studies(proof, baseline, value);
    }
}
