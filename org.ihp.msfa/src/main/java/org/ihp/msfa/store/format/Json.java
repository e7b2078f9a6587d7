package org.ihp.msfa.store.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonParseException;
import com.google.gson.TypeAdapter;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.util.function.Function;

/**
 * JSON for trees of records, whose component names are the stored names. It takes primitives (NaN and infinities too),
 * strings, enums, {@link Instant}, {@link Duration}, lists, arrays and maps with string keys. A null component is left
 * out. On reading, an unknown name is skipped, and an absent one is an error unless the component is {@code @Nullable}:
 * so a later release can add nullable components and still read older files.
 */
public final class Json {
    private static final Gson GSON = new GsonBuilder()
            .disableHtmlEscaping()
            .serializeSpecialFloatingPointValues()
            .registerTypeAdapter(Instant.class, asText(Instant::parse))
            .registerTypeAdapter(Duration.class, asText(Duration::parse))
            .registerTypeAdapterFactory(RecordAdapter::create)
            .create();

    private Json() {}

    /** The tree in UTF-8. */
    public static byte[] encode(Record tree) {
        return GSON.toJson(tree).getBytes(UTF_8);
    }

    /** @throws IOException with the cause, if the text is not such a tree or a record's constructor rejects it */
    public static <T extends Record> T decode(byte[] utf8, Class<T> type) throws IOException {
        T tree;
        try {
            tree = GSON.fromJson(new String(utf8, UTF_8), type);
        } catch (JsonParseException | DateTimeException | IllegalArgumentException e) {
            throw new IOException("its content is not valid: " + e.getMessage(), e);
        }
        if (tree == null) {
            throw new IOException("it is empty");
        }
        return tree;
    }

    private static <T> TypeAdapter<T> asText(Function<String, T> parser) {
        return new TypeAdapter<T>() {
            @Override
            public void write(JsonWriter out, T value) throws IOException {
                out.value(value.toString());
            }

            @Override
            public T read(JsonReader in) throws IOException {
                return parser.apply(in.nextString());
            }
        }.nullSafe();
    }
}
