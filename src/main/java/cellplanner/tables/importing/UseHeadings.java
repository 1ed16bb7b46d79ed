package cellplanner.tables.importing;

import cellplanner.tables.Field;
import cellplanner.tables.Heading;
import cellplanner.tables.Vocabulary;
import java.util.Map;

/** The headings that exports give each use of a column. */
final class UseHeadings {
    /** For each use, its headings from the surest to the least sure, after those of its field. */
    private static final Map<Use, String> SYNONYMS = Map.of(
            Use.PART,
                    "part desc|part description|material|material no|material number|item description|product description",
            Use.OPERATION,
                    "operation description|operation name|op description|op desc|operation text|task|op|step|process step|description",
            Use.TIME,
                    "span|elapsed|elapsed time|total time|actual time|run|run rate|machine time|std time|labour time|labor time",
            Use.DEMAND, "work order qty|work order quantity|job qty|lot size|batch size|planned qty",
            Use.ORDER,
                    "case id|case|order|order no|order number|order id|work order|work order no|wo|job|job no|production order",
            Use.MACHINE, "wc|work ctr|station",
            Use.WORKER, "login|user|badge|associate");

    private static final Map<Use, Field> FIELDS = Map.of(
            Use.PART,
            Field.PART,
            Use.OPERATION,
            Field.RE,
            Use.TIME,
            Field.TIME,
            Use.DEMAND,
            Field.DEMAND,
            Use.MACHINE,
            Field.MACHINE,
            Use.WORKER,
            Field.WORKER,
            Use.CAPACITY,
            Field.CAPACITY,
            Use.COST,
            Field.COST);

    private UseHeadings() {}

    /** Lower is better, and -1 is no fit. */
    static int rank(Use use, String header) {
        Field field = FIELDS.get(use);
        int rank = field == null || (use != Use.PART && Vocabulary.has("name", header)) ? -1 : field.rank(header);
        int extra = Vocabulary.indexOf(
                SYNONYMS.getOrDefault(use, "?"), Heading.of(header).subject());
        return header.isEmpty() ? -1 : rank >= 0 ? rank : extra >= 0 && SYNONYMS.containsKey(use) ? 100 + extra : -1;
    }
}
