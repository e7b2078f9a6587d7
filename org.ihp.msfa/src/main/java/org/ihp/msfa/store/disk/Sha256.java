package org.ihp.msfa.store.disk;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** The checksum of models and ledgers. */
public final class Sha256 {
    public static final int BYTES = 32;

    private Sha256() {}

    public static String hex(byte[] content) {
        return HexFormat.of().formatHex(of(content));
    }

    public static byte[] of(byte[] content) {
        return of(content, content.length);
    }

    public static byte[] of(byte[] content, int length) {
        MessageDigest digest = digest();
        digest.update(content, 0, length);
        return digest.digest();
    }

    public static MessageDigest digest() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java runtime has SHA-256", e);
        }
    }
}
