package org.ihp.msfa.service.plant;

import static java.util.Objects.requireNonNullElse;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.ihp.msfa.store.Ledger;
import org.jspecify.annotations.Nullable;

/** What has already been acted on, so that hearing it again does nothing. */
public final class Handled {
    private static final int MOST = 200;

    private final Map<String, String> formActions;
    private final Set<String> packages;
    private final Map<String, String> requests;

    Handled(Ledger saved) {
        formActions = new TreeMap<>(saved.formActions());
        packages = new LinkedHashSet<>(saved.packages());
        requests = new LinkedHashMap<>(saved.requests());
    }

    /** Notes a form field's value, and returns whether it differs from the last. */
    public boolean isNewInForm(String key, String value) {
        return !value.equals(requireNonNullElse(formActions.put(key, value), ""));
    }

    /** Notes a package, and returns whether it is the first time. One that is still installed is never forgotten. */
    public boolean isNewPackage(String identity) {
        boolean known = packages.remove(identity);
        packages.add(identity);
        trim(packages);
        return !known;
    }

    public @Nullable String outcomeOf(String request) {
        return requests.get(request);
    }

    public void note(String request, String outcome) {
        requests.put(request, outcome);
        trim(requests.keySet());
    }

    Map<String, String> formActions() {
        return new TreeMap<>(formActions);
    }

    List<String> packages() {
        return List.copyOf(packages);
    }

    Map<String, String> requests() {
        return new LinkedHashMap<>(requests);
    }

    private static void trim(Set<String> oldestFirst) {
        if (oldestFirst.size() > MOST) {
            oldestFirst.remove(oldestFirst.iterator().next());
        }
    }
}
