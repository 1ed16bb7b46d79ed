package cellplanner.files.patch;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.util.CellRangeAddress;

/** What has been done to the cells that POI holds, so that the same can be done to the file's own XML. */
final class CellChanges {
    /** With a new value or style. */
    final Set<Cell> written = new LinkedHashSet<>();

    /** Formulas with a new result. */
    final Set<Cell> workedOut = new LinkedHashSet<>();

    /** Formulas whose result is left for a spreadsheet to fill in. */
    final Set<Cell> withoutResult = new LinkedHashSet<>();

    /** Formulas that keep a result that may be out of date. */
    final Set<Cell> doubtful = new LinkedHashSet<>();

    final List<Unmerged> unmerged = new ArrayList<>();
    final List<Width> widths = new ArrayList<>();

    record Unmerged(String sheet, CellRangeAddress range) {}

    record Width(String sheet, int column, int characters) {}

    boolean touchesFormulas() {
        return !workedOut.isEmpty() || !withoutResult.isEmpty() || !doubtful.isEmpty();
    }
}
