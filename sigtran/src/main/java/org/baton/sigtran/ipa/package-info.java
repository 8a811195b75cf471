/** The IPA multiplex, which carries SCCP over TCP as "SCCPlite". */
@NullMarked
package org.baton.sigtran.ipa;

import org.jspecify.annotations.NullMarked;
