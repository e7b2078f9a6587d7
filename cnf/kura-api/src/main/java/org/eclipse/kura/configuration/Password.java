package org.eclipse.kura.configuration;

import org.osgi.annotation.versioning.ProviderType;

@ProviderType
public class Password {
    private final String secret;

    public Password(String password) {
        secret = password;
    }

    public char[] getPassword() {
        return secret.toCharArray();
    }
}
