/** Reads and checks a gateway's configuration. Each key is declared once, where it is read, with its description. */
@NullMarked
package org.baton.gateway.config;

import org.jspecify.annotations.NullMarked;
