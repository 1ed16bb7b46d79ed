package cellplanner.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Measures text in the font that it will be drawn in. */
public interface Ruler {
    double width(String text, TextStyle style);

    default double longestWord(String text, TextStyle style) {
        return Stream.of(text.split("\\s+", -1))
                .mapToDouble(word -> width(word, style))
                .reduce(0, Math::max);
    }

    /** Lines that fit a width. They break at spaces, and within a word only if it is too long for a line. */
    default List<String> wrap(String text, TextStyle style, double room) {
        List<String> lines = new ArrayList<>();
        String line = "";
        for (String word : text.strip().split("\\s+", -1)) {
            String longer = line.isEmpty() ? word : line + " " + word;
            if (width(longer, style) <= room) {
                line = longer;
                continue;
            }
            if (!line.isEmpty()) {
                lines.add(line);
            }
            line = word;
            for (int end = fitting(line, style, room); end < line.length(); end = fitting(line, style, room)) {
                lines.add(line.substring(0, end));
                line = line.substring(end);
            }
        }
        if (!line.isEmpty()) {
            lines.add(line);
        }
        return lines;
    }

    /** One line that fits a width. It loses its middle, since names often differ only in the number at their end. */
    default String shorten(String text, TextStyle style, double room) {
        String line = text.strip().replaceAll("\\s+", " ");
        int[] letters = line.codePoints().toArray();
        int guess = (int) Math.min(letters.length - 1, letters.length * room / width(line, style));
        for (int kept = guess; kept >= 0 && width(line, style) > room; kept--) {
            line = new String(letters, 0, kept - kept / 2) + "…"
                    + new String(letters, letters.length - kept / 2, kept / 2);
        }
        return line;
    }

    /** The length of the longest start of a word that fits, which is at least one character. */
    private int fitting(String word, TextStyle style, double room) {
        int end = word.isEmpty() ? 0 : word.offsetByCodePoints(0, 1);
        while (end < word.length() && width(word.substring(0, word.offsetByCodePoints(end, 1)), style) <= room) {
            end = word.offsetByCodePoints(end, 1);
        }
        return end;
    }
}
