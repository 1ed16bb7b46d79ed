package cellplanner.files.sheets;

import cellplanner.files.read.CellFormat;
import cellplanner.files.read.XmlText;
import cellplanner.tables.Amount;
import cellplanner.tables.Entry;
import cellplanner.tables.Names;
import cellplanner.tables.Notation;
import cellplanner.tables.Numbers;
import cellplanner.tables.layout.TooLarge;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Workbook;

/** Puts an entry in a cell so that it reads back the same. The cell keeps its style, unless that would change its meaning. */
public final class EntryWriter {
    private static final Pattern ISO_DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d(T[\\d:.]+)?");
    private static final String AS_TEXT = "@";

    private final Workbook workbook;
    private final Map<Short, CellFormat> looks = new HashMap<>();
    private final Map<String, CellStyle> variants = new HashMap<>();

    public EntryWriter(Workbook workbook) {
        this.workbook = workbook;
    }

    public void write(Cell cell, Entry entry) {
        cell.setBlank();
        Amount amount = entry.type() == Entry.Type.NUMBER ? Numbers.parse(entry, Notation.POINT) : null;
        if (amount != null) {
            number(cell, entry, amount);
        } else if (entry.type() == Entry.Type.DATE
                && ISO_DATE.matcher(entry.text()).matches()) {
            boolean timed = entry.text().contains("T");
            cell.setCellValue(LocalDateTime.parse(timed ? entry.text() : entry.text() + "T00:00"));
            restyle(cell, timed ? "yyyy-mm-dd hh:mm" : "yyyy-mm-dd");
        } else if (!entry.isBlank()) {
            text(cell, entry);
        }
    }

    private void text(Cell cell, Entry entry) {
        String text = entry.text();
        if (entry.type() == Entry.Type.ERROR
                && Arrays.stream(FormulaError.values())
                        .anyMatch(error ->
                                error.getCode() >= 0 && error.getString().equals(text))) {
            cell.setCellErrorValue(FormulaError.forString(text).getCode());
            return;
        }
        String stored = workbook instanceof HSSFWorkbook ? text : XmlText.escaped(text);
        if (stored.length() > workbook.getSpreadsheetVersion().getMaxTextLength()) {
            throw new TooLarge("The text " + Names.quoted(text)
                    + " is longer than the 32,767 characters that a cell can hold. Shorten it.");
        }
        cell.setCellValue(stored);
        // Without the text format, a spreadsheet would make a formula or a number of it as soon as it is touched.
        if (text.length() > 1
                && ("=+-@".indexOf(text.charAt(0)) >= 0 || (text.charAt(0) == '0' && entry.isNumeric()))) {
            restyle(cell, AS_TEXT);
        }
    }

    private void number(Cell cell, Entry entry, Amount amount) {
        double value = amount.value().doubleValue();
        String format = "General";
        if (amount.percent()) {
            value = amount.value().movePointLeft(2).doubleValue();
            format = amount.value().scale() > 0 ? "0.0#%" : "0%";
        } else if (entry.text().contains(":")) {
            value /= CellFormat.SECONDS_A_DAY;
            format = "[h]:mm:ss";
        } else if (amount.unit() != null) {
            format = "General\" " + amount.unit().symbol() + '"';
        }
        cell.setCellValue(value);
        CellStyle style = cell.getCellStyle();
        Entry read = looks.computeIfAbsent(style.getIndex(), index -> CellFormat.of(style, workbook))
                .number(value);
        if (!read.asValue().equals(entry) || AS_TEXT.equals(style.getDataFormatString())) {
            restyle(cell, format);
        }
    }

    private void restyle(Cell cell, String format) {
        CellStyle base = cell.getCellStyle();
        cell.setCellStyle(variants.computeIfAbsent(base.getIndex() + format, key -> {
            CellStyle variant = workbook.createCellStyle();
            variant.cloneStyleFrom(base);
            variant.setDataFormat(workbook.createDataFormat().getFormat(format));
            return variant;
        }));
    }
}
