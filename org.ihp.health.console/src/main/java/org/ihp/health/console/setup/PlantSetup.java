package org.ihp.health.console.setup;

import java.net.InetSocketAddress;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.eclipse.kura.asset.Asset;
import org.eclipse.kura.audit.AuditContext;
import org.eclipse.kura.channel.Channel;
import org.eclipse.kura.channel.ChannelType;
import org.eclipse.kura.configuration.ConfigurationService;
import org.eclipse.kura.driver.Driver;
import org.ihp.health.console.page.FormFields;
import org.ihp.health.console.page.PageReply;
import org.ihp.health.console.page.SetupRoutes;
import org.ihp.health.console.page.Viewer;
import org.ihp.msfa.api.NotFoundException;
import org.ihp.msfa.api.OnOff;
import org.ihp.msfa.api.RefusedException;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Answers the form that adds a plant. Whatever reaches a PLC is a POST, so that no other site can cause it. */
public final class PlantSetup implements SetupRoutes {
    private static final Logger AUDIT = LoggerFactory.getLogger("AuditLogger");

    private final RunningServices services;
    private final ConfigurationService kura;
    private final Messaging messaging;
    private final Predicate<Viewer> permitted;
    private final @Nullable InetSocketAddress onlyPlc;
    private final AtomicReference<String> lastLook = new AtomicReference<>("");

    /**
     * @param permitted whether a viewer may change Kura's configuration
     * @param onlyPlc the one PLC that the form may reach; null for any
     */
    public PlantSetup(
            BundleContext context,
            ConfigurationService kura,
            Predicate<Viewer> permitted,
            @Nullable InetSocketAddress onlyPlc) {
        services = new RunningServices(context);
        messaging = new Messaging(kura, services);
        this.kura = kura;
        this.permitted = permitted;
        this.onlyPlc = onlyPlc;
    }

    @Override
    public boolean permits(Viewer viewer) {
        return permitted.test(viewer);
    }

    @Override
    public PageReply read(String route, FormFields given, Viewer viewer) {
        if (!route.equals("choices")) {
            throw new NotFoundException("There is no such page.");
        }
        Map<String, Object> choices = new HashMap<>();
        // The driver is only asked for its fields, and connects to nothing.
        choices.put(
                "fields",
                services.tryDriver(Map.of("host", "localhost"), RegisterFields::new)
                        .describe());
        choices.put(
                "assets",
                services.namesOf(Asset.class).stream().map(this::asset).toList());
        choices.put("messaging", messaging.describe());
        if (onlyPlc != null) {
            choices.put("plc", Map.of("host", onlyPlc.getHostString(), "port", onlyPlc.getPort()));
        }
        return PageReply.json(choices);
    }

    private Map<String, Object> asset(String name) {
        List<String> channels = services.use(
                Asset.class,
                name,
                asset -> asset.getAssetConfiguration().getAssetChannels().values().stream()
                        .filter(channel -> channel.isEnabled() && channel.getType() != ChannelType.WRITE)
                        .map(Channel::getName)
                        .sorted()
                        .toList());
        return Map.of("id", name, "channels", channels);
    }

    @Override
    public PageReply change(String route, FormFields given, Viewer viewer) {
        return PageReply.json(
                switch (route) {
                    case "values" -> values(given, viewer);
                    case "registers" -> withPlc(given, viewer, driver -> RegisterTable.read(driver, given));
                    case "plant" -> audited("set up a plant", viewer, () -> addPlant(given));
                    case "messaging" -> audited("set up messages", viewer, () -> setMessaging(given));
                    default -> throw new NotFoundException("There is no such page.");
                });
    }

    private Map<String, Object> values(FormFields given, Viewer viewer) {
        List<ChannelChoice> rows = ChannelChoice.parseAll(given);
        Map<String, Object> answer = new HashMap<>();
        LiveValues live;
        if (given.has("asset")) {
            live = services.use(Asset.class, given.text("asset"), asset -> LiveValues.of(asset, rows));
        } else {
            live = withPlc(given, viewer, driver -> LiveValues.of(driver, rows));
            plcOf(given).existingDriver(services).ifPresent(driver -> answer.put("driver", driver));
        }
        answer.put("rows", live.describe(OnOff.parse(given.optional(NewPlant.ON_VALUES))));
        return answer;
    }

    /** One at a time, since a PLC may take one connection only. */
    private synchronized <R> R withPlc(FormFields given, Viewer viewer, Function<Driver, R> work) {
        PlcConnection plc = plcOf(given);
        // The form polls, so only a new person or place is worth a line.
        String look = "asked to read the PLC at " + plc.place() + ", by " + viewer.name();
        if (!look.equals(lastLook.getAndSet(look))) {
            AUDIT.info("{} IHP Health - Success - {}", AuditContext.currentOrInternal(), oneLine(look));
        }
        return plc.existingDriver(services)
                .map(driver -> services.use(Driver.class, driver, work))
                .orElseGet(() -> services.tryDriver(plc.settings(), work));
    }

    private PlcConnection plcOf(FormFields given) {
        PlcConnection plc = PlcConnection.parse(given);
        String allowed = onlyPlc == null ? plc.place() : onlyPlc.getHostString() + ":" + onlyPlc.getPort();
        if (!plc.place().equals(allowed)) {
            throw new RefusedException("The demo runs in fast time, so it reads only its own PLC, at " + allowed
                    + ". To try a real one, use ihp probe.");
        }
        return plc;
    }

    private synchronized Map<String, Object> addPlant(FormFields given) {
        NewPlant plant = new NewPlant(given, services);
        if (!given.has("asset")) {
            plcOf(given);
        }
        Messaging.webhook(given);
        List<String> components = ConfigurationChange.make(kura, services, change -> {
            String asset = plant.createSource(change);
            plant.createMonitor(change, asset);
            messaging.apply(change, given);
        });
        return Map.of("plant", plant.id(), "components", components);
    }

    private synchronized Map<String, Object> setMessaging(FormFields given) {
        return Map.of("components", ConfigurationChange.make(kura, services, change -> messaging.apply(change, given)));
    }

    private static Map<String, Object> audited(String action, Viewer viewer, Supplier<Map<String, Object>> work) {
        String line = action + ", by " + viewer.name() + " - ";
        try {
            Map<String, Object> done = work.get();
            AUDIT.info("{} IHP Health - Success - {}", AuditContext.currentOrInternal(), oneLine(line + done));
            return done;
        } catch (RefusedException e) {
            AUDIT.warn(
                    "{} IHP Health - Failure - {}", AuditContext.currentOrInternal(), oneLine(line + e.getMessage()));
            throw e;
        }
    }

    private static String oneLine(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ");
    }
}
