package org.ihp.msfa.store;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ihp.msfa.api.RefusedException;
import org.ihp.msfa.store.disk.Disk;

/** A plant's model files. A model waits in memory until {@link #flush} has written it. */
public final class ModelShelf {
    private static final Pattern NAME = Pattern.compile("([1-9]\\d{0,8})\\.ihpmodel");

    private final Path folder;
    private final Map<Integer, byte[]> unwritten = new TreeMap<>();

    public ModelShelf(Path folder) {
        this.folder = folder;
    }

    public void put(int version, byte[] file) {
        unwritten.put(version, file);
    }

    /** @throws RefusedException if it cannot be read */
    public byte[] bytes(int version) {
        byte[] waiting = unwritten.get(version);
        if (waiting != null) {
            return waiting.clone();
        }
        try (InputStream in = Files.newInputStream(path(version))) {
            return in.readNBytes(ModelFile.MOST_BYTES + 1);
        } catch (IOException e) {
            throw new RefusedException("The model file cannot be read: " + Disk.reason(e) + ".", e);
        }
    }

    /** The versions on disk, oldest first. */
    public List<Integer> versions() {
        return Disk.names(folder).stream()
                .map(NAME::matcher)
                .filter(Matcher::matches)
                .map(name -> Integer.valueOf(name.group(1)))
                .sorted()
                .toList();
    }

    public void flush() throws IOException {
        for (Map.Entry<Integer, byte[]> model : List.copyOf(unwritten.entrySet())) {
            Disk.replace(path(model.getKey()), model.getValue());
        }
        unwritten.clear();
    }

    /** Drops the versions that the ledger no longer lists. Later ones stay: a damaged ledger may have lost them. */
    public void keepOnly(Set<Integer> listed) throws IOException {
        int newest = listed.stream().max(Integer::compare).orElse(0);
        for (int version : versions()) {
            if (version < newest && !listed.contains(version)) {
                Files.deleteIfExists(path(version));
            }
        }
    }

    /** Forgets a version that was never written. */
    public void discard(int version) {
        unwritten.remove(version);
    }

    private Path path(int version) {
        return folder.resolve(version + ".ihpmodel");
    }
}
