package org.ihp.tools.log.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import org.ihp.msfa.api.RefusedException;
import org.ihp.tools.io.Failures;
import org.ihp.tools.io.Text;
import org.ihp.tools.log.files.json.JsonTable;
import org.ihp.tools.log.files.packing.ScratchFiles;
import org.ihp.tools.log.files.packing.ZipParts;
import org.ihp.tools.log.files.table.LogTable;
import org.ihp.tools.log.files.table.TextTable;
import org.ihp.tools.log.files.workbook.OdsBook;
import org.ihp.tools.log.files.workbook.XlsBook;
import org.ihp.tools.log.files.workbook.XlsxTable;
import org.ihp.tools.log.request.Hints;
import org.ihp.tools.log.request.LogLimits;
import org.ihp.tools.log.request.LogRequest;
import org.ihp.tools.log.request.Notes;

/** Finds the tables in the files, folders and archives that the user named. They can be read until it is closed. */
public final class LogFiles implements AutoCloseable {
    private static final int DEEPEST_FOLDER = 8;
    private static final int DEEPEST_PACKING = 3;
    private static final int HEAD_BYTES = 1 << 16;

    /** Hidden files, Excel's locks, and what else lies about in a folder of exports. */
    private static final Pattern NO_LOG = Pattern.compile(
            "(?i)(?:^|[/\\\\])(?:\\.(?!\\.?[/\\\\])|~\\$|__MACOSX)|\\.(?:db|pdf|png|jpe?g|docx?|lnk|html?|xml)$");

    private static final Pattern LOG = Pattern.compile("(?i)\\.(?:csv|tsv|txt|log|jsonl?|xls[xm]?|ods)$");
    private static final String NOT_TEXT =
            " is not text. Save it as CSV or xlsx, or name its encoding with --encoding.";

    private static final Pattern MARKUP = Pattern.compile("(?i)\\W{0,20}<(?:\\?xml|!doctype|html|table|head|meta)\\b");

    private final LogRequest request;
    private final Notes notes;
    private final ScratchFiles scratch = new ScratchFiles();
    private final List<FoundFile> found = new ArrayList<>();
    private int fileCount;

    /** @param sheets for each, the ways in which it might be read; a text file has one sheet */
    public record FoundFile(String name, List<List<LogTable>> sheets) {}

    public LogFiles(LogRequest request, Notes notes) {
        this.request = request;
        this.notes = notes;
    }

    /** The path {@code -} is standard input. */
    public List<FoundFile> open(List<Path> paths) {
        List<Path> files = paths.stream()
                .flatMap(path -> filesAt(path).stream())
                .limit(LogLimits.MOST_FILES + 1L)
                .toList();
        countFiles(files.size());
        files.forEach(file -> scratch.count(file.toFile().length(), file.toString()));
        for (Path file : files) {
            String name = isStandardInput(file) ? "standard input" : file.toString();
            try {
                if (paths.contains(file)) {
                    open(rereadable(file, name), name, 0);
                } else {
                    openAmongOthers(file, name, 0);
                }
            } catch (IOException e) {
                throw Failures.cannotRead(file, e);
            }
        }
        return found;
    }

    @Override
    public void close() {
        scratch.close();
    }

    /** An archive or a folder may also hold a logo or a controller's settings. */
    private void openAmongOthers(Path file, String name, int depth) throws IOException {
        try {
            open(file, name, depth);
        } catch (RefusedException refusal) {
            if (LOG.matcher(name).find() || !(name + NOT_TEXT).equals(refusal.getMessage())) {
                throw refusal;
            }
            notes.count("Files left out for not being text", () -> name);
        }
    }

    private void open(Path file, String name, int depth) throws IOException {
        if (depth > DEEPEST_PACKING) {
            throw new RefusedException(name + " is packed more than three times over. Unpack it first.");
        }
        byte[] head;
        try (InputStream in = Files.newInputStream(file)) {
            head = in.readNBytes(HEAD_BYTES);
        }
        String start = HexFormat.of().formatHex(head, 0, Math.min(4, head.length));
        if (start.startsWith("1f8b")) {
            open(gunzipped(file, name), name, depth + 1);
        } else if (start.equals("504b0304") || start.equals("504b0506")) {
            openZip(file, name, depth);
        } else if (start.equals("d0cf11e0")) {
            scratch.discount(Files.size(file));
            addSheets(name, XlsBook.sheetsOf(file, name, scratch));
        } else {
            found.add(new FoundFile(name, List.of(waysToRead(file, name, head))));
        }
    }

