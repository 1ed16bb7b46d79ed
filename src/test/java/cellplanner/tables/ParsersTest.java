package cellplanner.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ParsersTest {
    private static final List<String> PIECES = List.of(
            "0",
            "1",
            "25",
            "000",
            "999999999999",
            ",",
            ".",
            " ",
            "\u00a0",
            "'",
            "-",
            "+",
            "e",
            "E9",
            "%",
            ":",
            "€",
            "$",
            "h",
            "min",
            "x",
            "✓",
            "\"",
            "\t",
            "\n",
            "\r",
            "=",
            "(",
            ")",
            "[",
            "/",
            "٣",
            "İ",
            "\ud83d",
            "\u0000");

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            12|12
            2.5|2.5
            6,5|6.5
            ,5|0.5
            0,125|0.125
            0.125|0.125
            1234,567|1234.567
            1,234.5|1234.5
            1.234,5|1234.5
            1,234,567|1234567
            1.234.567|1234567
            1 234,5|1234.5
            1\u00a0234|1234
            1\u202f234\u202f567|1234567
            1'234.50|1234.5
            12,34,567|1234567
            45.000,00 €|45000
            $45,000|45000
            €45.000,-|45000
            EUR 12.50|12.5
            1.5E3|1500
            −5|-5
            0:01:30|90
            """)
    void readsWhatHasOneMeaning(String text, BigDecimal value) {
        assertThat(Numbers.parse(text, Notation.UNKNOWN).value()).isEqualByComparingTo(value);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1,250", "12.500", "1:30", "1,2,3", "1.2.3", "12 34", "1,23,4", "5 pcs", "2-3", "1/2", "10k", "", ".",
                "1e999", "NaN"
            })
    void refusesWhatHasTwoOrNone(String text) {
        assertThat(Numbers.parse(text, Notation.UNKNOWN)).isNull();
    }

    @Test
    void aNotationSettlesThreeDigits() {
        assertThat(Numbers.parse("１．５", Notation.UNKNOWN).value()).isEqualByComparingTo("1.5");
        assertThat(Numbers.parse("1,250", Notation.POINT).value()).isEqualByComparingTo("1250");
        assertThat(Numbers.parse("1,250", Notation.COMMA).value()).isEqualByComparingTo("1.25");
    }

    @Test
    void marksAreYesNoLevelsOrAskedAbout() {
        assertThat(Stream.of("x", "X", "1", "1.0", "Y", "yes", "TRUE", "✓", "✔\ufe0f", "●", "•", "*")
                        .map(Entry::text)
                        .map(Mark::of))
                .containsOnly(Mark.YES);
        assertThat(Stream.of("", " ", "0", "-", "N", "no", "False", "N/A")
                        .map(Entry::text)
                        .map(Mark::of))
                .containsOnly(Mark.NO);
        assertThat(Stream.of("2", "3,5").map(Entry::text).map(Mark::of)).containsOnly(Mark.LEVEL);
        assertThat(Stream.of("o", "?", "0.5", "-1", "(x)", "✗", "50%")
                        .map(Entry::text)
                        .map(Mark::of))
                .containsOnly(Mark.UNKNOWN);
    }

    @Test
    void pastedTextFollowsTheQuotingOfSpreadsheets() {
        assertThat(PastedText.parse("a\t\"b\tc\"\r\n\"two\nlines\"\t\"say \"\"x\"\"\"\r\n"))
                .containsExactly(List.of("a", "b\tc"), List.of("two\nlines", "say \"x\""));
        assertThat(PastedText.parse("\"3/4 pipe\t1\n2\" tube"))
                .containsExactly(List.of("\"3/4 pipe", "1"), List.of("2\" tube", ""));
        assertThat(PastedText.write(List.of(List.of("=SUM(A1)", "-5", "-", "@home"))))
                .isEqualTo("'=SUM(A1)\t-5\t-\t'@home\n");
    }

    @Test
    void noTextMakesAParserThrowAndCopiedTextPastesBack() {
        SplittableRandom random = new SplittableRandom(1);
        for (int round = 0; round < 8_000; round++) {
            String text = random.ints(random.nextInt(9), 0, PIECES.size())
                    .mapToObj(PIECES::get)
                    .collect(Collectors.joining());
            Amount sure = Numbers.parse(text, Notation.UNKNOWN);
            if (sure != null) {
                assertThat(Numbers.parse(text, Notation.POINT))
                        .as(text)
                        .isEqualTo(Numbers.parse(text, Notation.COMMA))
                        .isEqualTo(sure);
            }
            assertThat(Mark.of(Entry.text(text))).isNotNull();
            assertThat(Heading.of(text)).isNotNull();
            assertThat(PastedText.parse(text).stream()
                            .map(List::size)
                            .distinct()
                            .count())
                    .isLessThan(2);
            List<List<String>> block =
                    List.of(List.of(text.replace('\r', '\n'), "b"), List.of("", text.replace("\r", "")));
            assertThat(PastedText.parse(PastedText.write(block))).isEqualTo(block);
        }
    }
}
