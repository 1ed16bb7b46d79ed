package cellplanner.files.read;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.io.input.XmlStreamReader;

/** The safe way through XML, and text as a workbook's XML holds it, where a character that XML forbids is written like _x000B_. */
public final class XmlText {
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
    private static final Pattern FORBIDDEN =
            Pattern.compile("[\\x00-\\x08\\x0B-\\x1F\\uFFFE\\uFFFF]|_(?=x\\p{XDigit}{4})");

    private XmlText() {}

    /** Left to decode bad bytes itself, the JDK's parser prints to standard error. */
    public static Reader decoded(InputStream in) throws IOException {
        return XmlStreamReader.builder().setInputStream(in).setLenient(true).get();
    }

    /** Shows a visitor the start of each element. No DTD is read, so no entity is ever expanded or fetched. */
    static void walk(Reader xml, XlsxPackage.Visitor visitor) throws IOException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try {
            XMLStreamReader reader = factory.createXMLStreamReader(xml);
            boolean wanted = true;
            while (wanted && reader.hasNext()) {
                wanted = reader.next() != XMLStreamConstants.START_ELEMENT || visitor.visit(reader);
            }
        } catch (XMLStreamException malformed) {
            throw new IOException(malformed);
        }
    }

    /** Goes to the end of an element, and gives all the text in it. */
    static String skip(XMLStreamReader element) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        for (int depth = 1; depth > 0; ) {
            switch (element.next()) {
                case XMLStreamConstants.START_ELEMENT -> depth++;
                case XMLStreamConstants.END_ELEMENT -> depth--;
                case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA -> text.append(element.getText());
                default -> {}
            }
        }
        return text.toString();
    }

    public static String unescaped(String text) {
        return text.contains("_x")
                ? ESCAPE.matcher(text)
                        .replaceAll(found ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(found.group(1), 16))))
                : text;
    }

    public static String escaped(String text) {
        return FORBIDDEN
                .matcher(text)
                .replaceAll(found -> String.format(
                        Locale.ROOT, "_x%04X_", (int) found.group().charAt(0)));
    }
}
