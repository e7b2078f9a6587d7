package org.ihp.tools.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.Socket;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.eclipse.kura.KuraException;
import org.eclipse.kura.asset.Asset;
import org.eclipse.kura.channel.ChannelFlag;
import org.ihp.driver.plc.ModbusDriver;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.Reading;
import org.ihp.msfa.api.UnitState;
import org.ihp.msfa.health.readings.ReadingLog;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LoopbackPlcTest {
    private static final PlantLayout LAYOUT =
            PlantLayout.ofHeating("in", "out", List.of("a", "b"), Duration.ofMinutes(1));
    private static final PlantFeed FEED = PlantFeed.of(ReadingLog.builder(LAYOUT)
            .add(new Reading(Instant.EPOCH, List.of(34.937, -5.2), List.of(UnitState.ON, UnitState.OFF)))
            .add(new Reading(
                    Instant.ofEpochSecond(120), List.of(Double.NaN, 50.1), List.of(UnitState.UNKNOWN, UnitState.ON)))
            .build());

    private final SimulatedTime time = new SimulatedTime(Instant.EPOCH);
    private final ModbusDriver driver = new ModbusDriver();
    private LoopbackPlc plc;
    private Asset asset;

    @BeforeEach
    void connect() throws IOException {
        plc = LoopbackPlc.start(() -> FEED.at(time.now()));
        driver.configure(Map.of("host", LoopbackPlc.HOST, "port", plc.port()));
        asset = new DriverAsset(driver, "plc", LoopbackPlc.channels(LAYOUT));
    }

    @AfterEach
    void disconnect() throws IOException {
        driver.deactivate();
        plc.close();
    }

    @Test
    void aLoggedRowArrivesUnchangedForItsWholeInterval() throws KuraException {
        time.advance(Duration.ofSeconds(59));
        assertThat(read()).containsExactly(34.937, -5.2, true, false);
    }

    @Test
    void aMissingValueFailsItsChannelAlone() throws KuraException {
        time.advance(Duration.ofMinutes(2));
        assertThat(read()).containsExactly("failed", 50.1, "failed", true);
    }

    @Test
    void aGapInTheLogGivesNoValue() throws KuraException {
        time.advance(Duration.ofMinutes(1));
        assertThat(read()).containsOnly("failed");
    }

    @Test
    void aClosedPlcFailsTheWholeRead() throws IOException {
        plc.close();
        assertThatThrownBy(this::read).isInstanceOf(KuraException.class);
    }

    @ParameterizedTest
    @CsvSource({
        "010300040002, 01030400010000",
        "010600040001, 018601",
        "010301000002, 018302",
        "01030000007e, 018303",
        "0103, 018303"
    })
    void answersAsTheModbusSpecificationSays(String request, String reply) throws IOException {
        HexFormat hex = HexFormat.of();
        try (Socket socket = new Socket(LoopbackPlc.HOST, plc.port())) {
            socket.getOutputStream().write(hex.parseHex(framed(request)));
            String expected = framed(reply);
            assertThat(hex.formatHex(socket.getInputStream().readNBytes(expected.length() / 2)))
                    .isEqualTo(expected);
        }
    }

    private static String framed(String body) {
        return "12340000%04x%s".formatted(body.length() / 2, body);
    }

    private List<Object> read() throws KuraException {
        return asset.readAllChannels().stream()
                .<Object>map(record -> record.getChannelStatus().getChannelFlag() == ChannelFlag.SUCCESS
                        ? record.getValue().getValue()
                        : "failed")
                .toList();
    }
}
