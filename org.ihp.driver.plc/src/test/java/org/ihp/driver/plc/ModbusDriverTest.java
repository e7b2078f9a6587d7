package org.ihp.driver.plc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static org.ihp.driver.plc.Records.at;
import static org.ihp.driver.plc.Records.failure;
import static org.ihp.driver.plc.Records.read;
import static org.ihp.driver.plc.Records.typed;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import org.eclipse.kura.channel.ChannelRecord;
import org.eclipse.kura.core.configuration.metatype.Tad;
import org.eclipse.kura.driver.PreparedRead;
import org.eclipse.kura.type.DataType;
import org.eclipse.kura.type.TypedValues;
import org.ihp.driver.plc.read.Point;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The driver as Kura uses it. */
class ModbusDriverTest {
    private final ModbusDriver driver = new ModbusDriver();
    private FakePlc plc;

    @BeforeEach
    void start() throws Exception {
        plc = new FakePlc("tcp");
        plc.entries.putAll(Map.of(0, 215, 1, 1, 2, 0x8004, 3, 0));
        driver.configure(plc.settings());
    }

    @AfterEach
    void stop() throws Exception {
        driver.deactivate();
        plc.close();
    }

    @Test
    void writingFailsAndSendsNothing() {
        ChannelRecord record = at(0);
        record.setValue(TypedValues.newDoubleValue(1));
        driver.write(List.of(record));
        assertThat(Records.results(List.of(record)).get(0)).asString().contains("read-only");
        assertThat(plc.accepted).hasValue(0);
    }

    @Test
    void eachTableIsReadWithItsOwnFunction() throws Exception {
        read(driver, at(1), at(1, "table", "input"), at(1, "table", "coil"), at(1, "table", "discrete"));
        assertThat(plc.requests).extracting(FakePlc.Request::function).containsExactly(3, 4, 1, 2);
    }

    @Test
    void valuesTakeTheTypeThatKuraAsksFor() throws Exception {
        assertThat(read(
                        driver,
                        typed(DataType.FLOAT, 0, "scale", 0.1),
                        typed(DataType.STRING, 0, "scale", 0.1),
                        typed(DataType.INTEGER, 0, "scale", "10.0"),
                        typed(DataType.LONG, 2, "data.type", "uint32"),
                        typed(DataType.BOOLEAN, 1, "table", "coil"),
                        typed(DataType.BOOLEAN, 3)))
                .containsExactly(21.5f, "21.5", 2150, 0x8004_0000L, true, false);
    }

    @Test
    void bitsOfAStatusWordReadAsOnAndOff() throws Exception {
        plc.entries.put(2, 0x8000);
        assertThat(read(driver, typed(DataType.BOOLEAN, 2, "bit", 15), typed(DataType.BOOLEAN, 2, "bit", 2)))
                .containsExactly(true, false);
    }

    @Test
    void aTypeThatWouldChangeTheValueFailsTheChannel() throws Exception {
        assertThat(failure(driver, typed(DataType.INTEGER, 0, "scale", 0.1))).contains("DOUBLE");
        assertThat(failure(driver, typed(DataType.INTEGER, 0, "degrees", "F"))).contains("DOUBLE");
        assertThat(failure(driver, typed(DataType.INTEGER, 0, "+scale", 0.1))).contains("DOUBLE");
        assertThat(failure(driver, typed(DataType.INTEGER, 2, "data.type", "uint32")))
                .contains("does not fit");
        assertThat(failure(driver, typed(DataType.FLOAT, 0, "scale", "1e60"))).contains("does not fit");
    }

    @Test
    void kurasOwnScaleIsLeftToKura() throws Exception {
        assertThat(read(driver, at(0, "+scale", 0.1))).containsExactly(215.0);
    }

    @Test
    void aScaleInKurasBoxComesBeforeTheOffsetAndTheDegrees() throws Exception {
        plc.entries.put(0, 1220);
        // Kura multiplies by 0.1 afterwards, which gives 50 °C and 92.
        assertThat(read(driver, at(0, "+scale", 0.1, "degrees", "F"), at(0, "+scale", 0.1, "offset", -30)))
                .containsExactly(500.0, 920.0);
    }

    @Test
    void oneScaleInBothBoxesIsNamedAndStillApplied() throws Exception {
        ChannelRecord twice = at(0, "scale", 0.1, "+scale", "0.10");
        ChannelRecord meant = at(0, "scale", 0.1, "+scale", 0.06);
        assertThat(read(driver, twice, meant)).containsExactly(21.5, 21.5);
        assertThat(twice.getChannelStatus().getExceptionMessage())
                .contains("channel0", "twice", "register.scale", "0.01");
        assertThat(meant.getChannelStatus().getExceptionMessage()).isNull();
    }

