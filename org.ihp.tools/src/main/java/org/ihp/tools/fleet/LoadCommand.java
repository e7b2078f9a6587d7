package org.ihp.tools.fleet;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.RefusedException;
import org.ihp.msfa.health.readings.ReadingLog;
import org.ihp.tools.fleet.link.GatewayException;
import org.ihp.tools.fleet.link.GatewayRequest;
import org.ihp.tools.fleet.remote.Answer;
import org.ihp.tools.fleet.remote.FileTransfer;
import org.ihp.tools.fleet.remote.RemotePlant;
import org.ihp.tools.io.ProgressPrinter;
import org.ihp.tools.log.LogOptions;
import org.ihp.tools.log.LogWriter;
import org.ihp.tools.mqtt.PayloadCodec;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Reads logs here, where their quirks can be explained, and sends the gateway clean CSV. */
@Command(
        name = "load",
        sortOptions = false,
        description = "Add old logs to a plant's history, so that it need not wait to learn.")
final class LoadCommand extends PlantCommand.LongChange {
    /** For release 1.0, which takes one message. Leaves room for the metrics within Kura's limit. */
    private static final int LARGEST_BODY = PayloadCodec.MAX_BYTES - (64 << 10);

    @Parameters(index = "1..*", arity = "1..*", paramLabel = "LOG", description = "Files or folders, read as one log.")
    private List<Path> logs = List.of();

    @Mixin
    private LogOptions logOptions = new LogOptions();

    @Override
    void run(RemotePlant plant) throws InterruptedException {
        ReadingLog log = logOptions.read(logs, layout(plant.get().get("layout")));
        byte[] body = gzip(log);
        err().println("Sending " + log.size() + " readings in " + (body.length + 999) / 1000 + " kB.");
        String upload = new FileTransfer(plant, new ProgressPrinter(err())).send(body);
        if (upload == null && body.length > LARGEST_BODY) {
            throw new RefusedException(
                    "The log packs to more than this gateway's limit of 16 MiB. Send it in parts, with --from and --to.");
        }
        GatewayRequest request = plant.request("POST", "history");
        follow(plant, upload == null ? request.withBody(body) : request.with("upload", upload));
    }

    /** An old log need not have the on/off and optional channels, so they are read only if flags name them. */
    private static PlantLayout layout(Answer layout) {
        Duration interval =
                Duration.ofMillis((long) (1000 * layout.get("interval_seconds").number()));
        boolean heating = layout.flag("heating");
        try {
            return new PlantLayout(
                    heating ? List.of("inlet", "outlet") : layout.texts("channels"), List.of(), interval, heating);
        } catch (IllegalArgumentException e) {
            throw new GatewayException("The gateway does not say what the plant measures: " + e.getMessage());
        }
    }

    private static byte[] gzip(ReadingLog log) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Writer csv = new BufferedWriter(new OutputStreamWriter(new GZIPOutputStream(bytes), UTF_8))) {
            LogWriter.write(log, csv);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
