package org.baton.gateway.cli;

/**
 * A picocli command directly under {@code baton}. Each is listed in this interface's file under {@code
 * META-INF/services}, so that the commands depend on this package and it depends on none of them.
 */
public interface Subcommand {}
