package cellplanner.files.read;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.james.mime4j.MimeException;
import org.apache.james.mime4j.stream.EntityState;
import org.apache.james.mime4j.stream.MimeConfig;
import org.apache.james.mime4j.stream.MimeTokenStream;
import org.jsoup.parser.Parser;

/** Reads a web page that is packed into one file (MHTML), as SAP and Excel write it. */
final class MhtmlReader {
    private static final Pattern START =
            Pattern.compile("(?im)\\A\\s*(?:[\\w-]+:.*\\R(?:[ \\t].*\\R)*+)*?MIME-Version:");
    private static final Pattern SHEET =
            Pattern.compile("(?i)<x:Name>([^<]*)</x:Name>\\s*<x:WorksheetSource\\s+HRef=\"([^\"]*)\"");

    private MhtmlReader() {}

    static boolean isOne(String start) {
        return START.matcher(start.substring(0, Math.min(start.length(), 2000))).lookingAt();
    }

    /** Excel's first page lists the sheets, each a page of its own. Any other file's pages are its sheets. */
    static ParsedBook read(byte[] bytes, String name) throws IOException {
        Map<String, String> pages = pages(bytes);
        ParsedBook book = new ParsedBook(HtmlReader.FORMAT);
        Matcher listed = SHEET.matcher(pages.values().stream().findFirst().orElse(""));
        while (listed.find()) {
            String page = pages.remove(fileName(listed.group(2)));
            if (page == null) {
                throw new IOException("No page for the sheet " + listed.group(1));
            }
            HtmlReader.read(page, Parser.unescapeEntities(listed.group(1), false), book);
        }
        if (book.names().isEmpty()) {
            pages.values().forEach(page -> HtmlReader.read(page, name, book));
        }
        return book;
    }

    /** The text of each page, by the name of its file. */
    private static Map<String, String> pages(byte[] bytes) throws IOException {
        Map<String, String> pages = new LinkedHashMap<>();
        MimeTokenStream stream = new MimeTokenStream(MimeConfig.PERMISSIVE);
        int start = 0;
        while (bytes[start] <= ' ') {
            start++;
        }
        stream.parse(new ByteArrayInputStream(bytes, start, bytes.length - start));
        String location = "";
        String type = "";
        try {
            for (EntityState state = stream.getState(); state != EntityState.T_END_OF_STREAM; state = stream.next()) {
                if (state == EntityState.T_START_HEADER) {
                    location = "";
                    type = "";
                } else if (state == EntityState.T_FIELD) {
                    String field = stream.getField().getName();
                    location = field.equalsIgnoreCase("Content-Location")
                            ? fileName(stream.getField().getBody())
                            : location;
                    type = field.equalsIgnoreCase("Content-Type")
                            ? stream.getField().getBody()
                            : type;
                } else if (state == EntityState.T_BODY
                        && stream.getBodyDescriptor().getMimeType().equalsIgnoreCase("text/html")) {
                    pages.put(
                            pages.containsKey(location) ? location + pages.size() : location,
                            CodePages.decode(stream.getDecodedInputStream().readAllBytes(), type));
                }
            }
        } catch (MimeException malformed) {
            throw new IOException(malformed);
        }
        return pages;
    }

    private static String fileName(String location) {
        return location.substring(Math.max(location.lastIndexOf('/'), location.lastIndexOf('\\')) + 1)
                .strip();
    }
}
