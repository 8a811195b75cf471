/** Configuration, wiring, command line, HTTP API and console. */
@NullMarked
package org.baton.gateway;

import org.jspecify.annotations.NullMarked;
