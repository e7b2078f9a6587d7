package org.ihp.tools.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;

/** One command line, run in this process. */
record IhpRun(int code, String out, String err) {
    /** A word that starts with {@code @} is a file in the folder. */
    static IhpRun of(Path folder, String line) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int code = Ihp.run(new PrintWriter(out), new PrintWriter(err), words(folder, line));
        return new IhpRun(code, out.toString(), err.toString());
    }

    /** Run as from a shell, with the process's own standard input and output. */
    static IhpRun piped(Path folder, String line, byte[] input) {
        InputStream realIn = System.in;
        PrintStream realOut = System.out;
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        StringWriter err = new StringWriter();
        try {
            System.setIn(new ByteArrayInputStream(input));
            System.setOut(new PrintStream(out, true, UTF_8));
            int code = Ihp.run(new PrintWriter(out, true, UTF_8), new PrintWriter(err), words(folder, line));
            return new IhpRun(code, out.toString(UTF_8), err.toString());
        } finally {
            System.setIn(realIn);
            System.setOut(realOut);
        }
    }

    /** The output of a run that must have ended well. */
    String done() {
        assertThat(code).as(err).isZero();
        return out;
    }

    private static String[] words(Path folder, String line) {
        return Arrays.stream(line.split(" "))
                .map(word ->
                        word.startsWith("@") ? folder.resolve(word.substring(1)).toString() : word)
                .toArray(String[]::new);
    }
}
