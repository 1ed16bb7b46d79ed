package cellplanner.ui.whatif;

import cellplanner.plant.Item;
import cellplanner.plant.Kind;
import cellplanner.plant.Plant;
import cellplanner.plant.Units;
import cellplanner.plant.Words;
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

    /** From, to and step, as the user would type them. */
    List<String> suggestedRange(Plant plant) {
        int cells = plant.cells();
        return switch (input) {
            case RESIZED_CELLS, CELLS ->
                List.of(
                        String.valueOf(Math.max(Math.min(2, cells), cells - CELLS_EITHER_SIDE)),
                        String.valueOf(cells + CELLS_EITHER_SIDE),
                        "1");
            case DEMAND -> List.of("80%", "140%", "10%");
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
            case CAPACITY -> Sweep.capacity(plant, Objects.requireNonNull(resource), values);
        };
    }

    /** A value as it stands on the chart's axis. */
    String tick(BigDecimal value, Units units) {
        return Words.number(value)
                + (isCells()
                        ? ""
                        : resource == null ? "%" : " " + units.capacity().symbol());
    }
}
