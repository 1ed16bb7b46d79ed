package cellplanner.files.patch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaTextTest {
    /** Row 3 of a table in rows 2 to 5 of Parts is removed, and column B is followed by a new one. */
    private static final SheetShift SHIFT = new SheetShift(
            "Parts",
            new SheetShift.Axis(new LineShift(List.of(2), Map.of(), Map.of()), 1, 4),
            new SheetShift.Axis(new LineShift(List.of(), Map.of(1, 1), Map.of()), 0, 4));

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            SUM(B2:C5)+$C$4+B3                 | SUM(B2:D4)+$D$3+#REF!
            sum(c4:b5)                         | sum(D3:B4)
            SUM(C:C,4:5,parts!C4,'Parts'!C4)   | SUM(D:D,3:4,parts!D3,'Parts'!D3)
            "C4"&LOG10(C4)&1E5&ZZZ4&_xlpm.c4   | "C4"&LOG10(D3)&1E5&ZZZ4&_xlpm.c4
            Other!C4+[1]Parts!C4+'Parts C4'!C4 | Other!C4+[1]Parts!C4+'Parts C4'!C4
            SUM(First:Parts!C4)+Części!C4      | SUM(First:Parts!C4)+Części!C4
            t[C4]+t[[#This Row],[C4 '[C4']]]   | t[C4]+t[[#This Row],[C4 '[C4']]]
            Parts!C4:INDEX(C:C,2)+Other!#REF!  | Parts!D3:INDEX(D:D,2)+Other!#REF!
            """)
    void onlyReferencesToTheSheetMove(String before, String after) {
        assertThat(SHIFT.formula(before, "Parts")).isEqualTo(after);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            t[a]                    | t[x '#1]
            t[@a]                   | t[@[x '#1]]
            t[[#This Row],[a '[b']]] | t[[#This Row],[x '#1]]
            """)
    void aColumnIsRenamedInEachFormOfReference(String before, String after) {
        assertThat(FormulaText.withTables(before, reference -> reference.withColumns(List.of("x #1"))))
                .isEqualTo(after);
    }
}
