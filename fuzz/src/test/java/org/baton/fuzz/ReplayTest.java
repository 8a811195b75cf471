package org.baton.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import org.baton.base.Octets;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ReplayTest {
    /** A seed that is refused at its first octets would leave the fuzzer little to work from. */
    @ParameterizedTest
    @EnumSource
    void acceptsItsSeeds(Target target) {
        assertThat(Seeds.of(target)).isNotEmpty().allMatch(target::accepts);
    }

    @ParameterizedTest
    @EnumSource
    void survivesWhatFuzzingOnceFound(Target target) {
        for (Octets finding : Seeds.read("findings.txt", target)) {
            assertThatCode(() -> target.accepts(finding)).as(finding.hex()).doesNotThrowAnyException();
        }
    }

    @ParameterizedTest
    @EnumSource
    void survivesEachSeedCutShort(Target target) {
        for (Octets seed : Seeds.of(target)) {
            for (int length = 0; length < seed.length(); length += 1 + seed.length() / 40) {
                Octets cut = seed.slice(0, length);
                assertThatCode(() -> target.accepts(cut)).as(cut.hex()).doesNotThrowAnyException();
            }
        }
    }
}
