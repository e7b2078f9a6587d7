package org.ihp.tests.kura;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonParser;
import java.util.List;
import java.util.stream.StreamSupport;

/** An answer to look things up in. */
record JsonValue(JsonElement tree) {
    static JsonValue parse(String text) {
        return new JsonValue(JsonParser.parseString(text));
    }

    static String write(Object value) {
        return new Gson().toJson(value);
    }

    /** Null in JSON's sense if any step of the path is absent. */
    JsonValue at(String... path) {
        JsonElement found = tree;
        for (String name : path) {
            found = found.isJsonObject() && found.getAsJsonObject().has(name)
                    ? found.getAsJsonObject().get(name)
                    : JsonNull.INSTANCE;
        }
        return new JsonValue(found);
    }

    String text(String... path) {
        JsonElement found = at(path).tree;
        return found.isJsonPrimitive() ? found.getAsString() : found.toString();
    }

    List<JsonValue> list(String... path) {
        return StreamSupport.stream(at(path).tree.getAsJsonArray().spliterator(), false)
                .map(JsonValue::new)
                .toList();
    }

    @Override
    public String toString() {
        return tree.toString();
    }
}
