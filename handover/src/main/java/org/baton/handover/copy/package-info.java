/** The fields of a call's copy, and the two parts that keep it readable by every release. */
@NullMarked
package org.baton.handover.copy;

import org.jspecify.annotations.NullMarked;
