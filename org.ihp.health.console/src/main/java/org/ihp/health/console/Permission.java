package org.ihp.health.console;

import java.util.Arrays;
import org.osgi.service.useradmin.Group;
import org.osgi.service.useradmin.Role;
import org.osgi.service.useradmin.UserAdmin;

/** The right to make changes. Kura keeps a permission as a UserAdmin group, and lists it under Identities. */
final class Permission {
    static final String NAME = "ihp.operate";

    private static final String ADMINISTRATOR = "kura.admin";
    private static final String GROUP_PREFIX = "kura.permission.";
    private static final String USER_PREFIX = "kura.user.";

    private final UserAdmin users;

    Permission(UserAdmin users) {
        this.users = users;
    }

    /** Leaves the permission and its holders alone if it exists. */
    void define() {
        users.createRole(GROUP_PREFIX + NAME, Role.GROUP);
    }

    boolean isHeldBy(String user) {
        return isMember(user, NAME) || isMember(user, ADMINISTRATOR);
    }

    /** Kura's console asks for its administrator's permission to create or change a component. */
    boolean mayConfigure(String user) {
        return isMember(user, ADMINISTRATOR);
    }

    private boolean isMember(String user, String permission) {
        Role[] members = users.getRole(GROUP_PREFIX + permission) instanceof Group group ? group.getMembers() : null;
        return members != null && Arrays.stream(members).map(Role::getName).anyMatch((USER_PREFIX + user)::equals);
    }
}
