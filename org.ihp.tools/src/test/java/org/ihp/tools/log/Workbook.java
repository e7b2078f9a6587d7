package org.ihp.tools.log;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hssf.usermodel.HSSFCell;
import org.apache.poi.hssf.usermodel.HSSFCellStyle;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.ihp.tools.log.cells.Numbers;

/** Writes the least that is an xlsx, xls or ods file. */
final class Workbook {
    private static final String OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

    private Workbook() {}

    /** @param sheets each as CSV, in which a number after "@" is formatted as a date */
    static byte[] of(String... sheets) throws IOException {
        return of(false, sheets);
    }

    static byte[] of(boolean from1904, String... sheets) throws IOException {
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
        parts.put(
                "xl/workbook.xml",
                "<workbook xmlns:r='" + OFFICE + "'><workbookPr date1904='" + (from1904 ? 1 : 0) + "'/><sheets>" + names
                        + "</sheets></workbook>");
        parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
        parts.put("xl/styles.xml", "<styleSheet><cellXfs><xf numFmtId='0'/><xf numFmtId='22'/></cellXfs></styleSheet>");
        return zip(parts);
    }

    static byte[] xls(String csv) throws IOException {
        try (HSSFWorkbook book = new HSSFWorkbook()) {
            HSSFCellStyle date = book.createCellStyle();
            date.setDataFormat((short) 22);
            HSSFSheet sheet = book.createSheet("Log");
            for (String line : csv.lines().toList()) {
                HSSFRow row = sheet.createRow(sheet.getPhysicalNumberOfRows());
                for (String text : line.split(",", -1)) {
                    HSSFCell cell = row.createCell(row.getPhysicalNumberOfCells());
                    if (text.startsWith("@")) {
                        cell.setCellValue(Double.parseDouble(text.substring(1)));
                        cell.setCellStyle(date);
                    } else if (Numbers.isPlain(text)) {
                        cell.setCellValue(Double.parseDouble(text));
                    } else {
                        cell.setCellValue(text);
                    }
                }
            }
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            book.write(bytes);
            return bytes.toByteArray();
        }
    }

    /** @param repeats how many rows each row stands for */
    static byte[] ods(String csv, int repeats) throws IOException {
        StringBuilder xml = new StringBuilder(
                "<o:document-content xmlns:o='#office:1.0' xmlns:t='#table:1.0'><t:table t:name='Log'>"
                        .replace("#", "urn:oasis:names:tc:opendocument:xmlns:"));
        for (String line : csv.lines().toList()) {
            xml.append("<t:table-row t:number-rows-repeated='" + repeats + "'>");
            for (String cell : line.split(",", -1)) {
                if (cell.startsWith("@")) {
                    LocalDateTime time = LocalDateTime.of(1899, 12, 30, 0, 0)
                            .plusSeconds(Math.round(86_400 * Double.parseDouble(cell.substring(1))));
                    xml.append("<t:table-cell o:value-type='date' o:date-value='" + time + "'><p>shown otherwise</p>");
                } else if (Numbers.isPlain(cell)) {
                    xml.append("<t:table-cell o:value-type='float' o:value='" + cell + "'><p>50</p>");
                } else {
                    xml.append("<t:table-cell><p>" + cell + "</p>");
                }
                xml.append("</t:table-cell>");
            }
            xml.append("<t:table-cell t:number-columns-repeated='16000'/></t:table-row>");
        }
        return zip(Map.of("content.xml", xml + "</t:table></o:document-content>"));
    }

    static byte[] zip(Map<String, String> parts) throws IOException {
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
