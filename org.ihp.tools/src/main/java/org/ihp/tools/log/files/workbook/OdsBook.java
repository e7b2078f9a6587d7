package org.ihp.tools.log.files.workbook;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.ihp.msfa.api.RefusedException;
import org.ihp.tools.log.files.packing.ScratchFiles;
import org.ihp.tools.log.files.packing.ZipParts;
import org.ihp.tools.log.files.table.LogTable;
import org.ihp.tools.log.request.LogLimits;

/** Reads an OpenDocument spreadsheet as a stream of XML. The libraries for the format hold the whole document. */
public final class OdsBook {
    public static final String CONTENT = "content.xml";

    private static final String TABLE = "urn:oasis:names:tc:opendocument:xmlns:table:1.0";
    private static final String OFFICE = "urn:oasis:names:tc:opendocument:xmlns:office:1.0";

    private final XMLStreamReader xml;
    private final SheetCopies copies;
    private final String name;

    private OdsBook(XMLStreamReader xml, SheetCopies copies, String name) {
        this.xml = xml;
        this.copies = copies;
        this.name = name;
    }

    public static Map<String, LogTable> sheetsOf(ZipParts zip, String name, ScratchFiles scratch) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try (SheetCopies copies = new SheetCopies(name, scratch);
                Reader in = new InputStreamReader(zip.stream(CONTENT), UTF_8)) {
            new OdsBook(factory.createXMLStreamReader(in), copies, name).copy();
            return copies.sheets();
        } catch (IOException | XMLStreamException | RuntimeException e) {
            throw SheetCells.damaged(name, e);
        }
    }

    private void copy() throws XMLStreamException, IOException {
        long row = 0;
        while (xml.hasNext()) {
            xml.next();
            if (starts("table")) {
                copies.begin(attribute(TABLE, "name"));
                row = 0;
            } else if (starts("table-row")) {
                int times = repeats("number-rows-repeated");
                copies.write(row, cells(), times);
                row += times;
            }
        }
    }

    /** A row may end in thousands of repeated empty cells, which are left out. */
    private List<String> cells() throws XMLStreamException {
        List<String> cells = new ArrayList<>();
        long column = 0;
        long characters = 0;
        while (xml.next() != XMLStreamConstants.END_ELEMENT) {
            if (xml.isStartElement()) {
                int times = repeats("number-columns-repeated");
                String text = cell();
                characters += (long) times * text.length();
                if (!text.isEmpty()) {
                    if (column + times >= LogLimits.MOST_COLUMNS || characters > LogLimits.LONGEST_ROW) {
                        throw tooLong();
                    }
                    cells.addAll(Collections.nCopies((int) column - cells.size(), ""));
                    cells.addAll(Collections.nCopies(times, text));
                }
                column += times;
            }
        }
        return cells;
    }

    private String cell() throws XMLStreamException {
        String type = attribute(OFFICE, "value-type");
        String value = attribute(
                OFFICE,
                switch (type) {
                    case "date", "time", "boolean" -> type + "-value";
                    default -> "value";
                });
        String shown = shownText();
        if (value.isEmpty()) {
            return shown;
        }
        return switch (type) {
            case "date", "boolean" -> value;
            case "time" -> clock(Duration.parse(value), shown);
            case "float", "percentage", "currency" -> SheetCells.number(Double.parseDouble(value), shown);
            default -> shown;
        };
    }

    private static String clock(Duration time, String shown) {
        return time.toDays() > 0
                ? shown
                : SheetCells.time(LocalDate.EPOCH.atStartOfDay().plus(time), false);
    }

    /** Reads to the cell's end. Comments and drawings on it are passed over. */
    private String shownText() throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        boolean inParagraph = false;
        for (int depth = 1; depth > 0; ) {
            xml.next();
            if (xml.isStartElement()) {
                inParagraph = depth++ == 1 ? xml.getLocalName().equals("p") : inParagraph;
                text.append(
                        inParagraph && Set.of("p", "s", "tab", "line-break").contains(xml.getLocalName()) ? " " : "");
            } else if (xml.isEndElement()) {
                depth--;
            } else if (xml.isCharacters() && inParagraph && depth > 1) {
                text.append(xml.getText());
            }
            if (text.length() > LogLimits.LONGEST_ROW) {
                throw tooLong();
            }
        }
        return text.toString().strip();
    }

    private boolean starts(String element) {
        return xml.isStartElement() && xml.getLocalName().equals(element) && TABLE.equals(xml.getNamespaceURI());
    }

    private int repeats(String attribute) {
        String times = attribute(TABLE, attribute);
        return times.isEmpty() ? 1 : Math.max(1, Integer.parseInt(times));
    }

    private String attribute(String space, String attribute) {
        return Objects.requireNonNullElse(xml.getAttributeValue(space, attribute), "");
    }

    private RefusedException tooLong() {
        return new RefusedException(name + " has a row past the limit of " + LogLimits.LONGEST_ROW + " characters and "
                + LogLimits.MOST_COLUMNS + " columns.");
    }
}
