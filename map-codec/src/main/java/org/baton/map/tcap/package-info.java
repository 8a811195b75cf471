/** TCAP messages (Q.773) as immutable records, and the MAP dialogue information that travels in them. */
@NullMarked
package org.baton.map.tcap;

import org.jspecify.annotations.NullMarked;
