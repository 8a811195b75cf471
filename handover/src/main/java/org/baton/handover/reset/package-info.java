/** The procedures that reset or block a relation's connections and circuits. They see calls only as connections. */
@NullMarked
package org.baton.handover.reset;

import org.jspecify.annotations.NullMarked;
