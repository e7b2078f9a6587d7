package org.ihp.tools.log;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** A command that has nothing but the flags for logs. */
@Command
final class Opened {
    @Mixin
    private LogOptions options = new LogOptions();

    /** @param flags separated by spaces */
    static LogOptions flags(String flags) {
        return flags(flags, new StringWriter());
    }

    static LogOptions flags(String flags, Writer err) {
        Opened command = new Opened();
        new CommandLine(command)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setErr(new PrintWriter(err))
                .parseArgs(flags.isEmpty() ? new String[0] : flags.split(" "));
        return command.options;
    }

    static String text(OpenLog log) {
        try (log) {
            StringBuilder text = new StringBuilder();
            LogWriter.write(log, text);
            return text.toString();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
