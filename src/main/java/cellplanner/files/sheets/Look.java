package cellplanner.files.sheets;

import cellplanner.plan.CellColours;
import cellplanner.plant.Kind;
import cellplanner.plant.Part;
import cellplanner.plant.Plant;
import cellplanner.tables.Entry;
import cellplanner.tables.Notation;
import cellplanner.tables.Numbers;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.jspecify.annotations.Nullable;

/**
 * How a cell that we write is styled.
 *
 * @param fill 0xRRGGBB, or {@link #NO_FILL}
 */
public record Look(Face face, String format, int fill, HorizontalAlignment alignment) {
    public static final int NO_FILL = -1;
    public static final Look PLAIN = new Look(Face.PLAIN, "General", NO_FILL, HorizontalAlignment.GENERAL);
    public static final Look LEFT = PLAIN.aligned(HorizontalAlignment.LEFT);
    public static final Look CENTRED = PLAIN.aligned(HorizontalAlignment.CENTER);
    public static final Look HEADING = LEFT.in(Face.HEADING).filled(0xE4E9F0);
    public static final Look RIGHT = PLAIN.aligned(HorizontalAlignment.RIGHT);
    public static final Look WORK = RIGHT.formatted("#,##0.0");
    public static final Look COUNT = RIGHT.formatted("#,##0");
    public static final Look SHARE = RIGHT.formatted("0%");

    public enum Face {
        PLAIN,
        BOLD,
        TITLE,
        HEADING,
        /** A heading turned on its side, above a narrow column. */
        UPRIGHT,
        WRAPPED,
        WARNING
    }

    /** With cents only where some amount can have them. */
    public static Look money(Plant plant) {
        boolean cents = plant.elements().values().stream().anyMatch(re -> re.outsideRate() != null)
                || factors(plant).anyMatch(factor -> factor.scale() > 0);
        String sign =
                plant.units().money(BigDecimal.ZERO).replaceFirst("0$", "").replace("\"", "");
        return RIGHT.formatted((sign.isEmpty() ? "" : '"' + sign + '"') + (cents ? "#,##0.00" : "#,##0"));
    }

    /** For a column of numbers. Thousands are grouped only where that hides no decimals. */
    public static Look numbers(Stream<Entry> entries) {
        int decimals = entries.map(entry -> Numbers.parse(entry, Notation.UNKNOWN))
                .filter(Objects::nonNull)
                .mapToInt(amount -> amount.value().scale())
                .max()
                .orElse(Integer.MAX_VALUE);
        return decimals <= 0 ? COUNT : decimals <= 2 ? RIGHT.formatted("#,##0.00") : RIGHT;
    }

    public Look in(Face value) {
        return new Look(value, format, fill, alignment);
    }

    public Look formatted(String value) {
        return new Look(face, value, fill, alignment);
    }

    public Look filled(int rgb) {
        return new Look(face, format, rgb, alignment);
    }

    public Look aligned(HorizontalAlignment value) {
        return new Look(face, format, fill, value);
    }

    /** In the colour of a place of the plan. */
    public Look ofCell(int place) {
        return filled(CellColours.tint(place));
    }

    /** The prices, and what multiplies them. */
    private static Stream<BigDecimal> factors(Plant plant) {
        List<@Nullable BigDecimal> factors = new ArrayList<>();
        factors.add(plant.settings().horizon());
        Kind.resources().forEach(kind -> plant.resources(kind).forEach(resource -> factors.add(resource.cost())));
        plant.elements().values().forEach(re -> factors.add(re.trainingCost()));
        for (Part part : plant.parts()) {
            BigDecimal price = part.outsidePrice();
            factors.add(plant.tripCost(part));
            factors.add(price == null ? null : price.multiply(part.demand()).stripTrailingZeros());
        }
        return factors.stream().filter(Objects::nonNull);
    }
}
