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

/** Tables laid out in the manner of controllers, building management systems and dashboards. */
class LayoutsTest {
    private static final String SPLIT = "<yyyy-MM-dd>,<HH:mm:ss>,<in>,<out>\n";

    @TempDir
    private Path folder;

    private static Arguments log(String kind, String head, String row, String flags) {
        return arguments(kind, head + USUAL.as(row), flags);
    }

    static Stream<Arguments> headers() {
        return Stream.of(
                log("capitals", "TIME, INLET , Outlet\n", ROW, ""),
                log("title", "Trend report\nSite:,St Mary's,\nPrinted,15/03/2024 08:00\n\n" + HEADER, ROW, ""),
                log("title like a reading", "2024-03-15 08:00,4711,2\n" + HEADER, ROW, ""),
                log("Excel's hint", "sep=;\ntime;inlet;outlet\n", "<iso>;<in,>;<out,>\n", ""),
                log("weather in the title", "Outdoors,45°F\n" + HEADER, ROW, ""),
                log("each row one cell", "\"time,inlet,outlet\"\n", "\"<iso>,<in>,<out>\"\n", ""),
                log("comments", "# logger 2, v1.4\n# time,inlet,outlet\n", ROW, ""),
                log("no header", "", ROW, "--inlet 2 --outlet 3"),
                log("unnamed time", ",inlet,outlet\n", ROW, ""),
                log("numbered rows", ",time,inlet,outlet\n", "<n>," + ROW, ""),
                log("rows numbered by R", HEADER, "<n>," + ROW, ""),
                log("time last", "outlet,inlet,time\n", "<out>,<in>,<iso>\n", ""),
                log("unnamed extra column", HEADER, "<iso>,<in>,<out>,3\n", ""),
                log("line break in a name", "time,\"inlet\n°F\",\"outlet\n°F\"\n", "<iso>,<inF>,<outF>\n", ""),
                log(
                        "data logger",
                        "TOA5,roof,CR1000,1234\nTIMESTAMP,RECORD,Inlet,Outlet\nTS,RN,Deg F,Deg F\n,,Avg,Avg\n",
                        "<iso>,<n>,<inF>,<outF>\n",
                        ""),
                log("names above the header", ",Inlet,Outlet\nTime,Value,Value\n", ROW, ""),
                log("names below the header", "Time,AI1,AI2\n,Inlet,Outlet\n", ROW, ""),
                log("short name", "time,BT12 flow,BT1 return\n", "<iso>,<out>,<in>\n", "--inlet BT1 --outlet BT12"),
                log("a state and a mode", "time,inlet,outlet,state,mode\n", "<iso>,<in>,<out>,on,dhw\n", ""),
                log("the plant's status", "time,inlet,outlet,status\n", "<iso>,<in>,<out>,fault\n", ""),
                log(
                        "status columns",
                        "time,inlet temp,inlet status,outlet temp,outlet status\n",
                        "<iso>,<in>,No Fault,<out>,0\n",
                        ""),
                log("unit columns", "time,inlet,unit,outlet,unit\n", "<iso>,<in>,°C,<outF>,°F\n", ""),
                log("one scale for all", "time,inlet,outlet,TempUnit\n", "<iso>,<inF>,<outF>,F\n", ""),
                log("units apart", "time,inlet,outlet,inlet_unit,outlet_unit\n", "<iso>,<inF>,<out>,°F,°C\n", ""),
                log(
                        "legend",
                        "Point_1:,HP.RETURN\nPoint_2:,HP.SUPPLY\n\ntime,Point_1,Point_2\n",
                        ROW,
                        "--inlet HP.RETURN --outlet supply"),
                log("legend with scales", "CH1,inlet,°F\nCH2,outlet,°F\n\ntime,CH1,CH2\n", "<iso>,<inF>,<outF>\n", ""),
                log(
                        "legend as a table",
                        "No,Channel,Unit,Name\n1,CH1,°F,inlet\n2,CH2,°F,outlet\ntime,CH1,CH2\n",
                        "<iso>,<inF>,<outF>\n",
                        ""),
                log("legend in a line", "# T1: inlet, T2: outlet\ntime,T1,T2\n", ROW, ""),
                log(
                        "legend spelt otherwise",
                        "Point 1: inlet\nPoint 2: outlet\ntime,Point_1 (°C),Point_2 (°C)\n",
                        ROW,
                        ""),
                log("units under the time's name", HEADER + "time,degC,degC\n", ROW, ""),
                log("numbers behind a letter", "time,P40012,P40008\n", ROW, "--inlet 40012 --outlet 40008"),
                log(
                        "numbered rows with a quality",
                        "time,idx,value,q\n",
                        "<iso>,12,<in>,192\n<iso>,13,<out>,192\n",
                        "--inlet 12 --outlet 13"),
                log("legend of numbers", "# 7 = inlet\n# 8 = outlet\ntime,7,8\n", ROW, ""),
                log(
                        "numbers in names",
                        "time,[BT3][°C][40012],[BT2][°C][40008]\n",
                        ROW,
                        "--inlet 40012 --outlet 40008"),
                log("divisors", "Divisors,10,10\n" + HEADER, "<iso>,<in10>,<out10>\n", ""),
                log("tenths", HEADER, "<iso>,<in10>,<out10>\n", "--divide 10"),
                arguments("footer", HEADER + USUAL.as(ROW) + "Mean,48,53\nTotal 14 Mar 2024,1,2\nEnd\n", ""));
    }

