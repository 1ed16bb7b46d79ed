package cellplanner.tables.importing;

import cellplanner.plant.Words;
import cellplanner.tables.Names;
import cellplanner.tables.Vocabulary;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Operations that could be one RE. Real operation lists are far finer than REs.
 *
 * @param reason why, to follow the list of operations
 */
public record Merge(String re, List<String> operations, String reason) {
    private static final Pattern PLACE = Pattern.compile(
            "(?i)[\\s(,–-]*\\b(?:on )?(?:machine|mach|m/c|station|line|op|step|no|#)\\.? ?\\d+\\w?\\)?|\\b\\d+\\b");
    private static final String QUALIFIERS =
            "rough|roughing|finish|finishing|semi|fine|pre|final|first|second|third|1st|2nd|3rd|setup|rework|manual|cnc|and";

    public Merge {
        operations = List.copyOf(operations);
    }

    /** First those with similar names, and then those that the same machines do, which may take in some of the first. */
    public static List<Merge> suggest(Extract extract) {
        if (extract.given().contains(Use.VISIT)) {
            return List.of();
        }
        Map<String, List<String>> byStem = extract.operations().stream()
                .collect(Collectors.groupingBy(Merge::stem, LinkedHashMap::new, Collectors.toList()));
        List<Merge> groups = byStem.values().stream()
                .map(operations -> new Merge(commonName(operations), operations, "similar names"))
                .toList();
        List<Merge> merges = new ArrayList<>(
                groups.stream().filter(group -> group.operations.size() > 1).toList());
        Map<Set<String>, List<Merge>> byMachines = groups.stream()
                .collect(Collectors.groupingBy(
                        group -> group.operations.stream()
                                .flatMap(operation -> extract.machinesOf(operation).stream())
                                .collect(Collectors.toCollection(TreeSet::new)),
                        LinkedHashMap::new,
                        Collectors.toList()));
        byMachines.forEach((machines, same) -> {
            if (!machines.isEmpty() && same.size() > 1) {
                String name = same.size() == 2
                        ? same.get(0).re + " and " + same.get(1).re
                        : machines.size() == 1 ? machines.iterator().next() : same.get(0).re + " and others";
                merges.add(new Merge(
                        name,
                        same.stream()
                                .flatMap(group -> group.operations.stream())
                                .toList(),
                        "all done by " + Words.list(List.copyOf(machines), 3)));
            }
        });
        return merges;
    }

    /** The same for "Rough turning", "Turn 2" and "Turning - Machine 4". */
    private static String stem(String operation) {
        List<String> words = Names.words(PLACE.matcher(operation).replaceAll(" "));
        List<String> telling =
                words.stream().filter(word -> !Vocabulary.has(QUALIFIERS, word)).toList();
        return words.isEmpty()
                ? operation
                : (telling.isEmpty() ? words : telling)
                        .stream()
                                .map(word -> word.replaceFirst("(?<=\\p{L}{3})(ing|ed|e|s)$", "")
                                        .replaceFirst("(\\p{L})\\1$", "$1"))
                                .sorted()
                                .collect(Collectors.joining(" "));
    }

    /** The plainest of the names, without its machine or its qualifiers. */
    private static String commonName(List<String> operations) {
        String shortest = operations.stream()
                .map(operation -> PLACE.matcher(operation).replaceAll(" ").strip())
                .filter(name -> !name.isEmpty())
                .min(Comparator.comparingInt(String::length))
                .orElse(operations.get(0));
        String bare = Pattern.compile("\\s+")
                .splitAsStream(shortest)
                .filter(word -> operations.size() == 1 || !Vocabulary.has(QUALIFIERS, word))
                .collect(Collectors.joining(" "))
                .replaceAll("^[\\s–-]+|[\\s–-]+$", "");
        String name = bare.isEmpty() ? shortest : bare;
        return name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1);
    }
}
