package cellplanner.plant;

import java.math.BigDecimal;

/**
 * What holds for every cell.
 *
 * @param maxUtilisation the share of every capacity that a plan may use; 1 is all of it
 */
public record Settings(
        int cells,
        Size parts,
        Size machines,
        Size workers,
        BigDecimal maxUtilisation,
        CapacityRule capacityRule,
        Units units) {

    public Settings {
        maxUtilisation = maxUtilisation.stripTrailingZeros();
    }

    /** The defaults for a number of cells. */
    public static Settings of(int cells) {
        return new Settings(
                cells, Size.DEFAULT, Size.DEFAULT, Size.DEFAULT, BigDecimal.ONE, CapacityRule.EXACT, Units.DEFAULT);
    }

    public Size size(Kind kind) {
        return switch (kind) {
            case PART -> parts;
            case MACHINE -> machines;
            case WORKER -> workers;
        };
    }

    public Settings withCells(int value) {
        return new Settings(value, parts, machines, workers, maxUtilisation, capacityRule, units);
    }

    public Settings withSize(Kind kind, Size size) {
        return new Settings(
                cells,
                kind == Kind.PART ? size : parts,
                kind == Kind.MACHINE ? size : machines,
                kind == Kind.WORKER ? size : workers,
                maxUtilisation,
                capacityRule,
                units);
    }

    public Settings withMaxUtilisation(BigDecimal value) {
        return new Settings(cells, parts, machines, workers, value, capacityRule, units);
    }

    public Settings withCapacityRule(CapacityRule value) {
        return new Settings(cells, parts, machines, workers, maxUtilisation, value, units);
    }

    public Settings withUnits(Units value) {
        return new Settings(cells, parts, machines, workers, maxUtilisation, capacityRule, value);
    }
}
