package org.ihp.tools.log.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import org.ihp.msfa.api.RefusedException;
import org.ihp.tools.log.request.Hints;
import org.ihp.tools.log.request.LogRequest;
import org.ihp.tools.log.request.Notes;

/** Tells a text's encoding from its start. */
final class Encodings {
    private Encodings() {}

    static Charset of(byte[] head, String name, LogRequest request, Notes notes) {
        String flag = request.flags().text(Hints.ENCODING);
        if (flag != null) {
            return named(flag);
        }
        String start = HexFormat.of().formatHex(head, 0, Math.min(4, head.length));
        if (start.equals("fffe0000") || start.equals("0000feff")) {
            return Charset.forName("UTF-32");
        }
        if (start.startsWith("fffe") || start.startsWith("feff")) {
            return StandardCharsets.UTF_16;
        }
        if (start.matches("..00..00|00..00..")) {
            return start.startsWith("00") ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
        }
        if (!UTF_8.newDecoder()
                .decode(ByteBuffer.wrap(head), CharBuffer.allocate(head.length), false)
                .isError()) {
            return UTF_8;
        }
        String learnt = request.learnt().text(Hints.ENCODING);
        if (learnt != null && !named(learnt).name().startsWith("UTF")) {
            return named(learnt);
        }
        notes.count("Files that are not UTF-8, read as windows-1252 (--encoding names another)", () -> name);
        return Charset.forName("windows-1252");
    }

    private static Charset named(String encoding) {
        try {
            return Charset.forName(encoding);
        } catch (IllegalArgumentException e) {
            throw new RefusedException(
                    "--encoding " + Notes.quote(encoding) + " is not known. Give one such as utf-8 or windows-1251.",
                    e);
        }
    }
}
