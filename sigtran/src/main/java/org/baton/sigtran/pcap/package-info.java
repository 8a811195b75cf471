/** Transfers to and from capture files. */
@NullMarked
package org.baton.sigtran.pcap;

import org.jspecify.annotations.NullMarked;
