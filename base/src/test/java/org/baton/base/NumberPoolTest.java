package org.baton.base;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import org.junit.jupiter.api.Test;

class NumberPoolTest {
    private final NumberPool pool = new NumberPool(10, 3);

    @Test
    void aReturnedNumberRestsUntilTheOthersHaveBeenUsed() {
        pool.release(pool.take());
        assertThat(new int[] {pool.take(), pool.take(), pool.take(), pool.take()})
                .containsExactly(11, 12, 10, NumberPool.NONE);
    }

    @Test
    void aNumberIsNeverOutTwiceNorReturnedTwice() {
        assertThat(pool.take(10)).isTrue();
        assertThat(pool.take(10)).isFalse();
        assertThat(pool.take(13)).isFalse();
        pool.release(10);
        assertThatIllegalStateException().isThrownBy(() -> pool.release(10));
    }
}
