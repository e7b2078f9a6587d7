package org.eclipse.kura.configuration;

import java.util.Map;
import org.osgi.annotation.versioning.ProviderType;

@ProviderType
public interface ComponentConfiguration {
    Map<String, Object> getConfigurationProperties();
}
