package cellplanner.files.patch;

import cellplanner.files.patch.CellArea.Span;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.poi.hssf.record.CFRuleBase;
import org.apache.poi.hssf.record.DVRecord;
import org.apache.poi.hssf.record.RecordBase;
import org.apache.poi.hssf.record.aggregates.CFRecordsAggregate;
import org.apache.poi.hssf.record.aggregates.ConditionalFormattingTable;
import org.apache.poi.hssf.record.aggregates.DataValidityTable;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.ss.formula.ptg.AreaNPtg;
import org.apache.poi.ss.formula.ptg.AreaPtg;
import org.apache.poi.ss.formula.ptg.AreaPtgBase;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.formula.ptg.RefNPtg;
import org.apache.poi.ss.formula.ptg.RefPtg;
import org.apache.poi.ss.formula.ptg.RefPtgBase;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellRangeAddressList;

/** Moves the conditional formats and validations of one sheet of an .xls, which stores their formulas as tokens. */
final class XlsRules {
    private static final int ROWS = 65_536;
    private static final int COLUMNS = 256;

    private final HSSFSheet sheet;
    private final RuleShift shift;

    /** A rule's ranges and its two formulas. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Tokens(List<CellRangeAddress> ranges, Ptg[] first, Ptg[] second) {}

    XlsRules(HSSFSheet sheet, SheetShift shift) {
        this.sheet = sheet;
        this.shift = new RuleShift(shift, sheet.getSheetName());
    }

    /** Takes the conditional formats out of POI's way, and gives what puts them back in their new places. */
    Runnable takeFormats() {
        if (sheet.getSheet().getRecords().stream().noneMatch(ConditionalFormattingTable.class::isInstance)) {
            return () -> {};
        }
        ConditionalFormattingTable table = sheet.getSheet().getConditionalFormattingTable();
        List<CFRecordsAggregate> moved = new ArrayList<>();
        while (table.size() > 0) {
            CFRecordsAggregate old = table.get(0);
            Map<List<CellRangeAddress>, List<CFRuleBase>> rules = new LinkedHashMap<>();
            for (int index = 0; index < old.getNumberOfRules(); index++) {
                CFRuleBase rule = old.getRule(index);
                for (Tokens piece : pieces(new Tokens(
                        List.of(old.getHeader().getCellRanges()),
                        rule.getParsedExpression1(),
                        rule.getParsedExpression2()))) {
                    CFRuleBase copy = rule.copy();
                    copy.setParsedExpression1(piece.first());
                    copy.setParsedExpression2(piece.second());
                    rules.computeIfAbsent(piece.ranges(), any -> new ArrayList<>())
                            .add(copy);
                }
            }
            rules.forEach((ranges, kept) -> moved.add(
                    new CFRecordsAggregate(ranges.toArray(CellRangeAddress[]::new), kept.toArray(CFRuleBase[]::new))));
            table.remove(0);
        }
        return () -> moved.forEach(table::add);
    }

    void moveValidations() {
        List<RecordBase> records = sheet.getSheet().getRecords();
        for (int index = records.size() - 1; index >= 0; index--) {
            if (records.get(index) instanceof DataValidityTable old) {
                DataValidityTable moved = new DataValidityTable();
                old.visitContainedRecords(record -> {
                    if (record instanceof DVRecord rule) {
                        pieces(new Tokens(
                                        List.of(rule.getCellRangeAddress().getCellRangeAddresses()),
                                        rule.getFormula1(),
                                        rule.getFormula2()))
                                .forEach(piece -> moved.addDataValidation(validation(rule, piece)));
                    }
                });
                records.set(index, moved);
            }
        }
    }

    private static DVRecord validation(DVRecord old, Tokens piece) {
        CellRangeAddressList ranges = new CellRangeAddressList();
        piece.ranges().forEach(ranges::addCellRangeAddress);
        return new DVRecord(
                old.getDataType(),
                old.getConditionOperator(),
                old.getErrorStyle(),
                old.getEmptyCellAllowed(),
                old.getSuppressDropdownArrow(),
                old.getListExplicitFormula(),
                old.getShowPromptOnCellSelected(),
                old.getPromptTitle(),
                old.getPromptText(),
                old.getShowErrorOnInvalidValue(),
                old.getErrorTitle(),
                old.getErrorText(),
                piece.first(),
                piece.second(),
                ranges);
    }

