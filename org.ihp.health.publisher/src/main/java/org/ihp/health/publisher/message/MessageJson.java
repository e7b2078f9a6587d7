package org.ihp.health.publisher.message;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;

/** JSON for bodies of messages and replies. */
public final class MessageJson {
    private static final Gson GSON =
            new GsonBuilder().serializeNulls().disableHtmlEscaping().create();

    private MessageJson() {}

    /** @param fields maps, lists and plain values, as {@link Fields} gives them */
    public static String of(Object fields) {
        return GSON.toJson(fields);
    }
}
