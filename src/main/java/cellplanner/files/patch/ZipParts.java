package cellplanner.files.patch;

import cellplanner.files.read.XmlText;
import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.commons.io.function.IOConsumer;
import org.apache.commons.io.input.BoundedInputStream;

/** The parts of an .xlsx by name. Each stays packed, and one that is not changed is copied without being unpacked. */
final class ZipParts {
    private static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\r\n";

    private final Map<String, Packed> parts = new LinkedHashMap<>();
    private final Map<String, Tree> trees = new HashMap<>();
    private final XMLInputFactory factory = XMLInputFactory.newDefaultFactory();

    /** Is given a reader that stands at the root element. */
    interface Scan<T> {
        T run(XMLStreamReader reader) throws XMLStreamException, IOException;
    }

    /** The zip is in memory, so it needs no closing. */
    private record Packed(String name, ZipFile zip, ZipArchiveEntry entry) {}

    private record Tree(XmlElement root, String asRead) {}

    ZipParts() {
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_COALESCING, true);
    }

    ZipParts(byte[] zipped) throws IOException {
        this();
        addAll(zipped);
    }

    List<String> names() {
        return parts.values().stream().map(Packed::name).toList();
    }

    boolean has(String name) {
        return parts.containsKey(key(name));
    }

    /** Whether another package has the same bytes under a name. */
    boolean isSameIn(ZipParts other, String name) throws IOException {
        return other.has(name)
                && packed(name).entry().getCrc() == other.packed(name).entry().getCrc()
                && packed(name).entry().getSize() == other.packed(name).entry().getSize();
    }

    InputStream open(String name) throws IOException {
        Packed part = packed(name);
        return BoundedInputStream.builder()
                .setInputStream(part.zip().getInputStream(part.entry()))
                .setMaxCount(Math.max(0, part.entry().getSize()))
                .get();
    }

    <T> T scan(String name, Scan<T> scan) throws IOException {
        try (InputStream in = open(name)) {
            XMLStreamReader reader = factory.createXMLStreamReader(XmlText.decoded(in));
            while (!reader.isStartElement()) {
                reader.next();
            }
            return scan.run(reader);
        } catch (XMLStreamException malformed) {
            throw new SaveRefused("Its part " + name + " is not well-formed XML.", malformed);
        }
    }

    /** A part as a tree. Changes to the tree are changes to the part. */
    XmlElement tree(String name) throws IOException {
        Tree tree = trees.get(key(name));
        if (tree == null) {
            XmlElement root = scan(name, XmlElement::read);
            tree = new Tree(root, root.toString());
            trees.put(key(name), tree);
        }
        return tree.root();
    }

    void put(String name, IOConsumer<OutputStream> content) throws IOException {
        SeekableInMemoryByteChannel channel = new SeekableInMemoryByteChannel();
        try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(channel)) {
            zip.putArchiveEntry(new ZipArchiveEntry(has(name) ? packed(name).name() : name));
            content.accept(zip);
            zip.closeArchiveEntry();
            zip.finish();
            addAll(Arrays.copyOf(channel.array(), (int) channel.size()));
        }
        trees.remove(key(name));
    }

    void putXml(String name, IOConsumer<Writer> content) throws IOException {
        put(name, stream -> {
            Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), 1 << 16);
            out.write(DECLARATION);
            content.accept(out);
            out.flush();
        });
    }

    /** Takes a part from another package, as it was last stored there. */
    void put(String name, ZipParts other, String otherName) throws IOException {
        Packed part = other.packed(otherName);
        parts.put(key(name), new Packed(has(name) ? packed(name).name() : name, part.zip(), part.entry()));
        trees.remove(key(name));
    }

    void remove(String name) {
        parts.remove(key(name));
        trees.remove(key(name));
    }

    byte[] zipped() throws IOException {
        for (Map.Entry<String, Tree> tree : List.copyOf(trees.entrySet())) {
            String now = tree.getValue().root().toString();
            if (!now.equals(tree.getValue().asRead())) {
                putXml(tree.getKey(), out -> out.write(now));
            }
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(bytes)) {
            for (Packed part : parts.values()) {
                ZipArchiveEntry entry = new ZipArchiveEntry(part.name());
                entry.setMethod(part.entry().getMethod());
                entry.setCrc(part.entry().getCrc());
                entry.setSize(part.entry().getSize());
                entry.setCompressedSize(part.entry().getCompressedSize());
                zip.addRawArchiveEntry(entry, part.zip().getRawInputStream(part.entry()));
            }
        }
        return bytes.toByteArray();
    }

    private void addAll(byte[] zipped) throws IOException {
        ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(zipped))
                .get();
        for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
            String name = entry.getName().replace('\\', '/');
            if (!entry.isDirectory()) {
                parts.put(key(name), new Packed(name, zip, entry));
            }
        }
    }

    private Packed packed(String name) throws IOException {
        Packed part = parts.get(key(name));
        if (part == null) {
            throw new SaveRefused("Its part " + name + " is missing.");
        }
        return part;
    }

    private static String key(String name) {
        return name.toLowerCase(Locale.ROOT);
    }
}