    /** Each reference goes through the shift as a formula of its own. */
    private List<Tokens> pieces(Tokens rule) {
        List<CellArea> ranges = rule.ranges().stream()
                .map(range -> CellArea.of(
                        "", range.getFirstRow(), range.getFirstColumn(), range.getLastRow(), range.getLastColumn()))
                .toList();
        List<String> references = Stream.concat(Stream.of(rule.first()), Stream.of(rule.second()))
                .filter(XlsRules::isReference)
                .map(token -> area(token, RuleShift.corner(ranges)).text())
                .toList();
        return shift.apply(ranges, references).stream()
                .map(piece -> {
                    Iterator<String> next = piece.formulas().iterator();
                    UnaryOperator<Ptg[]> moved = tokens -> Stream.of(tokens)
                            .map(token -> isReference(token)
                                    ? placed(
                                            token.copy(),
                                            CellArea.of("", next.next()),
                                            RuleShift.corner(piece.ranges()))
                                    : token)
                            .toArray(Ptg[]::new);
                    return new Tokens(
                            piece.ranges().stream().map(XlsRules::range).toList(),
                            moved.apply(rule.first()),
                            moved.apply(rule.second()));
                })
                .toList();
    }

    static CellRangeAddress range(CellArea area) {
        return new CellRangeAddress(
                Math.min(ROWS - 1, area.rows().low()),
                Math.min(ROWS - 1, area.rows().high()),
                Math.min(COLUMNS - 1, area.columns().low()),
                Math.min(COLUMNS - 1, area.columns().high()));
    }

    private static boolean isReference(Ptg token) {
        return token instanceof RefPtg || token instanceof AreaPtg || isOffset(token);
    }

    /** Such a token counts a line that has no dollar sign from the rule's own cell. */
    private static boolean isOffset(Ptg token) {
        return token instanceof RefNPtg || token instanceof AreaNPtg;
    }

    private static CellArea area(Ptg token, CellAddress corner) {
        CellArea stored;
        if (token instanceof AreaPtgBase area) {
            stored = new CellArea(
                    "",
                    new Span(
                            area.getFirstRow(),
                            area.getLastRow(),
                            !area.isFirstRowRelative(),
                            !area.isLastRowRelative(),
                            false),
                    new Span(
                            area.getFirstColumn(),
                            area.getLastColumn(),
                            !area.isFirstColRelative(),
                            !area.isLastColRelative(),
                            false),
                    true);
        } else {
            RefPtgBase cell = (RefPtgBase) token;
            stored = new CellArea(
                    "",
                    new Span(cell.getRow(), cell.getRow(), !cell.isRowRelative(), !cell.isRowRelative(), false),
                    new Span(cell.getColumn(), cell.getColumn(), !cell.isColRelative(), !cell.isColRelative(), false),
                    false);
        }
        return wrapped(isOffset(token) ? stored.copied(corner.getRow(), corner.getColumn()) : stored);
    }

    private static Ptg placed(Ptg token, CellArea area, CellAddress corner) {
        CellArea stored = wrapped(isOffset(token) ? area.copied(-corner.getRow(), -corner.getColumn()) : area);
        if (token instanceof AreaPtgBase range) {
            range.setFirstRow(stored.rows().from());
            range.setLastRow(stored.rows().to());
            range.setFirstColumn(stored.columns().from());
            range.setLastColumn(stored.columns().to());
        } else if (token instanceof RefPtgBase cell) {
            cell.setRow(stored.rows().from());
            cell.setColumn(stored.columns().from());
        }
        return token;
    }

    private static CellArea wrapped(CellArea area) {
        return area.with(wrapped(area.rows(), ROWS), wrapped(area.columns(), COLUMNS));
    }

    /** An offset comes round at the edge of the smaller sheet of an .xls, and a fixed line stops there. */
    private static Span wrapped(Span span, int count) {
        return new Span(
                span.fixedFrom() ? Math.min(span.from(), count - 1) : span.from() % count,
                span.fixedTo() ? Math.min(span.to(), count - 1) : span.to() % count,
                span.fixedFrom(),
                span.fixedTo(),
                false);
    }
}
