package org.ihp.msfa.store.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ihp.msfa.store.disk.Disk;
import org.ihp.msfa.store.disk.Sha256;
import org.jspecify.annotations.Nullable;

/**
 * A record kept as a line {@code IHP <format> <SHA-256>} and its JSON. The version before the last is kept beside it,
 * and a file that cannot be read is moved aside rather than overwritten.
 */
public final class RecordFile<T> {
    private static final int MOST_BYTES = 16 << 20;
    private static final Pattern HEAD = Pattern.compile("IHP (\\d{1,9}) (\\p{XDigit}{64})\n");
    private static final int LONGEST_HEAD = 80;

    private final Path file;
    private final Path previous;
    private final StoredFormat<T> format;
    private final List<Path> unreadable = new ArrayList<>();
    private @Nullable String damage;
    private @Nullable T saved;

    public RecordFile(Path file, StoredFormat<T> format) {
        this.file = file;
        this.format = format;
        previous = file.resolveSibling(file.getFileName() + ".previous");
    }

    /** The newest whole version, or null if there is none. */
    public @Nullable T load() {
        for (Path candidate : List.of(file, previous)) {
            if (Files.isRegularFile(candidate)) {
                try {
                    T loaded = read(candidate);
                    saved = candidate.equals(file) ? loaded : null;
                    return loaded;
                } catch (IOException e) {
                    unreadable.add(candidate);
                    damage = candidate.getFileName() + " could not be read (" + Disk.reason(e) + ")";
                }
            }
        }
        return null;
    }

    /** What {@link #load} found wrong, or null. */
    public @Nullable String damage() {
        return damage;
    }

    /** Writes nothing if the record is what was saved last. */
    public void save(T value) throws IOException {
        if (value.equals(saved)) {
            return;
        }
        byte[] content = encode(format, value);
        for (Path bad : List.copyOf(unreadable)) {
            if (Files.exists(bad)) {
                Files.move(bad, freeName(bad));
            }
            unreadable.remove(bad);
        }
        if (Files.isRegularFile(file)) {
            Files.move(file, previous, StandardCopyOption.ATOMIC_MOVE);
        }
        saved = null;
        Disk.replace(file, content);
        saved = value;
    }

    /** What the file would hold. */
    public static <T> byte[] encode(StoredFormat<T> format, T value) {
        byte[] json = format.encode(value);
        byte[] head = ("IHP " + format.number() + " " + Sha256.hex(json) + "\n").getBytes(US_ASCII);
        return ByteBuffer.allocate(head.length + json.length)
                .put(head)
                .put(json)
                .array();
    }

    private T read(Path path) throws IOException {
        if (Files.size(path) > MOST_BYTES) {
            throw new IOException("it is too large");
        }
        return decode(format, Files.readAllBytes(path));
    }

    /** @throws IOException with the cause, unless the bytes are a whole file in a format that is known */
    public static <T> T decode(StoredFormat<T> format, byte[] bytes) throws IOException {
        Matcher head = HEAD.matcher(new String(bytes, 0, Math.min(bytes.length, LONGEST_HEAD), ISO_8859_1));
        if (!head.lookingAt()) {
            throw new IOException("its first line is damaged");
        }

        byte[] json = Arrays.copyOfRange(bytes, head.end(), bytes.length);
        if (!Sha256.hex(json).equals(head.group(2))) {
            throw new IOException("it was cut short or changed");
        }
        return format.decode(Integer.parseInt(head.group(1)), json);
    }

    private static Path freeName(Path bad) {
        Path name;
        int number = 1;
        do {
            name = bad.resolveSibling(bad.getFileName() + ".unread-" + number++);
        } while (Files.exists(name));
        return name;
    }
}
