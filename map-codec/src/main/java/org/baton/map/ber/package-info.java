/** The Basic Encoding Rules (X.690), as far as TCAP and MAP need them, and the limits that every message must keep. */
@NullMarked
package org.baton.map.ber;

import org.jspecify.annotations.NullMarked;
