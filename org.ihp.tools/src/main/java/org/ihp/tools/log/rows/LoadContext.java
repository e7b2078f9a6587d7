package org.ihp.tools.log.rows;

import org.ihp.tools.log.layout.Conventions;
import org.ihp.tools.log.request.Hints;
import org.ihp.tools.log.request.LogRequest;
import org.ihp.tools.log.request.Notes;

/** What every column's reader is given. */
record LoadContext(LogRequest request, Hints hints, Conventions conventions, Notes notes) {}
