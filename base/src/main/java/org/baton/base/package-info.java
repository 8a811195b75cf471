/** Octet strings, digits, PLMN identities, timers and number pools, shared by every module. */
@NullMarked
package org.baton.base;

import org.jspecify.annotations.NullMarked;
