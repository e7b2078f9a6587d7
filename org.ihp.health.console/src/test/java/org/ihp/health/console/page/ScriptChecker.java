package org.ihp.health.console.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.caoccao.javet.annotations.V8Function;
import com.caoccao.javet.exceptions.JavetException;
import com.caoccao.javet.interop.V8Host;
import com.caoccao.javet.interop.V8Runtime;
import com.caoccao.javet.values.reference.V8ValuePromise;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Prettier and TypeScript's checker, run inside the JVM so that the build needs no Node.js. */
public final class ScriptChecker implements AutoCloseable {
    private static final String PRETTIER = "/META-INF/resources/_static/prettier/3.5.3/";
    private static final String TYPESCRIPT = "/META-INF/resources/webjars/typescript/5.9.3/lib/";

    private final V8Runtime engine = V8Host.getV8Instance().createV8Runtime();

    ScriptChecker() throws JavetException, IOException {
        engine.getGlobalObject().bind(this);
        for (String part : List.of("standalone.js", "plugins/babel.js", "plugins/estree.js", "plugins/postcss.js")) {
            engine.getExecutor(read(PRETTIER + part)).executeVoid();
        }
        engine.getExecutor(library("typescript.js")).executeVoid();
        engine.getExecutor(read("checks.js")).executeVoid();
    }

    /** Whether Maven's profile {@code script-checks} is on. Another version than the one named here then fails. */
    static boolean isAvailable() {
        return ScriptChecker.class.getResource("/META-INF/maven/org.webjars.npm/typescript/pom.xml") != null;
    }

    String format(String path, String text) throws JavetException {
        try (V8ValuePromise promise = engine.getGlobalObject().invoke("format", path, text)) {
            engine.await();
            if (!promise.isFulfilled()) {
                throw new IllegalArgumentException(path + " cannot be parsed: " + promise.getResultString());
            }
            return promise.getResultString();
        }
    }

    /** A line for each mistake in these modules, which are given by path. */
    String lint(Map<String, String> modules) throws JavetException {
        Map<String, String> rooted = new HashMap<>();
        modules.forEach((path, text) -> rooted.put("/" + path, text));
        return engine.getGlobalObject().invokeString("lint", Page.json(rooted));
    }

    @V8Function
    public String library(String name) throws IOException {
        return read(TYPESCRIPT + name);
    }

    @Override
    public void close() throws JavetException {
        engine.getGlobalObject().unbind(this);
        engine.lowMemoryNotification();
        engine.close();
    }

    private static String read(String resource) throws IOException {
        try (InputStream in = requireNonNull(ScriptChecker.class.getResourceAsStream(resource), resource)) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }
}
