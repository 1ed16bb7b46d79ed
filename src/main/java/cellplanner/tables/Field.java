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
    VALUE("Value", Role.TEXT, "setting value"),
    BATCH_SIZE("Batch size", Role.NUMBER, "lot size|batch qty|batch quantity|lot qty|lot quantity"),
    TRIP_COST("Trip cost", Role.NUMBER, "cost trip|trip price"),
    OUTSIDE_PRICE("Outside price", Role.NUMBER, "bought in price|buy in price"),
    STEP("Step", Role.NUMBER, "step no|step number|sequence|seq|op no|op seq|operation no|operation number"),
    SETUP("Setup", Role.NUMBER, "setup time|changeover|changeover time|setup batch|setup time batch"),
    ATTENDANCE("Attendance", Role.NUMBER, "worker attendance|operator attendance"),
    TRAINING_COST("Training cost", Role.NUMBER, "cost training|training price"),
    OUTSIDE_RATE("Outside rate", Role.NUMBER, "subcontract rate|supplier rate"),
    SHARED("Shared", Role.MARK, "shared area|shared machine"),
    MAX_NEW_SKILLS("Max new skills", Role.NUMBER, "maximum new skills"),
    LENGTH("Length", Role.NUMBER, "machine length"),
    DEPARTMENT("Department", Role.NAME, "dept|current department");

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
        this.synonyms = Lexicon.extend(label.replace(" per ", " ") + "|" + synonyms, "field", name());
    }

    public String label() {
        return label;
    }

    public Role role() {
        return role;
    }

    /** Whether it came with format 2. An older workbook may use its heading for an RE or for notes. */
    public boolean isFormat2() {
        return compareTo(BATCH_SIZE) >= 0;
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
            case BATCH_SIZE -> "Units that are made and moved together. Blank is 1. A part with a setup needs one.";
            case TRIP_COST ->
                "The price of taking one batch to another cell and back, or “never”. Blank is the setting Trip cost.";
            case OUTSIDE_PRICE -> "The extra cost of each unit if the part is bought in. Blank means it cannot be.";
            case STEP -> "A number that puts the part's rows in order, such as 10, 20, 30.";
            case SETUP -> "Setup time for each batch. A blank in Routings takes the RE's setup.";
            case ATTENDANCE ->
                "Worker time as a share of run time: 30% for a tended machine, 200% for a crew of two. Blank is 100%.";
            case TRAINING_COST -> "The price of teaching this RE to one worker. Blank means it cannot be learned.";
            case OUTSIDE_RATE ->
                "The price of an hour of this work at a supplier, with carriage. Blank means it cannot go outside.";
            case SHARED -> "Enter x if the machine stands in the shared area, where every cell can use it.";
            case MAX_NEW_SKILLS -> "How many REs one copy of this worker may learn. Blank is 2.";
            case LENGTH -> "Metres that the machine takes along a line, with its clearance.";
            case DEPARTMENT -> "Where the machine stands today.";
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
