package cellplanner.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.text.Normalizer;

/** Writes in a terminal's code page, and spells out what that lacks: "EUR 900" for "€900", and "Saft" for "Şaft". */
final class CodePageWriter extends Writer {
    private final Writer out;
    private final CharsetEncoder encoder;

    CodePageWriter(OutputStream stream, Charset charset) {
        out = new OutputStreamWriter(stream, charset);
        encoder = charset.newEncoder();
    }

    @Override
    public void write(char[] characters, int offset, int length) throws IOException {
        int[] signs = new String(characters, offset, length).codePoints().toArray();
        for (int i = 0; i < signs.length; i++) {
            String sign = Character.toString(signs[i]);
            if (signs[i] < 128 || encoder.canEncode(sign)) {
                out.write(sign);
            } else {
                boolean beforeAmount = Character.getType(signs[i]) == Character.CURRENCY_SYMBOL
                        && i + 1 < signs.length
                        && Character.isDigit(signs[i + 1]);
                out.write(spelt(sign) + (beforeAmount ? " " : ""));
            }
        }
    }

    @Override
    public void flush() throws IOException {
        out.flush();
    }

    @Override
    public void close() throws IOException {
        out.close();
    }

    private static String spelt(String sign) {
        return switch (sign) {
            case "€" -> "EUR";
            case "£" -> "GBP";
            case "₺" -> "TRY";
            case "₹" -> "INR";
            case "₽" -> "RUB";
            case "₩" -> "KRW";
            case "–", "—", "−" -> "-";
            case "‘", "’" -> "'";
            case "“", "”" -> "\"";
            case "×" -> "x";
            case "÷" -> "/";
            case "›" -> ">";
            case "→" -> "->";
            case "≤" -> "<=";
            case "≥" -> ">=";
            case "·", "•" -> "*";
            // These letters are not a plain one with an accent.
            case "Ł" -> "L";
            case "ł" -> "l";
            case "ı" -> "i";
            case "Đ" -> "D";
            case "đ" -> "d";
            case "Ø" -> "O";
            case "ø" -> "o";
            case "Œ" -> "OE";
            case "œ" -> "oe";
            case "ß" -> "ss";
            default -> Normalizer.normalize(sign, Normalizer.Form.NFKD).replaceAll("\\p{M}", "");
        };
    }
}
