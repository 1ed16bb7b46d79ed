package cellplanner.files.patch;

import org.apache.poi.ooxml.POIXMLDocumentPart;
import org.apache.poi.xssf.usermodel.XSSFRelation;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Takes the macros out of a workbook that is to be written as an .xlsx, which may not have any. */
public final class Macros {
    private Macros() {}

    public static void remove(XSSFWorkbook workbook) {
        for (POIXMLDocumentPart.RelationPart related : workbook.getRelationParts()) {
            if (related.getRelationship().getRelationshipType().equals(XSSFRelation.VBA_MACROS.getRelation())) {
                workbook.getPackagePart()
                        .removeRelationship(related.getRelationship().getId());
                workbook.getPackage()
                        .removePart(
                                related.<POIXMLDocumentPart>getDocumentPart().getPackagePart());
            }
        }
    }
}
