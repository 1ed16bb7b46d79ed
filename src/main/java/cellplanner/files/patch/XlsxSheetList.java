package cellplanner.files.patch;

import cellplanner.files.sheets.NewSheets;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFRelation;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Removes sheets from an .xlsx and adds new ones, as was done in a model of it. */
final class XlsxSheetList {
    private static final Pattern SELECTED = Pattern.compile("\\stabSelected=[\"'](1|true)[\"']");
    private static final int HEAD_BYTES = 1 << 14;

    private final XlsxDocument document;
    private final List<XlsxDocument.Tab> tabs;

    /** For each sheet from now on, the index that it had, or -1 for a new one. */
    private final List<Integer> was = new ArrayList<>();

    XlsxSheetList(XlsxDocument document) throws IOException {
        this.document = document;
        tabs = document.tabs();
    }

    void change(WorkbookCopy.SheetChange change) throws IOException {
        XSSFWorkbook model = XlsxModel.load(XlsxModel.of(document, Set.of()));
        List<Sheet> before = new ArrayList<>();
        model.forEach(before::add);
        int active = model.getActiveSheetIndex();
        Consumer<NewSheets> additions = change.prepare(model);
        // A new sheet may get the part of one that is removed.
        document.storeSheets();
        byte[] bytes = NewSheets.streamed(model, additions);
        model.forEach(sheet -> was.add(before.indexOf(sheet)));
        if (was.equals(IntStream.range(0, tabs.size()).boxed().toList())) {
            return;
        }
        XlsxDocument written = new XlsxDocument(bytes);
        if (was.contains(-1)) {
            XlsxModel.keepStyles(model, document);
        }
        relist(written);
        renumberNames(written);
        show(model, active);
        forgetRemoved();
    }

    private void relist(XlsxDocument written) throws IOException {
        int id = tabs.stream()
                .mapToInt(tab -> tab.element().number("sheetId", 0))
                .max()
                .orElse(0);
        Set<String> removed = removed().map(XlsxDocument.Tab::part).collect(Collectors.toSet());
        document.links().remove(document.main(), link -> removed.contains(link.part()));
        document.dropCalculationChain();
        XmlElement list = document.section("sheets");
        List<XmlElement> sheets = new ArrayList<>();
        for (XlsxDocument.Tab tab : written.tabs()) {
            int old = was.get(sheets.size());
            if (old >= 0) {
                sheets.add(tabs.get(old).element());
                continue;
            }
            if (!written.links().from(tab.part()).isEmpty()) {
                throw new IllegalStateException("The new sheet " + tab.name() + " has parts of its own");
            }
            String part = document.freePart("worksheets/sheet");
            document.parts().put(part, written.parts(), tab.part());
            XmlElement sheet =
                    list.addNew("sheet").set("name", tab.element().get("name")).set("sheetId", ++id);
            if (tab.element().has("state")) {
                sheet.set("state", tab.element().get("state"));
            }
            if (!document.workbook().get("xmlns:r").equals(PartLinks.RELATIONS)) {
                sheet.set("xmlns:r", PartLinks.RELATIONS);
            }
            sheets.add(sheet.set("r:id", document.links().add(document.main(), XSSFRelation.WORKSHEET, part)));
        }
        list.setChildren(sheets);
    }

    /** A name that belongs to one sheet gives that by its index. */
    private void renumberNames(XlsxDocument written) throws IOException {
        XmlElement list = document.section("definedNames");
        for (XmlElement name : list.children()) {
            if (name.has("localSheetId")) {
                name.set("localSheetId", was.indexOf(name.number("localSheetId", 0)));
                if (name.number("localSheetId", 0) < 0) {
                    name.remove();
                }
            }
        }
        for (XmlElement name : written.definedNames()) {
            int sheet = name.number("localSheetId", -1);
            if (sheet >= 0 && sheet < was.size() && was.get(sheet) < 0) {
                XmlElement added = list.addNew("definedName").set("name", name.get("name"));
                added.set("localSheetId", sheet).setText(name.text());
                if (name.has("hidden")) {
                    added.set("hidden", name.get("hidden"));
                }
            }
        }
        if (list.children().isEmpty()) {
            list.remove();
        }
    }

    /** Two selected sheets are a group, in which Excel would make each edit on both. */
    private void show(XSSFWorkbook model, int formerly) throws IOException {
        int chosen = IntStream.range(0, was.size())
                .filter(index -> was.get(index) < 0 && model.getSheetAt(index).isSelected())
                .findFirst()
                .orElse(-1);
        int active = IntStream.concat(IntStream.of(chosen, was.indexOf(formerly)), IntStream.range(0, was.size()))
                .filter(index -> index >= 0 && !model.isSheetHidden(index) && !model.isSheetVeryHidden(index))
                .findFirst()
                .orElse(0);
        XmlElement views = document.section("bookViews");
        views.require("workbookView", any -> true);
        views.children().forEach(view -> view.set("activeTab", active).unset("firstSheet"));
        for (int old : chosen < 0 ? List.<Integer>of() : was) {
            if (old >= 0 && !tabs.get(old).part().isEmpty()) {
                deselect(tabs.get(old).part());
            }
        }
    }

    /** The views come first in a sheet, so the rest of its bytes are copied as they are. */
    private void deselect(String part) throws IOException {
        try (InputStream in = document.parts().open(part)) {
            String head = new String(in.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1);
            int cells = head.contains("sheetData") ? head.indexOf("sheetData") : head.length();
            Matcher selected = SELECTED.matcher(head.substring(0, cells));
            if (selected.find()) {
                document.parts().put(part, out -> {
                    out.write((selected.replaceAll("") + head.substring(cells)).getBytes(StandardCharsets.ISO_8859_1));
                    in.transferTo(out);
                });
            }
        }
    }

    /** The user's formulas may read a sheet of ours that has been replaced, or has gone for good. */
    private void forgetRemoved() throws IOException {
        Set<String> gone = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        removed().forEach(tab -> gone.add(tab.name()));
        if (!gone.isEmpty()) {
            document.askToCalculate();
        }
        document.tabs().forEach(tab -> gone.remove(tab.name()));
        if (!gone.isEmpty()) {
            XlsxFormulas.rewrite(document, (formula, place) -> FormulaText.withoutSheets(formula, gone::contains));
            document.storeSheets();
        }
    }

    private Stream<XlsxDocument.Tab> removed() {
        return IntStream.range(0, tabs.size())
                .filter(index -> !was.contains(index))
                .mapToObj(tabs::get);
    }
}
