package cellplanner.study;

import cellplanner.plant.Item;
import cellplanner.plant.Kind;
import cellplanner.plant.Plant;
import cellplanner.plant.Words;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The text form of a sweep: what to vary, an equals sign, and a range or a list. */
final class SweepText {
    private static final String EXAMPLES =
            "Write it as 'Cells=2..6', 'Demand=80%..140%:10%', 'Capacity of NAME=1500..3000:500',"
                    + " 'Trip cost=0,10,never' or 'Budget=0..80000'.";
    private static final String TRIP_COST = "Trip cost";
    private static final Pattern THEN_NEVER = Pattern.compile("(?i)(?:(.*),)? *never");
    private static final String CAPACITY_OF = "capacity of ";
    private static final Pattern RANGE = Pattern.compile("([^:]+?)\\.\\.([^:]+)(?::(.+))?");
    private static final Pattern NUMBER = Pattern.compile("(\\d{1,18}(?:\\.\\d{1,18})?) *%?");
    private static final BigDecimal DEFAULT_STEPS = BigDecimal.valueOf(5);

    private SweepText() {}

    static Sweep parse(Plant plant, String text) {
        if (text.strip().equalsIgnoreCase(TRIP_COST)) {
            return Sweep.tripCost(plant, Sweep.usualTripCosts(plant), true);
        }
        int equals = text.lastIndexOf('=');
        if (equals < 0) {
            throw new IllegalArgumentException("'" + text + "' has no values. " + EXAMPLES);
        }
        String subject = text.substring(0, equals).strip();
        String values = text.substring(equals + 1).strip();
        boolean percent = values.contains("%");
        if (subject.equalsIgnoreCase("Cells") && !percent) {
            return Sweep.cells(plant, values(values, BigDecimal.ONE));
        }
        if (subject.equalsIgnoreCase("Demand")) {
            if (!percent) {
                throw new IllegalArgumentException("Give demand as a percentage of today's: 'Demand=80%..140%:10%'.");
            }
            return Sweep.demand(plant, values(values, BigDecimal.TEN));
        }
        if (subject.equalsIgnoreCase(TRIP_COST)) {
            Matcher never = THEN_NEVER.matcher(values);
            return never.matches()
                    ? Sweep.tripCost(plant, never.group(1) == null ? List.of() : money(TRIP_COST, never.group(1)), true)
                    : Sweep.tripCost(plant, money(TRIP_COST, values));
        }
        if (subject.equalsIgnoreCase("Budget")) {
            return Sweep.budget(plant, money("Budget", values));
        }
        if (!subject.toLowerCase(Locale.ROOT).startsWith(CAPACITY_OF)) {
            throw new IllegalArgumentException("'" + text + "' cannot be swept. " + EXAMPLES);
        }
        Item item = resource(plant, subject.substring(CAPACITY_OF.length()).strip());
        return Sweep.capacity(
                plant,
                item,
                percent ? shares(plant, item, values(values, BigDecimal.TEN)) : values(values, BigDecimal.ZERO));
    }

    static List<BigDecimal> range(BigDecimal from, BigDecimal to, BigDecimal step) {
        if (step.signum() <= 0) {
            throw new IllegalArgumentException("The step must be above 0.");
        }
        List<BigDecimal> values = new ArrayList<>();
        for (BigDecimal value = from.min(to);
                value.compareTo(from.max(to)) <= 0 && values.size() <= Sweep.MOST_POINTS;
                value = value.add(step)) {
            values.add(value);
        }
        return values;
    }

    private static List<BigDecimal> money(String subject, String text) {
        if (text.contains("%")) {
            throw new IllegalArgumentException("Give " + subject + " as amounts of money, not as percentages.");
        }
        return values(text.strip(), BigDecimal.ZERO);
    }

    /** A range that gives no step takes the usual one, or is divided evenly if that is zero. */
    private static List<BigDecimal> values(String text, BigDecimal usualStep) {
        List<String> numbers = List.of(text.split("\\.\\.|[:,]", -1));
        if (text.contains("%") && numbers.stream().anyMatch(number -> !number.contains("%"))) {
            throw new IllegalArgumentException("In '" + text + "', give either every number as a percentage or none.");
        }
        Matcher range = RANGE.matcher(text);
        if (!range.matches()) {
            return Arrays.stream(text.split(",", -1)).map(SweepText::listed).toList();
        }
        BigDecimal from = number(range.group(1));
        BigDecimal to = number(range.group(2));
        BigDecimal even = to.compareTo(from) == 0
                ? BigDecimal.ONE
                : to.subtract(from).abs().divide(DEFAULT_STEPS, MathContext.DECIMAL128);
        return range(
                from, to, range.group(3) != null ? number(range.group(3)) : usualStep.signum() > 0 ? usualStep : even);
    }

    /** "1,000" would otherwise be the two values 1 and 0. */
    private static BigDecimal listed(String text) {
        if (text.matches("0\\d+%?")) {
            throw new IllegalArgumentException(
                    "Commas separate the values of a sweep. Write numbers without thousands separators.");
        }
        return number(text);
    }

    private static BigDecimal number(String text) {
        Matcher number = NUMBER.matcher(text.strip());
        if (!number.matches()) {
            throw new IllegalArgumentException("'" + text + "' is not a plain number such as 1500 or 7.5. " + EXAMPLES);
        }
        return new BigDecimal(number.group(1));
    }

    private static List<BigDecimal> shares(Plant plant, Item item, List<BigDecimal> percents) {
        BigDecimal capacity = plant.resource(item).capacity();
        if (capacity == null) {
            throw new IllegalArgumentException(item.name() + " has unlimited capacity. Give amounts, not percentages.");
        }
        return percents.stream()
                .map(percent -> plant.units()
                        .capacity()
                        .fromSeconds(capacity.multiply(percent).movePointLeft(2)))
                .toList();
    }

    private static Item resource(Plant plant, String name) {
        List<Item> all = Kind.resources().stream()
                .flatMap(kind -> plant.names(kind).stream().map(each -> new Item(kind, each)))
                .toList();
        List<Item> found =
                all.stream().filter(item -> item.name().equalsIgnoreCase(name)).toList();
        if (found.isEmpty()) {
            found = all.stream()
                    .filter(item -> (item.kind().noun() + " " + item.name()).equalsIgnoreCase(name))
                    .toList();
        }
        if (found.size() > 1) {
            throw new IllegalArgumentException("Both a machine and a worker are called '" + name
                    + "'. Write 'Capacity of machine " + name + "' or 'Capacity of worker " + name + "'.");
        }
        if (found.isEmpty()) {
            throw new IllegalArgumentException("No machine or worker is called '" + name + "'. The plant has "
                    + Words.list(all.stream().map(Item::name).toList(), 12) + ".");
        }
        return found.get(0);
    }
}