    @Test
    void aPreparedReadGivesFreshRecordsInTheSameOrder() throws Exception {
        ChannelRecord temperature = at(0);
        temperature.setUnit("°C");
        PreparedRead prepared = driver.prepareRead(List.of(at(1), temperature));
        List<ChannelRecord> first = prepared.execute();
        plc.entries.put(0, 0x8000);
        List<ChannelRecord> second = prepared.execute();
        assertThat(Records.results(first)).containsExactly(1.0, 215.0);
        assertThat(second.get(1).getValue()).isNull();
        assertThat(second.get(1).getUnit()).isEqualTo("°C");
        assertThat(plc.requests).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource({
        "address,''",
        "address,65536",
        "address,1.5",
        "unit.id,256",
        "table,eeprom",
        "data.type,int64",
        "word.order,ACBD",
        "scale,0",
        "scale,NaN",
        "scale,'0,1'",
        "scale,1e999999999",
        "bit,16",
        "offset,warm",
        "degrees,R",
        "fault.values,70000"
    })
    void aBadChannelFieldFailsThatChannelAndIsNamed(String field, String value) throws Exception {
        List<Object> results = read(driver, at(0, field, value), at(1));
        assertThat(results.get(0)).asString().startsWith(field + " ");
        assertThat(results.get(1)).isEqualTo(1.0);
    }

    @Test
    void theDefaultsThatKuraFillsInAreTheDriversOwn() throws Exception {
        Map<String, Object> filled = Records.map("address", "7");
        new ChannelFields()
                .getDescriptor().stream()
                        .filter(Tad::isRequired)
                        .forEach(field -> filled.put(field.getId(), field.getDefault()));
        assertThat(Point.parse(filled, 0))
                .usingRecursiveComparison()
                .withComparatorForType(BigDecimal::compareTo, BigDecimal.class)
                .isEqualTo(Point.parse(Map.of("address", 7), 0));
    }

    @Test
    void newSettingsReachAReadThatWasPreparedBefore() throws Exception {
        PreparedRead prepared = driver.prepareRead(List.of(at(1)));
        prepared.execute();
        try (FakePlc other = new FakePlc("rtu-over-tcp")) {
            other.entries.put(0, 99);
            driver.configure(other.settings("first.address", "1", "a.key.from.another.release", true));
            await().until(plc.open::isEmpty);
            assertThat(Records.results(prepared.execute())).containsExactly(99.0);
        }
    }

    @Test
    void theSameSettingsAgainKeepTheConnection() throws Exception {
        read(driver, at(0));
        driver.configure(plc.settings());
        read(driver, at(0));
        assertThat(plc.accepted).hasValue(1);
    }

    @ParameterizedTest
    @CsvSource({
        "link,udp",
        "host,''",
        "host,127.0.0.1:502",
        "port,0",
        "port,fifty",
        "timeout.ms,0",
        "first.address,2",
        "close.between.polls,yes",
        "max.registers,126",
        "serial.parity,mark",
        "connect.wait.ms,10001",
        "request.pause.ms,-1"
    })
    void aBadSettingKeepsTheLastGoodOnesAndSaysSo(String key, String value) throws Exception {
        driver.configure(plc.settings(key, value, "kura.service.pid", "boiler-room"));
        ChannelRecord record = at(0);
        assertThat(read(driver, record)).containsExactly(215.0);
        assertThat(record.getChannelStatus().getExceptionMessage()).contains("boiler-room: " + key, "last good");
        driver.configure(plc.settings());
        read(driver, record);
        assertThat(record.getChannelStatus().getExceptionMessage()).isNull();
    }

    @Test
    void aDriverThatNeverHadGoodSettingsSaysWhatIsMissing() {
        ModbusDriver fresh = new ModbusDriver();
        fresh.configure(Map.of());
        assertThatThrownBy(() -> read(fresh, at(0))).hasMessageContaining("host is empty");
    }

    @Test
    void stoppingDoesNotWaitForASlowPlcAndStillHangsUp() throws Exception {
        CountDownLatch stopped = new CountDownLatch(1);
        plc.behaviour = (request, reply, peer) -> {
            driver.deactivate();
            stopped.countDown();
            FakePlc.CORRECT.answer(request, reply, peer);
        };
        assertThat(read(driver, at(0))).containsExactly(215.0);
        assertThat(stopped.getCount()).isZero();
        await().until(plc.open::isEmpty);
        assertThatThrownBy(() -> read(driver, at(0))).hasMessageContaining("stopped");
    }
}
