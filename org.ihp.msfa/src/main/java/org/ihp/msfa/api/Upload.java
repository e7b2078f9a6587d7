package org.ihp.msfa.api;

import java.io.InputStream;

/** The file that a {@link Command} works on. */
public sealed interface Upload {
    /** A size of piece that brokers pass, also when the connection encodes it as text. */
    int PIECE_BYTES = 256 << 10;

    /**
     * Comes with the command, which does its work before it returns: it gives a finished job, or is refused.
     *
     * @param content is not closed
     */
    record Attached(InputStream content) implements Upload {}

    /** Was {@linkplain Command.SendPiece sent in pieces}. The command answers at once, with a job that shows progress. */
    record Sent(String name) implements Upload {
        public Sent {
            checkName(name);
        }
    }

    /** How much of a file has arrived. The next piece starts at {@code received}. */
    record Receipt(String name, long size, long received) {}

    /** @throws RefusedException unless it can name an upload */
    static void checkName(String name) {
        if (!name.matches("[A-Za-z0-9-]{1,64}")) {
            throw new RefusedException("An upload's name has from 1 to 64 letters, digits and hyphens.");
        }
    }
}
