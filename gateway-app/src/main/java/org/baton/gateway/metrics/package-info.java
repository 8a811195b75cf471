/** What the gateway counts. Every label takes its values from a fixed set or from the configuration. */
@NullMarked
package org.baton.gateway.metrics;

import org.jspecify.annotations.NullMarked;
