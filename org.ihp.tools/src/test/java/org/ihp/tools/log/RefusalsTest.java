package org.ihp.tools.log;

import static org.ihp.tools.log.Truth.HEADER;
import static org.ihp.tools.log.Truth.ROW;
import static org.ihp.tools.log.Truth.USUAL;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What cannot be read for certain is refused, with the cause and the flag that settles it. */
class RefusalsTest {
    private static final Truth DAYS = Truth.of("2024-03-14T00:00:00Z", 600, 2000);

    @TempDir
    private Path folder;

    static Stream<Arguments> logs() {
        String clean = HEADER + USUAL.as(ROW);
        return Stream.of(
                arguments("--date-order", HEADER + USUAL.as("03/04/2024 <HH:mm>,<in>,<out>\n"), ""),
                arguments("--degrees F", HEADER + USUAL.as("<iso>,<inF>,<outF>\n"), ""),
                arguments("--degrees F", "time,inlet (°F),outlet\n" + USUAL.as("<iso>,<inF>,<outF>\n"), ""),
                arguments("--degrees K", HEADER + USUAL.as("<iso>,<inK>,<outK>\n"), ""),
                arguments("--divide 10", "time,inlet (°C),outlet (°C)\n" + USUAL.as("<iso>,<in10>,<out10>\n"), ""),
                arguments("--decimal", "time;a\n" + USUAL.as("<iso>;1,<in10>\n"), "--channels a"),
                arguments("--zone", HEADER + USUAL.as("<yyyy-MM-dd HH:mm> IST,<in>,<out>\n"), ""),
                arguments("needs quotes", HEADER + USUAL.as("<iso>,<in,>,<out,>\n"), ""),
                arguments("--where", "time,hp,inlet,outlet\n" + USUAL.as("<iso>,1,<in>,<out>\n<iso>,2,20,25\n"), ""),
                arguments("for --where", clean, "--where plant=A"),
                arguments("AM and PM", HEADER + DAYS.as("<yyyy-MM-dd hh:mm>,<in>,<out>\n"), ""),
                arguments("lack the time of day", HEADER + DAYS.as("<yyyy-MM-dd>,<in>,<out>\n"), ""),
                arguments("no rows of a date", HEADER + USUAL.as("<HH:mm>,<in>,<out>\n"), ""),
                arguments("fits several", "time,inlet 1,inlet 2,outlet\n" + USUAL.as("<iso>,1,<in>,<out>\n"), ""),
                arguments("fits several", "time,inlet,inlet,outlet\n" + USUAL.as("<iso>,1,<in>,<out>\n"), ""),
                arguments("It has 'a' (2), 'b' (3)", "time,a,b\n" + USUAL.as(ROW), ""),
                arguments("It has 'column 3'", "date time air inlet temp outlet temp\n" + spaced(), ""),
                arguments("chosen twice", clean, "--outlet inlet"),
                arguments("holds no readings", HEADER + USUAL.as("<iso>,n/a,<out>\n"), ""),
                arguments("never closes", HEADER + USUAL.as(row -> row.index() == 9 ? "<iso>,\"1,2\n" : ROW), ""),
                arguments("rows cannot be read", HEADER + USUAL.as(row -> row.index() < 20 ? ROW : "?,<n>,2\n"), ""),
                arguments("no readings in the period", clean, "--from 2025-01-01"),
                arguments("no rows of a date", "", ""),
                arguments("no rows of a date", HEADER, ""),
                arguments("no rows of a date", USUAL.as("{\"inlet\":<in>,\"outlet\":<out>}\n"), ""),
                arguments("cut short or damaged at line 1", "[" + USUAL.as("{\"time\":\"<iso>\",\"inlet\":<in>},"), ""),
                arguments("nested deeper", "[".repeat(5000), ""),
                arguments("web page", "<html><body><table><tr><td>2024-03-14 09:00</td><td>51.3</td></tr>", ""),
                arguments("is not text", "\1\2\3\4".repeat(100), ""),
                arguments("not a time zone", clean, "--zone Mars"),
                arguments("--interval must be", clean, "--interval 0"),
                arguments("--divide must be", clean, "--divide 0"));
    }

    private static String spaced() {
        return USUAL.as("<yyyy-MM-dd HH:mm> 7 <in> <out>\n");
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("logs")
    void namesTheCause(String cause, String text, String flags) {
        Converted.of(folder, text, flags).refuses(cause);
    }

    @Test
    void theFlagThatIsNamedSettlesIt() {
        Truth april = Truth.of("2024-04-03T09:00:00Z", 60, 30);
        String text = HEADER + april.as("<dd/MM/yyyy HH:mm>,<inF>,<outF>\n");
        Converted.of(folder, text, "--date-order dmy --degrees F").gives(april.converted());
    }

    @Test
    void aLastRowThatWasCutOffIsNotBelieved() {
        String text = HEADER + USUAL.part(0, 44).as(ROW) + USUAL.part(44, 45).as("<iso>,<in>,5");
        Converted.of(folder, text, "")
                .gives(USUAL.converted(row -> row.index() == 44 ? "<iso>,<in>,\n" : ROW))
                .says("cut short");
    }
}
