package org.ihp.driver.plc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static org.ihp.driver.plc.Records.at;
import static org.ihp.driver.plc.Records.failure;
import static org.ihp.driver.plc.Records.read;

import java.net.Socket;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.eclipse.kura.channel.ChannelRecord;
import org.eclipse.kura.driver.Driver;
import org.eclipse.kura.driver.PreparedRead;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What goes wrong with real PLCs, in both framings. */
@ParameterizedClass
@ValueSource(strings = {"tcp", "rtu-over-tcp"})
class ModbusFieldCasesTest {
    private static final int SHORT_TIMEOUT = 300;

    @Parameter
    String link;

    private final ModbusDriver driver = new ModbusDriver();
    private FakePlc plc;

    @BeforeEach
    void start() throws Exception {
        plc = new FakePlc(link);
        plc.entries.putAll(Map.of(111, 1110, 222, 2220));
        driver.configure(plc.settings());
    }

    @AfterEach
    void stop() throws Exception {
        driver.deactivate();
        plc.close();
    }

    @Test
    void registersAreSignedByDefault() throws Exception {
        plc.entries.put(0, 0xFFCC);
        assertThat(read(driver, at(0, "scale", 0.1), at(0, "data.type", "uint16")))
                .containsExactly(-5.2, 65_484.0);
    }

    @Test
    void anOpenProbeFailsItsChannelAloneBeforeScaling() throws Exception {
        plc.entries.putAll(Map.of(0, 0x8000, 1, 215, 2, 0x7FFF));
        List<Object> results = read(driver, at(0, "scale", 0.1), at(1, "scale", 0.1), at(2, "scale", 0.1));
        assertThat(results.get(0)).asString().contains("holding register 0", "0x8000", "probe");
        assertThat(results.get(1)).isEqualTo(21.5);
        assertThat(results.get(2)).asString().contains("0x7FFF");
    }

    @Test
    void faultValuesAreConfigurable() throws Exception {
        plc.entries.putAll(Map.of(0, 0x7FFF, 1, -999));
        assertThat(read(driver, at(0, "fault.values", "none"), at(0, "fault.values", "-999"), at(1)))
                .containsExactly(32_767.0, 32_767.0, -999.0);
        assertThat(failure(driver, at(1, "fault.values", "auto, -999", "scale", 0.1)))
                .contains("fault value");
        assertThat(failure(driver, at(0, "fault.values", "auto, -999"))).contains("fault value");
    }

    @ParameterizedTest
    @CsvSource({"ABCD,0x41AC,0", "CDAB,0,0x41AC", "BADC,0xAC41,0", "DCBA,0,0xAC41"})
    void floatsReadInEveryWordOrder(String order, int first, int second) throws Exception {
        plc.entries.putAll(Map.of(0, first, 1, second));
        assertThat(read(driver, at(0, "data.type", "float32", "word.order", order)))
                .containsExactly(21.5);
    }

    @ParameterizedTest
    @ValueSource(ints = {0x7FC0, 0xFFFF, 0x7F80, 0xFF80})
    void nanAndInfinityFailTheChannel(int highWord) throws Exception {
        plc.entries.putAll(Map.of(0, highWord, 1, 0));
        assertThat(failure(driver, at(0, "data.type", "float32", "fault.values", "none")))
                .contains("not a number");
    }

    @Test
    void aManualThatCountsFromOneIsASetting() throws Exception {
        plc.entries.put(509, 7);
        driver.configure(plc.settings("first.address", 1));
        assertThat(read(driver, at(510))).containsExactly(7.0);
        assertThat(failure(driver, at(0))).contains("address must be a whole number from 1");
        assertThat(plc.requests).containsExactly(new FakePlc.Request(1, 3, 509, 1));
    }

    @Test
    void aHoleBetweenChannelsIsNeverRead() throws Exception {
        plc.entries.putAll(Map.of(100, 1, 102, 2, 103, 3));
        assertThat(read(driver, at(103), at(100), at(102))).containsExactly(3.0, 1.0, 2.0);
        assertThat(plc.requests).containsExactly(new FakePlc.Request(1, 3, 100, 1), new FakePlc.Request(1, 3, 102, 2));
    }

