/** What other bundles see of the plant monitor: its values and its services. */
@Export
@Version("1.1.0")
@NullMarked
package org.ihp.msfa.api;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
