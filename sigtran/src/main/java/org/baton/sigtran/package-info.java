/** Links, M3UA, SCCP, TCAP transactions and ISUP. */
@NullMarked
package org.baton.sigtran;

import org.jspecify.annotations.NullMarked;
