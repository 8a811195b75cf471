/** Speed, overload and soak runs. docs/performance.md gives their methods and results. */
@NullMarked
package org.baton.benchmarks;

import org.jspecify.annotations.NullMarked;
