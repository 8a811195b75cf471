/** M3UA (RFC 4666) octets to and from immutable records. */
@NullMarked
package org.baton.sigtran.m3ua;

import org.jspecify.annotations.NullMarked;
