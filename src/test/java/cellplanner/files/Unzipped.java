package cellplanner.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** The parts of an .xlsx, read and written with the JDK alone. */
final class Unzipped {
    private static final String MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";

    final Map<String, byte[]> parts = new LinkedHashMap<>();

    Unzipped(Path path) throws IOException {
        try (var zip = new java.util.zip.ZipFile(path.toFile())) {
            for (ZipEntry entry : zip.stream().toList()) {
                assertThat(parts.put(entry.getName(), zip.getInputStream(entry).readAllBytes()))
                        .isNull();
            }
        }
    }

    String text(String part) {
        return new String(parts.get(part), StandardCharsets.UTF_8);
    }

    Unzipped put(String part, String text) {
        parts.put(part, text.getBytes(StandardCharsets.UTF_8));
        return this;
    }

    Unzipped replace(String part, String old, String now) {
        assertThat(text(part)).contains(old);
        return put(part, text(part).replace(old, now));
    }

    /** Writes every element of the main namespace as x:name, as .NET libraries do. */
    Unzipped prefixed() {
        for (String part : parts.keySet()) {
            if (part.endsWith(".xml") && text(part).contains("xmlns=\"" + MAIN)) {
                put(
                        part,
                        text(part)
                                .replaceAll("<(/?)(\\w+)(?=[\\s/>])", "<$1x:$2")
                                .replace("xmlns=\"" + MAIN, "xmlns:x=\"" + MAIN));
            }
        }
        return this;
    }

    Path write(Path path) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(path))) {
            for (var part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue());
            }
        }
        return path;
    }

    List<String> named(String regex) {
        return parts.keySet().stream().filter(part -> part.matches(regex)).toList();
    }

    Element root(String part) {
        try {
            return DocumentBuilderFactory.newDefaultNSInstance()
                    .newDocumentBuilder()
                    .parse(new ByteArrayInputStream(parts.get(part)))
                    .getDocumentElement();
        } catch (IOException | ParserConfigurationException | SAXException malformed) {
            throw new AssertionError(part, malformed);
        }
    }

    /** The elements of a name in all the parts whose names match. */
    List<Element> all(String regex, String name) {
        return named(regex).stream()
                .flatMap(part -> within(root(part), name).stream())
                .toList();
    }

    static List<Element> within(Element parent, String name) {
        NodeList found = parent.getElementsByTagNameNS("*", name);
        return IntStream.range(0, found.getLength())
                .mapToObj(index -> (Element) found.item(index))
                .toList();
    }

    static String textOf(Element parent, String name) {
        return within(parent, name).get(0).getTextContent();
    }
}
