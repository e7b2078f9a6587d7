package org.ihp.health.publisher.cloud;

import org.eclipse.kura.cloudconnection.CloudConnectionManager;
import org.eclipse.kura.cloudconnection.publisher.CloudPublisher;
import org.jspecify.annotations.Nullable;

/**
 * One of Kura's cloud publishers.
 *
 * @param connection the connection that it uses, where Kura tells us
 */
public record Outlet(CloudPublisher publisher, @Nullable CloudConnectionManager connection, ConnectionTraits traits) {}
