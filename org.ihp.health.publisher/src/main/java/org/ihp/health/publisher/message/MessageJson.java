package org.ihp.health.publisher.message;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import org.ihp.msfa.api.Fields;

/** The bundle's one JSON set-up, for messages, replies and files. */
public final class MessageJson {
    private static final Gson GSON =
            new GsonBuilder().serializeNulls().disableHtmlEscaping().create();

    private MessageJson() {}

    /** @param fields maps, lists and plain values, as {@link Fields} gives them, or a {@link JsonElement} */
    public static String of(Object fields) {
        return GSON.toJson(fields);
    }

    /** Throws a runtime exception if the text is no JSON object. */
    public static JsonObject parse(String text) {
        return JsonParser.parseString(text).getAsJsonObject();
    }
}
