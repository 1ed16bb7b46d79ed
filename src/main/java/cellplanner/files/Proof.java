package cellplanner.files;

import cellplanner.plant.Plant;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/**
 * That no valid plan of one plant costs less than a bound. A plan is proved cheapest when this holds for its plant, and
 * the judge finds it valid at that cost.
 *
 * @param inputs a digest of the plant and the bound, so that an edit to either ends the proof
 */
public record Proof(String inputs, BigDecimal bound) {
    public Proof {
        bound = bound.stripTrailingZeros();
    }

    public static Proof of(Plant plant, BigDecimal bound) {
        // A record prints every component, so an input that is added later cannot be forgotten here.
        String all = plant + " " + bound.stripTrailingZeros();
        try {
            byte[] digest = MessageDigest.getInstance("SHA-256").digest(all.getBytes(StandardCharsets.UTF_8));
            return new Proof(HexFormat.of().formatHex(digest), bound);
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException("Every Java has SHA-256", impossible);
        }
    }

    /** It takes a moment on a large plant, so keep it off the window's thread. */
    public boolean holdsFor(Plant plant) {
        return equals(of(plant, bound));
    }
}
