package cellplanner.files.sheets;

import cellplanner.tables.Entry;
import cellplanner.tables.layout.TooLarge;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.PageMargin;
import org.apache.poi.ss.usermodel.PrintSetup;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;

/** Fills a new sheet from left to right and top to bottom. Widths come from the text, as POI's own need fonts. */
public final class SheetWriter {
    private static final int WIDEST = 60;
    private static final float LINE_POINTS = 15;
    private static final float TALLEST_ROW = 400;
    private static final double MARGIN_INCHES = 0.5;
    /** The characters across an upright page at full size. */
    private static final int PORTRAIT = 95;

    private static final int LANDSCAPE = 140;
    /** The height of a page, within its margins. */
    private static final int PORTRAIT_POINTS = 750;

    private static final int LANDSCAPE_POINTS = 500;
    /** A sheet is shrunk to fit, but no further than this. A wider one takes more pages. */
    private static final double SMALLEST_SCALE = 0.6;

    private static final int ROWS_IN_LANDSCAPE = 30;
    /** A long sheet may be this much wider than an upright page, since it then takes far fewer pages. */
    private static final double LONG_SHEET_SHRINK = 1.3;

    private final Sheet sheet;
    private final Function<Look, CellStyle> styles;
    private final EntryWriter entries;
    private final Map<Integer, Integer> widths = new HashMap<>();
    private int row = -1;
    private int column;
    /** The height of all the rows. */
    private double points;

    private int printedColumns = Integer.MAX_VALUE;

    SheetWriter(Sheet sheet, Function<Look, CellStyle> styles, EntryWriter entries) {
        this.sheet = sheet;
        this.styles = styles;
        this.entries = entries;
    }

    public String name() {
        return sheet.getSheetName();
    }

    public Sheet sheet() {
        return sheet;
    }

    /** Starts the next row. */
    public SheetWriter row() {
        if (++row > sheet.getWorkbook().getSpreadsheetVersion().getLastRowIndex()) {
            throw new TooLarge("The sheet " + name()
                    + " would have more rows than the file's format allows. Save it as an .xlsx, or with less data.");
        }
        sheet.createRow(row);
        points += current().getHeightInPoints();
        column = 0;
        return this;
    }

    public SheetWriter height(float value) {
        points += value - current().getHeightInPoints();
        current().setHeightInPoints(value);
        return this;
    }

    /** Makes a column at least so many characters wide. */
    public SheetWriter widen(int index, int width) {
        widths.merge(index, width, Math::max);
        return this;
    }

    public SheetWriter skip(int columns) {
        column += columns;
        return this;
    }

    /** A row of headings. One that starts with {@code >} stands at the right, and one with {@code ^} in the middle. */
    public SheetWriter headings(String... headings) {
        row();
        for (String heading : headings) {
            HorizontalAlignment alignment = heading.startsWith(">")
                    ? HorizontalAlignment.RIGHT
                    : heading.startsWith("^") ? HorizontalAlignment.CENTER : HorizontalAlignment.LEFT;
            text(heading.replaceFirst("^[>^]", ""), Look.HEADING.aligned(alignment));
        }
        return this;
    }

    /** A heading on its side, above a narrow column. */
    public SheetWriter upright(String text, Look look) {
        return text(text, look.in(Look.Face.UPRIGHT)).atLeast(Math.min(240, 20 + 6.5f * text.length()));
    }

    /** Leaves the columns after the first few out of a print. Call it after the last row. */
    public SheetWriter printOnly(int columns) {
        printedColumns = columns;
        sheet.getWorkbook().setPrintArea(sheet.getWorkbook().getSheetIndex(name()), 0, columns - 1, 0, row);
        return this;
    }

    /** Keeps the rows so far, and some columns, in view and on every printed page. */
    public SheetWriter freeze(int columns) {
        sheet.createFreezePane(columns, row + 1);
        sheet.setRepeatingRows(new CellRangeAddress(0, row, -1, -1));
        if (columns > 0) {
            sheet.setRepeatingColumns(new CellRangeAddress(-1, -1, 0, columns - 1));
        }
        return this;
    }