    @Test
    void aChannelOnTheHoleFailsAlone() throws Exception {
        plc.entries.putAll(Map.of(100, 1, 102, 2, 103, 3));
        List<Object> results = read(driver, at(100), at(102), at(103), at(101), at(100, "data.type", "int32"));
        assertThat(results.subList(0, 3)).containsExactly(1.0, 2.0, 3.0);
        assertThat(results.subList(3, 5))
                .allSatisfy(reason -> assertThat(reason).asString().contains("exception 2", "counts from 1"));
    }

    /** A serial device server delivers the late reply on whichever connection is open by then. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aLateReplyIsNeverTakenForTheNextValue(boolean alsoAnswersTheNextRequest) throws Exception {
        driver.configure(plc.settings("timeout.ms", SHORT_TIMEOUT));
        plc.behaviour = (a, replyToA, peerOfA) -> plc.behaviour = (b, replyToB, peer) -> {
            plc.behaviour = FakePlc.CORRECT;
            peer.write(peerOfA.frame(replyToA));
            if (alsoAnswersTheNextRequest) {
                peer.write(peer.frame(replyToB));
            }
        };
        assertThat(failure(driver, at(111))).contains("no complete reply within 300 ms");
        assertThat(read(driver, at(222)).get(0)).matches(result -> result instanceof String || result.equals(2220.0));
        driver.configure(plc.settings());
        assertThat(read(driver, at(111), at(222))).containsExactly(1110.0, 2220.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"unit", "function", "longer", "shorter", "check"})
    void aWrongReplyIsAnErrorAndTheNextPollWorks(String what) throws Exception {
        plc.behaviour = (request, reply, peer) -> {
            byte[] frame = peer.frame(
                    switch (what) {
                        case "unit" -> new byte[] {2, 3, 2, 0, 5};
                        case "function" -> new byte[] {1, 4, 2, 0, 5};
                        case "longer" -> new byte[] {1, 3, 4, 0, 5, 0, 6};
                        case "shorter" -> new byte[] {1, 3, 1, 5};
                        default -> reply;
                    });
            if (what.equals("check")) {
                frame[link.equals("tcp") ? 1 : frame.length - 1] ^= 1;
            }
            peer.write(frame);
        };
        assertThat(failure(driver, at(111))).contains("the reply was discarded");
        plc.behaviour = FakePlc.CORRECT;
        assertThat(read(driver, at(222), at(111))).containsExactly(2220.0, 1110.0);
    }

    @ParameterizedTest
    @CsvSource({"1,illegal function", "3,illegal data value", "4,device failure", "6,busy", "10,routing", "11,wiring"})
    void exceptionRepliesSayWhatToCheckAndKeepTheConnection(int code, String advice) throws Exception {
        plc.behaviour = (request, reply, peer) -> peer.write(peer.frame(FakePlc.exception(request, code)));
        assertThat(failure(driver, at(111))).contains("exception " + code, advice);
        plc.behaviour = FakePlc.CORRECT;
        assertThat(read(driver, at(111))).containsExactly(1110.0);
        assertThat(plc.accepted).hasValue(1);
    }

    @Test
    void assetsShareOneConnection() throws Exception {
        List<Callable<List<Object>>> polls = IntStream.range(0, 200)
                .<Callable<List<Object>>>mapToObj(i -> () -> read(driver, at(i % 2 == 0 ? 111 : 222)))
                .toList();
        ExecutorService assets = Executors.newFixedThreadPool(4);
        List<Future<List<Object>>> results = assets.invokeAll(polls);
        assets.shutdown();
        for (int i = 0; i < results.size(); i++) {
            assertThat(results.get(i).get()).containsExactly(i % 2 == 0 ? 1110.0 : 2220.0);
        }
        assertThat(plc.accepted).hasValue(1);
    }

    @Test
    void aSettingClosesTheConnectionBetweenPolls() throws Exception {
        driver.configure(plc.settings("close.between.polls", true));
        for (int poll = 1; poll <= 2; poll++) {
            assertThat(read(driver, at(111), at(222))).containsExactly(1110.0, 2220.0);
            await().until(plc.open::isEmpty);
            assertThat(plc.accepted).hasValue(poll);
        }
    }

    @Test
    void aRebootGivesNoStaleValueAndHealsUnaided() throws Exception {
        PreparedRead prepared = driver.prepareRead(List.of(at(111)));
        assertThat(Records.results(prepared.execute())).containsExactly(1110.0);
        plc.close();
        assertThatThrownBy(prepared::execute)
                .isInstanceOf(Driver.ConnectionException.class)
                .hasMessageContaining("cannot connect to 127.0.0.1");
        assertThat(prepared.getChannelRecords().get(0).getValue()).isNull();
        plc.entries.put(111, 5);
        plc.powerOn();
        assertThat(Records.results(prepared.execute())).containsExactly(5.0);
    }

    @Test
    void anIdleCloseLosesNoSample() throws Exception {
        for (int poll = 0; poll < 3; poll++) {
            assertThat(read(driver, at(111), at(222))).containsExactly(1110.0, 2220.0);
            plc.hangUp();
        }
    }

    @Test
    void aConnectionThatAFirewallForgotLosesNoSample() throws Exception {
        driver.configure(plc.settings("timeout.ms", 1_000));
        driver.connect();
        await().until(() -> plc.open.size() == 1);
        Socket forgotten = plc.open.iterator().next();
        plc.behaviour = (request, reply, peer) -> {
            if (peer.socket() != forgotten) {
                FakePlc.CORRECT.answer(request, reply, peer);
            }
        };
        assertThat(read(driver, at(111))).containsExactly(1110.0);
    }

    @ParameterizedTest
    @CsvSource({"holding,125,1", "holding,126,2", "coil,2000,1", "coil,2001,2"})
    void longRunsAreSplitAtTheLimitAndMayArriveAByteAtATime(String table, int count, int requests) throws Exception {
        int modulus = table.equals("coil") ? 2 : 30_000;
        IntStream.range(0, count).forEach(i -> plc.entries.put(i, (i * 257 / 3) % modulus));
        plc.behaviour = (request, reply, peer) -> {
            for (byte next : peer.frame(reply)) {
                peer.write(new byte[] {next});
            }
        };
        ChannelRecord[] records =
                IntStream.range(0, count).mapToObj(i -> at(i, "table", table)).toArray(ChannelRecord[]::new);
        assertThat(read(driver, records))
                .isEqualTo(IntStream.range(0, count)
                        .mapToObj(i -> (double) plc.entries.get(i))
                        .toList());
        assertThat(plc.requests).hasSize(requests);
    }

    @Test
    void aThirtyTwoBitValueIsNeverSplitBetweenRequests() throws Exception {
        plc.entries.putAll(Map.of(0, 1, 1, 0xFFFF, 2, 0xFFFE));
        driver.configure(plc.settings("max.registers", 2));
        assertThat(read(driver, at(0), at(1, "data.type", "int32"))).containsExactly(1.0, -2.0);
        assertThat(plc.requests).containsExactly(new FakePlc.Request(1, 3, 0, 1), new FakePlc.Request(1, 3, 1, 2));
    }

    @Test
    void aDeadUnitIsGivenUpOnAndTheOthersRead() throws Exception {
        driver.configure(plc.settings("timeout.ms", SHORT_TIMEOUT));
        plc.behaviour = (request, reply, peer) -> {
            if (request.unit() == 2) {
                FakePlc.CORRECT.answer(request, reply, peer);
            }
        };
        List<Object> results = read(driver, at(0), at(2), at(4), at(6), at(8), at(111, "unit.id", 2));
        assertThat(results.subList(0, 5))
                .allSatisfy(reason -> assertThat(reason).asString().contains("unit 1 gave no"));
        assertThat(results.get(5)).isEqualTo(1110.0);
        assertThat(plc.requests).filteredOn(request -> request.unit() == 1).hasSize(3);
    }
}
