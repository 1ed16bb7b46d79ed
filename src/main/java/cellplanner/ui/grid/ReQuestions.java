package cellplanner.ui.grid;

import cellplanner.tables.Heading;
import cellplanner.tables.Names;
import cellplanner.tables.ReMerge;
import cellplanner.tables.Tables;
import cellplanner.ui.grid.Questions.Answer;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Asks whether two names are one RE. */
final class ReQuestions {
    private final GridModel model;

    ReQuestions(GridModel model) {
        this.model = model;
    }

    /** The RE, other than this one, that has a name. */
    @Nullable
    String other(String re, String name) {
        return model.tables().res().stream()
                .filter(each -> !each.equals(re) && Names.key(each).equals(Names.key(name)))
                .findFirst()
                .orElse(null);
    }

    void offerMerge(String re, String into) {
        model.questions()
                .ask(
                        "Merge " + re + " into " + into + "?",
                        ("There is already an RE named %2$s. Merging adds each part's %1$s time to its %2$s time."
                                        + " A machine or worker that can do either one can then do %2$s."
                                        + " Any setup and prices of %2$s then hold for both.")
                                .formatted(re, into),
                        new Answer("Merge", () -> {
                            model.edit("merge REs", tables -> ReMerge.merge(tables, re, into));
                            model.report("Merged " + re + " into " + into + ".");
                        }));
    }

    /**
     * Asks about each RE that a block would add and that looks like a misspelling of one that exists.
     *
     * @param trial the tables as they would be with the block
     * @param then gets the block with the user's corrections, unless the user cancels
     */
    void checkSpelling(
            List<List<String>> block, Function<List<List<String>>, Tables> trial, Consumer<List<List<String>>> then) {
        check(block, trial, then, new HashSet<>(model.tables().res()));
    }

    private void check(
            List<List<String>> block,
            Function<List<List<String>>, Tables> trial,
            Consumer<List<List<String>>> then,
            Set<String> settled) {
        for (String re : trial.apply(block).res()) {
            String meant = settled.add(re) ? likelyMeant(re, block) : null;
            if (meant != null) {
                model.questions()
                        .ask(
                                "Is “" + re + "” the same as “" + meant + "”?",
                                "This plant has an RE named " + meant + ", and none named " + re + ".",
                                new Answer(
                                        "Yes, use " + meant,
                                        () -> check(corrected(block, re, meant), trial, then, settled)),
                                new Answer("No, add a new RE", () -> check(block, trial, then, settled)));
                return;
            }
        }
        then.accept(block);
    }

    /** Names that differ only by a number, as RE11 and RE12 do, are meant to differ. So are two in one row of headings. */
    private @Nullable String likelyMeant(String re, List<List<String>> block) {
        Set<String> headings = model.id().kind() == null
                ? Set.of()
                : block.get(0).stream()
                        .map(text -> Names.key(Heading.withoutUnit(text)))
                        .collect(Collectors.toSet());
        return Names.closest(
                re,
                model.tables().res().stream()
                        .filter(known -> !headings.contains(Names.key(known))
                                && !letters(known).equals(letters(re)))
                        .toList());
    }

    private static String letters(String name) {
        return Names.key(name).replaceAll("\\d", "");
    }

    private static List<List<String>> corrected(List<List<String>> block, String re, String meant) {
        return block.stream()
                .map(line -> line.stream()
                        .map(text -> {
                            String name = Heading.withoutUnit(text);
                            return Names.key(name).equals(Names.key(re)) ? meant + text.substring(name.length()) : text;
                        })
                        .toList())
                .toList();
    }
}
