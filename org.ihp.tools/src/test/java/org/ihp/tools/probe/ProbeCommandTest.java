package org.ihp.tools.probe;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import org.ihp.tools.cli.Ihp;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProbeCommandTest {
    private static final Map<Integer, Integer> REGISTERS =
            Map.of(100, 0xFFCC, 101, 0x8000, 200, 0, 201, 0x41AC, 10, 1220, 20, 163, 30, 0x191E, 40, 0x8034, 50, 32766);

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();
    private ServerSocket plc;

    @BeforeEach
    void listen() throws IOException {
        plc = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
    }

    @AfterEach
    void stop() throws IOException {
        plc.close();
    }

    /** Answers one connection, and ends when it or the listener closes. */
    private Void serve() throws IOException {
        try (Socket socket = plc.accept()) {
            while (true) {
                ByteBuffer request = ByteBuffer.wrap(socket.getInputStream().readNBytes(12));
                List<Integer> words = IntStream.range(0, request.getChar(10))
                        .mapToObj(i -> REGISTERS.get(request.getChar(8) + i))
                        .toList();
                ByteBuffer reply = ByteBuffer.allocate(260).put(request.array(), 0, 7);
                if (words.contains(null)) {
                    reply.put((byte) 0x83).put((byte) 2);
                } else {
                    reply.put((byte) 3).put((byte) (2 * words.size()));
                    words.forEach(word -> reply.putShort(word.shortValue()));
                }
                reply.putShort(4, (short) (reply.position() - 6));
                socket.getOutputStream().write(reply.array(), 0, reply.position());
            }
        }
    }

    private int probe(String arguments) {
        new Thread(new FutureTask<>(this::serve)).start();
        String line = "probe " + arguments.replace("PLC", "tcp://127.0.0.1:" + plc.getLocalPort());
        return Ihp.run(new PrintWriter(out, true), new PrintWriter(err, true), line.split(" "));
    }

    @ParameterizedTest
    @CsvSource({
        "--address 100 --scale 0.1, -5.2",
        "--address 100 --type uint16, 65484",
        "--address 101 --first-address 1 --scale 10, -520",
        "--address 200 --type float32 --order CDAB, 21.5",
        "--address 101 --fault-values none, -32768",
        "--address 10 --scale 0.1 --degrees F, 50",
        "--address 20 --scale 0.5 --offset -30 --pause-ms 1 --connect-wait-ms 1, 51.5",
        "--address 30 --type low-byte, 30",
        "--address 30 --type high-byte, 25",
        "--address 40 --type sign-magnitude --scale 0.1, -5.2",
        "--address 101 --bit 15, 1"
    })
    void printsTheValueAlone(String flags, String value) {
        assertThat(probe("PLC " + flags)).isZero();
        assertThat(out.toString()).isEqualTo(value + System.lineSeparator());
    }

    @ParameterizedTest
    @CsvSource({
        "PLC --address 101, --fault-values none",
        "PLC --address 50 --scale 0.01, 0x7FFE",
        "PLC --address 10 --degrees R, --degrees must be one of C",
        "PLC --address 10 --pause-ms 9999, --pause-ms must be",
        "PLC --address 10 --connect-wait-ms -1, --connect-wait-ms must be",
        "PLC --address 40101, 40001 is holding register 0",
        "PLC --address 65535 --type int32, --address must be a whole number from 0 to 65534",
        "PLC --address 1 --order ACBD, --order must be one of ABCD",
        "PLC --address 1 --count 126, --count must be from 1 to 125",
        "PLC --address 1 --count 4, exception 2",
        "127.0.0.1:502 --address 1, tcp://HOST:PORT",
        "tcp://127.0.0.1:70000 --address 1, port must be",
        "serial:/no/such/adapter --address 1, plugged in"
    })
    void refusesWithWhatToCheck(String arguments, String advice) {
        assertThat(probe(arguments)).isEqualTo(2);
        assertThat(out.toString()).isEmpty();
        assertThat(err.toString()).contains(advice).doesNotContain("\tat ");
    }

    @Test
    void aSilentDeviceGetsTheFlagsToTry() {
        String address = "tcp://127.0.0.1:" + plc.getLocalPort();
        assertThat(Ihp.run(
                        new PrintWriter(out),
                        new PrintWriter(err),
                        "probe",
                        address,
                        "--address=1",
                        "--timeout-ms=500"))
                .isEqualTo(2);
        assertThat(err.toString()).contains("--timeout-ms", "--connect-wait-ms", "--pause-ms");
    }

    @Test
    void showsARangeInEveryWordOrderAroundAHole() {
        assertThat(probe("PLC --address 199 --count 3")).isZero();
        assertThat(out.toString().replaceAll(" +", " "))
                .contains(" 199 -", " 201 0x41AC 16812 16812 -21439", "float32 ABCD float32 CDAB")
                .contains("low-byte high-byte sign-magnitude", " 201 172 65 16812")
                .contains(" 200 2.3559E-41 21.5 ", " 200 16812 1101791232 44097 -1405026304");
        assertThat(err.toString()).contains("holding register 199", "exception 2");
    }
}
