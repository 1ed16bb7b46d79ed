package cellplanner.tables.importing;

import cellplanner.plant.Kind;
import cellplanner.plant.Words;
import cellplanner.tables.Lexicon;
import cellplanner.tables.Names;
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

    public Merge {
        operations = List.copyOf(operations);
    }

    /** First those with similar names, and then those that the same machines do, which may take in some of the first. */
    public static List<Merge> suggest(Extract extract) {
        if (extract.given().contains(Use.VISIT)) {
            return List.of();
        }
        Map<String, List<String>> byStem = extract.operations().stream()
                .collect(Collectors.groupingBy(
                        operation -> stem(served(extract, operation)), LinkedHashMap::new, Collectors.toList()));
        List<Merge> groups = byStem.values().stream()
                .map(operations -> new Merge(
                        commonName(operations.stream()
                                .map(operation -> served(extract, operation))
                                .distinct()
                                .toList()),
                        operations,
                        operations.stream()
                                        .allMatch(operation ->
                                                served(extract, operation).equals(operation))
                                ? "similar names"
                                : "similar names, with the setups and repairs on their machines"))
                .toList();
        List<Merge> merges = new ArrayList<>(
                groups.stream().filter(group -> group.operations.size() > 1).toList());
        groups.stream()
                .filter(group -> group.operations.size() == 1 && namesMachine(group.operations.get(0)))
                .forEach(group -> merges.add(new Merge(group.re, group.operations, "without its machine's number")));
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

    /** "Setup - Machine 4" names no kind of work, so it goes with what its machine does most. Any other is its own. */
    private static String served(Extract extract, String operation) {
        if (!isSideWork(operation)) {
            return operation;
        }
        List<String> machines = extract.machinesOf(operation);
        return extract.details().evidence().stream()
                .filter(each -> each.resource().kind() == Kind.MACHINE
                        && machines.contains(each.resource().name())
                        && !isSideWork(each.operation()))
                .max(Comparator.comparing(Details.Evidence::seconds))
                .map(Details.Evidence::operation)
                .orElse(operation);
    }

    private static boolean namesMachine(String operation) {
        return !isSideWork(operation)
                && PLACE.matcher(operation)
                        .results()
                        .anyMatch(place -> place.start() > 0 && place.group().matches(".*\\p{L}.*"));
    }

    private static boolean isSideWork(String operation) {
        return Lexicon.has("side-work", PLACE.matcher(operation).replaceAll(" "));
    }

    /** The same for "Rough turning", "Turn 2" and "Turning - Machine 4". */
    private static String stem(String operation) {
        List<String> words = Names.words(PLACE.matcher(operation).replaceAll(" "));
        List<String> telling =
                words.stream().filter(word -> !Lexicon.has("qualifier", word)).toList();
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
                .filter(word -> operations.size() == 1 || !Lexicon.has("qualifier", word))
                .collect(Collectors.joining(" "))
                .replaceAll("^[\\s–-]+|[\\s–-]+$", "");
        String name = bare.isEmpty() ? shortest : bare;
        return name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1);
    }
}
