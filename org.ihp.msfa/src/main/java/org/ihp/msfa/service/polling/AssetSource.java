package org.ihp.msfa.service.polling;

import java.util.List;

/** Reads one asset. It may wait for a device, and reports a failure in the poll rather than throwing. */
@FunctionalInterface
public interface AssetSource {
    Poll read(String filter, List<String> channels);
}
