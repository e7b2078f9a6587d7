package org.ihp.health.console.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.util.HashMap;
import java.util.Map;
import org.ihp.msfa.api.Arguments;
import org.ihp.msfa.api.ChangeRequest;
import org.ihp.msfa.api.RefusedException;

/** The fields of a query or a form. A missing or malformed one throws {@link RefusedException}. */
public final class FormFields {
    static final int MAX_BYTES = 16_384;

    private final Map<String, String> fields = new HashMap<>();
    private final InputStream file;

    public FormFields(String encoded) {
        this(encoded, InputStream.nullInputStream());
    }

    private FormFields(String encoded, InputStream file) {
        this.file = file;
        if (encoded.length() > MAX_BYTES) {
            throw new RefusedException("The request is larger than " + MAX_BYTES + " bytes.");
        }
        for (String field : encoded.split("&", -1)) {
            String[] parts = field.split("=", 2);
            try {
                fields.put(
                        URLDecoder.decode(parts[0], UTF_8), parts.length < 2 ? "" : URLDecoder.decode(parts[1], UTF_8));
            } catch (IllegalArgumentException e) {
                throw new RefusedException("The request has a % that is not followed by two hex digits.", e);
            }
        }
    }

    /** A POST's body is a form; or it is a file, and the fields are in the query. */
    static FormFields read(PageRequest request) throws IOException {
        if (request.header().apply("Content-Type").equals("application/octet-stream")) {
            return new FormFields(request.query(), request.body());
        }
        byte[] bytes = request.body().readNBytes(MAX_BYTES + 1);
        if (bytes.length > MAX_BYTES) {
            throw new RefusedException("The request is larger than " + MAX_BYTES + " bytes.");
        }
        return new FormFields(new String(bytes, UTF_8));
    }

    public boolean has(String name) {
        return !optional(name).isEmpty();
    }

    public String optional(String name) {
        return fields.getOrDefault(name, "");
    }

    public String text(String name) {
        if (!has(name)) {
            throw new RefusedException("The request lacks '" + name + "'.");
        }
        return optional(name);
    }

    public boolean flag(String name) {
        return optional(name).equals("true");
    }

    public int number(String name, int least, int most) {
        String text = text(name);
        long number = text.matches("[0-9]{1,10}") ? Long.parseLong(text) : Long.MIN_VALUE;
        if (number < least || number > most) {
            throw new RefusedException("'" + name + "' must be a whole number from " + least + " to " + most + ".");
        }
        return (int) number;
    }

    Arguments arguments() {
        return new Arguments(this::optional, file);
    }

    public ChangeRequest change(Viewer viewer) {
        return new ChangeRequest(viewer.name(), optional("why"), has("id") ? text("id") : null);
    }
}
