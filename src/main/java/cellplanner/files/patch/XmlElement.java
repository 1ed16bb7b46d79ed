package cellplanner.files.patch;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/**
 * An element of a workbook's XML, found by its local name whatever prefix the file gives it. It is written back with the
 * prefixes and declarations that it had. It is light enough to make one for each row of a sheet as that streams by.
 */
final class XmlElement {
    private final String prefix;
    private final String name;

    /** Qualified names and their values in turn, declarations of namespaces among them. */
    private final List<String> attributes = new ArrayList<>();

    /** Elements and strings. */
    private final List<Object> content = new ArrayList<>();

    private @Nullable XmlElement parent;

    XmlElement(String prefix, String name) {
        this.prefix = prefix;
        this.name = name;
    }

    /** The element that the reader is at, without its content. */
    static XmlElement start(XMLStreamReader reader) {
        XmlElement element = new XmlElement(Objects.toString(reader.getPrefix(), ""), reader.getLocalName());
        for (int index = 0; index < reader.getNamespaceCount(); index++) {
            String declared = Objects.toString(reader.getNamespacePrefix(index), "");
            element.attributes.add(declared.isEmpty() ? "xmlns" : "xmlns:" + declared);
            element.attributes.add(Objects.toString(reader.getNamespaceURI(index), ""));
        }
        for (int index = 0; index < reader.getAttributeCount(); index++) {
            element.attributes.add(qualified(
                    Objects.toString(reader.getAttributePrefix(index), ""), reader.getAttributeLocalName(index)));
            element.attributes.add(reader.getAttributeValue(index));
        }
        return element;
    }

    /** The element that the reader is at, with all its content. */
    static XmlElement read(XMLStreamReader reader) throws XMLStreamException {
        XmlElement element = start(reader);
        while (reader.next() != XMLStreamConstants.END_ELEMENT) {
            if (reader.isStartElement()) {
                element.add(read(reader));
            } else if (reader.isCharacters()) {
                element.content.add(reader.getText());
            }
        }
        return element;
    }

    String name() {
        return name;
    }

    boolean is(String localName) {
        return name.equals(localName);
    }

    XmlElement parent() {
        return Objects.requireNonNull(parent);
    }

    boolean isWithin(String localName) {
        return parent != null && (parent.is(localName) || parent.isWithin(localName));
    }

    boolean has(String attribute) {
        return indexOf(attribute) >= 0;
    }

    /** Empty when there is no such attribute. */
    String get(String attribute) {
        int index = indexOf(attribute);
        return index < 0 ? "" : attributes.get(index + 1);
    }

    int number(String attribute, int otherwise) {
        return has(attribute) ? Integer.parseInt(get(attribute).strip()) : otherwise;
    }

    /** The qualified name of an attribute from another namespace, such as {@code r:id}; empty when there is none. */
    String prefixed(String localName) {
        return IntStream.range(0, attributes.size() / 2)
                .mapToObj(index -> attributes.get(2 * index))
                .filter(attribute -> attribute.endsWith(":" + localName) && !attribute.startsWith("xmlns:"))
                .findFirst()
                .orElse("");
    }

    XmlElement set(String attribute, Object value) {
        int index = indexOf(attribute);
        if (index < 0) {
            attributes.add(attribute);
            attributes.add(value.toString());
        } else {
            attributes.set(index + 1, value.toString());
        }
        return this;
    }

    XmlElement unset(String attribute) {
        int index = indexOf(attribute);
        if (index >= 0) {
            attributes.subList(index, index + 2).clear();
        }
        return this;
    }

    String text() {
        StringBuilder text = new StringBuilder();
        content.stream().filter(String.class::isInstance).forEach(text::append);
        return text.toString();
    }

    /** Replaces all the content. */
    XmlElement setText(String text) {
        content.clear();
        if (!text.isEmpty()) {
            content.add(text);
        }
        return this;
    }

