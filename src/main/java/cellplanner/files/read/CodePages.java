package cellplanner.files.read;

import cellplanner.tables.Names;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns bytes into text, and guesses the code page where nothing says. Only names can depend on it. */
final class CodePages {
    /** The letters beyond ASCII that each language uses. A text is likeliest in the page where one language has them all. */
    private static final List<Map.Entry<String, String>> ALPHABETS = List.of(
            Map.entry("windows-1252", "äöüß"),
            Map.entry("windows-1252", "àâçéèêëîïôùûüœ"),
            Map.entry("windows-1252", "áéíñóúü"),
            Map.entry("windows-1252", "áàâãçéêíóôõú"),
            Map.entry("windows-1252", "àèéìòù"),
            Map.entry("windows-1252", "åäöæøé"),
            Map.entry("windows-1254", "çğıöşüâi"),
            Map.entry("windows-1250", "ąćęłńóśźż"),
            Map.entry("windows-1250", "áčďéěíňóřšťúůýžľô"),
            Map.entry("windows-1250", "áéíóöőúüű"),
            Map.entry("windows-1250", "ăâîşţ"));

    private static final Pattern DECLARED = Pattern.compile("(?i)(?:charset|encoding)\\s*=\\s*[\"']?(\\w[\\w.:-]*)");
    private static final Pattern NOT_CYRILLIC =
            Pattern.compile("[^\\p{ASCII}А-яЁёІіЇїЄєҐґЎў«»№°–—\\h]|\\p{IsCyrillic}(?<=\\p{Ll})(?=\\p{Lu})");
    private static final Pattern WORD = Pattern.compile("[\\p{Alpha}\\P{ASCII}]++");
    private static final int SAMPLE = 200_000;

    /** With fewer different words beyond ASCII than this, several code pages may fit equally well. */
    private static final int ENOUGH_WORDS = 5;

    private CodePages() {}

    /**
     * Bytes that are valid Unicode are taken so, whatever is declared.
     *
     * @param contentType a header that may declare a charset, as markup may too
     */
    static String decode(byte[] bytes, String contentType) {
        Charset wide = utf16(bytes);
        String text = wide != null ? new String(bytes, wide) : exactly(bytes, StandardCharsets.UTF_8);
        if (text == null) {
            text = asDeclared(bytes, contentType);
        }
        if (text == null) {
            text = guessed(bytes);
        }
        return text.startsWith("\ufeff") ? text.substring(1) : text;
    }

    /** What to tell the user where the code page is a guess from little text; otherwise empty. */
    static String doubt(byte[] bytes) {
        if (utf16(bytes) != null || exactly(bytes, StandardCharsets.UTF_8) != null || asDeclared(bytes, "") != null) {
            return "";
        }
        String text = guessed(bytes);
        List<String> words = WORD.matcher(text)
                .results()
                .map(MatchResult::group)
                .filter(word -> word.chars().anyMatch(c -> c > 127))
                .distinct()
                .limit(ENOUGH_WORDS)
                .toList();
        if (words.isEmpty() || words.size() == ENOUGH_WORDS) {
            return "";
        }
        Charset page = likeliest(bytes);
        return "The file has too few letters to be sure of its code page. It is read as %s, which gives %s. If that is wrong, save the file as CSV UTF-8."
                .formatted(
                        text.equals(new String(bytes, page)) ? page.name().replaceFirst("^x-", "") : "UTF-8",
                        Names.quoted(words.get(0)));
    }

    /** Null unless every byte is valid in the charset. */
    static @Nullable String exactly(byte[] bytes, Charset charset) {
        try {
            return charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException invalid) {
            return null;
        }
    }

    private static @Nullable String asDeclared(byte[] bytes, String contentType) {
        String start = new String(bytes, 0, Math.min(bytes.length, 4_000), StandardCharsets.ISO_8859_1);
        return DECLARED.matcher((start.stripLeading().startsWith("<") ? start : "") + " " + contentType)
                .results()
                .map(found -> found.group(1))
                .filter(name -> Charset.isSupported(name) && !name.matches("(?i)utf.*|unicode.*"))
                .map(name -> exactly(bytes, Charset.forName(asWindowsMeansIt(name))))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    private static String asWindowsMeansIt(String name) {
        String standard = Charset.forName(name).name().toUpperCase(Locale.ROOT);
        return switch (standard) {
            case "ISO-8859-1" -> "windows-1252";
            default -> EastAsianPages.extended(standard);
        };
    }

    /** By its byte-order mark, or else by the zero half of each Latin letter. */
    private static @Nullable Charset utf16(byte[] bytes) {
        int pairs = Math.min(bytes.length, 2000) / 2;
        for (int high = 0; high < 2 && pairs > 0; high++) {
            int offset = high;
            boolean marked = bytes[high] == (byte) 0xFE && bytes[1 - high] == (byte) 0xFF;
            if (marked
                    || 2
                                    * IntStream.range(0, pairs)
                                            .filter(pair -> bytes[2 * pair + offset] == 0)
                                            .count()
                            > pairs) {
                return high == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
            }
        }
        return null;
    }

    /** A text that is UTF-8 but for a few stray bytes stays so, and those bytes are taken as Western letters. */
    private static String guessed(byte[] bytes) {
        String utf8 = new String(bytes, StandardCharsets.UTF_8);
        long broken = utf8.chars().filter(c -> c == '\ufffd').count();
        if (2 * broken >= utf8.chars().filter(c -> c > 127).count()) {
            return new String(bytes, likeliest(bytes));
        }
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        var decoder = StandardCharsets.UTF_8.newDecoder();
        while (decoder.decode(in, out, true).isError()) {
            out.put(new String(new byte[] {in.get()}, Charset.forName("windows-1252")));
        }
        return out.flip().toString();
    }

    private static Charset likeliest(byte[] bytes) {
        byte[] sample = Arrays.copyOf(bytes, Math.min(bytes.length, SAMPLE));
        long high =
                IntStream.range(0, sample.length).filter(at -> sample[at] < 0).count();
        long inRuns = IntStream.range(2, sample.length)
                .filter(at -> sample[at] < 0 && sample[at - 1] < 0 && sample[at - 2] < 0)
                .count();
        String best = ALPHABETS.get(0).getKey();
        long most = 0;
        for (Map.Entry<String, String> alphabet : ALPHABETS) {
            long letters = new String(sample, Charset.forName(alphabet.getKey()))
                    .chars()
                    .filter(c -> c > 127 && alphabet.getValue().indexOf(Character.toLowerCase(c)) >= 0)
                    .count();
            if (letters > most) {
                best = alphabet.getKey();
                most = letters;
            }
        }
        // Whole words beyond ASCII are no Latin script.
        boolean words = inRuns * 3 > high;
        Charset cyrillic = Charset.forName("windows-1251");
        boolean european = words
                ? 8
                                * NOT_CYRILLIC
                                        .matcher(new String(sample, cyrillic))
                                        .results()
                                        .count()
                        <= high
                : 10 * most >= 9 * high;
        Charset asian = european ? null : EastAsianPages.of(bytes, sample);
        return asian != null ? asian : words ? cyrillic : Charset.forName(best);
    }
}
