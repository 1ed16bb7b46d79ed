package cellplanner.files.patch;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.util.CellAddress;

/**
 * Moves the notes and threaded comments of an .xlsx with their cells. The box of a note, like a form control, is a shape
 * in a drawing of the old kind. Excel does not always write that as well-formed XML, so it is changed as text.
 */
final class Notes {
    private static final Pattern SHAPE =
            Pattern.compile("<(\\w+:|)shape\\s[^>]*+(?<!/)>.*?</\\1shape>", Pattern.DOTALL);
    private static final Pattern ROW = element("Row");
    private static final Pattern COLUMN = element("Column");
    private static final Pattern ANCHOR = element("Anchor");
    private static final Pattern FORMULA = element("Fmla(?:Link|Range|Group|Txbx|Pict)");

    private Notes() {}

    static void shift(XlsxDocument document, SheetPart sheet, SheetShift shift) throws IOException {
        for (String kind : List.of("comments", "threadedComment")) {
            for (String part : document.links().from(sheet.part(), kind)) {
                XmlElement tree = document.parts().tree(part);
                String name = kind.equals("comments") ? "comment" : kind;
                for (XmlElement note : tree.all(name)) {
                    String moved = shift.ranges(note.get("ref"));
                    if (moved.isEmpty()) {
                        note.remove();
                    } else {
                        note.set("ref", moved);
                    }
                }
                if (tree.all(name).isEmpty()) {
                    document.links().remove(sheet.part(), link -> link.part().equals(part));
                }
            }
        }
        change(document, sheet, drawing -> replace(SHAPE, 0, drawing, shape -> moved(shape, shift)));
    }

    /** Changes the formulas that tie form controls to cells. */
    static void rewriteControls(XlsxDocument document, SheetPart sheet, UnaryOperator<String> change)
            throws IOException {
        change(document, sheet, drawing -> replace(FORMULA, 1, drawing, change));
    }

    private static String moved(String shape, SheetShift shift) {
        LineShift rows = shift.rows().shift();
        LineShift columns = shift.columns().shift();
        Matcher row = ROW.matcher(shape);
        Matcher column = COLUMN.matcher(shape);
        if (!row.find() || !column.find()) {
            return anchored(shape, rows::start, columns::start);
        }
        int down = Integer.parseInt(row.group(1).strip());
        int along = Integer.parseInt(column.group(1).strip());
        CellAddress to = shift.to(down, along);
        if (to == null) {
            return "";
        }
        String placed = replace(ROW, 1, shape, old -> Integer.toString(to.getRow()));
        placed = replace(COLUMN, 1, placed, old -> Integer.toString(to.getColumn()));
        return anchored(placed, line -> line + to.getRow() - down, line -> line + to.getColumn() - along);
    }

    /** An anchor lists a column, an offset, a row and an offset, for each of two corners. */
    private static String anchored(String shape, IntUnaryOperator row, IntUnaryOperator column) {
        return replace(ANCHOR, 1, shape, anchor -> {
            String[] numbers = anchor.strip().split("\\s*,\\s*", -1);
            for (int at = 0; at < numbers.length; at += 2) {
                if (numbers[at].matches("\\d{1,7}")) {
                    int line = (at % 4 == 0 ? column : row).applyAsInt(Integer.parseInt(numbers[at]));
                    numbers[at] = Integer.toString(Math.max(0, line));
                }
            }
            return String.join(", ", numbers);
        });
    }

    private static void change(XlsxDocument document, SheetPart sheet, UnaryOperator<String> change)
            throws IOException {
        for (String part : document.links().from(sheet.part(), "vmlDrawing")) {
            byte[] bytes;
            try (InputStream in = document.parts().open(part)) {
                bytes = in.readAllBytes();
            }
            // Latin-1 gives back the bytes of any code page as they were.
            Charset charset = new String(bytes, StandardCharsets.UTF_8).indexOf('\uFFFD') < 0
                    ? StandardCharsets.UTF_8
                    : StandardCharsets.ISO_8859_1;
            String drawing = new String(bytes, charset);
            String changed = change.apply(drawing);
            if (!changed.equals(drawing)) {
                document.parts().put(part, out -> out.write(changed.getBytes(charset)));
            }
        }
    }

    private static String replace(Pattern pattern, int group, String text, UnaryOperator<String> change) {
        return pattern.matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(text.substring(found.start(), found.start(group))
                        + change.apply(found.group(group))
                        + text.substring(found.end(group), found.end())));
    }

    private static Pattern element(String name) {
        return Pattern.compile("<(?:\\w+:)?" + name + "(?:\\s[^>]*+)?>([^<]++)");
    }
}
