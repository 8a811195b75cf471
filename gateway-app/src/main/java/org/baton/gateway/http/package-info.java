/** The HTTP API, the console, health and metrics: the only part that runs on Spring. */
@NullMarked
package org.baton.gateway.http;

import org.jspecify.annotations.NullMarked;
