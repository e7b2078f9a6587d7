package org.ihp.tools.host;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.eclipse.kura.channel.Channel;
import org.eclipse.kura.channel.ChannelType;
import org.eclipse.kura.type.DataType;
import org.ihp.msfa.api.OptionalValues;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.Reading;
import org.ihp.msfa.api.Role;
import org.ihp.msfa.api.UnitState;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A Modbus TCP server on a free port of 127.0.0.1 that holds a plant's reading in its holding registers: from 0, a
 * float32 for each measurement, then a register for each unit, then a float32 for each of the
 * {@linkplain Role#OPTIONAL optional roles}. A mode that is a word gets a code, as in a real PLC.
 */
public final class LoopbackPlc implements AutoCloseable {
    public static final String HOST = "127.0.0.1";

    private static final Logger LOG = LoggerFactory.getLogger(LoopbackPlc.class);
    private static final int READ_HOLDING = 3;
    private static final int MOST_REGISTERS = 125;
    private static final int REQUEST_BYTES = 6;
    private static final int MOST_FRAME_BYTES = 254;
    private static final int ILLEGAL_FUNCTION = 1;
    private static final int ILLEGAL_ADDRESS = 2;
    private static final int ILLEGAL_VALUE = 3;
    private static final int NO_RESPONSE = 11;
    private static final short NO_READING = Short.MIN_VALUE;
    private static final int FIRST_WORD_CODE = 1001;

    private final Map<String, Integer> modeCodes = new HashMap<>();
    private final ServerSocket server;
    private final Supplier<Reading> plant;
    private final Set<Socket> clients = ConcurrentHashMap.newKeySet();

    private LoopbackPlc(Supplier<Reading> plant) throws IOException {
        this.plant = plant;
        server = new ServerSocket(0, 128, InetAddress.getAllByName(HOST)[0]);
    }

    /** @param plant asked at each request, on the server's threads */
    public static LoopbackPlc start(Supplier<Reading> plant) throws IOException {
        LoopbackPlc plc = new LoopbackPlc(plant);
        inBackground(plc::accept);
        return plc;
    }

    /** The asset's channels that read these registers. */
    public static List<Channel> channels(PlantLayout layout) {
        List<Channel> channels = new ArrayList<>();
        int address = 0;
        for (String name : layout.channels()) {
            channels.add(channel(name, DataType.DOUBLE, "float32", address));
            address += 2;
        }
        for (String name : layout.units()) {
            channels.add(channel(name, DataType.BOOLEAN, "int16", address++));
        }
        for (Role role : Role.OPTIONAL) {
            String name = layout.optional().get(role);
            if (name != null) {
                channels.add(channel(name, DataType.DOUBLE, "float32", address));
            }
            address += 2;
        }
        return channels;
    }

    private static Channel channel(String name, DataType type, String held, int address) {
        return new Channel(
                name, ChannelType.READ, type, Map.of("address", Integer.toString(address), "data.type", held));
    }

    public int port() {
        return server.getLocalPort();
    }

    /** Drops every connection, as a PLC that reboots does. */
    public void hangUp() throws IOException {
        for (Socket client : clients) {
            client.close();
        }
    }

    private void accept() {
        try {
            while (!server.isClosed()) {
                Socket client = server.accept();
                clients.add(client);
                inBackground(() -> serve(client));
            }
        } catch (IOException closed) {
            LOG.debug("The PLC stopped listening", closed);
        }
    }

    private void serve(Socket client) {
        try (client) {
            client.setTcpNoDelay(true);
            DataInputStream in = new DataInputStream(new BufferedInputStream(client.getInputStream()));
            while (true) {
                int transactionAndProtocol = in.readInt();
                int length = in.readUnsignedShort();
                if (length < 2 || length > MOST_FRAME_BYTES) {
                    return;
                }
                byte[] request = new byte[length];
                in.readFully(request);
                byte[] answer = answer(ByteBuffer.wrap(request));
                ByteBuffer frame = ByteBuffer.allocate(7 + answer.length).putInt(transactionAndProtocol);
                frame.putShort((short) (1 + answer.length)).put(request[0]).put(answer);
                client.getOutputStream().write(frame.array());
            }
        } catch (IOException gone) {
            LOG.debug("A client of the PLC left", gone);
        } finally {
            clients.remove(client);
        }
    }

    /** @param request the unit's id, the function and its data */
    private byte[] answer(ByteBuffer request) {
        int function = request.get(1);
        if (function != READ_HOLDING) {
            return refusal(function, ILLEGAL_FUNCTION);
        }
        int count = request.capacity() == REQUEST_BYTES ? request.getChar(4) : 0;
        if (count < 1 || count > MOST_REGISTERS) {
            return refusal(function, ILLEGAL_VALUE);
        }
        int first = request.getChar(2);
        Reading reading = plant.get();
        byte[] registers = registers(reading);
        if (2 * (first + count) > registers.length) {
            return refusal(function, ILLEGAL_ADDRESS);
        }
        // Real silence would cost a timeout in real time, so say it as a Modbus gateway in front of the PLC would.
        if (reading.values().stream().allMatch(value -> value.isNaN())
                && reading.units().stream().allMatch(UnitState.UNKNOWN::equals)) {
            return refusal(function, NO_RESPONSE);
        }
        return ByteBuffer.allocate(2 + 2 * count)
                .put((byte) function)
                .put((byte) (2 * count))
                .put(registers, 2 * first, 2 * count)
                .array();
    }

    private byte[] registers(Reading reading) {
        ByteBuffer registers = ByteBuffer.allocate(
                4 * reading.values().size() + 2 * reading.units().size() + 4 * Role.OPTIONAL.size());
        for (double value : reading.values()) {
            registers.putFloat((float) value);
        }
        for (UnitState unit : reading.units()) {
            registers.putShort(
                    switch (unit) {
                        case ON -> (short) 1;
                        case OFF -> (short) 0;
                        case UNKNOWN -> NO_READING;
                    });
        }
        OptionalValues optional = reading.optional();
        for (Role role : Role.OPTIONAL) {
            registers.putFloat((float) (role == Role.MODE ? codeOf(optional.mode()) : optional.number(role)));
        }
        return registers.array();
    }

    private synchronized double codeOf(@Nullable String mode) {
        if (mode == null) {
            return Double.NaN;
        }
        return mode.matches("-?\\d{1,6}")
                ? Integer.parseInt(mode)
                : modeCodes.computeIfAbsent(mode, word -> FIRST_WORD_CODE + modeCodes.size());
    }

    private static byte[] refusal(int function, int code) {
        return new byte[] {(byte) (function | 0x80), (byte) code};
    }

    private static void inBackground(Runnable work) {
        Thread thread = new Thread(work, "loopback-plc");
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void close() throws IOException {
        server.close();
        hangUp();
    }
}
