/** The bearers of a leg, apart from its signalling. Nothing here knows a leg, a call or a handover. */
@NullMarked
package org.baton.handover.path;

import org.jspecify.annotations.NullMarked;
