package org.ihp.tools.probe;

import java.io.PrintWriter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ihp.driver.plc.link.ModbusException;
import org.ihp.driver.plc.read.InvalidSettingException;
import org.ihp.driver.plc.read.Outcome;
import org.ihp.driver.plc.read.Plc;
import org.ihp.driver.plc.read.PlcSettings;
import org.ihp.driver.plc.read.Point;
import org.ihp.driver.plc.read.ReadPlan;
import org.ihp.msfa.api.RefusedException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Turns flags into the driver's settings and channel fields, so that what works here works on a gateway. */
@Command(
        name = "probe",
        description = "Read one value from a PLC, as the gateway's driver would. It never writes.",
        mixinStandardHelpOptions = true,
        sortOptions = false)
public final class ProbeCommand implements Runnable {
    private static final Map<String, String> FLAGS = Map.ofEntries(
            Map.entry("address", "--address"),
            Map.entry("unit.id", "--unit"),
            Map.entry("table", "--table"),
            Map.entry("data.type", "--type"),
            Map.entry("word.order", "--order"),
            Map.entry("scale", "--scale"),
            Map.entry("offset", "--offset"),
            Map.entry("degrees", "--degrees"),
            Map.entry("request.pause.ms", "--pause-ms"),
            Map.entry("connect.wait.ms", "--connect-wait-ms"),
            Map.entry("max.registers", "--max-registers"),
            Map.entry("bit", "--bit"),
            Map.entry("fault.values", "--fault-values"),
            Map.entry("first.address", "--first-address"),
            Map.entry("timeout.ms", "--timeout-ms"),
            Map.entry("serial.baud", "--baud"),
            Map.entry("serial.parity", "--parity"),
            Map.entry("serial.stop.bits", "--stop-bits"));

    @Spec
    private @Nullable CommandSpec spec;

    @Parameters(paramLabel = "PLC", description = PlcAddress.FORMS + ". The port defaults to 502.")
    private String plc = "";

    @Option(names = "--address", required = true, paramLabel = "N", description = "Register or bit, counted from 0.")
    String address = "";

    @Option(names = "--unit", paramLabel = "N", description = "Unit (slave) id. Default: 1.")
    String unit = "";

    @Option(names = "--table", paramLabel = "TABLE", description = "holding (default), input, coil or discrete.")
    String table = "";

    @Option(
            names = "--type",
            paramLabel = "TYPE",
            description = "int16 (default), uint16, int32, uint32, float32, low-byte, high-byte or sign-magnitude.")
    String type = "";

    @Option(names = "--order", paramLabel = "ORDER", description = "ABCD (default), CDAB, BADC or DCBA.")
    String order = "";

    @Option(names = "--scale", paramLabel = "X", description = "Multiplies the value: 0.1 if 215 means 21.5.")
    String scale = "";

    @Option(names = "--offset", paramLabel = "X", description = "Added after scaling.")
    String offset = "";

    @Option(
            names = "--degrees",
            paramLabel = "C|F|K",
            description = "What the device gives; the result is in °C. Default: C.")
    String degrees = "";

    @Option(names = "--bit", paramLabel = "N", description = "Read one bit of the register; 0 is the lowest.")
    String bit = "";

    @Option(
            names = "--fault-values",
            paramLabel = "LIST",
            description = "Unscaled values that mean a broken probe: auto (default), none, or such as 0x8000,-999.")
    String faultValues = "";

    @Option(
            names = "--count",
            paramLabel = "N",
            description = "Show N addresses (at most 125), unscaled, in every type and word order.")
    private @Nullable Integer count;

    @Option(names = "--first-address", paramLabel = "0|1", description = "1 if the manual counts from 1.")
    String firstAddress = "";

    @Option(names = "--timeout-ms", paramLabel = "MS", description = "How long to wait for a reply. Default: 2000.")
    String timeout = "";

    @Option(
            names = "--connect-wait-ms",
            paramLabel = "MS",
            description = "Wait this long after connecting. Default: 0.")
    String connectWait = "";

    @Option(names = "--pause-ms", paramLabel = "MS", description = "Rest this long between requests. Default: 0.")
    String pause = "";

    @Option(names = "--max-registers", paramLabel = "N", description = "The most in one request. Default: 125.")
    String maxRegisters = "";

    @Option(names = "--baud", paramLabel = "N", description = "Serial speed. Default: 19200.")
    String baud = "";

    @Option(names = "--parity", paramLabel = "PARITY", description = "even (default), odd or none.")
    String parity = "";

    @Option(names = "--stop-bits", paramLabel = "1|2", description = "Default: 1.")
    String stopBits = "";

    @Override
    public void run() {
        CommandSpec command = Objects.requireNonNull(spec);
        Map<String, Object> values = new HashMap<>(PlcAddress.settings(plc));
        FLAGS.forEach((key, flag) -> values.put(key, command.findOption(flag).getValue()));
        try (Plc device = new Plc()) {
            PlcSettings settings = PlcSettings.parse(values);
            Point point = Point.parse(values, settings.firstAddress());
            PrintWriter out = command.commandLine().getOut();
            if (count == null) {
                out.println(value(device, settings, point));
            } else {
                RangeView.read(device, settings, point, count)
                        .print(out, command.commandLine().getErr());
            }
            out.flush();
        } catch (InvalidSettingException e) {
            throw new RefusedException(FLAGS.getOrDefault(e.key(), "the PLC's " + e.key()) + " " + e.problem(), e);
        } catch (ModbusException e) {
            throw new RefusedException(withFlags(String.valueOf(e.getMessage())), e);
        }
    }

    /** The driver's advice names what to change; here a flag does it. */
    static String withFlags(String advice) {
        return advice.replace("a longer timeout", "a longer timeout (--timeout-ms)")
                .replace("a wait after connecting", "a wait after connecting (--connect-wait-ms)")
                .replace("a pause between requests", "a pause between requests (--pause-ms)")
                .replace("set the fault values to none", "give --fault-values none");
    }

    private static String value(Plc device, PlcSettings settings, Point point) throws ModbusException {
        Outcome outcome = device.read(new ReadPlan(settings, List.of(point))).get(point);
        if (outcome instanceof Outcome.Failure failure) {
            throw new RefusedException(withFlags(failure.reason()));
        }
        Outcome.Value value = (Outcome.Value) Objects.requireNonNull(outcome);
        return value.number().stripTrailingZeros().toPlainString();
    }
}
