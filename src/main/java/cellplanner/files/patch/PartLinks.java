package cellplanner.files.patch;

import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.poi.xssf.usermodel.XSSFRelation;

/** How the parts of an .xlsx refer to each other, and what type each has. The package itself has an empty name. */
final class PartLinks {
    static final String RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    static final String TYPES = "[Content_Types].xml";

    private static final String PACKAGE = "http://schemas.openxmlformats.org/package/2006/";

    private final ZipParts parts;

    /** A link to a part of the same package. Its kind is the last word of its type, such as "worksheet". */
    record Link(String id, String kind, String part) {}

    PartLinks(ZipParts parts) throws IOException {
        this.parts = parts;
        if (!parts.has(TYPES)) {
            XmlElement types = new XmlElement("", "Types").set("xmlns", PACKAGE + "content-types");
            types.addNew("Default")
                    .set("Extension", "rels")
                    .set("ContentType", "application/vnd.openxmlformats-package.relationships+xml");
            parts.putXml(TYPES, types::write);
        }
    }

    List<Link> from(String part) throws IOException {
        List<Link> links = new ArrayList<>();
        if (parts.has(listOf(part))) {
            for (XmlElement link : parts.tree(listOf(part)).children()) {
                if (!link.get("TargetMode").equals("External")) {
                    String type = link.get("Type");
                    links.add(new Link(
                            link.get("Id"),
                            type.substring(type.lastIndexOf('/') + 1),
                            resolve(part, link.get("Target"))));
                }
            }
        }
        return links;
    }

    /** The parts of a kind that one links to, and that exist. */
    List<String> from(String part, String kind) throws IOException {
        return from(part).stream()
                .filter(link -> link.kind().equalsIgnoreCase(kind) && parts.has(link.part()))
                .map(Link::part)
                .distinct()
                .toList();
    }

    /** Every link that can be followed from a part, directly or not. */
    List<Link> below(String part) throws IOException {
        List<Link> links = new ArrayList<>();
        Set<String> seen = new HashSet<>(Set.of(part));
        for (Deque<String> next = new ArrayDeque<>(seen); !next.isEmpty(); ) {
            for (Link link : from(next.remove())) {
                links.add(link);
                if (seen.add(link.part())) {
                    next.add(link.part());
                }
            }
        }
        return links;
    }

    /** Declares a new part and links to it, and gives the id of the link. */
    String add(String from, XSSFRelation relation, String part) throws IOException {
        if (!parts.has(listOf(from))) {
            parts.putXml(
                    listOf(from), new XmlElement("", "Relationships").set("xmlns", PACKAGE + "relationships")::write);
        }
        XmlElement list = parts.tree(listOf(from));
        Set<String> taken = list.children().stream().map(link -> link.get("Id")).collect(Collectors.toSet());
        int number = taken.size() + 1;
        while (taken.contains("rId" + number)) {
            number++;
        }
        String folder = folderOf(from);
        list.addNew("Relationship")
                .set("Id", "rId" + number)
                .set("Type", relation.getRelation())
                .set("Target", part.startsWith(folder) ? part.substring(folder.length()) : "/" + part);
        declare(part, relation.getContentType());
        return "rId" + number;
    }

    /** Removes some links of a part, and with them the parts that nothing else leads to. */
    void remove(String from, Predicate<Link> which) throws IOException {
        Set<String> ids = from(from).stream().filter(which).map(Link::id).collect(Collectors.toSet());
        if (ids.isEmpty()) {
            return;
        }
        Set<String> orphans = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        below(from).forEach(link -> orphans.add(link.part()));
        parts.tree(listOf(from)).children().stream()
                .filter(link -> ids.contains(link.get("Id")))
                .forEach(XmlElement::remove);
        below("").forEach(link -> orphans.remove(link.part()));
        for (String orphan : orphans) {
            parts.remove(orphan);
            parts.remove(listOf(orphan));
        }
    }

    /** Empty when none is declared. */
    String typeOf(String part) throws IOException {
        String extension = part.substring(part.lastIndexOf('.') + 1);
        List<XmlElement> types = parts.tree(TYPES).children();
        return Stream.concat(
                        types.stream().filter(type -> type.get("PartName").equalsIgnoreCase("/" + part)),
                        types.stream().filter(type -> type.get("Extension").equalsIgnoreCase(extension)))
                .map(type -> type.get("ContentType"))
                .findFirst()
                .orElse("");
    }

    void declare(String part, String contentType) throws IOException {
        if (!typeOf(part).equals(contentType)) {
            XmlElement types = parts.tree(TYPES);
            types.children().stream()
                    .filter(type -> type.get("PartName").equalsIgnoreCase("/" + part))
                    .forEach(XmlElement::remove);
            types.addNew("Override").set("PartName", "/" + part).set("ContentType", contentType);
        }
    }

    /** Drops the types that are declared for parts that do not exist. */
    void tidyTypes() throws IOException {
        parts.tree(TYPES).children("Override").stream()
                .filter(type -> !parts.has(resolve("", type.get("PartName"))))
                .forEach(XmlElement::remove);
    }

    static String folderOf(String part) {
        return part.substring(0, part.lastIndexOf('/') + 1);
    }

    private static String listOf(String part) {
        return folderOf(part) + "_rels/" + part.substring(folderOf(part).length()) + ".rels";
    }

    private String resolve(String from, String target) {
        Deque<String> steps = new ArrayDeque<>();
        for (String step : (target.startsWith("/") ? target : folderOf(from) + target).split("[/\\\\]", -1)) {
            if (step.equals("..")) {
                steps.pollLast();
            } else if (!step.isEmpty() && !step.equals(".")) {
                steps.add(step);
            }
        }
        String path = String.join("/", steps);
        return parts.has(path) || !path.matches("([^%]|%\\p{XDigit}{2})*")
                ? path
                : URLDecoder.decode(path.replace("+", "%2B"), StandardCharsets.UTF_8);
    }
}
