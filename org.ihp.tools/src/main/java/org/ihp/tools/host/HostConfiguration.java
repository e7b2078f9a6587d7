package org.ihp.tools.host;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.kura.KuraErrorCode;
import org.eclipse.kura.KuraException;
import org.eclipse.kura.asset.Asset;
import org.eclipse.kura.channel.Channel;
import org.eclipse.kura.channel.ChannelType;
import org.eclipse.kura.configuration.ComponentConfiguration;
import org.eclipse.kura.configuration.ConfigurationService;
import org.eclipse.kura.configuration.Password;
import org.eclipse.kura.driver.Driver;
import org.eclipse.kura.type.DataType;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.ServiceRegistration;

/** Stands in for Kura's configuration service, as far as the set-up form needs one. It keeps no snapshots. */
public final class HostConfiguration implements ConfigurationService {
    private static final String ASSET_FACTORY = "org.eclipse.kura.wire.WireAsset";

    private final Gateway gateway;
    private final Map<String, ServiceRegistration<Asset>> assets = new ConcurrentHashMap<>();

    public HostConfiguration(Gateway gateway) {
        this.gateway = gateway;
    }

    @Override
    public Set<String> getConfigurableComponentPids() {
        return gateway.settings().all().keySet();
    }

    @Override
    public @Nullable ComponentConfiguration getComponentConfiguration(String pid) {
        Map<String, Object> settings = gateway.settings().all().get(pid);
        return settings == null ? null : () -> settings;
    }

    @Override
    public void createFactoryConfiguration(String factory, String pid, Map<String, Object> settings, boolean snapshot) {
        gateway.settings().put(factory, pid, plain(settings));
        if (factory.equals(ASSET_FACTORY)) {
            String driver = String.valueOf(settings.get("driver.pid"));
            Asset asset = new DriverAsset(gateway.service(Driver.class, driver), driver, channels(settings));
            assets.put(pid, gateway.register(Asset.class, asset, Map.of(KURA_SERVICE_PID, pid)));
        }
    }

    /** An asset's keys are {@code channel#field}. */
    private static List<Channel> channels(Map<String, Object> settings) {
        Map<String, Map<String, Object>> channels = new TreeMap<>();
        settings.forEach((key, value) -> {
            String[] parts = key.split("#", 2);
            if (parts.length == 2) {
                channels.computeIfAbsent(parts[0], name -> new HashMap<>()).put(parts[1], value.toString());
            }
        });
        return channels.entrySet().stream()
                .map(each -> new Channel(each.getKey(), ChannelType.READ, DataType.DOUBLE, each.getValue()))
                .toList();
    }

    @Override
    public void updateConfiguration(String pid, Map<String, Object> settings, boolean snapshot) throws KuraException {
        try {
            gateway.settings().change(pid, plain(settings));
        } catch (IOException e) {
            throw new KuraException(KuraErrorCode.CONFIGURATION_ERROR, e);
        }
    }

    @Override
    public void deleteFactoryConfiguration(String pid, boolean snapshot) throws KuraException {
        Optional.ofNullable(assets.remove(pid)).ifPresent(ServiceRegistration::unregister);
        try {
            gateway.settings().delete(pid);
        } catch (IOException e) {
            throw new KuraException(KuraErrorCode.CONFIGURATION_ERROR, e);
        }
    }

    @Override
    public long snapshot() {
        return 0;
    }

    /** The host has no encryption, so a password arrives as it is. */
    private static Map<String, Object> plain(Map<String, Object> settings) {
        Map<String, Object> plain = new HashMap<>(settings);
        plain.replaceAll((key, value) -> value instanceof Password secret ? new String(secret.getPassword()) : value);
        return plain;
    }
}
