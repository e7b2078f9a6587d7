package org.ihp.tools.pack;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.regex.Pattern;
import org.ihp.msfa.api.RefusedException;
import org.ihp.msfa.store.disk.Sha256;
import org.ihp.tools.io.Text;
import org.jspecify.annotations.Nullable;

/**
 * What Kura calls a model package and its one bundle. A package replaces the one of the same name, but its bundle
 * only if the version differs.
 *
 * @param plant the pid of the monitor that it is for, or null for every monitor
 */
record PackageName(String name, String version, @Nullable String plant) {
    private static final String STEM = "org.ihp.model";
    private static final int MOST_PID_LENGTH = 255;
    private static final int MOST_SUFFIX_LENGTH = 64;
    private static final Pattern NOT_IN_A_NAME = Pattern.compile("[^A-Za-z0-9_-]");
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("uuuuMMdd", Locale.ROOT);

    /** The version is the UTC day, hour and second of the hour, then a digest that tells models of one second apart. */
    static PackageName of(byte[] model, @Nullable String plant, Instant made) {
        var time = made.atOffset(ZoneOffset.UTC);
        String version = DAY.format(time) + "." + time.getHour() + "." + (60 * time.getMinute() + time.getSecond())
                + "." + digest(model);
        return new PackageName(plant == null ? STEM : STEM + "." + suffix(plant), version, plant);
    }

    /** Plants whose pids differ only in what a name cannot hold must not replace each other's packages. */
    private static String suffix(String plant) {
        if (plant.isEmpty()
                || plant.length() > MOST_PID_LENGTH
                || !plant.equals(Text.printable(plant).strip())) {
            throw new RefusedException("--plant must be a monitor's name in Kura: one line of 1 to " + MOST_PID_LENGTH
                    + " characters, with no space at either end.");
        }
        String plain = NOT_IN_A_NAME.matcher(plant).replaceAll("-");
        plain = plain.substring(0, Math.min(plain.length(), MOST_SUFFIX_LENGTH));
        return plain.equals(plant) ? plain : plain + "." + digest(plant.getBytes(UTF_8));
    }

    private static String digest(byte[] bytes) {
        return Sha256.hex(bytes).substring(0, 8);
    }
}
