package cellplanner.ui.document;

import static org.assertj.core.api.Assertions.assertThat;

import cellplanner.tables.NewPlant;
import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypedNumberTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            en | =1760*2           | 3520
            en | = (8 - 0.5) * 220 | 1650
            en | =2+3*4-10/4       | 11.5
            en | =10-2-3           | 5
            en | =1,760*85%        | 1496
            en | =1/3*3            | 1
            en | =20/60            | 0.333333333333333
            en | =2*-3             | -6
            de | =7,5*2            | 15
            de | =1,125*2          | 2.25
            de | =7.5*2            | 15
            de | =1.760*2          | =1.760*2
            en | =1/0              | =1/0
            en | =B2*2             | =B2*2
            en | =(1+2             | =(1+2
            en | =1 2              | =1 2
            en | =                 | =
            en | 2*3               | 2*3
            """)
    void arithmeticIsWorkedOutAndAnythingElseStaysAsTyped(String language, String typed, String meant) {
        Locale usual = Locale.getDefault(Locale.Category.FORMAT);
        try {
            Locale.setDefault(Locale.Category.FORMAT, Locale.forLanguageTag(language));
            assertThat(TypedNumber.asMeant(typed, NewPlant.blank())).isEqualTo(meant);
        } finally {
            Locale.setDefault(Locale.Category.FORMAT, usual);
        }
    }
}
