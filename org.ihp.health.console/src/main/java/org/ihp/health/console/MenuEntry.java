package org.ihp.health.console;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.eclipse.kura.web.api.ClientExtensionBundle;

/** Has Kura's console load the script that links its menu to the page. */
final class MenuEntry implements ClientExtensionBundle {
    static final String SCRIPT = "/menu.js";

    @Override
    public Map<String, String> getProperties() {
        // The console sends this to the browser by GWT-RPC, which knows only the classic collections.
        return new HashMap<>();
    }

    @Override
    public String getEntryPointUrl() {
        return PageHost.PATH + SCRIPT;
    }

    @Override
    public Set<String> getProvidedAuthenticationMethods() {
        return Set.of();
    }
}
