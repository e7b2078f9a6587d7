package org.ihp.tools.fleet.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.ihp.msfa.api.RefusedException;
import org.ihp.tools.fleet.link.Topics;
import org.ihp.tools.io.Failures;
import org.ihp.tools.io.Text;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say which gateways are meant, as a picocli mixin. A broker cannot be asked for its clients. */
public final class GatewayList {
    private static final int LARGEST_FILE = 4 << 20;

    @Option(names = "--gateways", paramLabel = "ID", split = ",", description = "The gateways' client ids.")
    private List<String> named = new ArrayList<>();

    @Option(
            names = "--gateways-file",
            paramLabel = "FILE",
            defaultValue = "${env:IHP_GATEWAYS_FILE}",
            description =
                    "Otherwise, a file with a client id on each line; # starts a comment. Or set IHP_GATEWAYS_FILE.")
    private @Nullable Path file;

    public boolean isGiven() {
        return !named.isEmpty() || file != null;
    }

    public SortedSet<String> ids() {
        SortedSet<String> ids = new TreeSet<>();
        for (String given : named.isEmpty() && file != null ? lines(file) : named) {
            String id = given.strip();
            if (!id.isEmpty()) {
                Topics.checkLevel(
                        "The gateway '" + Text.printable(id.substring(0, Math.min(id.length(), 40))) + "'", id);
                ids.add(id);
            }
        }
        if (ids.isEmpty()) {
            throw new RefusedException(
                    "No gateway is named. Give --gateways or --gateways-file; 'ihp fleet gateways' makes such a file.");
        }
        return ids;
    }

    private static List<String> lines(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            String text = new String(in.readNBytes(LARGEST_FILE), UTF_8);
            if (in.read() >= 0) {
                throw new RefusedException(file + " is larger than the limit of 4 MB for a list of gateways.");
            }
            return text.replace("\uFEFF", "")
                    .lines()
                    .map(line -> line.replaceFirst("#.*", ""))
                    .toList();
        } catch (IOException e) {
            throw Failures.cannotRead(file, e);
        }
    }
}
