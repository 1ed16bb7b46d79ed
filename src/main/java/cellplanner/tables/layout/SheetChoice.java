package cellplanner.tables.layout;

import cellplanner.plant.Kind;
import cellplanner.plant.Words;
import cellplanner.tables.Field;
import cellplanner.tables.Lexicon;
import cellplanner.tables.Names;
import cellplanner.tables.Problem;
import cellplanner.tables.TableId;
import cellplanner.tables.Vocabulary;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Decides which sheet holds each table: by its name, or failing that by its headings. */
final class SheetChoice {
    private static final int PEEK_ROWS = 60;
    private static final int BY_WORD = 100;

    private final Sheets sheets;
    private final List<String> free;
    private final Map<TableId, String> chosen = new EnumMap<>(TableId.class);
    private final List<Problem> notices = new ArrayList<>();
    private final Map<TableId, Problem> doubts = new EnumMap<>(TableId.class);
    private final Map<String, Grid> tops = new HashMap<>();

    SheetChoice(Sheets sheets, List<String> candidates) throws IOException {
        this.sheets = sheets;
        free = new ArrayList<>(candidates);
        for (TableId id : TableId.values()) {
            choose(id, name -> rank(id, name) < BY_WORD ? rank(id, name) : null);
        }
        for (TableId id : TableId.values()) {
            if (!chosen.containsKey(id) && !doubts.containsKey(id)) {
                chooseByHeadings(id);
            }
        }
    }

    Map<TableId, String> chosen() {
        return chosen;
    }

    /** The tables that several sheets could hold. */
    Map<TableId, Problem> doubts() {
        return doubts;
    }

    List<Problem> notices() {
        List<Problem> all = new ArrayList<>(notices);
        List<String> unread = free.stream()
                .filter(name -> !Vocabulary.has("read me|instructions", name))
                .toList();
        if (!unread.isEmpty()) {
            all.add(Problem.at(
                    "",
                    "",
                    (unread.size() == 1 ? "This sheet is" : "These sheets are") + " not read: " + Words.list(unread, 8)
                            + "."));
        }
        return all;
    }

    private void choose(TableId id, Function<String, @Nullable Integer> ranking) {
        TreeMap<Integer, List<String>> ranked = new TreeMap<>();
        for (String name : free) {
            Integer rank = ranking.apply(name);
            if (rank != null) {
                ranked.computeIfAbsent(2 * rank + (sheets.isHidden(name) ? 1 : 0), same -> new ArrayList<>())
                        .add(name);
            }
        }
        if (ranked.isEmpty()) {
            return;
        }
        List<String> best = ranked.firstEntry().getValue();
        if (best.size() > 1) {
            doubts.put(
                    id,
                    Problem.at(
                            id.label(),
                            "",
                            "The sheets " + Words.list(best, 6) + " could each be " + id.label()
                                    + ". Give that name to the one to read."));
            return;
        }
        String name = best.get(0);
        chosen.put(id, name);
        free.remove(name);
        if (rank(id, name) > 1 || sheets.isHidden(name)) {
            notices.add(Problem.at(
                    name,
                    "",
                    "This " + (sheets.isHidden(name) ? "hidden " : "") + "sheet is read as " + id.label() + "."));
        }
    }

    /** A sheet such as "Parts 2025" or "Sheet1" must show by its headings that it is the table. */
    private void chooseByHeadings(TableId id) throws IOException {
        Set<String> known = new HashSet<>();
        for (TableId other : TableId.matrices()) {
            if (chosen.containsKey(other) && !free.isEmpty()) {
                known.addAll(Corner.vocabulary(top(chosen.get(other))));
            }
        }
        Map<String, Integer> ranks = new HashMap<>();
        for (String name : free) {
            boolean named = rank(id, name) == BY_WORD;
            if (!named && id.kind() == null && id != TableId.SETTINGS && id != TableId.RULES) {
                continue;
            }
            Corner corner = Corner.find(top(name), id, known);
            if (corner != null
                    && (named
                            ? corner.isNamed() || corner.fields() > 0 || id == TableId.SETTINGS
                            : isUnmistakable(id, corner) || (id == TableId.WORKERS && isCrew(name, corner)))) {
                ranks.put(name, named ? 0 : 1);
            }
        }
        choose(id, ranks::get);
    }

    private static boolean isUnmistakable(TableId id, Corner corner) {
        Kind kind = id.kind();
        if (kind == null) {
            return corner.heading().equalsIgnoreCase(id.fields().get(0).label())
                    && corner.fields() == id.basicFields().size() - 1;
        }
        boolean says = Names.words(corner.heading()).stream().anyMatch(word -> Vocabulary.kind(word) == kind);
        return says && (corner.known() >= 2 || (corner.fields() > 0 && kind != Kind.WORKER));
    }

    /** These names fit other sheets too, so the REs must stand in the headings. */
    private static boolean isCrew(String name, Corner corner) {
        return corner.known() >= 2
                && Field.WORKER.rank(corner.heading()) >= 0
                && Names.words(name).stream()
                        .anyMatch(
                                word -> Vocabulary.has("crew|team|manpower|technician|machinist|skill|training", word));
    }

    private Grid top(String name) throws IOException {
        Grid top = tops.get(name);
        if (top == null) {
            top = sheets.grid(name, PEEK_ROWS);
            tops.put(name, top);
        }
        return top;
    }

    /** Lower is better; {@link #BY_WORD} when only one word of the name fits, and more when none does. */
    private static int rank(TableId id, String name) {
        if (Layout.isSpare(name, id.label())) {
            return 0;
        }
        String synonyms = id.label() + "|"
                + switch (id) {
                    case PARTS -> "products|items|components|articles|part list|part data";
                    case MACHINES -> "equipment|work centres|work centers|machine list|machine tools|machinery";
                    case WORKERS -> "operators|employees|staff|people|personnel|labour|labor|workforce|worker list";
                    case RES -> "res|re";
                    case RULES -> "constraints";
                    case SETTINGS -> "parameters|params|options|config|configuration";
                    case ROUTINGS -> "routes";
                };
        int index = Vocabulary.indexOf(Lexicon.extend(synonyms, "sheet", id.name()), name);
        if (index >= 0) {
            return index == 0 ? 1 : 2;
        }
        boolean close = Names.closest(name, List.of(id.label())) != null;
        return close || Names.words(name).stream().anyMatch(word -> Vocabulary.has(synonyms, word))
                ? BY_WORD
                : BY_WORD + 1;
    }
}