    /** A copy of the list, so that they can be removed on the way through it. */
    List<XmlElement> children() {
        List<XmlElement> children = new ArrayList<>(content.size());
        for (Object item : content) {
            if (item instanceof XmlElement child) {
                children.add(child);
            }
        }
        return children;
    }

    List<XmlElement> children(String localName) {
        List<XmlElement> children = children();
        children.removeIf(child -> !child.is(localName));
        return children;
    }

    @Nullable
    XmlElement child(String localName) {
        for (Object item : content) {
            if (item instanceof XmlElement child && child.is(localName)) {
                return child;
            }
        }
        return null;
    }

    /** This element and all within it, in the order of the file. */
    List<XmlElement> all() {
        List<XmlElement> all = new ArrayList<>(List.of(this));
        children().forEach(child -> all.addAll(child.all()));
        return all;
    }

    List<XmlElement> all(String localName) {
        return all().stream().filter(element -> element.is(localName)).toList();
    }

    /** Adds a child at the end, in this element's namespace. */
    XmlElement addNew(String localName) {
        return add(new XmlElement(prefix, localName));
    }

    /** The child of a name. One that is missing is made, ahead of the first child that has to follow it. */
    XmlElement require(String localName, Predicate<XmlElement> follows) {
        XmlElement found = child(localName);
        if (found != null) {
            return found;
        }
        XmlElement made = new XmlElement(prefix, localName);
        children().stream().filter(follows).findFirst().ifPresentOrElse(next -> next.addBefore(made), () -> add(made));
        return made;
    }

    /** Returns the child. */
    XmlElement add(XmlElement child) {
        child.parent = this;
        content.add(child);
        return child;
    }

    /** Returns the sibling. */
    XmlElement addBefore(XmlElement sibling) {
        sibling.parent = parent;
        parent().content.add(parent().content.indexOf(this), sibling);
        return sibling;
    }

    void setChildren(Collection<XmlElement> children) {
        content.clear();
        children.forEach(this::add);
    }

    void remove() {
        parent().content.remove(this);
    }

    XmlElement copy() {
        XmlElement copy = new XmlElement(prefix, name);
        copy.attributes.addAll(attributes);
        content.forEach(item -> {
            if (item instanceof XmlElement child) {
                copy.add(child.copy());
            } else {
                copy.content.add(item);
            }
        });
        return copy;
    }

    void write(Writer out) throws IOException {
        if (content.isEmpty()) {
            writeTag(out);
            out.write("/>");
            return;
        }
        writeStart(out);
        for (Object item : content) {
            if (item instanceof XmlElement child) {
                child.write(out);
            } else {
                escape(item.toString(), false, out);
            }
        }
        writeEnd(out);
    }

    void writeStart(Writer out) throws IOException {
        writeTag(out);
        out.write('>');
    }

    void writeEnd(Writer out) throws IOException {
        out.write("</" + qualified(prefix, name) + ">");
    }

    @Override
    public String toString() {
        StringWriter out = new StringWriter();
        try {
            write(out);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return out.toString();
    }

    private void writeTag(Writer out) throws IOException {
        out.write('<');
        out.write(qualified(prefix, name));
        for (int index = 0; index < attributes.size(); index += 2) {
            out.write(" " + attributes.get(index) + "=\"");
            escape(attributes.get(index + 1), true, out);
            out.write('"');
        }
    }

    private int indexOf(String attribute) {
        for (int index = 0; index < attributes.size(); index += 2) {
            if (attributes.get(index).equals(attribute)) {
                return index;
            }
        }
        return -1;
    }

    private static String qualified(String prefix, String name) {
        return prefix.isEmpty() ? name : prefix + ":" + name;
    }

    private static void escape(String text, boolean inAttribute, Writer out) throws IOException {
        String safe = text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\r", "&#13;");
        out.write(
                inAttribute
                        ? safe.replace("\"", "&quot;").replace("\n", "&#10;").replace("\t", "&#9;")
                        : safe);
    }
}
