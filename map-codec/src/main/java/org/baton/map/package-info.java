/** TCAP and the MAP handover operations to and from immutable records (Q.773, TS 29.002). */
@NullMarked
package org.baton.map;

import org.jspecify.annotations.NullMarked;
