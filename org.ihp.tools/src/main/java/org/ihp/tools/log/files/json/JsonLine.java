package org.ihp.tools.log.files.json;

import com.google.gson.JsonPrimitive;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One of JSON's lines as loggers write it: perhaps with a comma behind, or a time and a topic before. */
final class JsonLine {
    private static final Pattern PREFIXED = Pattern.compile("([^{\"]{8,200}?)[ \\t,;:|]*\\{\\s*(\".*)");
    private static final Pattern TOPIC = Pattern.compile("(.*?)[ \\t,;|]+([^\\s,;|]*\\p{L}[^\\s,;|]*)");

    private JsonLine() {}

    static boolean hasRecord(String line) {
        String record = record(line);
        return record.startsWith("{\"") && record.endsWith("}");
    }

    /** The line as JSON, with what stood before it as fields. */
    static String record(String line) {
        String text = line.strip();
        text = text.endsWith("},") ? text.substring(0, text.length() - 1) : text;
        Matcher prefixed = PREFIXED.matcher(text);
        if (text.startsWith("{") || !prefixed.matches()) {
            return text;
        }
        String before = prefixed.group(1);
        Matcher topic = TOPIC.matcher(before);
        // A topic looks like a zone's name.
        if (JsonScope.isTime(before) && !(topic.matches() && topic.group(2).contains("/"))) {
            return "{" + field("logged time", before) + prefixed.group(2);
        }
        return topic.matches() && JsonScope.isTime(topic.group(1))
                ? "{" + field("logged time", topic.group(1)) + field("topic", topic.group(2)) + prefixed.group(2)
                : text;
    }

    private static String field(String name, String value) {
        return new JsonPrimitive(name) + ":" + new JsonPrimitive(value) + ",";
    }
}
