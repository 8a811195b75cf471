/** {@code baton rules}: exports, checks, explains and compares sets of rules. */
@NullMarked
package org.baton.gateway.rules;

import org.jspecify.annotations.NullMarked;
