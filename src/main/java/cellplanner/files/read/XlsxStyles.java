package cellplanner.files.read;

import static cellplanner.files.read.XlsxPackage.attribute;
import static cellplanner.files.read.XlsxPackage.flag;
import static cellplanner.files.read.XlsxPackage.number;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.stream.XMLStreamReader;
import org.apache.poi.ss.usermodel.BuiltinFormats;

/** What the styles of an .xlsx add to the meaning of its cells. */
final class XlsxStyles implements XlsxPackage.Visitor {
    private static final Set<String> SECTIONS =
            Set.of("numFmts", "fonts", "fills", "cellStyleXfs", "cellXfs", "cellStyles", "dxfs");

    private final Map<Integer, String> formats = new HashMap<>();
    private final List<String> fonts = new ArrayList<>();
    private final BitSet struckFonts = new BitSet();
    private final List<CellFormat> looks = new ArrayList<>();
    private final CellFormat plain = new CellFormat(0, null, "", false);
    private String section = "";

    CellFormat look(int style) {
        return style < looks.size() ? looks.get(style) : plain;
    }

    @Override
    public boolean visit(XMLStreamReader element) {
        String name = element.getLocalName();
        if (SECTIONS.contains(name)) {
            section = name;
        }
        switch (section + "/" + name) {
            case "numFmts/numFmt" -> formats.put(number(element, "numFmtId"), attribute(element, "formatCode"));
            case "fonts/font" -> fonts.add("");
            case "fonts/name" -> fonts.set(fonts.size() - 1, attribute(element, "val"));
            case "fonts/strike" ->
                struckFonts.set(fonts.size() - 1, attribute(element, "val").isEmpty() || flag(element, "val"));
            case "cellXfs/xf" -> {
                int id = number(element, "numFmtId");
                int font = number(element, "fontId");
                looks.add(new CellFormat(
                        id,
                        formats.getOrDefault(id, BuiltinFormats.getBuiltinFormat(id)),
                        font < fonts.size() ? fonts.get(font) : "",
                        struckFonts.get(font)));
            }
            default -> {}
        }
        return true;
    }
}
