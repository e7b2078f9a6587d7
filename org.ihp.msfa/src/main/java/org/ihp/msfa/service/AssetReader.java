package org.ihp.msfa.service;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.eclipse.kura.KuraException;
import org.eclipse.kura.asset.Asset;
import org.eclipse.kura.channel.Channel;
import org.eclipse.kura.channel.ChannelFlag;
import org.eclipse.kura.channel.ChannelRecord;
import org.eclipse.kura.channel.ChannelStatus;
import org.eclipse.kura.driver.Driver;
import org.eclipse.kura.type.DataType;
import org.eclipse.kura.type.TypedValue;
import org.ihp.msfa.service.polling.AssetSource;
import org.ihp.msfa.service.polling.Poll;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;

/** Reads a Kura asset, whichever driver is behind it. */
final class AssetReader implements AssetSource {
    /** On a service that supplies the setting which the driver of that pid has rejected, or an empty text. */
    private static final String DRIVER_PID = "ihp.driver.pid";

    private final BundleContext context;

    AssetReader(BundleContext context) {
        this.context = context;
    }

    /** The asset is looked up each time, by the last good filter rather than by whatever Kura was last sent. */
    @Override
    public Poll read(String filter, List<String> channels) {
        try {
            List<ServiceReference<Asset>> found = List.copyOf(context.getServiceReferences(Asset.class, filter));
            Asset asset = found.size() == 1 ? context.getService(found.get(0)) : null;
            if (asset == null) {
                return Poll.failed((found.size() > 1 ? "Several assets match " : "No asset matches ") + filter
                        + ". Choose one in the monitor's settings.");
            }
            try {
                Poll poll = read(asset, channels);
                String rejected = driverProblem(asset.getAssetConfiguration().getDriverPid());
                return rejected == null ? poll : new Poll(poll.values(), poll.troubles(), rejected);
            } finally {
                context.ungetService(found.get(0));
            }
        } catch (InvalidSyntaxException | RuntimeException e) {
            return Poll.failed("The asset could not be read: " + causeOf(e));
        }
    }

    private @Nullable String driverProblem(String driver) throws InvalidSyntaxException {
        ServiceReference<?>[] found = context.getServiceReferences(Supplier.class.getName(), "(" + DRIVER_PID + "=*)");
        for (ServiceReference<?> reference : found == null ? new ServiceReference<?>[0] : found) {
            if (Objects.equals(driver, reference.getProperty(DRIVER_PID))
                    && context.getService(reference) instanceof Supplier<?> source) {
                String problem = Objects.toString(source.get(), "");
                context.ungetService(reference);
                return problem.isEmpty() ? null : problem;
            }
        }
        return null;
    }

    private static Poll read(Asset asset, List<String> channels) {
        Map<String, Channel> offered = asset.getAssetConfiguration().getAssetChannels();
        Set<String> wanted = new LinkedHashSet<>();
        Map<String, String> troubles = new HashMap<>();
        for (String name : channels) {
            String objection = objection(name, offered);
            if (objection == null) {
                wanted.add(name);
            } else {
                troubles.put(name, objection);
            }
        }
        Map<String, Object> values = new HashMap<>();
        String warning = null;
        try {
            for (ChannelRecord record : wanted.isEmpty() ? List.<ChannelRecord>of() : asset.read(wanted)) {
                ChannelStatus status = record.getChannelStatus();
                TypedValue<?> value = record.getValue();
                // A failed record may still hold an old value.
                if (status != null && status.getChannelFlag() == ChannelFlag.SUCCESS && value != null) {
                    values.put(record.getChannelName(), value.getValue());
                    // Our driver warns of a doubtful channel setting this way.
                    warning = warning == null ? status.getExceptionMessage() : warning;
                } else {
                    troubles.put(
                            record.getChannelName(),
                            "The channel \"" + record.getChannelName() + "\" failed: " + causeOf(status));
                }
            }
        } catch (KuraException e) {
            return Poll.failed("The asset could not be read: " + causeOf(e));
        }
        return new Poll(values, troubles, warning == null || warning.isBlank() ? null : warning);
    }

    private static @Nullable String objection(String name, Map<String, Channel> offered) {
        Channel channel = offered.get(name);
        if (channel == null) {
            return "The asset has no channel \"" + name + "\". It has: "
                    + String.join(", ", new TreeSet<>(offered.keySet())) + ".";
        }
        if (!channel.isEnabled()) {
            return "The asset's channel \"" + name + "\" is not enabled.";
        }
        boolean whole = channel.getValueType() == DataType.INTEGER || channel.getValueType() == DataType.LONG;
        if (whole
                && Objects.toString(channel.getConfiguration().get("+scale"), "")
                        .matches("-?\\d*\\.\\d*[1-9].*|.*E-\\d+")) {
            return "The asset's channel \"" + name
                    + "\" has a fractional scale and a whole-number type, so Kura drops the fraction. Set its value type to DOUBLE.";
        }
        return null;
    }

    private static String causeOf(@Nullable ChannelStatus status) {
        Exception failure = status == null ? null : status.getException();
        String message = status == null ? null : status.getExceptionMessage();
        return message != null ? message : failure != null ? causeOf(failure) : "its driver gave no reason.";
    }

    /** Kura wraps the driver's own words in codes of its own. */
    private static String causeOf(Throwable failure) {
        Throwable telling = failure;
        while (telling.getCause() != null
                && !(telling instanceof Driver.ConnectionException && telling.getMessage() != null)) {
            telling = telling.getCause();
        }
        return requireNonNullElse(telling.getMessage(), telling.getClass().getSimpleName());
    }
}
