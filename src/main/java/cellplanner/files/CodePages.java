package cellplanner.files;

import java.nio.charset.Charset;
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

    static Charset likeliest(byte[] bytes) {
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
