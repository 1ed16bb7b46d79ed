package cellplanner.files.read;

import cellplanner.tables.layout.TooLarge;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.commons.io.input.BoundedInputStream;

/** The zipped XML parts of an .xlsx or .ods, each streamed and never held whole. */
final class XlsxPackage implements Closeable {
    static final int MOST_PARTS = 20_000;
    private static final int MOST_UNPACKED_MEGABYTES = 500;

    private final ZipFile zip;
    private final Map<String, ZipArchiveEntry> parts = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    /** Is shown the start of each element, and returns whether to read on. */
    interface Visitor {
        boolean visit(XMLStreamReader element) throws XMLStreamException, IOException;
    }

    /** A link from one part to another. */
    record Link(String type, String part) {}

    XlsxPackage(SourceFile source) throws IOException {
        zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(source.bytes()))
                .get();
        Collections.list(zip.getEntries())
                .forEach(entry -> parts.put(entry.getName().replace('\\', '/'), entry));
        if (unpackedSize(name -> true) > (long) MOST_UNPACKED_MEGABYTES << 20) {
            throw new TooLarge(source.path().getFileName() + " is past the limit of " + MOST_UNPACKED_MEGABYTES
                    + " MB when unpacked. Copy the plant's sheets to a workbook of their own.");
        }
    }

    boolean has(String part) {
        return parts.containsKey(part);
    }

    /** In bytes. */
    long unpackedSize(Predicate<String> names) {
        return (long) parts.entrySet().stream()
                .filter(part -> names.test(part.getKey()))
                .mapToDouble(part -> Math.max(0, part.getValue().getSize()))
                .sum();
    }

    /** The links of a part by their ids; those of the package itself for an empty name. */
    Map<String, Link> links(String part) throws IOException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        String list = folder + "_rels/" + part.substring(folder.length()) + ".rels";
        Map<String, Link> links = new HashMap<>();
        if (has(list)) {
            walk(list, element -> {
                String target = attribute(element, "Target");
                String path = (target.startsWith("/") ? target.substring(1) : folder + target)
                        .replaceAll("[^/]+/\\.\\./", "");
                links.put(attribute(element, "Id"), new Link(attribute(element, "Type"), path));
                return true;
            });
        }
        return links;
    }

    void walk(String part, Visitor visitor) throws IOException {
        ZipArchiveEntry entry = parts.get(part);
        if (entry == null) {
            throw new IOException("No part " + part);
        }
        // A part that unpacks to more than it declares is cut off there, and so fails as damaged.
        try (InputStream in = BoundedInputStream.builder()
                .setInputStream(zip.getInputStream(entry))
                .setMaxCount(Math.max(0, entry.getSize()))
                .get()) {
            XmlText.walk(XmlText.decoded(in), visitor);
        }
    }

    /** Empty when the element has none. */
    static String attribute(XMLStreamReader element, String name) {
        return Objects.toString(element.getAttributeValue(null, name), "");
    }

    /** 0 when the element has none. */
    static int number(XMLStreamReader element, String name) {
        String value = attribute(element, name);
        return value.isEmpty() ? 0 : Integer.parseInt(value);
    }

    static boolean flag(XMLStreamReader element, String name) {
        String value = attribute(element, name);
        return value.equals("1") || value.equals("true");
    }

    /** The text of a string element, which may come in runs of different fonts, without its phonetic guides. */
    static String richText(XMLStreamReader element) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        String name = element.getLocalName();
        boolean phonetic = false;
        while (element.next() != XMLStreamConstants.END_ELEMENT
                || !element.getLocalName().equals(name)) {
            if (element.hasName() && element.getLocalName().equals("rPh")) {
                phonetic = element.isStartElement();
            } else if (element.isStartElement() && element.getLocalName().equals("t") && !phonetic) {
                text.append(element.getElementText());
            }
        }
        return XmlText.unescaped(text.toString());
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
