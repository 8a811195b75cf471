/** What is kept for finding faults: the history, captures, the log and the record file. */
@NullMarked
package org.baton.gateway.trace;

import org.jspecify.annotations.NullMarked;
