package org.baton.sigtran.ipa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.baton.base.DecodeException;
import org.baton.base.Octets;
import org.junit.jupiter.api.Test;

class IpaFrameTest {
    @Property(seed = "1", tries = 200)
    void aFrameSurvivesARoundTripButNotACut(@ForAll @IntRange(max = 255) int protocol, @ForAll byte[] payload) {
        IpaFrame frame = new IpaFrame(protocol, Octets.wrap(payload));
        Octets octets = frame.encode();
        assertThat(IpaFrame.decode(octets)).isEqualTo(frame);
        assertThatThrownBy(() -> IpaFrame.decode(octets.slice(0, octets.length() - 1)))
                .isInstanceOf(DecodeException.class);
    }

    @Test
    void anIdentityIsLengthTagAndTerminatedText() {
        IpaFrame response = Ccm.identityResponse("ab");
        assertThat(response.encode().hex()).isEqualTo("0010fe05" + "000708302f302f3000" + "000401616200");
        assertThat(Ccm.unitName(response)).isEqualTo("ab");
    }
}
