package org.ihp.health.console.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.Map;

/** An HTTP response. A body that fails half-way throws, and the server must then break the connection. */
public record PageReply(int status, Map<String, String> headers, Body body) {
    public static final int FORBIDDEN = 403;

    /** Written once, after the headers. */
    public interface Body {
        void writeTo(OutputStream out) throws IOException;
    }

    public static PageReply json(Object value) {
        return json(200, value);
    }

    public static PageReply error(int status, String message) {
        return json(status, Map.of("error", message));
    }

    /** One of this package's script files. */
    public static PageReply script(String name) {
        byte[] bytes = Page.resource(name).getBytes(UTF_8);
        return new PageReply(200, headers("text/javascript;charset=utf-8"), out -> out.write(bytes));
    }

    static PageReply page(String html, String policy) {
        Map<String, String> headers = headers("text/html;charset=utf-8");
        headers.put("Content-Security-Policy", policy);
        return new PageReply(200, headers, out -> out.write(html.getBytes(UTF_8)));
    }

    /** The file's name keeps only characters that are harmless in a header and on any disk. */
    static PageReply download(String name, String extension, String type, Body body) {
        String plain = name.replaceAll("[^A-Za-z0-9]+", "-");
        Map<String, String> headers = headers(type);
        headers.put(
                "Content-Disposition",
                "attachment; filename=\"ihp-" + plain.substring(Math.max(0, plain.length() - 100)) + "." + extension
                        + "\"");
        return new PageReply(200, headers, body);
    }

    private static PageReply json(int status, Object value) {
        byte[] bytes = Page.json(value).getBytes(UTF_8);
        return new PageReply(status, headers("application/json;charset=utf-8"), out -> out.write(bytes));
    }

    private static Map<String, String> headers(String type) {
        Map<String, String> headers = new LinkedHashMap<>();
        headers.put("Content-Type", type);
        headers.put("Cache-Control", "no-store");
        headers.put("X-Content-Type-Options", "nosniff");
        headers.put("Cross-Origin-Resource-Policy", "same-origin");
        headers.put("Content-Security-Policy", "default-src 'none'; frame-ancestors 'none'");
        return headers;
    }
}
