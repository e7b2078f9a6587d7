package org.ihp.health.console.setup;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.kura.KuraException;
import org.eclipse.kura.asset.Asset;
import org.ihp.health.console.page.FormFields;
import org.ihp.msfa.api.PlantMonitor;
import org.ihp.msfa.api.PlantStatus;
import org.ihp.msfa.api.RefusedException;
import org.ihp.msfa.api.Role;

/** The driver, asset and monitor that a filled form asks for. They are what Kura's own forms would make. */
final class NewPlant {
    static final String ON_VALUES = "unit.on.values";

    private static final String ASSET_FACTORY = "org.eclipse.kura.wire.WireAsset";
    private static final String MONITOR_FACTORY = "org.ihp.msfa.Monitor";
    private static final int LONGEST_NAME = 100;
    private static final int LONGEST_ID = 40;

    private final FormFields given;
    private final RunningServices services;
    private final List<ChannelChoice> rows;
    private final String name;
    private final String id;

    NewPlant(FormFields given, RunningServices services) {
        this.given = given;
        this.services = services;
        name = given.optional("name").strip();
        if (name.isEmpty() || name.length() > LONGEST_NAME) {
            throw new RefusedException("Give the plant a name of 1 to " + LONGEST_NAME + " characters.");
        }
        id = given.has("id") ? given.text("id").strip() : idFor(name, services);
        if (!id.matches("[A-Za-z0-9][\\w-]{0," + (LONGEST_ID - 1) + "}")) {
            throw new RefusedException(
                    "The id can have up to " + LONGEST_ID + " letters from a to z, digits, - and _.");
        }
        rows = ChannelChoice.parseAll(given);
        ChannelChoice.checkComplete(rows);
    }

    /** The name in plain letters, or {@code plant1} and so on for a name in another script. */
    private static String idFor(String name, RunningServices services) {
        String plain = Normalizer.normalize(name, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", "-");
        plain = plain.substring(0, Math.min(plain.length(), LONGEST_ID)).replaceAll("^-|-$", "");
        if (plain.matches(".*[a-z].*")) {
            return plain;
        }
        Set<String> taken = services.instancesOf(MONITOR_FACTORY).keySet();
        int number = 1;
        while (taken.contains("plant" + number)) {
            number++;
        }
        return "plant" + number;
    }

    String id() {
        return id;
    }

    /** Creates the driver and the asset, unless the form chose an asset, and returns the asset's name. */
    String createSource(ConfigurationChange change) throws KuraException {
        if (services.instancesOf(MONITOR_FACTORY).containsKey(id)) {
            throw new RefusedException("There is already a plant with the id \"" + id + "\". Choose another name.");
        }
        if (given.has("asset")) {
            checkChannelsOf(given.text("asset"));
            return given.text("asset");
        }
        PlcConnection plc = PlcConnection.parse(given);
        Map<String, Object> asset = channels(services.tryDriver(plc.settings(), RegisterFields::new));
        Optional<String> shared = plc.existingDriver(services);
        String driver = shared.orElse(id + "-plc");
        if (shared.isEmpty()) {
            change.create(PlcConnection.DRIVER_FACTORY, driver, plc.settings());
        }
        asset.put("driver.pid", driver);
        asset.put("asset.desc", "The channels of " + name);
        change.create(ASSET_FACTORY, id + "-sensors", asset);
        return id + "-sensors";
    }

    private void checkChannelsOf(String asset) {
        Set<String> offered = services.use(
                Asset.class,
                asset,
                found -> Set.copyOf(
                        found.getAssetConfiguration().getAssetChannels().keySet()));
        for (ChannelChoice row : rows) {
            if (!offered.contains(row.name())) {
                throw new RefusedException("The asset has no channel \"" + row.name() + "\".");
            }
        }
    }

    private Map<String, Object> channels(RegisterFields fields) {
        Map<String, Object> asset = new HashMap<>();
        for (ChannelChoice row : rows) {
            Map<String, Object> channel;
            try {
                channel = fields.settings(row.typed());
            } catch (RefusedException e) {
                throw new RefusedException("The channel \"" + row.name() + "\" is not ready. " + e.getMessage(), e);
            }
            // A unit is a number too, so that a status code can mean on.
            channel.putAll(Map.of("+name", row.name(), "+type", "READ", "+value.type", "DOUBLE", "+enabled", true));
            channel.forEach((key, value) -> asset.put(row.name() + "#" + key, value));
        }
        return asset;
    }

    /** Kura accepts any settings, so the monitor is asked whether it did. */
    void createMonitor(ConfigurationChange change, String asset) throws KuraException {
        Map<String, Object> settings = new HashMap<>();
        List<String> units = new ArrayList<>();
        for (ChannelChoice row : rows) {
            if (row.role() == Role.UNIT) {
                units.add(row.name());
            } else {
                settings.put(row.role().key() + ".channel", row.name());
            }
        }
        settings.put("name", name);
        settings.put("Asset.target", RunningServices.filterFor(asset));
        settings.put("unit.channels", String.join(",", units));
        settings.put(ON_VALUES, given.optional(ON_VALUES).strip());
        change.create(MONITOR_FACTORY, id, settings);
        for (PlantStatus.Problem problem :
                services.use(PlantMonitor.class, id, monitor -> monitor.status().problems())) {
            if (problem.topic() == PlantStatus.Topic.SETTINGS) {
                throw new RefusedException(problem.message());
            }
        }
    }
}