    public SheetWriter text(String text) {
        return text(text, Look.PLAIN);
    }

    public SheetWriter text(String text, Look look) {
        return entry(Entry.of(Entry.Type.TEXT, text), look);
    }

    /** Text that runs on over the empty cells to its right, and so does not widen its column. */
    public SheetWriter line(String text, Look look) {
        entries.write(next(look, 0), Entry.of(Entry.Type.TEXT, text));
        return this;
    }

    /** Text that wraps within some columns, which together are about so many characters wide. */
    public SheetWriter paragraph(String text, int columns, int width) {
        if (columns > 1) {
            sheet.addMergedRegionUnsafe(new CellRangeAddress(row, row, column, column + columns - 1));
        }
        entries.write(next(Look.PLAIN.in(Look.Face.WRAPPED), columns > 1 ? 0 : width), Entry.of(Entry.Type.TEXT, text));
        int lines = text.lines().mapToInt(line -> 1 + line.length() / width).sum();
        return atLeast(Math.min(TALLEST_ROW, LINE_POINTS * Math.max(1, lines))).skip(columns - 1);
    }

    public SheetWriter number(double value, Look look) {
        next(
                        look,
                        String.format(Locale.ROOT, "%,.0f", value).length()
                                + look.format()
                                        .replace("General", "")
                                        .replace("#,##0", "")
                                        .length())
                .setCellValue(value);
        return this;
    }

    public SheetWriter entry(Entry entry, Look look) {
        if (entry.isBlank() && look.fill() == Look.NO_FILL) {
            return skip(1);
        }
        int length = entry.text().length()
                + (look.format().equals(Look.PLAIN.format()) ? 0 : entry.text().length() / 3 + 3);
        entries.write(next(look, look.face() == Look.Face.UPRIGHT ? 1 : Math.min(WIDEST, length)), entry);
        return this;
    }

    public void finish() {
        widths.forEach((index, width) -> sheet.setColumnWidth(index, padded(width) * 256));
        int total = widths.entrySet().stream()
                .filter(width -> width.getKey() < printedColumns)
                .mapToInt(width -> padded(width.getValue()))
                .sum();
        boolean landscape = total > (row < ROWS_IN_LANDSCAPE ? PORTRAIT : PORTRAIT * LONG_SHEET_SHRINK);
        sheet.setMargin(PageMargin.LEFT, MARGIN_INCHES);
        sheet.setMargin(PageMargin.RIGHT, MARGIN_INCHES);
        sheet.setMargin(PageMargin.TOP, MARGIN_INCHES);
        PrintSetup print = sheet.getPrintSetup();
        print.setPaperSize(PrintSetup.A4_PAPERSIZE);
        print.setLandscape(landscape);
        print.setFitWidth((short) (1 + total * SMALLEST_SCALE / LANDSCAPE));
        print.setFitHeight(
                (short) (points * SMALLEST_SCALE <= (landscape ? LANDSCAPE_POINTS : PORTRAIT_POINTS) ? 1 : 0));
        sheet.setFitToPage(true);
        sheet.getFooter().setLeft("&A");
        sheet.getFooter().setRight("Page &P of &N");
    }

    private static int padded(int width) {
        return Math.min(255, width + width / 8 + 3);
    }

    private SheetWriter atLeast(float value) {
        return height(Math.max(value, current().getHeightInPoints()));
    }

    private Cell next(Look look, int width) {
        if (column > sheet.getWorkbook().getSpreadsheetVersion().getLastColumnIndex()) {
            throw new TooLarge(
                    "The sheet " + name()
                            + " would have more columns than the file's format allows. Save it as an .xlsx, or with less data.");
        }
        widen(column, width);
        Cell cell = current().createCell(column++);
        cell.setCellStyle(styles.apply(look));
        return cell;
    }

    private Row current() {
        return sheet.getRow(row);
    }
}
