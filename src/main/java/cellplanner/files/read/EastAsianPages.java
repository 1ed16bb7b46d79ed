package cellplanner.files.read;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.UniversalDetector;

/** Tells the Japanese, Chinese and Korean code pages from each other, and from any other. */
final class EastAsianPages {
    /** The standard name of each, and the page that Windows uses in its place, which has more characters. */
    private static final Map<String, String> EXTENDED = Map.of(
            "SHIFT_JIS", "windows-31j",
            "EUC-JP", "EUC-JP",
            "GB2312", "GB18030",
            "GB18030", "GB18030",
            "BIG5", "x-windows-950",
            "EUC-KR", "x-windows-949");

    private static final Pattern WORD = Pattern.compile("(?:[\\x80-\\xFF][\\x40-\\xFF]?+){2,}+");
    private static final int ENOUGH_TO_DETECT = 4_000;

    private EastAsianPages() {}

    /** Takes a standard name in capitals, and gives it back if it is not one of these pages. */
    static String extended(String name) {
        return EXTENDED.getOrDefault(name, name);
    }

    /** The page in which all the bytes are valid, going by a sample of them; null for none. */
    static @Nullable Charset of(byte[] bytes, byte[] sample) {
        String raw = new String(sample, StandardCharsets.ISO_8859_1);
        String words = WORD.matcher(raw).results().map(MatchResult::group).collect(Collectors.joining(" "));
        // Accents stand alone among Latin letters. Each, with the next letter, would pass for a character.
        if (2 * beyondAscii(words) <= beyondAscii(raw)) {
            return null;
        }
        return Stream.concat(Stream.of(detected(words)), fitting(words))
                .filter(EXTENDED::containsKey)
                .map(name -> Charset.forName(extended(name)))
                .filter(page -> CodePages.exactly(bytes, page) != null)
                .findFirst()
                .orElse(null);
    }

    /** The detector gives no answer for a short text, so it gets the same words many times. */
    private static String detected(String words) {
        UniversalDetector detector = new UniversalDetector();
        detector.handleData(
                (words + " ").repeat(1 + ENOUGH_TO_DETECT / words.length()).getBytes(StandardCharsets.ISO_8859_1));
        detector.dataEnd();
        return String.valueOf(detector.getDetectedCharset());
    }

    /** The detector knows everyday prose, and may give up on a list of trade words. Their bytes still rule pages out. */
    private static Stream<String> fitting(String words) {
        byte[] bytes = words.getBytes(StandardCharsets.ISO_8859_1);
        String korean = CodePages.exactly(bytes, Charset.forName("EUC-KR"));
        if (words.chars().anyMatch(c -> c > 0x80 && c < 0xA0)) {
            return Stream.of("SHIFT_JIS", "GB18030");
        }
        if (korean != null && korean.matches("[\\p{IsHangul} ]*")) {
            return Stream.of("EUC-KR");
        }
        return Stream.of("GB2312", "BIG5").filter(name -> CodePages.exactly(bytes, Charset.forName(name)) != null);
    }

    private static long beyondAscii(String text) {
        return text.chars().filter(c -> c > 127).count();
    }
}
