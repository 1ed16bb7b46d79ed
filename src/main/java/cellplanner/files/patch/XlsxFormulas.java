package cellplanner.files.patch;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import org.apache.poi.ss.util.CellAddress;
import org.jspecify.annotations.Nullable;

/** Every place in an .xlsx where a formula can stand, so that all of them follow a change. */
final class XlsxFormulas {
    private static final Set<String> ELEMENTS =
            Set.of("f", "formula", "formula1", "formula2", "calculatedColumnFormula", "totalsRowFormula");
    private static final Map<String, List<String>> ATTRIBUTES = Map.of(
            "cfvo", List.of("val"),
            "hyperlink", List.of("location"),
            "controlPr", List.of("linkedCell", "listFillRange"),
            "formControlPr", List.of("fmlaLink", "fmlaRange", "fmlaGroup", "fmlaTxbx"),
            "sp", List.of("textlink"));

    private XlsxFormulas() {}

    enum Kind {
        DEFINED_NAME,
        /** Of a conditional format or a validation: it is written for the first cell of a range. */
        RULE,
        OTHER
    }

    /**
     * Where a formula stands.
     *
     * @param sheet empty when it is on none
     * @param cell null when it is in none
     */
    record Place(Kind kind, String sheet, @Nullable CellAddress cell) {}

    /** The text of an element, or else one of its attributes. */
    record Site(XmlElement element, @Nullable String attribute) {
        String get() {
            return attribute == null ? element.text() : element.get(attribute);
        }

        void set(String formula) {
            if (formula.equals(get())) {
                return;
            }
            if (attribute == null) {
                element.setText(formula);
            } else {
                element.set(attribute, formula);
            }
        }
    }

    static List<Site> sites(XmlElement root) {
        List<Site> sites = new ArrayList<>();
        for (XmlElement element : root.all()) {
            // A chart keeps the full range of a filtered series as a sqref.
            boolean holds = ELEMENTS.contains(element.name()) || (element.is("sqref") && element.isWithin("chart"));
            if (holds && element.children().isEmpty()) {
                sites.add(new Site(element, null));
            }
            ATTRIBUTES.getOrDefault(element.name(), List.of()).stream()
                    .filter(element::has)
                    .forEach(attribute -> sites.add(new Site(element, attribute)));
        }
        return sites;
    }

    static void rewrite(XlsxDocument document, BiFunction<String, Place, String> change) throws IOException {
        BiConsumer<Site, Place> apply = (site, place) -> site.set(change.apply(site.get(), place));
        for (SheetPart sheet : document.sheets()) {
            Place onSheet = new Place(Kind.OTHER, sheet.name(), null);
            for (SheetPart.Formula formula : sheet.formulas()) {
                CellAddress now = sheet.shift()
                        .to(formula.address().getRow(), formula.address().getColumn());
                apply.accept(new Site(formula.element(), null), new Place(Kind.OTHER, sheet.name(), now));
            }
            for (Site site : sites(sheet.frame())) {
                apply.accept(
                        site, RangeRules.holds(site.element()) ? new Place(Kind.RULE, sheet.name(), null) : onSheet);
            }
            for (XmlElement table : document.trees(sheet.part(), "table")) {
                CellArea range = CellArea.of("", table.get("ref"));
                CellAddress corner =
                        new CellAddress(range.rows().low(), range.columns().low());
                sites(table).forEach(site -> apply.accept(site, new Place(Kind.OTHER, sheet.name(), corner)));
            }
            for (String kind : List.of("drawing", "ctrlProp")) {
                document.trees(sheet.part(), kind)
                        .forEach(tree -> sites(tree).forEach(site -> apply.accept(site, onSheet)));
            }
            Notes.rewriteControls(document, sheet, formula -> change.apply(formula, onSheet));
        }
        for (String kind : List.of("chart", "chartEx")) {
            document.trees(kind)
                    .forEach(chart ->
                            sites(chart).forEach(site -> apply.accept(site, new Place(Kind.OTHER, "", null))));
        }
        document.definedNames()
                .forEach(name -> apply.accept(new Site(name, null), new Place(Kind.DEFINED_NAME, "", null)));
    }
}
