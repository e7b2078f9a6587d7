package org.ihp.tools.log;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ihp.tools.log.Truth.HEADER;
import static org.ihp.tools.log.Truth.ROW;
import static org.ihp.tools.log.Truth.USUAL;

import java.nio.charset.Charset;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One half hour, with its text, times and numbers spelt in many ways. */
class SpellingsTest {
    @TempDir
    private Path folder;

    @Test
    void aCleanLogIsReadWithoutRemark() {
        Converted converted = Converted.of(folder, HEADER + USUAL.as(ROW), "").gives(USUAL.converted());
        assertThat(converted.err()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,false",
        "UTF-8,true",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-16LE,false",
        "UTF-16BE,false",
        "UTF-32LE,true",
        "windows-1252,false",
        "ISO-8859-1,false"
    })
    void encodingsAreRecognised(String encoding, boolean marked) {
        String text = (marked ? "\ufeff" : "") + "Zeit;Rücklauf (°F);Vorlauf (°F)\n" + USUAL.as("<iso>;<inF>;<outF>\n");
        Path log = Converted.write(folder.resolve("log.csv"), text.getBytes(Charset.forName(encoding)));
        Converted.of(log, "--inlet Rücklauf --outlet vorlauf").gives(USUAL.converted());
    }

    @Test
    void anotherCodePageIsNamedWithAFlag() {
        String text = "Время;Вход;Выход\n" + USUAL.as("<iso>;<in>;<out>\n");
        Path log = Converted.write(folder.resolve("log.csv"), text.getBytes(Charset.forName("windows-1251")));
        Converted.of(log, "--inlet Вход --outlet Выход").refuses("--encoding");
        Converted.of(log, "--inlet Вход --outlet Выход --encoding windows-1251").gives(USUAL.converted());
    }

    @ParameterizedTest
    @ValueSource(strings = {",", ";", "\t", "|", " ", "    ", ", ", " ; ", "\",\""})
    void separatorsAreRecognised(String separator) {
        String text = HEADER + USUAL.as(ROW);
        String quoted = separator.contains("\"") ? text.replaceAll("(?m)^.+$", "\"$0\"") : text;
        Converted.of(folder, quoted.replace(",", separator), "").gives(USUAL.converted());
    }

