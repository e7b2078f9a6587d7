package org.ihp.msfa.store;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.ihp.msfa.api.RefusedException;
import org.ihp.msfa.health.learning.PlantModel;
import org.ihp.msfa.model.MsfaCodec;
import org.ihp.msfa.model.MsfaModel;
import org.ihp.msfa.store.disk.Sha256;
import org.ihp.msfa.store.format.Json;
import org.ihp.msfa.store.model.FirstModelHeader;
import org.ihp.msfa.store.model.ModelHeader;

/**
 * A plant's model as bytes: the word {@code IHPMODEL}, the format's version, the length of a JSON header (layout,
 * baseline and provenance), that header, the {@link MsfaCodec} part, and the SHA-256 of all that. Numbers are 32 bits,
 * big-endian.
 */
public final class ModelFile {
    /** Above the largest model that can be trained. */
    public static final int MOST_BYTES = 14 << 20;

    public static final int FORMAT = 2;

    /** In the manifest of a bundle that carries a model: the path of the model file. */
    public static final String BUNDLE_HEADER = "IHP-Model";

    /** Beside it, if the model is for one plant only: that plant's pid. */
    public static final String PLANT_HEADER = "IHP-Plant";

    private static final byte[] MAGIC = "IHPMODEL".getBytes(US_ASCII);
    private static final int MOST_HEADER_BYTES = 1 << 20;
    private static final int CHECKSUM_BYTES = Sha256.BYTES;
    private static final int FRAME_BYTES = MAGIC.length + 2 * Integer.BYTES + CHECKSUM_BYTES;

    private ModelFile() {}

    /** The same model always gives the same bytes. */
    public static byte[] encode(PlantModel model) {
        byte[] header = Json.encode(ModelHeader.of(model));
        if (header.length > MOST_HEADER_BYTES) {
            throw new RefusedException("The model's channel names and notes take more than the limit of 1 MB.");
        }
        byte[] msfa = MsfaCodec.encode(model.msfa());
        ByteBuffer file = ByteBuffer.allocate(FRAME_BYTES + header.length + msfa.length);
        file.put(MAGIC).putInt(FORMAT).putInt(header.length).put(header).put(msfa);
        return file.put(checksum(file.array())).array();
    }

    /** @throws RefusedException with the cause, unless the bytes are a whole model that this release can read */
    public static PlantModel decode(byte[] bytes) {
        if (bytes.length > MOST_BYTES) {
            throw new RefusedException("The model file is larger than the limit of " + (MOST_BYTES >> 20) + " MB.");
        }
        if (bytes.length < MAGIC.length || !Arrays.equals(bytes, 0, MAGIC.length, MAGIC, 0, MAGIC.length)) {
            throw new RefusedException("This is not a model file; `ihp train` makes one.");
        }
        if (bytes.length < FRAME_BYTES) {
            throw damaged("it is cut short");
        }
        int end = bytes.length - CHECKSUM_BYTES;
        if (!Arrays.equals(checksum(bytes), Arrays.copyOfRange(bytes, end, bytes.length))) {
            throw damaged("its checksum does not match, so it was cut short or changed");
        }
        ByteBuffer file = ByteBuffer.wrap(bytes, MAGIC.length, end - MAGIC.length);
        int format = file.getInt();
        if (format < 1 || format > FORMAT) {
            throw new RefusedException("The model file has format " + format + ", and this release reads up to format "
                    + FORMAT + ". Upgrade IHP Health, or train the model with this release.");
        }
        int headerLength = file.getInt();
        if (headerLength < 0 || headerLength > Math.min(MOST_HEADER_BYTES, file.remaining())) {
            throw damaged("its header has an impossible length");
        }
        try {
            byte[] header = take(file, headerLength);
            MsfaModel msfa = MsfaCodec.decode(take(file, file.remaining()));
            return format == 1
                    ? Json.decode(header, FirstModelHeader.class).toModel(msfa)
                    : Json.decode(header, ModelHeader.class).toModel(msfa);
        } catch (IOException | IllegalArgumentException e) {
            throw new RefusedException("The model file is not valid: " + e.getMessage(), e);
        }
    }

    private static byte[] take(ByteBuffer file, int length) {
        byte[] part = new byte[length];
        file.get(part);
        return part;
    }

    private static RefusedException damaged(String why) {
        return new RefusedException("The model file is damaged: " + why + ".");
    }

    /** Of everything before the checksum's own place at the end. */
    private static byte[] checksum(byte[] file) {
        return Sha256.of(file, file.length - CHECKSUM_BYTES);
    }
}
