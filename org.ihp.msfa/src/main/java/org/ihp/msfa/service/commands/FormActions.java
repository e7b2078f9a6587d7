package org.ihp.msfa.service.commands;

import org.ihp.msfa.api.ChangeRequest;
import org.ihp.msfa.api.Command;
import org.ihp.msfa.api.PlantStatus;
import org.ihp.msfa.api.RefusedException;
import org.ihp.msfa.service.plant.Audit;
import org.ihp.msfa.service.plant.PlantState;
import org.ihp.msfa.service.settings.MonitorSettings;

/** The fields of the settings form that ask for something to be done. Each acts when its value changes, and only then. */
public final class FormActions {
    private static final ChangeRequest REQUEST = new ChangeRequest(Audit.BY_FORM, "");

    private FormActions() {}

    /** The action and the note that it was handled are saved together, by the change that this is part of. */
    public static void apply(PlantState state, CommandRunner commands) {
        MonitorSettings.Wishes form = state.settings().wishes();
        String event = form.confirmEvent();
        int version = form.modelVersion();
        boolean newVersion =
                state.handled().isNewInForm(MonitorSettings.MODEL_VERSION, version == 0 ? "" : String.valueOf(version));
        boolean newEvent = state.handled()
                .isNewInForm(
                        MonitorSettings.CONFIRM_EVENT, event.isEmpty() || !form.force() ? event : event + " by force");
        if (newVersion || newEvent) {
            state.problems().set(PlantStatus.Topic.ACTION, null);
        }
        if (newVersion && version != 0) {
            attempt(state, commands, new Command.RollBack(version));
        }
        if (newEvent && !event.isEmpty()) {
            attempt(state, commands, new Command.ConfirmEvent(event, form.force()));
        }
    }

    private static void attempt(PlantState state, CommandRunner commands, Command<?> command) {
        try {
            commands.execute(command, REQUEST);
        } catch (RefusedException e) {
            state.problems()
                    .set(
                            PlantStatus.Topic.ACTION,
                            "The settings asked to " + command.describe() + ", which was refused. " + e.getMessage());
        }
    }
}
