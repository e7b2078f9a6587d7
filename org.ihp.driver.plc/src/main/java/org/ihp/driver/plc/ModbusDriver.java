package org.ihp.driver.plc;

import java.util.Hashtable;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.kura.channel.ChannelRecord;
import org.eclipse.kura.channel.listener.ChannelListener;
import org.eclipse.kura.configuration.ConfigurableComponent;
import org.eclipse.kura.configuration.ConfigurationService;
import org.eclipse.kura.driver.ChannelDescriptor;
import org.eclipse.kura.driver.Driver;
import org.eclipse.kura.driver.PreparedRead;
import org.ihp.driver.plc.link.ModbusException;
import org.ihp.driver.plc.read.InvalidSettingException;
import org.ihp.driver.plc.read.Plc;
import org.ihp.driver.plc.read.PlcSettings;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.metatype.annotations.Designate;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A read-only Modbus driver for Kura's assets: one instance per PLC or RS-485 line. */
@Component(
        name = ModbusDriver.PID,
        service = {Driver.class, ConfigurableComponent.class},
        immediate = true,
        configurationPolicy = ConfigurationPolicy.REQUIRE)
@Designate(ocd = DriverForm.class, factory = true)
public final class ModbusDriver implements Driver, ConfigurableComponent {
    /** The factory pid. */
    public static final String PID = "org.ihp.driver.plc.ModbusDriver";

    private static final String REJECTIONS_OF = "ihp.driver.pid";
    private static final Logger LOG = LoggerFactory.getLogger(ModbusDriver.class);

    /** The last good settings, if there have been any, and what was wrong with later ones. */
    private record State(
            @Nullable PlcSettings settings, @Nullable String rejection) {}

    private final Plc plc = new Plc();
    private volatile State state = new State(null, "the driver has no settings yet");

    private @Nullable ServiceRegistration<?> rejections;

    /** Kura gives a driver no status of its own, so a monitor asks a service that carries this driver's pid. */
    @Activate
    @SuppressWarnings("JdkObsolete") // OSGi takes a Dictionary.
    void activate(BundleContext context, Map<String, Object> properties) {
        configure(properties);
        Object pid = properties.getOrDefault(ConfigurationService.KURA_SERVICE_PID, PID);
        Supplier<String> rejection = () -> Objects.requireNonNullElse(state.rejection(), "");
        rejections = context.registerService(
                Supplier.class.getName(), rejection, new Hashtable<>(Map.of(REJECTIONS_OF, pid)));
    }

    /** Applies settings from the next read on. Bad ones leave the last good ones in force. */
    @Modified
    public synchronized void configure(Map<String, Object> properties) {
        PlcSettings before = state.settings();
        try {
            state = new State(PlcSettings.parse(properties), null);
            if (!Objects.equals(before, state.settings())) {
                plc.disconnect();
            }
        } catch (InvalidSettingException e) {
            String rejection = "Modbus driver %s: %s%s"
                    .formatted(
                            properties.getOrDefault(ConfigurationService.KURA_SERVICE_PID, PID),
                            e.getMessage(),
                            before == null ? "" : ". Its last good settings stay in force");
            if (!rejection.equals(state.rejection())) {
                LOG.warn("{}", rejection);
            }
            state = new State(before, rejection);
        }
    }

    @Deactivate
    public void deactivate() {
        if (rejections != null) {
            rejections.unregister();
            rejections = null;
        }
        plc.close();
    }

    @Override
    public void connect() throws ConnectionException {
        try {
            plc.connect(settings(state));
        } catch (ModbusException e) {
            throw new ConnectionException(String.valueOf(e.getMessage()), e);
        }
    }

    @Override
    public void disconnect() {
        plc.disconnect();
    }

    @Override
    public ChannelDescriptor getChannelDescriptor() {
        return new ChannelFields();
    }

    @Override
    public void read(List<ChannelRecord> records) throws ConnectionException {
        read(records, settings -> new Channels(records, settings));
    }

    private void read(List<ChannelRecord> records, Function<PlcSettings, Channels> understand)
            throws ConnectionException {
        State now = state;
        try {
            Channels channels = understand.apply(settings(now));
            channels.fill(records, plc.read(channels.plan()), now.rejection());
        } catch (ModbusException e) {
            boolean alsoRejected = now.settings() != null && now.rejection() != null;
            String reason = e.getMessage() + (alsoRejected ? ". " + now.rejection() : "");
            Channels.failAll(records, reason);
            throw new ConnectionException(reason, e);
        }
    }

    private static PlcSettings settings(State state) throws ModbusException {
        PlcSettings settings = state.settings();
        if (settings == null) {
            throw ModbusException.unreachable(String.valueOf(state.rejection()));
        }
        return settings;
    }

    @Override
    public PreparedRead prepareRead(List<ChannelRecord> records) {
        return new Prepared(records);
    }

    @Override
    public void write(List<ChannelRecord> records) {
        Channels.failAll(records, "this driver is read-only: it cannot command a plant");
    }

    @Override
    public void registerChannelListener(Map<String, Object> config, ChannelListener listener) {
        throw new UnsupportedOperationException("Modbus devices push nothing: untick listen, and poll the asset");
    }

    @Override
    public void unregisterChannelListener(ChannelListener listener) {
        // None is ever registered.
    }

    /** Plans once per change of settings. Kura scales records in place, so each read gets fresh ones. */
    private final class Prepared implements PreparedRead {
        private volatile List<ChannelRecord> latest;
        private volatile @Nullable Channels planned;

        Prepared(List<ChannelRecord> records) {
            latest = List.copyOf(records);
        }

        @Override
        public List<ChannelRecord> execute() throws ConnectionException {
            List<ChannelRecord> fresh = latest.stream().map(Prepared::blank).toList();
            try {
                read(fresh, this::channels);
            } finally {
                latest = fresh;
            }
            return fresh;
        }

        private Channels channels(PlcSettings settings) {
            Channels channels = planned;
            if (channels == null || !channels.plan().settings().equals(settings)) {
                channels = new Channels(latest, settings);
                planned = channels;
            }
            return channels;
        }

        private static ChannelRecord blank(ChannelRecord like) {
            ChannelRecord record = ChannelRecord.createReadRecord(like.getChannelName(), like.getValueType());
            record.setUnit(like.getUnit());
            record.setChannelConfig(Objects.requireNonNullElse(like.getChannelConfig(), Map.of()));
            return record;
        }

        @Override
        public List<ChannelRecord> getChannelRecords() {
            return latest;
        }

        @Override
        public void close() {
            // The connection belongs to the driver, and other assets share it.
        }
    }
}
