package org.ihp.tools.log.files.packing;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.ihp.msfa.api.RefusedException;
import org.ihp.tools.log.request.LogLimits;
import org.ihp.tools.log.request.Notes;

/** A zip archive or a workbook, whose parts are held to the sizes and checksums that it declares. */
public final class ZipParts implements AutoCloseable {
    private final ZipFile zip;
    private final String name;

    private ZipParts(ZipFile zip, String name) {
        this.zip = zip;
        this.name = name;
    }

    /** Counts the declared sizes before anything is unpacked. */
    public static ZipParts open(Path file, String name, ScratchFiles scratch) throws IOException {
        ZipParts parts = new ZipParts(read(file, name), name);
        try {
            if (parts.zip.size() > 4 * LogLimits.MOST_FILES) {
                throw LogLimits.tooManyFiles();
            }
            parts.files().forEach(entry -> scratch.count(Math.max(0, entry.getSize()), name));
            return parts;
        } catch (RefusedException e) {
            parts.close();
            throw e;
        }
    }

    /** In the order of their names. */
    public List<ZipEntry> files() {
        return zip.stream()
                .filter(entry -> !entry.isDirectory())
                .<ZipEntry>map(entry -> entry)
                .sorted(Comparator.comparing(ZipEntry::getName))
                .toList();
    }

    public boolean isXlsx() {
        return zip.stream().anyMatch(entry -> entry.getName().endsWith("workbook.xml"));
    }

    public boolean has(String part) {
        return zip.getEntry(part) != null;
    }

    /** The part, once it has been checked. */
    public InputStream stream(String part) throws IOException {
        ZipEntry entry = zip.getEntry(part);
        copy(entry, OutputStream.nullOutputStream());
        return zip.getInputStream(entry);
    }

    public void copy(ZipEntry entry, OutputStream out) throws IOException {
        CRC32 checksum = new CRC32();
        long size = 0;
        try (InputStream in = zip.getInputStream(entry)) {
            byte[] buffer = new byte[1 << 16];
            for (int read = in.read(buffer); read >= 0 && size <= entry.getSize(); read = in.read(buffer)) {
                size += read;
                checksum.update(buffer, 0, read);
                out.write(buffer, 0, read);
            }
        }
        if (size != entry.getSize() || checksum.getValue() != entry.getCrc()) {
            throw new RefusedException(
                    name + " is damaged: " + Notes.quote(entry.getName()) + " is not what the archive says it is.");
        }
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    private static ZipFile read(Path file, String name) throws IOException {
        try {
            return new ZipFile(file.toFile());
        } catch (ZipException notUtf8) {
            try {
                // Windows writes names in the code page of DOS.
                return new ZipFile(file.toFile(), Charset.forName("IBM437"));
            } catch (ZipException e) {
                throw new RefusedException(
                        name + " is cut short, damaged or locked with a password (" + e.getMessage()
                                + "). Unpack it, or export it again.",
                        e);
            }
        }
    }
}
