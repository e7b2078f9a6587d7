package org.ihp.tools.log.values;

import org.ihp.tools.log.layout.Conventions;
import org.ihp.tools.log.request.Hints;
import org.ihp.tools.log.request.LogRequest;
import org.ihp.tools.log.request.Notes;

/** What every column's reader is given. */
public record LoadContext(LogRequest request, Hints hints, Conventions conventions, Notes notes) {}
