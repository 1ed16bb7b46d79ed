package cellplanner.plan;

/**
 * The colour of each cell, the same in the window and in exported workbooks. The first six are from Okabe and Ito's
 * palette for colour-blind readers and the rest from Paul Tol's. No twelve colours are distinct to everyone, and they
 * repeat after that, so a cell's number always stands beside its colour.
 */
public final class CellColours {
    private static final int[] COLOURS = {
        0x0072B2, 0xE69F00, 0x009E73, 0xCC79A7, 0x56B4E9, 0xD55E00,
        0x999933, 0xAA4499, 0x44AA99, 0xDDCC77, 0xCC6677, 0x888888
    };
    private static final int SLATE = 0x64748B;
    private static final int BROWN = 0x9C7A54;
    private static final double TINT = 0.25;

    /** How many cells have a colour of their own. */
    public static final int COUNT = COLOURS.length;

    private CellColours() {}

    /** The full colour as 0xRRGGBB, for a cell's index from 0, {@link Plan#SHARED} or {@link Plan#OUTSIDE}. */
    public static int rgb(int cell) {
        return switch (cell) {
            case Plan.SHARED -> SLATE;
            case Plan.OUTSIDE -> BROWN;
            default -> COLOURS[cell % COUNT];
        };
    }

    /** The colour paled with white, as 0xRRGGBB, to stand behind black text. */
    public static int tint(int cell) {
        int tint = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            int channel = (rgb(cell) >> shift) & 0xFF;
            tint |= (int) Math.round(255 - TINT * (255 - channel)) << shift;
        }
        return tint;
    }
}
