package org.ihp.health.console;

import java.util.function.BiConsumer;
import java.util.function.Function;
import org.eclipse.kura.audit.AuditContext;
import org.ihp.health.console.page.Viewer;
import org.jspecify.annotations.Nullable;

/**
 * A user's session in Kura's console, whichever servlet API it comes from.
 *
 * @param token what a change from this session must carry
 * @param idleSeconds how long the session lasts without activity; 0 or less for no limit
 * @param audit who and where the user is, as Kura's audit log says it
 */
record ConsoleLogin(String user, String token, int idleSeconds, AuditContext audit) {
    /** The console's own token is out of our reach, and a mismatch with it ends the session; so we keep one too. */
    private static final String TOKEN = "org.ihp.health.console.token";

    /** The token among a session's attributes, which gets one at its first request. */
    static synchronized String tokenIn(Function<String, @Nullable Object> get, BiConsumer<String, Object> set) {
        if (get.apply(TOKEN) instanceof String known) {
            return known;
        }
        String token = Viewer.newToken();
        set.accept(TOKEN, token);
        return token;
    }
}
