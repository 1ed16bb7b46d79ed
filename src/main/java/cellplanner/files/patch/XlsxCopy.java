package cellplanner.files.patch;

import cellplanner.plant.Words;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbookType;
import org.jspecify.annotations.Nullable;

/** An .xlsx or .xlsm that is changed in its own XML. A part that needs no change keeps its bytes. */
final class XlsxCopy extends WorkbookCopy {
    private final XlsxDocument document;
    private Set<String> edited = Set.of();
    private NeededSheets needed = new NeededSheets(Set.of(), Set.of(), List.of());
    private byte[] opened = {};
    private @Nullable XSSFWorkbook model;
    private int styleCount;

    XlsxCopy(byte[] zipped) throws IOException {
        document = new XlsxDocument(zipped);
    }

    @Override
    Workbook cells(Set<String> sheets) throws IOException {
        edited = sheets;
        needed = NeededSheets.of(document, sheets, Runtime.getRuntime().maxMemory());
        if (!needed.outdated().isEmpty()) {
            document.askToCalculate();
            notices.add(Words.list(needed.outdated(), 4)
                    + ": too large for Cell Planner to work out the formulas again, so they keep their old results."
                    + " Open the workbook in Excel and save it there.");
        }
        opened = XlsxModel.of(document, needed.loaded());
        return hold(opened);
    }

    @Override
    boolean hasCellsOf(String sheet) {
        return needed.loaded().contains(sheet);
    }

    @Override
    Workbook cellsAsOpened() throws IOException {
        return XlsxModel.load(opened);
    }

    @Override
    boolean movesLines() {
        return true;
    }

    @Override
    Workbook shift(List<SheetShift> shifts) throws IOException {
        model = null;
        for (SheetShift shift : shifts) {
            XlsxShifter.shift(document, shift);
        }
        return hold(XlsxModel.of(document, needed.loaded()));
    }

    @Override
    void keep(CellChanges changes) throws IOException {
        XSSFWorkbook cells = Objects.requireNonNull(model);
        XlsxCells.apply(changes, document);
        for (String sheet : edited) {
            new ExcelTables(document, document.sheet(sheet)).followHeadings(cells.getSheet(sheet));
        }
        if (cells.getNumCellStyles() != styleCount) {
            XlsxModel.keepStyles(cells, document);
        }
        if (changes.touchesFormulas()) {
            document.askToCalculate();
        }
        document.dropCalculationChain();
        document.storeSheets();
        model = null;
    }

    @Override
    boolean isBare(String sheet) throws IOException {
        for (XlsxDocument.Tab tab : document.tabs()) {
            if (tab.name().equalsIgnoreCase(sheet) && tab.isWorksheet()) {
                return document.sheet(sheet).filledCells() == 0
                        && document.links().from(tab.part()).stream()
                                .allMatch(link -> link.kind().equals("printerSettings"));
            }
        }
        return false;
    }

    @Override
    public void changeSheets(SheetChange change) throws IOException {
        new XlsxSheetList(document).change(change);
    }

    /** Excel refuses a file whose extension and content disagree about macros. */
    @Override
    public byte[] bytes(Path target) throws IOException {
        PartLinks links = document.links();
        String name = target.toString().toLowerCase(Locale.ROOT);
        if (name.endsWith(".xlsm")) {
            links.declare(document.main(), XSSFWorkbookType.XLSM.getContentType());
        } else if (name.endsWith(".xlsx")) {
            if (links.from(document.main()).stream()
                    .anyMatch(link -> link.kind().endsWith("Macrosheet"))) {
                throw new SaveRefused("It has macro sheets, which only an .xlsm can hold.");
            }
            if (!links.from(document.main(), "vbaProject").isEmpty()) {
                notices.add("The macros are left out, because an .xlsx cannot hold them. An .xlsm keeps them.");
            }
            links.remove(document.main(), link -> link.kind().equals("vbaProject"));
            links.declare(document.main(), XSSFWorkbookType.XLSX.getContentType());
        }
        links.tidyTypes();
        return document.parts().zipped();
    }

    private Workbook hold(byte[] bytes) throws IOException {
        XSSFWorkbook loaded = XlsxModel.load(bytes);
        styleCount = loaded.getNumCellStyles();
        model = loaded;
        return loaded;
    }
}