    @ParameterizedTest
    @ValueSource(strings = {"\r\n", "\r", "\r\r\n", "\n\n", ",\n", ",,,\n,,,\n", "\n\0\0\0\0"})
    void lineEndsDoNotMatter(String end) {
        Converted.of(folder, (HEADER + USUAL.as(ROW)).replace("\n", end), "").gives(USUAL.converted());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<yyyy-MM-dd HH:mm>",
                "<yyyy-MM-dd't'HH:mm:ss'z'>",
                "<yyyy-MM-dd HH:mm:ss.SSSSSSS xxx@Asia/Kolkata>",
                "<yyyy-MM-dd HH:mm:ss,SSS>",
                "<yyyy-MM-dd HH:mm:ssx@America/Denver>",
                "<yyyy-MM-dd'T'HH:mm:ssxxx'['VV']'@Europe/Vienna>",
                "<yyyy-MM-dd HH:mm:ss xx z@Europe/Vienna>",
                "<yyyy-MM-dd HH:mm O@Asia/Kolkata>",
                "<yyyy-MM-dd_HH-mm-ss>",
                "<yyyy/M/d H:mm>",
                "<yyyy.MM.dd. HH:mm>",
                "<yyyy'年'M'月'd'日' HH:mm>",
                "<yyyyMMddHHmmss>",
                "<yyyyMMddHHmm>",
                "<yyyyMMdd'T'HHmmss'Z'>",
                "<dd.MM.yyyy HH:mm 'Uhr'>",
                "<dd.MM.yy HH:mm:ss>",
                "<d. M. yyyy H.mm>",
                "<dd/MM/yyyy - HH:mm>",
                "<dd/MM/yy HH'h'mm>",
                "<dd-MM-yyyy HH:mm>",
                "<M/d/yyyy, h:mm:ss a>",
                "<M/d/yy h:mma>",
                "<M/d/yyyy h:mm\u202fa>",
                "<HH:mm:ss dd/MM/yyyy>",
                "<dd-MMM-yy h:mm:ss a z@America/Chicago>",
                "<ddMMMyyyy:HH:mm:ss>",
                "<dd/MMM/yyyy:HH:mm:ss xx@Europe/Vienna>",
                "<MMM d, yyyy @ HH:mm:ss.SSS>",
                "<EEEE, MMMM d'th', yyyy 'at' h:mm a>",
                "<EEE, dd MMM yyyy HH:mm:ss 'GMT'>",
                "<EEE MMM d HH:mm:ss z yyyy@America/New_York>",
                "<EEE MMM dd yyyy HH:mm:ss 'GMT'xx@Europe/Vienna> (Central European Standard Time)",
                "Do, <dd.MM.yyyy HH:mm>",
                "<d>. März <yyyy HH:mm>",
                "<d> de marzo de <yyyy HH:mm>",
                "<dd-MMM-yy hh.mm.ss.SSSSSS a>",
                "<yyyy/M/d> 下午 <hh:mm:ss>",
                "<yyyy. M. d.> 오후 <h:mm:ss>",
                "<yyyy/MM/dd> 午後<h:mm>",
                "<dd/MM/yyyy h:mm:ss> p. m.",
                "<dd/MM/yyyy h:mm> μμ",
                "<d/M/yyyy h:mm> n.m.",
                "<d.M.yyyy h.mm> ip.",
                "[<yyyy-MM-dd HH:mm:ss>]",
                "DT#<yyyy-MM-dd-HH:mm:ss>",
                "<yyyy-MM-dd-HH.mm.ss>",
                "<yyyy_MM_dd  hh:mm  a>",
                "\u200e<M/d/yyyy> \u200e<h:mm a>",
                "<dd.MM.yyyy> kl. <HH.mm>",
                "<dd/MM/yyyy> às <HH:mm>",
                "<dd/MM/yyyy h:mm> da tarde",
                "<unix>",
                "<unix>.0",
                "<unix>000",
                "<unix>000000000",
                "<serial>"
            })
    void timesAreReadHoweverTheyAreSpelt(String time) {
        String rows = USUAL.as(time.replace(" @ ", "> @ <") + ";<in>;<out>\n");
        Converted.of(folder, "time;inlet;outlet\n" + rows, "").gives(USUAL.converted());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<in,>;<out,>",
                "<in,>00;<out,>00",
                "<in>00;<out>00",
                "+<in>;+<out>",
                "<in>°C;<out> °C",
                "<in,> Â°C;<out,>\u00a0℃",
                "<in> deg C;<out> C",
                "<in>°;<out> (°C)",
                "<inF> °F;<outF>F",
                "<inF> degF {ok};<outF> ºF {ok}",
                "<inF>*F;<outF> ^F",
                "<inK> K;<outK>K",
                "=\"<in>\";'<out>'",
                "<in>E0;<out10>e-1"
            })
    void numbersAreReadHoweverTheyAreSpelt(String numbers) {
        Converted.of(folder, "time;inlet;outlet\n" + USUAL.as("<iso>;" + numbers + "\n"), "")
                .gives(USUAL.converted());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "time,inlet [degF],outlet °F",
                "time,inlet_f,OutletTempF",
                "time,inlet (øF),outlet (?F)",
                "time,inlet (*F),outlet (*F)",
                "time,inlet ?F,outlet ?F",
                "time,InletF,OutletF",
                "time,inlet_F_Avg,outlet (dF)",
                "time,inlet F deg,outlet (°Fdb)",
                "time,inlet F avg,outlet F avg",
                "time,inlet (F.),outlet (%B0F)",
                "Units: F\ntime,inlet,outlet",
                "# units: imperial\ntime,inlet,outlet",
                "time,inlet Deg F,outlet ℉",
                "time,inlet (oF),outlet [degrees-fahrenheit]",
                "time,inlet,outlet\n,°F,°F",
                ",F,F\ntime,inlet,outlet",
                "All temperatures in Fahrenheit\ntime,inlet,outlet"
            })
    void fahrenheitIsFoundWhereverItIsSaid(String header) {
        Converted.of(folder, header + "\n" + USUAL.as("<iso>,<inF>,<outF>\n"), "")
                .gives(USUAL.converted())
                .says("°F were converted");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "nan",
                "NaN",
                "unavailable",
                "unknown",
                "null",
                "#N/A",
                "---",
                "-",
                "",
                "-999",
                "-9999.0",
                "-127",
                "888.8",
                "3276.7",
                "65535",
                "-3.4e38",
                "3.402823E+38",
                "Infinity",
                "0 Comm fail",
                "48.0 °C {down}",
                "12 kW",
                "850"
            })
    void placeholdersAreMissing(String placeholder) {
        String text = HEADER + USUAL.as(row -> row.index() == 9 ? "<iso>," + placeholder + ",<out>\n" : ROW);
        Converted.of(folder, text, "").gives(USUAL.converted(row -> row.index() == 9 ? "<iso>,,<out>\n" : ROW));
    }

    @Test
    void fahrenheitSaidOnlyBelowTheTableIsAskedAbout() {
        String text = HEADER + USUAL.as("<iso>,<in>,<out>\n") + "All temperatures in °F\n";
        Converted.of(folder, text, "").refuses("line 47", "--degrees");
        Converted.of(folder, text, "--degrees C").gives(USUAL.converted());
    }

    @ParameterizedTest
    @ValueSource(strings = {"<M/d/yyyy h a>", "<yyyy-MM-dd'T'HH>", "<dd.MM.yyyy H> Uhr"})
    void anHourlyLogMayLeaveOutTheMinutes(String time) {
        Truth hours = Truth.of("2024-03-14T00:00:00Z", 3600, 30);
        Converted.of(folder, HEADER + hours.as(time + ",<in>,<out>\n"), "").gives(hours.converted());
    }

    @Test
    void theHourMayHaveAColumnBesideTheDate() {
        Truth hours = Truth.of("2024-03-14T00:00:00Z", 3600, 30);
        Converted.of(folder, "date,hour,inlet,outlet\n" + hours.as("<yyyy-MM-dd,H>,<in>,<out>\n"), "")
                .gives(hours.converted());
    }

    @Test
    void aSitesOwnPlaceholderIsNamedWithAFlag() {
        String text = HEADER + USUAL.as(row -> row.index() == 9 ? "<iso>,85.0,<out>\n" : ROW);
        Converted.of(folder, text, "--missing 85")
                .gives(USUAL.converted(row -> row.index() == 9 ? "<iso>,,<out>\n" : ROW))
                .says("Cells read as missing: 1", "line 11");
    }

    @Test
    void unitsAreOnOrOffInWordsOrNumbers() {
        String text = "time,inlet,outlet,a,b\n"
                + USUAL.as(row -> "<iso>,<in>,<out>," + (row.index() < 9 ? "Ein,0\n" : "OFF,55\n"));
        Converted.of(folder, text, "--units a,b")
                .gives("timestamp,inlet,outlet,a,b\n"
                        + USUAL.as(row -> "<iso>,<in>,<out>," + (row.index() < 9 ? "1,0\n" : "0,1\n")))
                .says("In 'b', any number but 0");
    }
}
