/** {@code baton run}: the gateway as a service. */
@NullMarked
package org.baton.gateway.run;

import org.jspecify.annotations.NullMarked;
