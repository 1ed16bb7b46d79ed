package cellplanner.files.read;

import cellplanner.files.FileProblem;
import cellplanner.tables.Entry;
import cellplanner.tables.layout.Grid;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** A CSV or TSV file as a book of one sheet, in whatever encoding, separator and line end it has. */
final class TextBook implements SourceFile.Book {
    private static final List<Character> SEPARATORS = List.of('\t', ';', '|', ',');
    private static final int SAMPLE_ROWS = 200;
    private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=(.)\"?[^\\r\\n]*(?:\\r\\n|[\\r\\n])");
    private static final Pattern KEPT_AS_TEXT = Pattern.compile("=\"([^\"]*)\"");

    private final Path path;
    private final String sheet;
    private final String text;
    private final char separator;

    TextBook(Path path, String name, String content) throws FileProblem {
        this.path = path;
        sheet = name;
        String decoded = content.replace("\u001a", "");
        String start = decoded.substring(0, Math.min(decoded.length(), 20_000));
        if (start.chars().filter(c -> c < '\t' || (c > '\r' && c < ' ')).count() > 8 + start.length() / 50) {
            throw SourceFile.noWorkbook(path, "is not a workbook.");
        }
        Matcher declared = DECLARED.matcher(decoded);
        boolean stated = declared.lookingAt();
        text = decoded.substring(stated ? declared.end() : 0).replace("\0", "");
        separator = stated ? declared.group(1).charAt(0) : likeliestSeparator(start);
    }

    @Override
    public List<String> names() {
        return List.of(sheet);
    }

    @Override
    public boolean isHidden(String name) {
        return false;
    }

    @Override
    public boolean isMarked(String sheet) {
        return false;
    }

    @Override
    public Grid grid(String name, int mostRows) throws IOException {
        Grid.Builder grid = new Grid.Builder(name, mostRows);
        int row = 0;
        try (CSVParser parser = format(separator).get().parse(new StringReader(text))) {
            for (Iterator<CSVRecord> records = parser.iterator(); records.hasNext() && !grid.isFull(); row++) {
                CSVRecord fields = records.next();
                for (int column = 0; column < fields.size(); column++) {
                    String field = fields.get(column);
                    grid.set(
                            row,
                            column,
                            Entry.text(
                                    field.startsWith("=\"")
                                            ? KEPT_AS_TEXT.matcher(field).replaceFirst("$1")
                                            : field));
                }
            }
        } catch (UncheckedIOException unclosed) {
            throw new FileProblem(
                    FileProblem.Reason.UNREADABLE,
                    path.getFileName() + " has a quotation mark in row " + (row + 1)
                            + " that is never closed. Close it, or copy the file again if it was cut short.",
                    unclosed);
        }
        return grid.build();
    }

    @Override
    public void close() {}

    private static CSVFormat.Builder format(char separator) {
        return CSVFormat.EXCEL
                .builder()
                .setDelimiter(separator)
                .setTrailingData(true)
                .setLenientEof(false)
                .setIgnoreSurroundingSpaces(separator != '\t');
    }

    /** The one that splits most rows into the same number of fields. Commas come last, as they also mark decimals. */
    private static char likeliestSeparator(String sample) {
        char best = ',';
        long most = 0;
        for (char candidate : SEPARATORS) {
            try (CSVParser parser = format(candidate).setLenientEof(true).get().parse(new StringReader(sample))) {
                Map<Integer, Long> rowsByWidth = parser.stream()
                        .limit(SAMPLE_ROWS)
                        .filter(fields -> fields.size() > 1)
                        .collect(Collectors.groupingBy(CSVRecord::size, Collectors.counting()));
                long score = rowsByWidth.values().stream()
                                .mapToLong(rows -> rows)
                                .sum()
                        + rowsByWidth.values().stream().max(Long::compare).orElse(0L);
                if (score > most) {
                    best = candidate;
                    most = score;
                }
            } catch (IOException impossible) {
                throw new UncheckedIOException(impossible);
            }
        }
        return best;
    }
}
