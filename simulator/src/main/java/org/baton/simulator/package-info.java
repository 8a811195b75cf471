/** A BSS, RNS, core MSC and neighbour MSC for the demo, conformance runs and load. */
@NullMarked
package org.baton.simulator;

import org.jspecify.annotations.NullMarked;
