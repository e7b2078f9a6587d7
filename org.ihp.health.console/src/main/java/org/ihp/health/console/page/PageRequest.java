package org.ihp.health.console.page;

import java.io.InputStream;
import java.util.function.UnaryOperator;

/**
 * An HTTP request, whichever server took it.
 *
 * @param path below the page's own, such as {@code /api/plants}; {@code /} for the page
 * @param query as it was sent, still encoded
 * @param header gives a header's value, or nothing but an empty string
 */
public record PageRequest(String method, String path, String query, UnaryOperator<String> header, InputStream body) {}
