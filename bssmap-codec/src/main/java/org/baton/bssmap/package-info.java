/** BSSAP octets to and from immutable records (TS 48.006, TS 48.008). */
@NullMarked
package org.baton.bssmap;

import org.jspecify.annotations.NullMarked;
