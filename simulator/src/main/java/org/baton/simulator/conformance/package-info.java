/**
 * A conformance tester for TS 29.010. It plays a BSS, an RNS, a core and a neighbour around a system under test. Begin
 * with {@link org.baton.simulator.conformance.Catalogue} and {@link org.baton.simulator.conformance.Tester}.
 */
@NullMarked
package org.baton.simulator.conformance;

import org.jspecify.annotations.NullMarked;
