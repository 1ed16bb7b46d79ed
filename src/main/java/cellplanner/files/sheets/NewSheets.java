package cellplanner.files.sheets;

import cellplanner.files.read.LoadedBook;
import cellplanner.files.read.SourceFile;
import cellplanner.tables.layout.Layout;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.commons.compress.archivers.zip.Zip64Mode;
import org.apache.poi.ss.formula.SheetNameFormatter;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.apache.poi.xssf.usermodel.XSSFFont;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** The sheets that one save adds to a workbook, and their styles, each of which is made once. */
public final class NewSheets {
    private final Workbook workbook;
    private final EntryWriter entries;
    private final Map<Look, CellStyle> styles = new HashMap<>();
    private final Map<Look.Face, Font> fonts = new EnumMap<>(Look.Face.class);
    private final List<SheetWriter> added = new ArrayList<>();

    private NewSheets(Workbook workbook) {
        this.workbook = workbook;
        entries = new EntryWriter(workbook);
    }

    /** Adds sheets to a workbook. */
    public static void add(Workbook workbook, Consumer<NewSheets> additions) {
        NewSheets sheets = new NewSheets(workbook);
        additions.accept(sheets);
        sheets.added.forEach(SheetWriter::finish);
    }

    /** The same, streamed so that their size does not count against the memory. Closes the workbook, and gives its bytes. */
    public static byte[] streamed(XSSFWorkbook workbook, Consumer<NewSheets> additions) throws IOException {
        try (SXSSFWorkbook streaming = new SXSSFWorkbook(workbook)) {
            // Older versions of LibreOffice cannot open the 64-bit zip that POI writes by default.
            streaming.setZip64Mode(Zip64Mode.AsNeeded);
            add(streaming, additions);
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            streaming.write(out);
            return out.toByteArray();
        }
    }

    /** A sheet that is the user's from now on. It gets another name if its own is taken. */
    public SheetWriter add(String name) {
        SheetWriter writer = new SheetWriter(
                workbook.createSheet(Layout.freeName(name, LoadedBook.names(workbook))), this::style, entries);
        added.add(writer);
        return writer;
    }

    /** A sheet that a later save or export may replace. */
    public SheetWriter addOwn(String name) {
        SheetWriter writer = add(name);
        Name marker = workbook.createName();
        marker.setSheetIndex(workbook.getSheetIndex(writer.name()));
        marker.setNameName(SourceFile.Book.MARKER);
        StringBuilder reference = new StringBuilder();
        SheetNameFormatter.appendFormat(reference, writer.name());
        marker.setRefersToFormula(reference + "!$A$1");
        return writer;
    }

    /** Makes the workbook open at a sheet. */
    public void show(SheetWriter sheet) {
        int index = workbook.getSheetIndex(sheet.name());
        workbook.setActiveSheet(index);
        workbook.setSelectedTab(index);
    }

    private CellStyle style(Look look) {
        return styles.computeIfAbsent(look, this::createStyle);
    }

    private CellStyle createStyle(Look look) {
        CellStyle style = workbook.createCellStyle();
        Look.Face face = look.face();
        boolean heading = face == Look.Face.HEADING || face == Look.Face.UPRIGHT;
        style.setDataFormat(workbook.createDataFormat().getFormat(look.format()));
        style.setAlignment(look.alignment());
        // Keeps a number clear of the text to its right.
        style.setIndention((short) (look.alignment() == HorizontalAlignment.RIGHT ? 1 : 0));
        style.setVerticalAlignment(heading ? VerticalAlignment.BOTTOM : VerticalAlignment.TOP);
        style.setWrapText(face == Look.Face.WRAPPED);
        style.setRotation((short) (face == Look.Face.UPRIGHT ? 90 : 0));
        style.setBorderBottom(heading ? BorderStyle.THIN : BorderStyle.NONE);
        if (face != Look.Face.PLAIN && face != Look.Face.WRAPPED) {
            style.setFont(fonts.computeIfAbsent(face, this::createFont));
        }
        if (look.fill() != Look.NO_FILL && style instanceof XSSFCellStyle coloured) {
            // The format wants eight hex digits, the first two for opacity.
            coloured.setFillForegroundColor(new XSSFColor(
                    new byte[] {(byte) 0xFF, (byte) (look.fill() >> 16), (byte) (look.fill() >> 8), (byte) look.fill()
                    }));
            coloured.setFillPattern(FillPatternType.SOLID_FOREGROUND);
        }
        return style;
    }

    private Font createFont(Look.Face face) {
        Font font = workbook.createFont();
        Font usual = workbook.getFontAt(0);
        font.setFontName(usual.getFontName());
        if (font instanceof XSSFFont xml && usual instanceof XSSFFont model) {
            // Where the font is not installed, its family decides on the stand-in.
            xml.setFamily(model.getFamily());
        }
        font.setFontHeightInPoints(face == Look.Face.TITLE ? 16 : usual.getFontHeightInPoints());
        font.setBold(face != Look.Face.UPRIGHT);
        if (face == Look.Face.WARNING) {
            font.setColor(IndexedColors.DARK_RED.getIndex());
        }
        return font;
    }
}
