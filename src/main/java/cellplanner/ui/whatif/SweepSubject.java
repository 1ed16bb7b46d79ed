package cellplanner.ui.whatif;

import cellplanner.plan.Plan;
import cellplanner.plant.Item;
import cellplanner.plant.Kind;
import cellplanner.plant.Plant;
import cellplanner.study.Sweep;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The input that a sweep varies.
 *
 * @param resource the machine or worker whose capacity varies; null for any other input
 */
record SweepSubject(Input input, @Nullable Item resource) {
    private static final int CELLS_EITHER_SIDE = 2;

    /** The names are stored in workbooks. */
    enum Input {
        RESIZED_CELLS("Cells, with size limits to match"),
        CELLS("Cells, with today's size limits"),
        DEMAND("Demand for all parts"),
        TRIP_COST("Trip cost"),
        BUDGET("Budget"),
        CAPACITY("Capacity of ");

        private final String label;

        Input(String label) {
            this.label = label;
        }
    }

    static List<SweepSubject> of(Plant plant) {
        List<SweepSubject> subjects = new ArrayList<>();
        Stream.of(Input.values())
                .filter(input -> input != Input.CAPACITY)
                .forEach(input -> subjects.add(new SweepSubject(input, null)));
        for (Kind kind : Kind.resources()) {
            plant.resources(kind).stream()
                    .filter(each -> each.capacity() != null)
                    .forEach(each -> subjects.add(new SweepSubject(Input.CAPACITY, new Item(kind, each.name()))));
        }
        return subjects;
    }

    /** What a workbook stores for it. */
    String key() {
        return input.name() + (resource == null ? "" : " " + resource.kind().name() + " " + resource.name());
    }

    @Override
    public String toString() {
        return input.label + (resource == null ? "" : resource.name());
    }

    boolean isCells() {
        return input == Input.RESIZED_CELLS || input == Input.CELLS;
    }

    /** Money is swept over a list of amounts, since the prices worth trying are not evenly spaced. */
    boolean isMoney() {
        return input == Input.TRIP_COST || input == Input.BUDGET;
    }

    /** The amounts, or else from, to and step, as the user would type them. */
    List<String> suggestion(Plant plant, @Nullable Plan plan) {
        int cells = plant.cells();
        return switch (input) {
            case RESIZED_CELLS, CELLS ->
                List.of(
                        String.valueOf(Math.max(Math.min(2, cells), cells - CELLS_EITHER_SIDE)),
                        String.valueOf(cells + CELLS_EITHER_SIDE),
                        "1");
            case DEMAND -> List.of("80%", "140%", "10%");
            case TRIP_COST -> typed(Sweep.usualTripCosts(plant));
            case BUDGET -> typed(Sweep.usualBudgets(plant, plan));
            case CAPACITY -> List.of("50%", "200%", "25%");
        };
    }

    /** @throws IllegalArgumentException with a message for the user */
    BigDecimal number(String typed, String name) {
        String text = typed.replace("%", "").strip();
        if (!text.matches("\\d{1,6}")) {
            throw new IllegalArgumentException(
                    name + " must be a whole " + (isCells() ? "number of cells." : "percentage, such as 120%."));
        }
        return new BigDecimal(text);
    }

    /** @throws IllegalArgumentException with a message for the user */
    static List<BigDecimal> amounts(String typed) {
        // A comma inside "10,100" could part two amounts or mark thousands, so it is refused.
        List<String> each = List.of(typed.strip().split("[,;]?\\s+|;", -1));
        if (!each.stream().allMatch(text -> text.matches("\\d{1,12}(\\.\\d{1,6})?"))) {
            throw new IllegalArgumentException("Type plain amounts with spaces between them, such as 0 12.5 40000.");
        }
        return each.stream().map(BigDecimal::new).toList();
    }

    private static List<String> typed(List<BigDecimal> amounts) {
        return amounts.stream()
                .map(amount -> amount.stripTrailingZeros().toPlainString())
                .toList();
    }

    /** The value of a point, for a number that the user typed. A capacity is typed as a percentage of today's. */
    BigDecimal value(Plant plant, BigDecimal typed) {
        return resource == null
                ? typed
                : plant.units()
                        .capacity()
                        .fromSeconds(
                                Objects.requireNonNull(plant.resource(resource).capacity())
                                        .multiply(typed)
                                        .movePointLeft(2));
    }

    /** @throws IllegalArgumentException with a message for the user */
    Sweep sweep(Plant plant, List<BigDecimal> values) {
        return switch (input) {
            case RESIZED_CELLS -> Sweep.resizedCells(plant, values);
            case CELLS -> Sweep.cells(plant, values);
            case DEMAND -> Sweep.demand(plant, values);
            case TRIP_COST -> Sweep.tripCost(plant, values, true);
            case BUDGET -> Sweep.budget(plant, values);
            case CAPACITY -> Sweep.capacity(plant, Objects.requireNonNull(resource), values);
        };
    }

    /** A point's label, told apart from the cost that stands beside it. */
    String label(Sweep.Point point) {
        if (input == Input.BUDGET) {
            return "Up to " + point.label();
        }
        return point.label() + (input == Input.TRIP_COST && !point.withoutTrips() ? " a trip" : "");
    }

    /** The sweep that gave these values. That of Trip cost adds its last point, with no trips, by itself. */
    Sweep again(Plant plant, List<BigDecimal> values) {
        return sweep(plant, input == Input.TRIP_COST ? values.subList(0, Math.max(0, values.size() - 1)) : values);
    }
}
