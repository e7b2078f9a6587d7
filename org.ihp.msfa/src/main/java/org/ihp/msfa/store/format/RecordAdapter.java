package org.ihp.msfa.store.format;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import com.google.gson.TypeAdapter;
import com.google.gson.reflect.TypeToken;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads and writes a record through its accessors and constructor, which Kura's Gson 2.9 cannot. */
final class RecordAdapter<T> extends TypeAdapter<T> {
    private final Constructor<? super T> constructor;
    private final Map<String, Component> components = new LinkedHashMap<>();

    private record Component(int place, Method accessor, TypeAdapter<Object> adapter, boolean optional) {}

    @SuppressWarnings("unchecked")
    private RecordAdapter(Gson gson, Class<? super T> type) throws NoSuchMethodException {
        RecordComponent[] parts = type.getRecordComponents();
        constructor = type.getDeclaredConstructor(
                Arrays.stream(parts).map(RecordComponent::getType).toArray(Class<?>[]::new));
        constructor.setAccessible(true);
        for (RecordComponent part : parts) {
            Method accessor = part.getAccessor();
            accessor.setAccessible(true);
            var adapter = (TypeAdapter<Object>) gson.getAdapter(TypeToken.get(part.getGenericType()));
            components.put(
                    part.getName(),
                    new Component(components.size(), accessor, adapter, isNullable(part.getAnnotatedType())));
        }
    }

    static <T> @Nullable TypeAdapter<T> create(Gson gson, TypeToken<T> type) {
        try {
            return type.getRawType().isRecord() ? new RecordAdapter<T>(gson, type.getRawType()).nullSafe() : null;
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException("a record without its canonical constructor: " + type, e);
        }
    }

    @Override
    public void write(JsonWriter out, T value) throws IOException {
        out.beginObject();
        for (Map.Entry<String, Component> entry : components.entrySet()) {
            out.name(entry.getKey());
            try {
                entry.getValue()
                        .adapter()
                        .write(out, entry.getValue().accessor().invoke(value));
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException("cannot get " + entry.getKey(), e);
            }
        }
        out.endObject();
    }

    @Override
    @SuppressWarnings("unchecked")
    public T read(JsonReader in) throws IOException {
        String path = in.getPath();
        Object[] arguments = new Object[components.size()];
        in.beginObject();
        while (in.hasNext()) {
            Component component = components.get(in.nextName());
            if (component == null) {
                in.skipValue();
            } else {
                arguments[component.place()] = component.adapter().read(in);
            }
        }
        in.endObject();
        components.forEach((name, component) -> {
            if (arguments[component.place()] == null && !component.optional()) {
                throw new JsonParseException(path + "." + name + " is missing or unknown");
            }
        });
        try {
            return (T) constructor.newInstance(arguments);
        } catch (InvocationTargetException e) {
            throw new JsonParseException(path + ": " + e.getTargetException().getMessage(), e);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot make " + constructor.getName(), e);
        }
    }

    private static boolean isNullable(AnnotatedType type) {
        // By name, since the record may come from another class loader with a copy of its own.
        return Arrays.stream(type.getAnnotations())
                .anyMatch(mark -> mark.annotationType().getName().equals(Nullable.class.getName()));
    }
}
