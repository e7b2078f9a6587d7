package org.ihp.tools.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import org.ihp.msfa.api.RefusedException;
import picocli.CommandLine;

/**
 * A result that appears whole or not at all, and never in the place of an input. Make it before the work starts, so
 * that a wrong path is refused at once. Every failure is a {@link RefusedException}. The path {@code -} is standard output.
 */
public final class OutputFile {
    private final Path path;

    private OutputFile(Path path) {
        this.path = path;
    }

    /** Fills a file. It need not flush or close. */
    @FunctionalInterface
    public interface Content<T> {
        void writeTo(T out) throws IOException;
    }

    /** @param inputs the files that the command reads, and its other outputs */
    public static OutputFile at(Path path, List<Path> inputs) {
        if (StandardStreams.isNamedBy(path)) {
            return new OutputFile(path);
        }
        if (Files.isDirectory(path)) {
            throw refusal(path, "it is a folder");
        }
        Path folder = path.toAbsolutePath().getParent();
        if (folder == null || !Files.isDirectory(folder)) {
            throw refusal(path, "its folder does not exist");
        }
        if (!Files.isWritable(Files.exists(path) ? path : folder)) {
            throw refusal(path, "permission is denied");
        }
        for (Path input : inputs) {
            if (!isStream(path) && isSame(path, input)) {
                throw refusal(path, "this command also uses it as " + input + ". Choose another name");
            }
        }
        return new OutputFile(path);
    }

    public Path path() {
        return path;
    }

    /** Where a command's words for a person go, so that they are not mixed into this file. */
    public PrintWriter wordsBeside(CommandLine command) {
        return StandardStreams.isNamedBy(path) ? command.getErr() : command.getOut();
    }

    public void write(byte[] bytes) {
        writeBytes(out -> out.write(bytes));
    }

    /** In UTF-8. */
    public void writeText(Content<Writer> content) {
        writeBytes(out -> {
            Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
            content.writeTo(text);
            text.flush();
        });
    }

    public void writeBytes(Content<OutputStream> content) {
        try {
            if (StandardStreams.isNamedBy(path)) {
                OutputStream out = new BufferedOutputStream(System.out, 1 << 16);
                content.writeTo(out);
                out.flush();
                if (System.out.checkError()) {
                    throw new IOException("standard output was closed or is full");
                }
            } else if (isStream(path)) {
                try (OutputStream out =
                        new BufferedOutputStream(Files.newOutputStream(path, StandardOpenOption.APPEND))) {
                    content.writeTo(out);
                }
            } else {
                replace(Files.exists(path) ? path.toRealPath() : path, content);
            }
        } catch (IOException e) {
            throw refusal(path, Failures.reason(e));
        } catch (UncheckedIOException e) {
            throw refusal(path, Failures.reason(e.getCause()));
        }
    }

    private static void replace(Path target, Content<OutputStream> content) throws IOException {
        String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
        Path draft = target.resolveSibling(".ihp-" + unique + ".tmp");
        draft.toFile().deleteOnExit();
        try {
            try (FileChannel file = FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                OutputStream out = new BufferedOutputStream(Channels.newOutputStream(file), 1 << 16);
                content.writeTo(out);
                out.flush();
                file.force(true);
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** Renaming a file onto a pipe or a device would destroy it. {@code /dev/stdout} may also lead to a plain file. */
    private static boolean isStream(Path path) {
        return (Files.exists(path) && !Files.isRegularFile(path))
                || path.startsWith("/dev/stdout")
                || path.startsWith("/dev/stderr")
                || path.startsWith("/dev/fd");
    }

    private static boolean isSame(Path one, Path other) {
        try {
            return (Files.exists(one) && Files.exists(other))
                    ? Files.isSameFile(one, other)
                    : one.toAbsolutePath()
                            .normalize()
                            .equals(other.toAbsolutePath().normalize());
        } catch (IOException e) {
            throw refusal(one, Failures.reason(e));
        }
    }

    private static RefusedException refusal(Path path, String why) {
        return new RefusedException("Cannot write " + path + ": " + why + ".");
    }
}
