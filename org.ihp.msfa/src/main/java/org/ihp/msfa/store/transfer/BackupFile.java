package org.ihp.msfa.store.transfer;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UTFDataFormatException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.time.Instant;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipException;
import org.ihp.msfa.api.RefusedException;
import org.ihp.msfa.store.disk.Disk;
import org.ihp.msfa.store.disk.Sha256;

/**
 * A whole plant as one file: the word {@code IHPBACKUP}, the format's version, the plant's id and the time; then for
 * each of its files a name, a length and the gzipped content; an empty name; and the SHA-256 of all that. Numbers are
 * big-endian, and texts as {@link DataOutputStream#writeUTF} writes them.
 */
public final class BackupFile {
    public static final int FORMAT = 1;

    private static final byte[] MAGIC = "IHPBACKUP".getBytes(US_ASCII);

    /** Above the largest file that a plant stores. */
    private static final int MOST_PART_BYTES = 32 << 20;

    private static final int MOST_PARTS = 10_000;

    /** Whose backup it is, and from when. */
    public record Origin(String plant, Instant made) {}

    /** Takes the plant's files one at a time, under their paths in its folder. */
    public interface Parts {
        void accept(String name, byte[] content) throws IOException;
    }

    /** Gives the plant's files. */
    public interface PartSource {
        void giveTo(Parts parts) throws IOException;
    }

    private BackupFile() {}

    /** Leaves the stream open. */
    public static void write(OutputStream file, Origin origin, PartSource source) throws IOException {
        MessageDigest digest = Sha256.digest();
        DataOutputStream out = new DataOutputStream(new BufferedOutputStream(new DigestOutputStream(file, digest)));
        out.write(MAGIC);
        out.writeInt(FORMAT);
        out.writeUTF(origin.plant());
        out.writeLong(origin.made().toEpochMilli());
        source.giveTo((name, content) -> {
            ByteArrayOutputStream packed = new ByteArrayOutputStream();
            try (OutputStream gzip = new GZIPOutputStream(packed)) {
                gzip.write(content);
            }
            out.writeUTF(name);
            out.writeInt(packed.size());
            packed.writeTo(out);
        });
        out.writeUTF("");
        out.flush();
        file.write(digest.digest());
    }

    /** @throws RefusedException with the cause, unless the file is a whole backup that this release can read */
    public static Origin check(Path file) {
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            return read(in, (name, content) -> {});
        } catch (IOException e) {
            throw new RefusedException("The backup cannot be read: " + Disk.reason(e) + ".", e);
        }
    }

    /**
     * The checksum comes last, so act on the parts only in a second reading.
     *
     * @throws RefusedException as {@link #check} does
     */
    public static Origin read(InputStream file, Parts parts) throws IOException {
        MessageDigest digest = Sha256.digest();
        DataInputStream in = new DataInputStream(new DigestInputStream(file, digest));
        if (!Arrays.equals(in.readNBytes(MAGIC.length), MAGIC)) {
            throw new RefusedException("This is not a backup of a plant; `ihp fleet backup` or the page makes one.");
        }
        try {
            int format = in.readInt();
            if (format != FORMAT) {
                throw new RefusedException("The backup has format " + format + ", and this release reads format "
                        + FORMAT + ". It is damaged, or needs a later release of IHP Health.");
            }
            Origin origin = new Origin(in.readUTF(), Instant.ofEpochMilli(in.readLong()));
            int count = 0;
            for (String name = in.readUTF(); !name.isEmpty(); name = in.readUTF()) {
                if (++count > MOST_PARTS) {
                    throw damaged("it has more than " + MOST_PARTS + " parts");
                }
                parts.accept(name, readPart(in));
            }
            if (!Arrays.equals(digest.digest(), file.readNBytes(Sha256.BYTES + 1))) {
                throw damaged("its checksum does not match, so it was cut short or changed");
            }
            return origin;
        } catch (EOFException | ZipException | UTFDataFormatException e) {
            throw new RefusedException("The backup is damaged: it was cut short or changed.", e);
        }
    }

    private static byte[] readPart(DataInputStream in) throws IOException {
        int length = in.readInt();
        if (length < 0 || length > MOST_PART_BYTES) {
            throw damaged("a part has an impossible length");
        }
        try (InputStream gzip = new GZIPInputStream(new ByteArrayInputStream(in.readNBytes(length)))) {
            byte[] content = gzip.readNBytes(MOST_PART_BYTES + 1);
            if (content.length > MOST_PART_BYTES) {
                throw damaged("a part is larger than the limit of " + (MOST_PART_BYTES >> 20) + " MB");
            }
            return content;
        }
    }

    private static RefusedException damaged(String why) {
        return new RefusedException("The backup is damaged: " + why + ".");
    }
}
