package cellplanner.files.read;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Guesses the Windows code page of a text that is not Unicode, from its bytes alone. Only names can depend on it. */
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

    private CodePages() {}

    /** A text that is UTF-8 but for a few stray bytes stays so, and those bytes are taken as Western letters. */
    static String decode(byte[] bytes) {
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
        byte[] sample = Arrays.copyOf(bytes, Math.min(bytes.length, 200_000));
        long high =
                IntStream.range(0, sample.length).filter(at -> sample[at] < 0).count();
        long inRuns = IntStream.range(2, sample.length)
                .filter(at -> sample[at] < 0 && sample[at - 1] < 0 && sample[at - 2] < 0)
                .count();
        if (inRuns * 3 > high) {
            // Whole words beyond ASCII are no Latin script.
            return Charset.forName("windows-1251");
        }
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
        return Charset.forName(best);
    }
}
