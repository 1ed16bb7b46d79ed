package cellplanner.files.sheets;

import cellplanner.tables.Entry;
import java.util.List;
import java.util.stream.IntStream;

/** A plain list on a sheet of its own, with numbers and their headings to the right. */
public final class ListSheet {
    private static final int SHORT_WORD = 10;
    private static final int PARAGRAPH_WIDTH = 70;

    private ListSheet() {}

    /** The first row holds the headings. */
    public static void write(SheetWriter sheet, List<List<Entry>> rows) {
        List<List<Entry>> body = rows.subList(1, rows.size());
        List<Look> looks = IntStream.range(0, rows.get(0).size())
                .mapToObj(column -> {
                    List<Entry> entries = body.stream()
                            .filter(row -> column < row.size())
                            .map(row -> row.get(column))
                            .toList();
                    if (entries.stream().anyMatch(entry -> entry.type() == Entry.Type.NUMBER)) {
                        return Look.numbers(entries.stream());
                    }
                    // A short word is centred, to stand clear of a number before it.
                    return column > 0
                                    && entries.stream()
                                            .allMatch(entry -> entry.text().length() <= SHORT_WORD)
                            ? Look.CENTRED
                            : Look.LEFT;
                })
                .toList();
        sheet.row();
        for (int column = 0; column < looks.size(); column++) {
            sheet.text(
                    rows.get(0).get(column).text(),
                    Look.HEADING.aligned(looks.get(column).alignment()));
        }
        sheet.freeze(1);
        for (List<Entry> row : body) {
            sheet.row();
            for (int column = 0; column < row.size(); column++) {
                Entry entry = row.get(column);
                if (entry.text().length() > PARAGRAPH_WIDTH) {
                    sheet.paragraph(entry.text(), 1, PARAGRAPH_WIDTH);
                } else {
                    sheet.entry(entry, column < looks.size() ? looks.get(column) : Look.PLAIN);
                }
            }
        }
    }
}
