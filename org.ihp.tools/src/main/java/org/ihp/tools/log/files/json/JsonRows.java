package org.ihp.tools.log.files.json;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.MalformedJsonException;
import java.io.BufferedReader;
import java.io.EOFException;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ihp.msfa.api.RefusedException;
import org.ihp.tools.io.Text;
import org.ihp.tools.log.cells.Numbers;
import org.ihp.tools.log.request.LogLimits;
import org.ihp.tools.log.request.Notes;

/**
 * Finds the rows in JSON of any shape, without holding it. A row is an object in a list or on a line, a list of plain
 * values in a list, a value under a time, or a cut across lists one of which holds times. It also has the fields of the
 * objects around it, which is where a series has its name and unit.
 */
final class JsonRows {
    /** The field for the names under which a row's list stands. */
    static final String SERIES = "series name";

    /** The field for the text of a line that is no JSON. */
    static final String BROKEN = "\n";

    private static final int DEEPEST = 40;
    private static final int PUSH_KEY_LENGTH = 20;

    /** What it costs to keep an object, beside its text. */
    private static final int OVERHEAD = 400;

    private final String name;

    /** What objects say after their rows, by where they start; kept from the first reading for the next. */
    private final Map<Long, JsonScope> late;

    private long lateSize;
    private JsonTable.FieldVisitor visitor = (line, fields) -> false;
    private long line;
    private long objects;
    private long emitted;
    private long held;
    private int depth;
    private boolean stopped;

    /** Characters read since the last value. */
    private long unbroken;

    /** The first row of the list that is being read, if it is the only one to name its entity. */
    private Map<String, String> entity = Map.of();

    JsonRows(String name) {
        this.name = name;
        late = new HashMap<>();
    }

    private JsonRows(JsonRows earlier) {
        name = earlier.name;
        late = earlier.late;
        lateSize = earlier.lateSize;
    }

    /** For a reading of its own, which may start while another is under way. */
    JsonRows again() {
        return new JsonRows(this);
    }

    boolean hasLateFields() {
        return !late.isEmpty();
    }

    RefusedException tooManyFields() {
        return new RefusedException(name + " has more than the limit of " + LogLimits.MOST_COLUMNS + " fields.");
    }

    void read(Reader text, boolean inLines, JsonTable.FieldVisitor taker) throws IOException {
        visitor = taker;
        line = 0;
        objects = 0;
        unbroken = 0;
        stopped = false;
        Reader guarded = new FilterReader(text) {
            @Override
            public int read(char[] buffer, int offset, int length) throws IOException {
                if (unbroken > (inLines ? LogLimits.MOST_HELD_BYTES : LogLimits.LONGEST_ROW)) {
                    throw new RefusedException(
                            name + " has a value past the limit of " + LogLimits.LONGEST_ROW + " characters.");
                }
                int count = super.read(buffer, offset, length);
                unbroken += count;
                return count;
            }
        };
        if (inLines) {
            readLines(new BufferedReader(guarded));
            return;
        }
        JsonReader json = new JsonReader(guarded);
        try {
            readAll(json);
        } catch (MalformedJsonException | EOFException e) {
            throw new RefusedException(
                    name + " is JSON that is cut short or damaged"
                            + Text.printable(json.toString().replaceFirst("(?s)^JsonReader(.*?) path .*", "$1")) + ".",
                    e);
        }
    }

    /** A line that is cut short or damaged costs only itself. */
    private void readLines(BufferedReader lines) throws IOException {
        for (String text = lines.readLine(); text != null && !stopped; text = lines.readLine()) {
            line++;
            unbroken = 0;
            try {
                if (!text.isBlank()) {
                    readAll(new JsonReader(new StringReader(JsonLine.record(text))));
                }
            } catch (MalformedJsonException | EOFException e) {
                stopped = !visitor.visit(line, Map.of(BROKEN, Notes.quote(text)));
            }
        }
    }

    /** Leniently, which takes one value after another and Python's NaN. */
    private void readAll(JsonReader json) throws IOException {
        json.setLenient(true);
        depth = 0;
        held = 0;
        while (!stopped && json.peek() != JsonToken.END_DOCUMENT) {
            if (isPlain(json)) {
                throw new MalformedJsonException("a value outside any object");
            }
            item(json, new JsonScope(null), "");
        }
    }

