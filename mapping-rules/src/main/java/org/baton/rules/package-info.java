/** The declarative tables of TS 29.010, and the translation that they drive. */
@NullMarked
package org.baton.rules;

import org.jspecify.annotations.NullMarked;
