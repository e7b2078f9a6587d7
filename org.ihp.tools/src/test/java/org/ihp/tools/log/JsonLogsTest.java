package org.ihp.tools.log;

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

/** JSON as loggers, databases and home automation write it. */
class JsonLogsTest {
    @TempDir
    private Path folder;

    /** Each row in a template, with commas between. */
    private static String list(String template) {
        return "[" + USUAL.as(template + ",").replaceFirst(",$", "") + "]";
    }

    private static Arguments json(String kind, String text) {
        return arguments(kind, text.replace('\'', '"'), "");
    }

    static Stream<Arguments> shapes() {
        return Stream.of(
                json("lines", USUAL.as("{'time':'<iso>','inlet':<in>,'outlet':'<out>'}\n")),
                json(
                        "dates that must be settled first",
                        USUAL.as("{'time':'<dd.MM.yyyy HH:mm>','inlet':<in>,'outlet':<out>}\n")),
                json("a list", list("{'ts':<unix>000,'values':{'inlet':<in>,'outlet':<out>}}")),
                json(
                        "a list for each sensor",
                        "{'inlet':" + list("{'ts':<unix>,'value':<in>}") + ",'outlet':"
                                + list("{'ts':<unix>,'value':<out>}") + "}"),
                json(
                        "named places",
                        "{'series':[{'columns':['time','inlet','outlet'],'values':" + list("['<iso>',<in>,<out>]")
                                + "}]}"),
                json(
                        "pairs named afterwards",
                        "[{'datapoints':" + list("[<in>,<unix>]") + ",'target':'inlet'},{'datapoints':"
                                + list("[<out>,<unix>]") + ",'target':'outlet'}]"),
                json(
                        "columns with units apart",
                        "{'hourly_units':{'inlet':'°F','outlet':'°F'},'hourly':{'time':" + list("'<iso>'") + ",'inlet':"
                                + list("<inF>") + ",'outlet':" + list("<outF>") + "}}"),
                json(
                        "values with units",
                        USUAL.as(
                                "{'time':'<iso>','inlet':{'value':<inF>,'unit':'°F'},'outlet':{'value':<out>,'unit':'°C'}}\n")));
    }

    static Stream<Arguments> exports() {
        return Stream.of(
                json(
                        "a scale beside the list",
                        "{'units':{'temperature':'°F'},'data':"
                                + list("{'time':'<iso>','inlet':<inF>,'outlet':<outF>,'n':<n>}") + "}"),
                json(
                        "short names",
                        USUAL.as(
                                "{'t':<unix>,'id':'inlet','v':<inF>,'u':'degF','q':true}\n{'t':<unix>,'id':'outlet','v':<outF>,'u':'degF','q':true}\n")),
                json(
                        "described columns",
                        "{'columns':[{'name':'time'},{'name':'inlet','unit':'°F'},{'name':'outlet'"
                                + ",'unit':'°C'}],'rows':" + list("['<iso>',<inF>,<out>]") + "}"),
                json(
                        "times apart from rows",
                        "{'columns':['inlet','outlet'],'index':" + list("<unix>000") + ",'data':" + list("[<in>,<out>]")
                                + "}"),
                json(
                        "times shared by series",
                        "{'labels':" + list("'<iso>'") + ",'datasets':[{'label':'inlet','data':" + list("<in>")
                                + "},{'label':'outlet','data':" + list("<out>") + "}]}"),
                json(
                        "fields with a legend",
                        "{'channel':{'field1':'inlet','field2':'outlet'},'feeds':"
                                + list("{'created_at':'<iso>','field1':'<in>','field2':'<out>'}") + "}"),
                json(
                        "rows under generated keys",
                        "{"
                                + USUAL.as(row -> "'-Nabcdefghijklmn" + (1000 + row.index())
                                                + "':{'time':'<iso>','inlet':<in>,'outlet':<out>},")
                                        .replaceFirst(",$", "}")),
                json(
                        "a message as text",
                        USUAL.as("{'time':'<iso>','payload':'{\\'inlet\\':<in>,\\'outlet\\':<out>}'}\n")),
                json(
                        "a time and a topic before each line",
                        USUAL.as("<yyyy-MM-dd HH:mm:ss> plant/state {'inlet':<in>,'outlet':<out>}\n")),
                json("a comma behind each line", USUAL.as("{'time':'<iso>','inlet':<in>,'outlet':<out>},\n")),
                json(
                        "a list with a record on each line",
                        "{'data':[\n"
                                + USUAL.as("{'time':'<iso>','inlet':<in>,'outlet':<out>},\n")
                                        .replaceFirst(",\n$", "\n]}")),
                json("one scale for all", USUAL.as("{'Time':'<iso>','inlet':<inF>,'outlet':<outF>,'TempUnit':'F'}\n")),
                json(
                        "sensors in a record",
                        USUAL.as(
                                "{'time':'<iso>','sensors':[{'name':'inlet','value':<in>},{'name':'outlet','value':<out>}]}\n")));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource({"shapes", "exports"})
    void givesTheReadings(String kind, String text, String flags) {
        Converted.of(folder, text, flags).gives(USUAL.converted());
    }

    @Test
    void aReadingThatIsNotGoodIsDropped() {
        String text = USUAL.as(row -> "{'time':'<iso>','name':'inlet','value':<in>,'good':" + (row.index() != 9)
                + "}\n{'time':'<iso>','name':'outlet','value':<out>,'good':true}\n");
        Converted.of(folder, text.replace('\'', '"'), "")
                .gives(USUAL.converted(row -> row.index() == 9 ? "<iso>,,<out>\n" : ROW));
    }

    @Test
    void aDamagedLineCostsOnlyItself() {
        String text = USUAL.as(
                row -> row.index() == 9 ? "{'time':'<iso>','inl\n" : "{'time':'<iso>','inlet':<in>,'outlet':<out>}\n");
        Converted.of(folder, text.replace('\'', '"'), "")
                .gives(USUAL.converted(row -> row.index() == 9 ? "<iso>,,\n" : ROW))
                .says("line 10");
    }
}