    /** One element of a list of rows. */
    private void item(JsonReader json, JsonScope around, String series) throws IOException {
        long heldBefore = held;
        JsonScope row = new JsonScope(around);
        if (!container(json, row, series, "")) {
            StringBuilder places = row.lists.remove("");
            if (places != null) {
                namePlaces(
                        places.toString().lines().limit(LogLimits.MOST_COLUMNS).toList(), row, around);
            }
            finish(row, series);
        }
        held = heldBefore;
    }

    private void finish(JsonScope row, String series) {
        row.borrowTimes();
        if (row.hasListOfTimes()) {
            row.zip(fields -> emit(fields, row, series));
        } else {
            row.flatten();
            if (!row.fields.isEmpty()) {
                emit(new LinkedHashMap<>(), row, series);
            }
        }
    }

    /**
     * Reads an object into a scope, or a list of plain values into the scope's list of that name.
     *
     * @return whether it held rows, which have been given
     */
    private boolean container(JsonReader json, JsonScope scope, String series, String listName) throws IOException {
        if (++depth > DEEPEST) {
            throw new RefusedException(name + " is nested deeper than the limit of " + DEEPEST + " levels.");
        }
        long before = emitted;
        if (json.peek() == JsonToken.BEGIN_ARRAY) {
            json.beginArray();
            entity = Map.of();
            while (!stopped && json.hasNext()) {
                element(json, scope, series, listName);
            }
            if (!stopped) {
                json.endArray();
            }
        } else {
            json.beginObject();
            members(json, scope, series, listName);
            if (!stopped) {
                json.endObject();
            }
        }
        depth--;
        return emitted > before;
    }

    private void element(JsonReader json, JsonScope scope, String series, String listName) throws IOException {
        if (isPlain(json)) {
            String text = Text.printable(plain(json));
            held += text.length() + 1;
            if (held > LogLimits.MOST_HELD_BYTES) {
                throw LogLimits.tooMuchText(name);
            }
            scope.lists
                    .computeIfAbsent(listName, unseen -> new StringBuilder())
                    .append(text)
                    .append('\n');
        } else {
            item(json, scope, series);
        }
    }

    private void members(JsonReader json, JsonScope scope, String series, String listName) throws IOException {
        long start = objects++;
        JsonScope later = late.get(start);
        if (later != null) {
            scope.fields.putAll(later.fields);
            later.lists.forEach((header, names) -> scope.lists.put(header, new StringBuilder(names)));
        }
        Set<String> early = null;
        String first = null;
        boolean timed = false;
        while (!stopped && json.hasNext()) {
            String key = json.nextName();
            if (first == null) {
                first = key;
                timed = !key.isEmpty() && Character.isDigit(key.charAt(0)) && JsonScope.isTime(key);
            }
            if (timed) {
                underTime(json, scope, series, key);
            } else if ((first.equals("0") && Numbers.isPlain(key))
                    || (key.startsWith("-") && key.length() == PUSH_KEY_LENGTH)) {
                // As pandas numbers the rows, and Firebase names them.
                element(json, scope, series, listName);
            } else if (member(json, scope, series, key) && early == null) {
                early = scope.names();
            }
            if (scope.fields.size() + scope.lists.size() > LogLimits.MOST_COLUMNS) {
                throw tooManyFields();
            }
        }
        if (early != null && later == null && !stopped) {
            keepLate(start, scope.beyond(early));
        }
    }

    private void keepLate(long start, JsonScope rest) {
        if (!rest.names().isEmpty()) {
            late.put(start, rest);
            lateSize += OVERHEAD + rest.characters();
            if (lateSize > LogLimits.MOST_HELD_BYTES) {
                throw LogLimits.tooMuchText(name);
            }
        }
    }

