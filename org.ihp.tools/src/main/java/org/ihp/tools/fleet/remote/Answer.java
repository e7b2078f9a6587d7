package org.ihp.tools.fleet.remote;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.kura.message.KuraPayload;
import org.ihp.tools.fleet.link.GatewayException;
import org.jspecify.annotations.Nullable;

/** A gateway's JSON. Gateways run many releases, so a field that is absent or of another shape reads as empty. */
public final class Answer {
    public static final Answer NOTHING = new Answer(null);

    private final @Nullable JsonElement json;

    private Answer(@Nullable JsonElement json) {
        this.json = json;
    }

    public static Answer in(KuraPayload reply) {
        byte[] body = reply.getBody();
        try {
            if (body != null && JsonParser.parseString(new String(body, UTF_8)) instanceof JsonObject object) {
                return new Answer(object);
            }
            throw new JsonParseException("no object");
        } catch (JsonParseException e) {
            throw new GatewayException("The reply holds no JSON object.");
        }
    }

    public Answer get(String field) {
        return new Answer(json instanceof JsonObject object ? object.get(field) : null);
    }

    /** A string, number or boolean as it was written. */
    public String text() {
        return json instanceof JsonPrimitive value ? value.getAsString() : "";
    }

    public String text(String field) {
        return get(field).text();
    }

    /** A time to the second; any other text as it is. */
    public String time(String field) {
        return text(field).replaceFirst("^([\\d-]{10}T[\\d:]{8})\\.\\d+Z$", "$1Z");
    }

    public boolean flag(String field) {
        return Boolean.parseBoolean(text(field));
    }

    public boolean isPresent() {
        return json != null && !json.isJsonNull();
    }

    /** NaN if it is no number. */
    public double number() {
        return json instanceof JsonPrimitive value && value.isNumber() ? value.getAsDouble() : Double.NaN;
    }

    public List<Answer> list(String field) {
        List<Answer> items = new ArrayList<>();
        if (get(field).json instanceof JsonArray array) {
            array.forEach(item -> items.add(new Answer(item)));
        }
        return items;
    }

    public List<String> texts(String field) {
        return list(field).stream().map(Answer::text).toList();
    }
}
