/** The MTP service (Q.704, RFC 4666 1.6.1): where links end and the user parts begin. */
@NullMarked
package org.baton.sigtran.mtp;

import org.jspecify.annotations.NullMarked;
