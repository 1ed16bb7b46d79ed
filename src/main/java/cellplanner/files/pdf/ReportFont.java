package cellplanner.files.pdf;

import cellplanner.diagram.Ruler;
import cellplanner.diagram.TextStyle;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDType0Font;

/** Liberation Sans, which comes inside PDFBox and covers Latin, Greek and Cyrillic. It is embedded in the report. */
final class ReportFont implements Ruler, Closeable {
    /** Stands for a character that the font lacks. */
    static final int UNKNOWN = '□';
    /** There is no bold face, so bold letters get an outline of this share of their size, and as much more room. */
    static final double BOLD_OUTLINE = 0.03;

    private static final String FILE = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";
    private static final double UNITS = 1000;

    private final TrueTypeFont file;
    private final CmapLookup glyphs;
    private final PDType0Font font;
    private final Map<Integer, Double> advances = new HashMap<>();
    private boolean metUnknown;

    ReportFont(PDDocument document) throws IOException {
        try (InputStream in = Objects.requireNonNull(PDDocument.class.getResourceAsStream(FILE), FILE)) {
            file = new TTFParser().parse(new RandomAccessReadBuffer(in));
        }
        // Ligatures would make names harder to search for and to copy.
        file.setEnableGsub(false);
        glyphs = file.getUnicodeCmapLookup();
        font = PDType0Font.load(document, file, true);
    }

    PDType0Font embedded() {
        return font;
    }

    /** Whether any text so far had a character that the font lacks. */
    boolean hasMetUnknown() {
        return metUnknown;
    }

    /** The text with accents joined to their letters, and with nothing that the font cannot show. */
    String printable(String text) {
        StringBuilder printable = new StringBuilder();
        Normalizer.normalize(text, Normalizer.Form.NFC)
                .codePoints()
                .filter(letter -> Character.getType(letter) != Character.FORMAT)
                .forEach(letter -> printable.appendCodePoint(shown(letter)));
        return printable.toString();
    }

    @Override
    public double width(String text, TextStyle style) {
        return style.size()
                * printable(text)
                        .codePoints()
                        .mapToDouble(letter ->
                                advances.computeIfAbsent(letter, this::advance) + (style.bold() ? BOLD_OUTLINE : 0))
                        .sum();
    }

    @Override
    public void close() throws IOException {
        file.close();
    }

    private int shown(int letter) {
        if (Character.isSpaceChar(letter) || Character.isISOControl(letter)) {
            return ' ';
        }
        boolean known = advances.containsKey(letter) || glyphs.getGlyphId(letter) != 0;
        metUnknown |= !known;
        return known ? letter : UNKNOWN;
    }

    private double advance(int letter) {
        try {
            return font.getStringWidth(Character.toString(letter)) / UNITS;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
