package cellplanner.files;

import cellplanner.files.patch.FormulaResult;
import cellplanner.files.patch.InputPatch;
import cellplanner.files.patch.WorkbookCopy;
import cellplanner.files.read.SourceFile;
import cellplanner.tables.Tables;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The workbook that Save starts from each time, so that every table in the undo history still knows its place in it.
 *
 * @param isEditable whether it can be changed and written again with all else kept
 * @param results what its formulas have given at the saves so far
 * @param told the notices of those saves, which need not be given again
 */
record OriginalWorkbook(
        SourceFile source, Contents contents, boolean isEditable, Set<FormulaResult> results, Set<String> told) {
    static OriginalWorkbook of(SourceFile source, Contents contents, SourceFile.Book book) {
        boolean editable = source.format() != SourceFile.Format.TEXT
                && book.foreignFormat().isEmpty();
        return new OriginalWorkbook(source, contents, editable, Set.of(), Set.of());
    }

    OriginalWorkbook afterSave(List<FormulaResult> newResults, List<String> notices) {
        return new OriginalWorkbook(source, contents, isEditable, union(results, newResults), union(told, notices));
    }

    InputPatch patch(WorkbookCopy copy, Tables tables) {
        return new InputPatch(copy, contents.tables(), tables, results);
    }

    private static <T> Set<T> union(Set<T> some, List<T> more) {
        return Stream.concat(some.stream(), more.stream()).collect(Collectors.toUnmodifiableSet());
    }
}
