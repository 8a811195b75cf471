/** Aligned PER, and RANAP octets to and from immutable records (TS 25.413). */
@NullMarked
package org.baton.ranap;

import org.jspecify.annotations.NullMarked;
