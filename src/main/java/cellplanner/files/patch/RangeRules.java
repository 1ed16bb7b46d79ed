package cellplanner.files.patch;

import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Moves the conditional formats and validations of one sheet of an .xlsx, in their old and their newer form. */
final class RangeRules {
    private static final String FORMAT = "conditionalFormatting";
    private static final String VALIDATION = "dataValidation";
    private static final String RULE = "cfRule";

    private final XmlElement sheet;
    private final RuleShift shift;
    private boolean split;

    RangeRules(SheetPart sheet, SheetShift shift) {
        this.sheet = sheet.frame();
        this.shift = new RuleShift(shift, sheet.name());
    }

    /** Whether an element is such a rule, or part of one. */
    static boolean holds(XmlElement element) {
        return Stream.of(FORMAT, VALIDATION).anyMatch(name -> element.is(name) || element.isWithin(name));
    }

    void move() {
        sheet.all(VALIDATION).forEach(this::moveValidation);
        sheet.all(FORMAT).forEach(this::moveFormat);
        if (split) {
            List<XmlElement> rules = sheet.all(RULE).stream()
                    .filter(rule -> rule.has("priority"))
                    .sorted(Comparator.comparingInt(rule -> rule.number("priority", 0)))
                    .toList();
            IntStream.range(0, rules.size()).forEach(index -> rules.get(index).set("priority", index + 1));
        }
    }

    private void moveValidation(XmlElement validation) {
        List<RuleShift.Piece> pieces = pieces(validation, validation);
        for (int index = 0; index < pieces.size(); index++) {
            XmlElement copy = validation.addBefore(validation.copy());
            set(copy, index == 0 ? copy : copy.unset(copy.prefixed("uid")), pieces.get(index));
        }
        XlsxShifter.drop(validation);
    }

    private void moveFormat(XmlElement format) {
        List<CellArea> moved = shift.moved(CellArea.list(ranges(format).get()));
        for (XmlElement rule : format.children(RULE)) {
            List<RuleShift.Piece> pieces = pieces(format, rule);
            if (pieces.size() == 1 && pieces.get(0).ranges().equals(moved)) {
                setFormulas(rule, pieces.get(0));
                continue;
            }
            for (RuleShift.Piece piece : pieces) {
                XmlElement copy = format.addBefore(format.copy());
                XmlElement only = copy.children(RULE).get(format.children(RULE).indexOf(rule));
                copy.children(RULE).stream()
                        .filter(other -> !other.equals(only))
                        .forEach(XmlElement::remove);
                if (only.has("id") && pieces.size() > 1) {
                    only.set("id", "{" + UUID.randomUUID().toString().toUpperCase(Locale.ROOT) + "}");
                }
                set(copy, only, piece);
                split = true;
            }
            rule.remove();
        }
        if (format.children(RULE).isEmpty()) {
            XlsxShifter.drop(format);
        } else {
            setRanges(format, moved);
        }
    }

    private List<RuleShift.Piece> pieces(XmlElement holder, XmlElement rule) {
        return shift.apply(
                CellArea.list(ranges(holder).get()),
                XlsxFormulas.sites(rule).stream().map(XlsxFormulas.Site::get).toList());
    }

    private static void set(XmlElement holder, XmlElement rule, RuleShift.Piece piece) {
        setRanges(holder, piece.ranges());
        setFormulas(rule, piece);
    }

    private static void setFormulas(XmlElement rule, RuleShift.Piece piece) {
        Iterator<String> formulas = piece.formulas().iterator();
        XlsxFormulas.sites(rule).forEach(site -> site.set(formulas.next()));
    }

    private static void setRanges(XmlElement holder, List<CellArea> ranges) {
        ranges(holder).set(CellArea.text(ranges));
    }

    private static XlsxFormulas.Site ranges(XmlElement holder) {
        XmlElement listed = holder.child("sqref");
        return listed == null ? new XlsxFormulas.Site(holder, "sqref") : new XlsxFormulas.Site(listed, null);
    }
}
