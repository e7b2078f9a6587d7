package org.ihp.tools.log;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.ihp.tools.log.cells.Numbers;

/** Writes the least that is an xlsx file. */
final class Workbook {
    private static final String OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

    private Workbook() {}

    /** @param sheets each as CSV, in which a number after "@" is formatted as a date */
    static byte[] of(String... sheets) throws IOException {
        Map<String, String> parts = new LinkedHashMap<>();
        StringBuilder names = new StringBuilder();
        StringBuilder links = new StringBuilder();
        for (int sheet = 1; sheet <= sheets.length; sheet++) {
            names.append("<sheet name='Sheet#' sheetId='#' r:id='r#'/>".replace("#", "" + sheet));
            links.append(("<Relationship Id='r#' Type='" + OFFICE + "/worksheet' Target='worksheets/sheet#.xml'/>")
                    .replace("#", "" + sheet));
            parts.put("xl/worksheets/sheet" + sheet + ".xml", sheet(sheets[sheet - 1]));
        }
        parts.put(
                "[Content_Types].xml",
                "<Types><Override PartName='/xl/workbook.xml' ContentType='" + TYPE + "sheet.main+xml'/>"
                        + "<Override PartName='/xl/styles.xml' ContentType='" + TYPE + "styles+xml'/></Types>");
        parts.put("xl/workbook.xml", "<workbook xmlns:r='" + OFFICE + "'><sheets>" + names + "</sheets></workbook>");
        parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
        parts.put("xl/styles.xml", "<styleSheet><cellXfs><xf numFmtId='0'/><xf numFmtId='22'/></cellXfs></styleSheet>");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                ZipEntry entry = new ZipEntry(part.getKey());
                entry.setTime(0);
                zip.putNextEntry(entry);
                zip.write(part.getValue().getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    private static String sheet(String csv) {
        StringBuilder xml = new StringBuilder("<worksheet><sheetData>");
        List<String> rows = csv.lines().toList();
        for (int row = 1; row <= rows.size(); row++) {
            xml.append("<row r='" + row + "'>");
            char column = 'A';
            for (String cell : rows.get(row - 1).split(",", -1)) {
                xml.append("<c r='" + column++ + row + "'");
                if (cell.startsWith("@")) {
                    xml.append(" s='1'><v>" + cell.substring(1) + "</v></c>");
                } else if (Numbers.isPlain(cell)) {
                    xml.append("><v>" + cell + "</v></c>");
                } else {
                    xml.append(" t='inlineStr'><is><t>" + cell + "</t></is></c>");
                }
            }
            xml.append("</row>");
        }
        return xml + "</sheetData></worksheet>";
    }
}
