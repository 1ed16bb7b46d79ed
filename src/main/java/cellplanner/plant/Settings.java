package cellplanner.plant;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * What holds for every cell.
 *
 * @param maxUtilisation the share of every capacity that a plan may use; 1 is all of it
 * @param tripCost the price of taking one batch to another cell and back; when it is null, parts with no price of their
 *     own visit no other cell, and the shared area is free
 * @param horizon the periods over which costs are compared; above zero
 * @param budget the most that may be paid once; null for no limit
 */
public record Settings(
        int cells,
        Size parts,
        Size machines,
        Size workers,
        BigDecimal maxUtilisation,
        CapacityRule capacityRule,
        Units units,
        @Nullable BigDecimal tripCost,
        BigDecimal horizon,
        @Nullable BigDecimal budget) {

    public Settings {
        maxUtilisation = maxUtilisation.stripTrailingZeros();
        tripCost = Decimals.plain(tripCost);
        horizon = horizon.stripTrailingZeros();
        budget = Decimals.plain(budget);
    }

    /** One period, with no trips and no budget. To change settings, use the {@code with} methods, which keep the rest. */
    public Settings(
            int cells,
            Size parts,
            Size machines,
            Size workers,
            BigDecimal maxUtilisation,
            CapacityRule capacityRule,
            Units units) {
        this(cells, parts, machines, workers, maxUtilisation, capacityRule, units, null, BigDecimal.ONE, null);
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
        return new Settings(
                value, parts, machines, workers, maxUtilisation, capacityRule, units, tripCost, horizon, budget);
    }

    public Settings withSize(Kind kind, Size size) {
        return new Settings(
                cells,
                kind == Kind.PART ? size : parts,
                kind == Kind.MACHINE ? size : machines,
                kind == Kind.WORKER ? size : workers,
                maxUtilisation,
                capacityRule,
                units,
                tripCost,
                horizon,
                budget);
    }

    public Settings withMaxUtilisation(BigDecimal value) {
        return new Settings(cells, parts, machines, workers, value, capacityRule, units, tripCost, horizon, budget);
    }

    public Settings withCapacityRule(CapacityRule value) {
        return new Settings(cells, parts, machines, workers, maxUtilisation, value, units, tripCost, horizon, budget);
    }

    public Settings withUnits(Units value) {
        return new Settings(
                cells, parts, machines, workers, maxUtilisation, capacityRule, value, tripCost, horizon, budget);
    }

    public Settings withTripCost(@Nullable BigDecimal value) {
        return new Settings(
                cells, parts, machines, workers, maxUtilisation, capacityRule, units, value, horizon, budget);
    }

    public Settings withHorizon(BigDecimal value) {
        return new Settings(
                cells, parts, machines, workers, maxUtilisation, capacityRule, units, tripCost, value, budget);
    }

    public Settings withBudget(@Nullable BigDecimal value) {
        return new Settings(
                cells, parts, machines, workers, maxUtilisation, capacityRule, units, tripCost, horizon, value);
    }
}
