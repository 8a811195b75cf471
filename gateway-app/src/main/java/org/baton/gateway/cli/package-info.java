/** The command line: its root, and how every command reports a failure. */
@NullMarked
package org.baton.gateway.cli;

import org.jspecify.annotations.NullMarked;
