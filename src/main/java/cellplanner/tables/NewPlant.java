package cellplanner.tables;

import cellplanner.plant.Size;
import cellplanner.plant.Unit;
import java.util.List;

/** A plant to start from. Without size limits the cheapest plan is one huge cell and a few token ones. */
public final class NewPlant {
    private NewPlant() {}

    /** Empty tables under the usual headings. */
    public static Tables blank() {
        return Tables.of(List.of(), List.of());
    }

    /** Empty tables for a plant of about this many parts, with balanced size limits. */
    public static Tables of(int cells, int parts) {
        return withBalancedLimits(Edits.set(blank(), Setting.TIME_UNIT, Unit.MINUTES.label()), cells, parts);
    }

    /** A number of cells that suits this many parts and machines. */
    public static int proposedCells(int parts, int machines) {
        return Math.max(1, Math.min(Math.min(parts, 12), Math.max(2, (int)
                Math.round(Math.sqrt(Math.min(parts, machines)) * 0.6))));
    }

    /** Parts per cell from two thirds of an even share to four thirds of it. */
    public static Size balanced(int parts, int cells) {
        int min = Math.max(1, 2 * parts / (3 * cells));
        return new Size(min, Math.max(min, (4 * parts + 3 * cells - 1) / (3 * cells)));
    }

    /** Sets the number of cells, and balanced limits for the parts that the tables have. */
    public static Tables withBalancedLimits(Tables tables, int cells) {
        return withBalancedLimits(
                tables, cells, (int) tables.stored(TableId.PARTS).filled(0).count());
    }

    /** Machines and workers follow the parts, and a limit on them could rule out every plan, so they get none. */
    private static Tables withBalancedLimits(Tables tables, int cells, int parts) {
        Tables changed = Edits.set(tables, Setting.CELLS, Integer.toString(cells));
        if (parts == 0) {
            return changed;
        }
        Size size = balanced(parts, cells);
        changed = Edits.set(changed, Setting.MIN_PARTS, Integer.toString(size.min()));
        return Edits.set(changed, Setting.MAX_PARTS, Integer.toString(size.max()));
    }
}
