package org.ihp.driver.plc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ihp.driver.plc.Records.at;
import static org.ihp.driver.plc.Records.failure;
import static org.ihp.driver.plc.Records.read;

import java.net.Socket;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Devices that are slow, or that hold their numbers in unusual ways. */
@ParameterizedClass
@ValueSource(strings = {"tcp", "rtu-over-tcp"})
class OddDevicesTest {
    private static final long REST = Duration.ofMillis(100).toNanos();

    @Parameter
    String link;

    private final ModbusDriver driver = new ModbusDriver();
    private FakePlc plc;

    @BeforeEach
    void start() throws Exception {
        plc = new FakePlc(link);
        plc.entries.putAll(Map.of(100, 513, 101, 560, 103, 1));
        driver.configure(plc.settings());
    }

    @AfterEach
    void stop() throws Exception {
        driver.deactivate();
        plc.close();
    }

    @ParameterizedTest
    @CsvSource({
        "1220, int16, 0.1, 0, F, 50",
        "1221, int16, 0.1, 0, F, 50.0556",
        "32315, uint16, 0.01, 0, k, 50",
        "163, int16, 0.5, -30, C, 51.5",
        "162, int16, 1, -40, F, 50",
        "0x191E, low-byte, 1, 0, C, 30",
        "0xFF1E, low-byte, 1, 0, C, 30",
        "0xA31E, high-byte, 0.5, -30, C, 51.5",
        "0x8034, sign-magnitude, 0.1, 0, C, -5.2",
        "0x0034, sign-magnitude, 0.1, 0, C, 5.2",
        "0x8000, sign-magnitude, 0.1, 0, C, 0"
    })
    void aValueIsScaledThenOffsetThenTurnedIntoCelsius(
            int register, String type, String scale, String offset, String degrees, double expected) throws Exception {
        plc.entries.put(0, register);
        assertThat(read(driver, at(0, "data.type", type, "scale", scale, "offset", offset, "degrees", degrees)))
                .containsExactly(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "32766, int16, auto",
        "32765, uint16, auto",
        "0xFFFF, sign-magnitude, auto",
        "0x83E7, sign-magnitude, -999",
        "0xFF1E, high-byte, auto",
        "0x1980, low-byte, 0x80"
    })
    void markersFailTheChannelInEveryType(int register, String type, String faults) throws Exception {
        plc.entries.put(0, register);
        assertThat(failure(driver, at(0, "data.type", type, "fault.values", faults)))
                .contains("fault value");
    }

    @Test
    void aHoleThatIsAnsweredWithExceptionOneFailsAlone() throws Exception {
        plc.behaviour =
                (request, reply, peer) -> peer.write(peer.frame(reply[1] < 0 ? FakePlc.exception(request, 1) : reply));
        assertOnlyTheHoleFails();
    }

    @Test
    void thePauseHoldsWithinAPollAndBetweenTwoAssets() throws Exception {
        AtomicLong replied = new AtomicLong(System.nanoTime() - REST);
        plc.behaviour = (request, reply, peer) -> {
            boolean rested = System.nanoTime() - replied.getAndSet(System.nanoTime()) >= REST;
            peer.write(peer.frame(rested ? reply : FakePlc.exception(request, 6)));
        };
        driver.configure(plc.settings("request.pause.ms", 110));
        assertOnlyTheHoleFails();
        assertThat(read(driver, at(100))).containsExactly(513.0);
    }

    @Test
    void theWaitFollowsEachNewConnection() throws Exception {
        // The device cannot have been reached before the read began, so it counts from there.
        AtomicLong began = new AtomicLong();
        Map<Socket, Long> waited = new ConcurrentHashMap<>();
        plc.behaviour = (request, reply, peer) -> {
            waited.putIfAbsent(peer.socket(), System.nanoTime() - began.get());
            FakePlc.CORRECT.answer(request, reply, peer);
        };
        driver.configure(plc.settings("connect.wait.ms", 300));
        for (int connection = 0; connection < 2; connection++) {
            began.set(System.nanoTime());
            assertThat(read(driver, at(100))).containsExactly(513.0);
            plc.hangUp();
        }
        assertThat(waited.values()).hasSize(2).allMatch(nanos -> nanos >= 3 * REST);
    }

    private void assertOnlyTheHoleFails() throws Exception {
        List<Object> results = read(driver, at(100), at(101), at(102), at(103));
        assertThat(List.of(results.get(0), results.get(1), results.get(3))).containsExactly(513.0, 560.0, 1.0);
        assertThat(results.get(2)).asString().contains("register 102", "address");
    }
}