    static Stream<Arguments> times() {
        return Stream.of(
                log("date and time", "date,time,inlet,outlet\n", SPLIT, ""),
                log("time and date", "time,date,inlet,outlet\n", "<h:mm a>,<d MMM yyyy>,<in>,<out>\n", ""),
                log("date at midnight", "date,time,inlet,outlet\n", "<yyyy-MM-dd> 00:00,<HH:mm>,<in>,<out>\n", ""),
                log("one name over two", "timestamp,inlet,outlet\n", SPLIT, ""),
                log("digits only", "date,time,inlet,outlet\n", "<yyyyMMdd,HHmmss>,<in>,<out>\n", ""),
                arguments(
                        "with an exponent",
                        HEADER + USUAL.as("<unix>00e+09,<in>,<out>\n").replaceAll("(?m)^1", "1."),
                        ""),
                log("PM apart", "date,time,,inlet,outlet\n", "<M/d/yyyy>,<h:mm>,<a>,<in>,<out>\n", ""),
                log("zone apart", "time,inlet,outlet,tz\n", "<yyyy-MM-dd HH:mm@+01:00>,<in>,<out>,+01:00\n", ""),
                log("zone in the header", "\"Date Time, GMT-05:00\",inlet,outlet\n", local("-05:00"), ""),
                log("zone in the title", "Time zone:,Europe/Vienna\n" + HEADER, local("Europe/Vienna"), ""),
                log("zone in a flag", HEADER, local("Asia/Tokyo"), "--zone Asia/Tokyo"),
                log("own zone beats the flag", HEADER, ROW, "--zone Asia/Tokyo"),
                log("local and UTC", "local,utc,inlet,outlet\n", "<yyyy-MM-dd HH:mm@+02:00>," + ROW, ""),
                log("parts", "Year,Month,Day,Hour,Minute,inlet,outlet\n", "<yyyy,M,d,H,m>,<in>,<out>\n", ""),
                log("date in the title", "Log of 14.03.2024\n" + HEADER, "<HH:mm>,<in>,<out>\n", ""),
                log("row numbers like days", "id,time,inlet,outlet\n", "451<mm>,<unix>,<in>,<out>\n", ""),
                log("spaces", "time inlet outlet\n", "<yyyy-MM-dd HH:mm> <in> <out>\n", ""),
                log("spaces and PM", "Date Time inlet outlet\n", "<M/d/yyyy h:mm a> <in> <out>\n", ""),
                log("spaces and units", "Date Time inlet (F) outlet (F)\n", "<yyyy-MM-dd HH:mm> <inF> <outF>\n", ""),
                log(
                        "fixed width",
                        "Time              Inlet temp  Outlet temp  Air  Load\n",
                        "<yyyy-MM-dd HH:mm>  <in>        <out>         7.5  80\n",
                        ""));
    }

