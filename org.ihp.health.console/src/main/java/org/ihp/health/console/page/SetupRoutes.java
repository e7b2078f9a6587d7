package org.ihp.health.console.page;

/**
 * Answers the set-up form's requests, which go to {@code /api/setup/ROUTE}. A request arrives only from the page's own
 * site and from a viewer that {@link #permits}; a change has also shown the session's token. The message of a {@link
 * org.ihp.msfa.api.RefusedException} is shown to the user.
 */
public interface SetupRoutes {
    /** Whether this viewer may add a plant. */
    boolean permits(Viewer viewer);

    /** Answers a GET. */
    PageReply read(String route, FormFields given, Viewer viewer);

    /** Answers a POST. */
    PageReply change(String route, FormFields given, Viewer viewer);
}
