package org.ihp.health.console.page;

import org.ihp.msfa.api.Arguments;
import org.ihp.msfa.api.NotFoundException;
import org.ihp.msfa.api.Parameter;
import org.ihp.msfa.api.Period;
import org.ihp.msfa.api.PlantMonitor;
import org.ihp.msfa.api.Upload;

/** The files that the page offers. Each is begun before the reply, so that a refusal is not taken for the file. */
final class Downloads {
    private static final String BINARY = "application/octet-stream";

    private Downloads() {}

    static PageReply history(PlantMonitor plant, Arguments given) {
        Period asked = given.periodIfAny();
        Period period = asked == null ? plant.historySpan() : asked;
        if (period == null) {
            throw new NotFoundException("This plant has no history yet.");
        }
        PagedHistory history = new PagedHistory(plant, period);
        return PageReply.download(
                plant.id() + "-history", "csv", "text/csv;charset=utf-8", out -> CsvDownload.write(history, out));
    }

    static PageReply model(PlantMonitor plant, Arguments given) {
        int version = (int) given.whole(Parameter.VERSION);
        return bytes(plant.id() + "-v" + version, "model", plant.modelBytes(version));
    }

    static PageReply backup(PlantMonitor plant, Arguments given) {
        String job = given.name(Parameter.JOB);
        byte[] first = plant.backupPiece(job, 0, Upload.PIECE_BYTES);
        String date = plant.status().time().toString().substring(0, "2026-01-01".length());
        return PageReply.download(plant.id() + "-" + date, "backup", BINARY, out -> {
            byte[] piece = first;
            out.write(piece);
            for (long offset = piece.length; piece.length == Upload.PIECE_BYTES; offset += piece.length) {
                piece = plant.backupPiece(job, offset, Upload.PIECE_BYTES);
                out.write(piece);
            }
        });
    }

    static PageReply bytes(String name, String extension, byte[] file) {
        return PageReply.download(name, extension, BINARY, out -> out.write(file));
    }
}
