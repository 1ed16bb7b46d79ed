package cellplanner.tables;

import cellplanner.plant.Size;
import cellplanner.plant.Unit;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads single entries as numbers of each sort. Where one cannot be read, it reports why and returns null. */
final class Values {
    private static final BigDecimal LARGEST = BigDecimal.TEN.pow(18);
    private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);
    private static final int MOST_COPIES = 1_000_000;
    private static final Pattern CLOCK = Pattern.compile("\\d+:\\d\\d");
    private static final Pattern NOTHING = Pattern.compile("(?i)[-–—−]+|n/a|n\\.?a\\.?");

    private final Findings findings;
    private final Notations notations;

    /** Times repeat a great deal down a large table, and every edit reads them all again. */
    private final Map<Entry, Amount> numbers = new HashMap<>();

    private String currency = "";

    Values(Tables tables, Findings findings) {
        this.findings = findings;
        notations = new Notations(tables);
    }

    /**
     * One entry to read.
     *
     * @param subject what it is, to begin a sentence: "Demand of Hub"
     */
    record Place(Table table, int row, int column, String subject) {
        Entry entry() {
            return table.entry(row, column);
        }

        /** Whether it is blank, or says so with a dash or "n/a". */
        boolean isEmpty() {
            return entry().isBlank() || NOTHING.matcher(entry().text()).matches();
        }
    }

    /** A number without a unit. */
    @Nullable
    BigDecimal plain(Place place) {
        Amount amount = amount(place);
        if (amount != null && !amount.isPlain()) {
            return refuse(place, "Enter a plain number.");
        }
        return amount == null ? null : amount.value();
    }

    @Nullable
    BigDecimal money(Place place) {
        Amount amount = amount(place);
        if (amount == null) {
            return null;
        }
        if (amount.percent() || amount.unit() != null) {
            return refuse(place, "Enter an amount of money.");
        }
        if (!amount.currency().isEmpty()
                && !currency.isEmpty()
                && !code(amount.currency()).equals(code(currency))) {
            return refuse(place, "Other costs are in " + currency + ". Give them all in one currency.");
        }
        currency = currency.isEmpty() ? amount.currency() : currency;
        return amount.value();
    }

    /** An amount of money that may be left out, or be "never". */
    @Nullable
    BigDecimal price(Place place) {
        return place.isEmpty() || isNever(place.entry()) ? null : money(place);
    }

    static boolean isNever(Entry entry) {
        return Names.key(entry.text()).equals("never");
    }

    /** A number above zero that may be left out. */
    @Nullable
    BigDecimal positive(Place place) {
        BigDecimal value = place.isEmpty() ? null : plain(place);
        return value != null && value.signum() == 0
                ? refuse(place, "Enter a number above 0, or leave it blank.")
                : value;
    }

    /** The currency that costs were written with, if any. */
    String currency() {
        return currency;
    }

    /** A length of time, in the given unit unless the entry has its own. */
    @Nullable
    BigDecimal seconds(Place place, Unit unit) {
        Amount amount = amount(place);
        if (amount == null) {
            return null;
        }
        if (amount.percent() || !amount.currency().isEmpty()) {
            return refuse(place, "Enter a time in " + unit.label() + ".");
        }
        return Objects.requireNonNullElse(amount.unit(), unit).toSeconds(amount.value());
    }

    /** A whole number in a range; the standard for a blank, or for one that cannot be read. */
    int whole(Place place, int least, int standard) {
        if (place.entry().isBlank()) {
            return standard;
        }
        BigDecimal value = plain(place);
        if (value == null) {
            return standard;
        }
        if (value.stripTrailingZeros().scale() > 0
                || value.compareTo(BigDecimal.valueOf(least)) < 0
                || value.compareTo(BigDecimal.valueOf(MOST_COPIES)) > 0) {
            refuse(
                    place,
                    value.compareTo(BigDecimal.valueOf(MOST_COPIES)) > 0
                            ? "That is too large. Enter a smaller number, or leave it blank."
                            : "Enter a whole number, " + least + " or more.");
            return standard;
        }
        return value.intValue();
    }

    /** A whole number or no limit. */
    int limit(Place place, int least, int standard) {
        return Vocabulary.isUnlimited(place.entry().text()) ? Size.NO_LIMIT : whole(place, least, standard);
    }

    /**
     * A share from 0 to 1, written as 85%, 0.85 or 85; all of it for a blank.
     *
     * @param amongPercentages whether its neighbours are written like 85, so that a 1 could be 1%
     */
    BigDecimal share(Place place, boolean amongPercentages) {
        Amount amount = place.entry().isBlank() ? null : amount(place);
        if (amount == null) {
            return BigDecimal.ONE;
        }
        BigDecimal value = amount.value();
        boolean small = value.compareTo(BigDecimal.ONE) <= 0;
        if (value.compareTo(HUNDRED) > 0 || !(amount.percent() || amount.isPlain())) {
            refuse(place, "Enter a share from 0% to 100%.");
        } else if (amount.percent()) {
            return value.movePointLeft(2);
        } else if (small ? amongPercentages && value.signum() > 0 : value.compareTo(BigDecimal.TEN) < 0) {
            refuse(place, "That could be a share or a percentage. Write it with a percent sign, such as 85%.");
        } else if (small) {
            return value;
        } else {
            findings.notice(
                    place.table(),
                    place.row(),
                    place.column(),
                    place.subject() + " is read as " + place.entry().text() + "%.");
            return value.movePointLeft(2);
        }
        return BigDecimal.ONE;
    }

    /** Reports what was found, and then the fix. */
    @Nullable
    BigDecimal refuse(Place place, String fix) {
        String found =
                place.entry().isBlank() ? "blank" : Names.quoted(place.entry().text());
        findings.problem(place.table(), place.row(), place.column(), place.subject() + " is " + found + ". " + fix);
        return null;
    }

    /** A number that is not negative, with whatever stands around it. */
    @Nullable
    Amount amount(Place place) {
        return amount(place, place.entry());
    }

    /** The same for a part of the entry at a place. */
    @Nullable
    Amount amount(Place place, Entry entry) {
        Amount amount = entry.type() == Entry.Type.NUMBER
                ? numbers.computeIfAbsent(entry, number -> Numbers.parse(number, Notation.POINT))
                : notations.parse(place.table().id(), place.column(), entry);
        if (amount == null) {
            refuse(place, whyNoNumber(entry));
        } else if (amount.value().signum() < 0) {
            refuse(place, "It cannot be negative. Enter 0 or more.");
        } else if (amount.value().compareTo(LARGEST) > 0) {
            refuse(place, "That is too large to be right. Enter a smaller number.");
        } else {
            return amount;
        }
        return null;
    }

    private static String whyNoNumber(Entry entry) {
        Amount point = Numbers.parse(entry, Notation.POINT);
        Amount comma = Numbers.parse(entry, Notation.COMMA);
        if (point != null && comma != null) {
            return "That could be %s or %s. Type the one that you mean, or set %s to point or comma."
                    .formatted(
                            Entry.number(point.value()).text(),
                            Entry.number(comma.value()).text(),
                            Setting.DECIMAL_MARK.label());
        }
        if (CLOCK.matcher(entry.text()).matches()) {
            return "That could be hours and minutes, or minutes and seconds. Write %1$s:00 or 0:%1$s."
                    .formatted(entry.text());
        }
        return switch (entry.type()) {
            case DATE -> "That is a date, which a spreadsheet can make of an entry such as 1.5. Type the number again.";
            case ERROR ->
                entry.text().startsWith("=")
                        ? "This formula has no stored result and could not be worked out. Open the workbook in Excel or LibreOffice and save it, or type the number."
                        : "Its formula gives an error. Repair the formula, or type the number.";
            case TEXT, NUMBER ->
                entry.isBlank() ? "Enter a number." : "That is not a number. Enter one, such as 12 or 2.5.";
        };
    }

    private static String code(String currency) {
        String key = Names.key(currency);
        return switch (key) {
            case "€", "euro", "euros" -> "eur";
            case "$", "us$" -> "usd";
            case "£" -> "gbp";
            case "₺", "tl" -> "try";
            default -> key;
        };
    }
}
