package org.ihp.tools.fleet.remote;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.UUID;
import org.ihp.msfa.api.Upload;
import org.ihp.msfa.model.Progress;
import org.ihp.tools.fleet.link.GatewayException;
import org.ihp.tools.fleet.link.GatewayRequest;
import org.jspecify.annotations.Nullable;

/** Moves a file to or from a plant, in pieces that a broker will pass. */
public record FileTransfer(RemotePlant plant, Progress progress) {
    /**
     * Sends a file for a later request to use.
     *
     * @return the value of that request's {@code upload}; null if the gateway's release takes no pieces
     */
    public @Nullable String send(InputStream content, long size) throws IOException {
        plant.requireOnline();
        String name = UUID.randomUUID().toString();
        GatewayRequest request = plant.request("PUT", "uploads", name).with("size", Long.toString(size));
        for (long offset = 0; offset < size; offset += Upload.PIECE_BYTES) {
            progress.report("Sending", (double) offset / (double) size);
            try {
                plant.askPatiently(
                        request.with("offset", Long.toString(offset)).withBody(content.readNBytes(Upload.PIECE_BYTES)));
            } catch (GatewayException e) {
                if (offset == 0 && e.isUnknownResource()) {
                    return null;
                }
                throw e;
            }
        }
        return name;
    }

    public @Nullable String send(byte[] content) {
        try {
            return send(new ByteArrayInputStream(content), content.length);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Fetches the file that a finished backup job has made. */
    public void fetchBackup(String job, OutputStream out) throws IOException {
        GatewayRequest request = plant.request("GET", "backups", job)
                .with("length", Upload.PIECE_BYTES)
                .expecting(Upload.PIECE_BYTES);
        for (long offset = 0; ; offset += Upload.PIECE_BYTES) {
            byte[] piece = plant.fetch(request.with("offset", Long.toString(offset)));
            out.write(piece);
            if (piece.length < Upload.PIECE_BYTES) {
                return;
            }
            progress.report("Fetched " + (offset + piece.length) / 1000 + " kB", 1);
        }
    }
}
