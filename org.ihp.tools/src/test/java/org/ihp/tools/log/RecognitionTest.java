package org.ihp.tools.log;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ihp.tools.log.Truth.USUAL;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.Role;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Columns are found by the names and units that people use, and never taken for what their unit rules out. */
class RecognitionTest {
    /** A letter for what each column holds: inlet, outlet, air, unit, power, flow, or something else. */
    private static final Map<Character, String> CELLS = Map.of(
            'i', "<in>", 'o', "<out>", 'a', "7.5", 'u', "#", 'p', "#.02", 'f', "18.#", 'x', "45.5", '_', "", '1', "1");

    @TempDir
    private Path folder;

    private Path log(String names, String kinds) {
        StringBuilder row = new StringBuilder("<iso>");
        kinds.chars().forEach(kind -> row.append(';').append(CELLS.get((char) kind)));
        return Converted.write(
                folder.resolve("log.csv"),
                "time;" + names + "\n"
                        + USUAL.as(each -> row.toString().replace("#", each.index() < 20 ? "1" : "0") + "\n"));
    }

    private static PlantLayout recognised(Path log, String flags) {
        try (OpenLog open = Opened.flags(flags).recognise(List.of(log))) {
            return open.layout();
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "Flow Temp (°C);Return Temp (°C);Outside;Compressor 1;Compressor 2;Flow (l/min);Elec Power (kW)|oiauufp",
                "EWT;LWT;OAT;Comp Status;GPM|ioauf",
                "Return;Flow;Ambient;HP1;HP2|ioauu",
                "heatpump_returnT;heatpump_flowT;heatpump_outsideT;heatpump_elec;heatpump_flowrate;heatpump_roomT|ioapfx",
                "HHW Return Temp;HHW Supply Setpoint;HHW Supply Temp;OA Temp;ASHP-1 Status;Pump 1 Speed|ixoaux",
                "T_in;T_out;T_amb;P_el;V_dot|ioapf",
                "Rücklauftemperatur;Vorlauf Soll;Vorlauftemperatur;Außentemperatur;Verdichter 1;Warmwasser Ist|ixoaux",
                "RL;VL;AT;WP1 Betrieb;Leistungsaufnahme [kW];Durchfluss [m³/h]|ioaupf",
                "T° entrée d'eau;T° sortie d'eau;T° ext;PAC 1;Débit (m3/h)|ioauf",
                "Temperatura de retorno;Temperatura de impulsión;Temperatura exterior;Compresor;Caudal (l/h)|ioauf",
                "Temperatura ritorno;Temperatura mandata;Aria esterna;Stato compressore|ioau",
                "Retourtemperatuur;Aanvoertemperatuur;Buitentemperatuur;Compressor;Vermogen (kW)|ioaup",
                "Entrada de água;Saída de água;Temperatura externa;Compressor;Vazão (l/min)|ioauf",
                "Returledning (BT3);Framledning (BT2);Utetemperatur (BT1);Kompressor;Köldbärare ut|ioaux",
                "Returtemperatur;Fremløbstemperatur;Udetemperatur;Kompressor|ioau",
                "Heat carrier Return;Heat carrier Forward;ODT;Outdoor Unit Status;Total kW|ioaup",
                "Tilbageløb;Fremløb;Udeluft|ioa",
                "TRL;TVL;TA;VD1|ioau",
                "waterinlettemp;wateroutlettemp;T_out;Supply voltage|ioax",
                "Return;Supply;HP1 Leaving Temp;HP1 Status;HP2 Status|ioxuu",
                "inlet;outlet;flow;outdoor|io_a"
            })
    void eachColumnGetsItsRole(String header, String kinds) {
        PlantLayout layout = recognised(log(header, kinds), "");
        Map<Role, Character> letters = Map.of(Role.OUTDOOR, 'a', Role.POWER, 'p', Role.FLOW, 'f');
        Map<String, Character> found = new HashMap<>(
                Map.of(layout.channels().get(0), 'i', layout.channels().get(1), 'o'));
        layout.units().forEach(unit -> found.put(unit, 'u'));
        layout.optional().forEach((role, name) -> found.put(name, letters.getOrDefault(role, '?')));
        assertThat(Stream.of(header.split(";", -1))
                        .map(name -> String.valueOf(found.getOrDefault(name, 'x')))
                        .collect(Collectors.joining()))
                .isEqualTo(kinds.replace('_', 'x'));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Return 1;Return 2;Supply|ixo|Name it with --inlet|--inlet 2",
                "BT3;BT2|io|Give --inlet and --outlet|--inlet BT3 --outlet BT2",
                "Return;Flow;T7|ifo|with --outlet|--outlet T7"
            })
    void doubtIsRefusedAndTheFlagSettlesIt(String header, String kinds, String advice, String flags) {
        Path log = log(header, kinds);
        assertThatThrownBy(() -> recognised(log, "")).hasMessageContaining(advice);
        List<String> names = List.of(header.split(";", -1));
        assertThat(recognised(log, flags).channels())
                .containsExactly(names.get(kinds.indexOf('i')), names.get(kinds.indexOf('o')));
    }

    @Test
    void eachUnitIsCountedOnceAndOnlyByWhetherItRuns() {
        Path log = log("Return;Supply;HP1 Status;HP1 Run;HP1 Trip;HP1 Online;HP2-S;HP2-C", "iouuuuuu");
        assertThat(recognised(log, "").units()).containsExactly("HP1 Status", "HP2-S");
    }

    @Test
    void aStateThatStaysOnGivesWayToTheCompressorsSpeed() {
        assertThat(recognised(log("Return;Supply;Heatpump State;Compressor Freq", "io1u"), "")
                        .units())
                .containsExactly("Compressor Freq");
    }

    @Test
    void aSensorIsNamedByItsFolderOrBySecondHeader() {
        Converted.write(folder.resolve("all/Return/march.csv"), "time,value\n" + USUAL.as("<iso>,<in>\n"));
        Converted.write(folder.resolve("all/Supply/march.csv"), "time,value\n" + USUAL.as("<iso>,<out>\n"));

        assertThat(recognised(folder.resolve("all"), "").channels()).containsExactly("Return", "Supply");
        Path log = Converted.write(
                folder.resolve("two.csv"), "time,40008,40012\n,Supply,Return\n" + USUAL.as("<iso>,<out>,<in>\n"));
        assertThat(recognised(log, "").channels()).containsExactly("Return", "Supply");
    }

    @Test
    void aListOfAlarmsBesideTheLogHoldsNoSensor() {
        log("Return;Supply", "io");
        Converted.write(
                folder.resolve("alarms.csv"),
                "time,code,text\n" + USUAL.part(0, 2).as("<iso>,7,Return too hot\n"));
        assertThat(recognised(folder, "").channels()).containsExactly("Return", "Supply");
    }

    @Test
    void anOptionalColumnInDoubtIsLeftOutAndSaid() {
        try (OpenLog open = Opened.flags("").recognise(List.of(log("Return;Supply;Outdoor 1;Outdoor 2", "ioaa")))) {
            assertThat(open.layout().optional()).isEmpty();
            assertThat(open.choices()).last().asString().contains("'Outdoor 1'", "--outdoor");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"l/min", "m³/h", "gpm", "kW", "kWh", "bar", "%", "Hz", "m/s", "mA", "%RH"})
    void aColumnInAnotherUnitIsNoTemperature(String unit) {
        Path log = log("Return;Flow (" + unit + ");Supply (°C)", "ifo");
        Converted.of(log, "--inlet Return --outlet Flow").refuses("no temperature", "--outlet 'Supply (°C)'");
        Converted.run(Stream.of(log.toString(), "--inlet", "Return", "--outlet", "Supply (°C)"))
                .gives(USUAL.converted());
    }

    @Test
    void powerAndFlowAreConvertedBesideAColumnThatNamesTheScale() {
        String text = "time,inlet,outlet,meter (W),water (l/h),unit\n" + USUAL.as("<iso>,<inF>,<outF>,2500,1080,°F\n");
        Converted.of(folder, text, "--power meter --flow water")
                .gives("timestamp,inlet,outlet,power,flow\n" + USUAL.as("<iso>,<in>,<out>,2.5,18.0\n"));
        Converted.of(folder, text, "--power water").refuses("l/h", "not a power");
    }
}
