package org.ihp.health.publisher.outbox;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.ihp.health.publisher.message.MessageJson;
import org.ihp.msfa.store.disk.Disk;
import org.jspecify.annotations.Nullable;

/** The publisher's folder: versioned JSON files that are replaced whole. A failure is noted, never thrown. */
public final class StateFolder {

    private static final int LARGEST_FILE = 8 << 20;
    private static final String SUFFIX = ".json";

    private final Path folder;
    private final Map<String, String> writeFailures = new TreeMap<>();
    private @Nullable String damage;

    public StateFolder(Path folder) {
        this.folder = folder;
    }

    /** Gives a reader each file whose name has the prefix. One of a later format, or that it throws on, is set aside. */
    public void readEach(String prefix, int latestFormat, Consumer<JsonObject> reader) {
        if (!Files.isDirectory(folder)) {
            return;
        }
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.sorted().toList()) {
                String name = file.getFileName().toString();
                if (name.startsWith(prefix) && name.endsWith(SUFFIX)) {
                    read(file, latestFormat, reader);
                }
            }
        } catch (IOException | UncheckedIOException e) {
            damage = "The publisher cannot read " + folder + ", so some messages may be sent twice.";
        }
    }

    private void read(Path file, int latestFormat, Consumer<JsonObject> reader) {
        try {
            if (Files.size(file) > LARGEST_FILE) {
                throw new IOException("too large");
            }
            JsonObject content = MessageJson.parse(Files.readString(file));
            int format = content.get("format").getAsInt();
            if (format < 1 || format > latestFormat) {
                throw new IOException("another format");
            }
            reader.accept(content);
        } catch (IOException | RuntimeException e) {
            damage = "The publisher's file " + file.getFileName()
                    + " is damaged or from a later release. Publishing goes on"
                    + " from the monitor's records, so some events may be sent twice.";
            try {
                Files.move(
                        file,
                        file.resolveSibling(file.getFileName() + ".unreadable"),
                        StandardCopyOption.REPLACE_EXISTING);
            } catch (IOException stuck) {
                damage += " It could not be set aside.";
            }
        }
    }

    /** Whether the content is now on disk. If not, the file is as it was. */
    public boolean write(String name, int format, JsonObject content) {
        content.addProperty("format", format);
        try {
            Disk.replace(folder.resolve(name + SUFFIX), MessageJson.of(content).getBytes(UTF_8));
            writeFailures.remove(name);
            return true;
        } catch (IOException e) {
            writeFailures.put(name, Disk.reason(e));
            return false;
        }
    }

    public boolean isFailing() {
        return !writeFailures.isEmpty();
    }

    /** A damaged file needs nobody's help, so it is not reported for ever. */
    public void forgetDamage() {
        damage = null;
    }

    public List<String> problems() {
        List<String> problems = new ArrayList<>();
        if (isFailing()) {
            problems.add("The publisher cannot write to " + folder + " ("
                    + writeFailures.values().iterator().next()
                    + "). It goes on from memory and keeps trying. Check whether the disk is full or read-only.");
        }
        if (damage != null) {
            problems.add(damage);
        }
        return problems;
    }
}
