package cellplanner.plant;

import java.util.Locale;

/** When a cell's work counts as fitting its resources. */
public enum CapacityRule {
    /** The work can really be shared out: every set of REs fits the resources that offer one of them. */
    EXACT,
    /** The total fits, and each RE fits alone. A flexible resource's hours count once for each RE it offers. */
    PAPER;

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