    private boolean member(JsonReader json, JsonScope scope, String series, String key) throws IOException {
        if (isPlain(json)) {
            String text = plain(json);
            if (text.startsWith("{\"") && isWhole(text)) {
                JsonReader inner = new JsonReader(new StringReader(text));
                inner.setLenient(true);
                return member(inner, scope, series, key);
            }
            scope.fields.put(key, text);
            return false;
        }
        if (json.peek() == JsonToken.BEGIN_ARRAY && (key.equals("columns") || key.equals("cols"))) {
            readHeader(json, scope);
            return false;
        }
        String path = series.isEmpty() ? key : series + "." + key;
        JsonScope inner = new JsonScope(scope);
        if (container(json, inner, path, "")) {
            return true;
        }
        if (!inner.lists.containsKey("") && inner.hasListOfTimes()) {
            finish(inner, path);
            return true;
        }
        inner.fields.forEach((field, text) -> scope.fields.put(key + "." + field, text));
        inner.lists.forEach((list, values) -> scope.lists.put(list.isEmpty() ? key : key + "." + list, values));
        return false;
    }

    /** A message that was stored as text may be cut short. */
    private static boolean isWhole(String text) {
        try (JsonReader json = new JsonReader(new StringReader(text))) {
            json.setLenient(true);
            json.skipValue();
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    /** Each column is a name, or an object with its name and unit. */
    private void readHeader(JsonReader json, JsonScope scope) throws IOException {
        StringBuilder names = new StringBuilder();
        json.beginArray();
        for (int count = 0; json.hasNext(); count++) {
            if (count > LogLimits.MOST_COLUMNS) {
                throw tooManyFields();
            }
            names.append(Text.printable(isPlain(json) ? plain(json) : describedColumn(json)))
                    .append('\n');
        }
        json.endArray();
        scope.lists.put("columns", names);
    }

    private String describedColumn(JsonReader json) throws IOException {
        if (json.peek() != JsonToken.BEGIN_OBJECT) {
            json.skipValue();
            return "";
        }
        String name = "";
        String unit = "";
        json.beginObject();
        while (json.hasNext()) {
            String key = json.nextName();
            if (isPlain(json) && key.matches("name|label|title|text")) {
                name = plain(json);
            } else if (isPlain(json) && key.matches("units?")) {
                unit = plain(json);
            } else {
                json.skipValue();
            }
        }
        json.endObject();
        return unit.isEmpty() || unit.equals("null") ? name : name + " (" + unit + ")";
    }

    private void underTime(JsonReader json, JsonScope scope, String series, String time) throws IOException {
        JsonScope row = new JsonScope(scope);
        row.fields.put("time", time);
        if (isPlain(json)) {
            row.fields.put("value", plain(json));
            finish(row, series);
        } else if (!container(json, row, series, "value")) {
            finish(row, series);
        }
    }

    /** A first row of words is a header. Without one, a pair is a time and a value, in either order. */
    private static void namePlaces(List<String> values, JsonScope row, JsonScope around) {
        List<String> names = around.header();
        if (names.isEmpty() && values.stream().noneMatch(value -> Numbers.isNumber(value) || JsonScope.isTime(value))) {
            around.lists.put("header", new StringBuilder(String.join("\n", values) + "\n"));
            return;
        }
        if (names.isEmpty() && values.size() == 2) {
            names = JsonScope.isTime(values.get(0)) ? List.of("time", "value") : List.of("value", "time");
        }
        String index = around.nextOfIndex();
        if (!index.isEmpty()) {
            row.fields.put("index time", index);
        }
        for (int place = 0; place < values.size(); place++) {
            row.fields.put(place < names.size() ? names.get(place) : "column " + (place + 1), values.get(place));
        }
    }

    private boolean emit(Map<String, String> row, JsonScope scope, String series) {
        scope.complete(row);
        row.put(SERIES, series);
        // Home Assistant's short form names the entity and its unit in the first row only.
        if (row.containsKey("entity_id")) {
            entity = row;
        } else {
            entity.forEach(row::putIfAbsent);
        }
        emitted++;
        stopped = !visitor.visit(line, row);
        return !stopped;
    }

    private static boolean isPlain(JsonReader json) throws IOException {
        return json.peek() != JsonToken.BEGIN_ARRAY && json.peek() != JsonToken.BEGIN_OBJECT;
    }

    private String plain(JsonReader json) throws IOException {
        unbroken = 0;
        if (json.peek() == JsonToken.NULL) {
            json.nextNull();
            return "null";
        }
        return json.peek() == JsonToken.BOOLEAN ? String.valueOf(json.nextBoolean()) : json.nextString();
    }
}