    static Stream<Arguments> longForms() {
        return Stream.of(
                log("long", "time,sensor,value\n", "<iso>,inlet,<in>\n<iso>,outlet,<out>\n", ""),
                log("long without a header", "", "<iso>,inlet,<in>\n<iso>,outlet,<out>\n", ""),
                log(
                        "long with row numbers",
                        "id,time,sensor,value\n",
                        "451<mm>,<iso>,inlet,<in>\n452<mm>,<iso>,outlet,<out>\n",
                        ""),
                log(
                        "numbered sensors",
                        "time,sensor_id,value\n",
                        "<iso>,101,<in>\n<iso>,102,<out>\n",
                        "--inlet 101 --outlet 102"),
                log(
                        "site before sensor",
                        "Site,Object,Time,Value,Unit,Quality\n",
                        "A,HP.Inlet,<iso>,<inF>,degF,Good\nA,HP.Outlet,<iso>,<out>,degC,Good\nA,Air,<iso>,7,degC,Bad\n",
                        ""),
                log(
                        "statistics",
                        "statistic_id,start,min,mean,max\n",
                        "sensor.inlet,<iso>,1,<in>,99\nsensor.outlet,<iso>,1,<out>,99\n",
                        ""),
                arguments(
                        "series as rows",
                        "sep=;\nSeries;Time;Value\n" + USUAL.as("\"inlet\";\"<iso>\";<in>\n")
                                + USUAL.as("\"outlet\";\"<iso>\";<out>\n"),
                        ""),
                log(
                        "scale as a tag",
                        "_time,_value,_measurement,entity_id\n",
                        "<iso>,<inF>,°F,inlet\n<iso>,<outF>,°F,outlet\n",
                        ""),
                log(
                        "operator panel",
                        "VarName;TimeString;VarValue;Validity\n",
                        "inlet;<dd.MM.yyyy HH:mm>;<in,>;1\noutlet;<dd.MM.yyyy HH:mm>;<out,>;1\n",
                        ""),
                log("a row for each cell", HEADER, "<iso>,<in>,\n<iso>,,<out>\n", ""),
                log(
                        "two plants",
                        "time,plant,inlet,outlet\n",
                        "<iso>,A,<in>,<out>\n<iso>,B,20.0,25.0\n",
                        "--where plant=a"),
                arguments(
                        "joined files",
                        HEADER + USUAL.part(0, 20).as(ROW) + "TIME,Outlet,Air,Inlet\n"
                                + USUAL.part(20, 45).as("<iso>,<out>,7,<in>\n"),
                        ""));
    }

    private static String local(String zone) {
        return "<yyyy-MM-dd HH:mm@" + zone + ">,<in>,<out>\n";
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource({"headers", "times", "longForms"})
    void givesTheReadings(String kind, String text, String flags) {
        Converted.of(folder, text, flags).gives(USUAL.converted());
    }

    @Test
    void eachSensorGoesByItsOwnTimes() {
        String text = "Inlet,,Outlet,\nTime,Value,Time,Value\n"
                + USUAL.as(row -> "<iso>,<in>,"
                        + (row.index() < 40
                                ? USUAL.part(row.index() + 5, row.index() + 6).as("<iso>,<out>\n")
                                : ",\n"));
        Converted.of(folder, text, "").gives(USUAL.converted(row -> row.index() < 5 ? "<iso>,<in>,\n" : ROW));
    }

    @Test
    void readingsThatTheLogMarksAsBadAreDropped() {
        String expected = USUAL.converted(row -> row.index() == 9 ? "<iso>,,<out>\n" : ROW);
        String wide = "time,inlet,status,outlet,status\n"
                + USUAL.as(row -> "<iso>,<in>," + (row.index() == 9 ? "{down}" : "{ok}") + ",<out>,{alarm}\n");
        Converted.of(folder, wide, "").gives(expected).says("marks them as bad: 1");
        String opc = "time,tag,value,quality\n"
                + USUAL.as(row -> "<iso>,inlet,<in>," + (row.index() == 9 ? 24 : 192) + "\n<iso>,outlet,<out>,192\n");
        Converted.of(folder, opc, "").gives(expected);
    }

    @Test
    void aLogMayBeginWithHoursOfNothing() {
        Truth truth = Truth.of("2024-03-14T00:00:00Z", 60, 700);
        Converted.of(folder, HEADER + truth.as(row -> row.index() < 600 ? "<iso>,null,null\n" : ROW), "")
                .gives(truth.part(600, 700).converted());
    }

    @Test
    void aRunTimeBesideTheDateIsNotItsTimeOfDay() {
        Truth truth = Truth.of("2024-03-14T23:50:00Z", 60, 30);
        Converted.of(folder, "time,run,inlet,outlet\n" + truth.as("<iso>,12:30,<in>,<out>\n"), "")
                .gives(truth.converted());
    }

    @Test
    void allChannelsLeavesOutTextAndUnits() {
        String text = "time,a,note,b,pump\n" + USUAL.as("<iso>,<in10>,fine,<out>,1\n");
        Converted.of(folder, text, "--channels all --units pump")
                .gives("timestamp,a,b,pump\n" + USUAL.as("<iso>,<in10>.0,<out>,1\n"));
    }
}
