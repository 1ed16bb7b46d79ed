package cellplanner.tables;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** A column with a fixed meaning, and the other headings that people give it. */
public enum Field {
    PART(
            "Part",
            Role.NAME,
            "part no|part number|part nr|part id|part code|part name|item|item no|item number|item code"
                    + "|item name|product|product name|product code|component|article|sku|pn|name"),
    MACHINE(
            "Machine",
            Role.NAME,
            "machine name|machine no|machine number|machine id|machine code|equipment|work centre"
                    + "|work center|workstation|machine tool|asset|resource|name"),
    WORKER(
            "Worker",
            Role.NAME,
            "worker name|worker id|worker no|operator|operator name|operator id|employee"
                    + "|employee name|employee id|employee no|person|people|staff|staff member|personnel|resource|name"),
    DEMAND(
            "Demand",
            Role.NUMBER,
            "qty|quantity|volume|demand qty|demand quantity|order qty|order quantity|forecast"
                    + "|production volume|usage|eau|sales|sales volume"),
    CAPACITY(
            "Capacity",
            Role.NUMBER,
            "cap|available capacity|capacity available|available time|time available"
                    + "|working time|machine capacity|worker capacity|operator capacity"),
    COST(
            "Duplicate cost",
            Role.NUMBER,
            "cost|price|dup cost|duplication cost|cost duplicate|purchase cost"
                    + "|purchase price|investment|hire cost|hiring cost|cost to hire|cost to buy|machine cost|worker cost|capex"
                    + "|cost extra machine|cost extra worker|cost machine|cost worker|replacement cost|acquisition cost"),
    OWNED(
            "Owned",
            Role.NUMBER,
            "number owned|no owned|qty owned|copies|copies owned|count|qty|quantity|headcount"
                    + "|existing|installed|number machines|no machines|number workers"),
    MAX_PER_CELL("Max per cell", Role.NUMBER, "maximum cell|max copies cell|limit cell"),
    MAX_DUPLICATES("Max duplicates", Role.NUMBER, "maximum duplicates|max dups|max extra|max purchases|max hires"),
    AVAILABILITY("Availability", Role.NUMBER, "uptime|attendance|avail"),
    RE(
            "Resource element",
            Role.NAME,
            "re|re name|operation|process|capability|capabilities|skill|activity|element|name"),
    DESCRIPTION("Description", Role.TEXT, "desc|meaning"),
    TIME(
            "Time",
            Role.TIME,
            "run time|cycle time|unit time|processing time|process time|operation time|standard time" + "|duration"),
    RULE("Rule", Role.NAME, "rule type|constraint|condition"),
    KIND("Kind", Role.NAME, "type|item type"),
    NAME("Name", Role.NAME, "item|item name"),
    TARGET("Target", Role.NAME, "cell|other|cell or name"),
    SETTING("Setting", Role.NAME, "parameter|option|key|name"),
    VALUE("Value", Role.TEXT, "setting value");

    /** What one more costs in a year, which stands for its price only when no column gives that. */
    private static final String RUNNING_COSTS = "cost|salary|wage|labour cost|labor cost";

    private static final Memo<Map<Field, Integer>> RANKS = new Memo<>(heading ->
            Arrays.stream(values()).collect(Collectors.toMap(field -> field, field -> field.rankAfresh(heading))));

    private final String label;
    private final Role role;
    private final String synonyms;

    Field(String label, Role role, String synonyms) {
        this.label = label;
        this.role = role;
        this.synonyms = label.replace(" per ", " ") + "|" + synonyms;
    }

    public String label() {
        return label;
    }

    public Role role() {
        return role;
    }

    /** What belongs in the column, in a sentence or two. */
    public String help() {
        return switch (this) {
            case PART, MACHINE, WORKER -> "A name that no other row has.";
            case RE -> "One kind of work, such as Turning.";
            case DEMAND -> "Units to make in the period that the capacities cover.";
            case CAPACITY -> "Working time of one copy in the period, or “unlimited”.";
            case COST -> "What one more would cost to buy or hire.";
            case OWNED -> "Copies that the plant has. 0 makes it a candidate to buy or hire; blank is 1.";
            case MAX_PER_CELL -> "Copies allowed in one cell. Blank is the number owned, and at least 1.";
            case MAX_DUPLICATES -> "Copies that may be added. 0 forbids it; blank is no limit.";
            case AVAILABILITY -> "The share of the capacity left after breakdowns or absence. Blank is 100%.";
            case TIME -> "Time for one unit.";
            case RULE, KIND -> "Choose from the list.";
            case NAME -> "The part, machine or worker that the rule is about.";
            case TARGET -> "A cell number, or the other name for a rule about two.";
            case DESCRIPTION, SETTING, VALUE -> "Any text.";
        };
    }

    /** How well a heading names this field: 0 for its own label, more for a remoter synonym, -1 for not at all. */
    public int rank(String heading) {
        return RANKS.of(heading).getOrDefault(this, -1);
    }

    private int rankAfresh(String heading) {
        if (Names.word(heading).equals(Names.word(label))) {
            return 0;
        }
        Heading parsed = Heading.of(heading);
        boolean yearly = parsed.unit() == null && Set.of("", "year").contains(parsed.period());
        if (this == COST && yearly && Vocabulary.has(RUNNING_COSTS, parsed.subject())) {
            return parsed.period().isEmpty() && Vocabulary.has("cost", parsed.subject()) ? 2 : 3;
        }
        if (this == DEMAND
                && parsed.subject().isEmpty()
                && parsed.unit() == null
                && !parsed.period().isEmpty()
                && Vocabulary.has("unit|pc|pcs|piece", parsed.otherUnit())) {
            return 3;
        }
        if (this == COST
                && (parsed.unit() != null || !parsed.period().isEmpty())
                && !Names.word(heading).contains("dup")) {
            // "Cost per hour" is a rate, and no price.
            return -1;
        }
        boolean bareUnit = parsed.unit() != null
                && Set.of("", "available", "avail", "working", "machine", "net").contains(parsed.subject());
        if (bareUnit) {
            return this == CAPACITY || this == TIME ? 2 : -1;
        }
        int index =
                Vocabulary.indexOf(synonyms, role == Role.NAME ? Heading.withoutBrackets(heading) : parsed.subject());
        return index < 0 ? -1 : index == 0 ? 1 : role == Role.NAME ? 1 + index : 2;
    }

    /** The entry that says what leaving this column out says. */
    Entry standard() {
        return switch (this) {
            case DEMAND, COST -> Entry.number(BigDecimal.ONE);
            case CAPACITY -> Entry.text("unlimited");
            default -> Entry.BLANK;
        };
    }
}