    private List<LogTable> waysToRead(Path file, String name, byte[] head) {
        Charset charset = Encodings.of(head, name, request, notes);
        String text = new String(head, charset);
        if (text.chars().filter(c -> c > 0 && c < '\t').count() > text.length() / 50) {
            throw new RefusedException(name + NOT_TEXT);
        }
        if (MARKUP.matcher(text).lookingAt()) {
            throw new RefusedException(
                    name + " is a web page or XML. Open it in a spreadsheet, and save it as CSV or xlsx.");
        }
        return JsonTable.startsLike(text)
                ? List.of(JsonTable.of(file, name, charset, text))
                : TextTable.waysToRead(file, name, charset, text);
    }

    private Path gunzipped(Path file, String name) throws IOException {
        scratch.discount(Files.size(file));
        // A dry run finds a file that is too large before it fills the disk.
        try (InputStream in = new GZIPInputStream(Files.newInputStream(file), HEAD_BYTES)) {
            scratch.count(in, OutputStream.nullOutputStream(), name);
        }
        Path copy = scratch.newFile();
        try (InputStream in = new GZIPInputStream(Files.newInputStream(file), HEAD_BYTES);
                OutputStream out = Files.newOutputStream(copy)) {
            in.transferTo(out);
        }
        return copy;
    }

    private void openZip(Path file, String name, int depth) throws IOException {
        scratch.discount(Files.size(file));
        try (ZipParts zip = ZipParts.open(file, name, scratch)) {
            if (zip.isXlsx()) {
                addSheets(name, XlsxTable.sheetsOf(file, name, zip));
            } else if (zip.has(OdsBook.CONTENT)) {
                addSheets(name, OdsBook.sheetsOf(zip, name, scratch));
            } else {
                List<ZipEntry> entries = zip.files().stream()
                        .filter(entry -> !NO_LOG.matcher(entry.getName()).find())
                        .toList();
                countFiles(entries.size());
                for (ZipEntry entry : entries) {
                    Path copy = scratch.newFile();
                    try (OutputStream out = Files.newOutputStream(copy)) {
                        zip.copy(entry, out);
                    }
                    openAmongOthers(copy, name + "/" + Text.printable(entry.getName()), depth + 1);
                }
            }
        }
    }

    /** A sheet that the model remembers is taken if the workbook has it. */
    private void addSheets(String name, Map<String, LogTable> sheets) {
        String wanted = request.hints().text(Hints.SHEET);
        boolean present = sheets.keySet().stream().anyMatch(sheet -> sheet.equalsIgnoreCase(wanted));
        if (!present && request.flags().isFlagged(Hints.SHEET)) {
            throw new RefusedException(
                    Text.printable(name + " has no sheet " + wanted + "; it has " + sheets.keySet() + "."));
        }
        found.add(new FoundFile(
                name,
                sheets.entrySet().stream()
                        .filter(sheet -> !present || sheet.getKey().equalsIgnoreCase(wanted))
                        .map(sheet -> List.of(sheet.getValue()))
                        .toList()));
    }

    private void countFiles(int more) {
        fileCount += more;
        if (fileCount > LogLimits.MOST_FILES) {
            throw LogLimits.tooManyFiles();
        }
    }

    /** A table is read more than once, which a pipe cannot be. */
    private Path rereadable(Path file, String name) throws IOException {
        if (isStandardInput(file)) {
            return scratch.copy(System.in, name);
        }
        if (Files.isRegularFile(file)) {
            return file;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return scratch.copy(in, name);
        }
    }

    private static boolean isStandardInput(Path path) {
        return path.toString().equals("-");
    }

    private static List<Path> filesAt(Path path) {
        if (isStandardInput(path) || !Files.isDirectory(path)) {
            return List.of(path);
        }
        try (Stream<Path> entries = Files.walk(path, DEEPEST_FOLDER, FileVisitOption.FOLLOW_LINKS)) {
            return entries.filter(entry -> Files.isRegularFile(entry)
                            && !NO_LOG.matcher(path.relativize(entry).toString())
                                    .find())
                    .limit(LogLimits.MOST_FILES + 1L)
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw Failures.cannotRead(path, e);
        } catch (UncheckedIOException e) {
            throw Failures.cannotRead(path, Objects.requireNonNull(e.getCause()));
        }
    }
}
