package org.ihp.msfa.service;

import java.util.List;
import org.eclipse.kura.configuration.ConfigurableComponent;
import org.eclipse.kura.wire.WireComponent;
import org.eclipse.kura.wire.WireEmitter;
import org.eclipse.kura.wire.WireEnvelope;
import org.eclipse.kura.wire.WireHelperService;
import org.eclipse.kura.wire.WireReceiver;
import org.eclipse.kura.wire.WireSupport;
import org.ihp.msfa.api.PlantLayout;
import org.ihp.msfa.api.PlantListener;
import org.ihp.msfa.api.PlantMonitor;
import org.ihp.msfa.api.Sample;
import org.ihp.msfa.api.TargetSettings;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.ComponentContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.osgi.service.component.annotations.ReferencePolicyOption;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import org.osgi.service.wireadmin.Consumer;
import org.osgi.service.wireadmin.Producer;
import org.osgi.service.wireadmin.Wire;

/** A monitor's place in a wire graph. Records that are wired in feed it, and each of its samples is emitted. */
@Component(
        name = MonitorWire.PID,
        service = {
            ConfigurableComponent.class,
            WireComponent.class,
            WireEmitter.class,
            WireReceiver.class,
            Producer.class,
            Consumer.class
        },
        immediate = true,
        configurationPolicy = ConfigurationPolicy.REQUIRE,
        property = {
            "kura.ui.service.hide:Boolean=true",
            "input.cardinality.minimum:Integer=1",
            "input.cardinality.maximum:Integer=1",
            "input.cardinality.default:Integer=1",
            "output.cardinality.minimum:Integer=1",
            "output.cardinality.maximum:Integer=1",
            "output.cardinality.default:Integer=1"
        })
@Designate(ocd = MonitorWire.Form.class, factory = true)
public final class MonitorWire implements ConfigurableComponent, WireEmitter, WireReceiver {
    /** The factory pid. */
    public static final String PID = "org.ihp.msfa.MonitorWire";

    @ObjectClassDefinition(
            id = PID,
            name = "IHP monitor wire",
            description =
                    "Feeds a plant monitor that has no asset with the records wired in, and emits each sample that the monitor judges.")
    @interface Form {
        @AttributeDefinition(
                name = "Plant monitor",
                description =
                        "The monitor, which is created under Services. To feed it, send its channels at least once in each of its intervals.")
        String PlantMonitor_target() default TargetSettings.NONE;
    }

    private final PlantListener emitter = new PlantListener() {
        @Override
        public void sampled(String plant, PlantLayout layout, Sample sample) {
            Monitor source = monitor;
            if (source != null) {
                support.emit(List.of(WireRecords.of(source.status(), sample)));
            }
        }
    };

    private final WireSupport support;
    private volatile @Nullable Monitor monitor;
    private volatile boolean hasInput;

    @Activate
    @SuppressWarnings("unchecked")
    public MonitorWire(ComponentContext context, @Reference(name = "WireHelperService") WireHelperService helper) {
        support = helper.newWireSupport(this, (ServiceReference<WireComponent>) context.getServiceReference());
    }

    /** With this method there, a new target rebinds without a restart. */
    @Modified
    void configure() {
        announceInput();
    }

    @Reference(
            name = "PlantMonitor",
            target = TargetSettings.NONE,
            cardinality = ReferenceCardinality.OPTIONAL,
            policy = ReferencePolicy.DYNAMIC,
            policyOption = ReferencePolicyOption.GREEDY)
    void setMonitor(PlantMonitor chosen) {
        if (chosen instanceof Monitor ours) {
            monitor = ours;
            ours.running.plant().addListener(emitter);
            announceInput();
        }
    }

    void unsetMonitor(PlantMonitor gone) {
        if (gone instanceof Monitor ours) {
            ours.running.plant().removeListener(emitter);
            monitor = ours.equals(monitor) ? null : monitor;
        }
    }

    @Override
    public void onWireReceive(WireEnvelope envelope) {
        Monitor target = monitor;
        if (target != null) {
            envelope.getRecords().forEach(record -> target.running.feed(WireRecords.values(record)));
        }
    }

    @Override
    public void producersConnected(Wire @Nullable [] wires) {
        support.producersConnected(wires);
        hasInput = wires != null && wires.length > 0;
        announceInput();
    }

    @Override
    public void updated(Wire wire, Object value) {
        support.updated(wire, value);
    }

    @Override
    public void consumersConnected(Wire @Nullable [] wires) {
        support.consumersConnected(wires);
    }

    @Override
    public Object polled(Wire wire) {
        return support.polled(wire);
    }

    private void announceInput() {
        Monitor target = monitor;
        if (target != null && hasInput) {
            target.running.wired();
        }
    }
}
