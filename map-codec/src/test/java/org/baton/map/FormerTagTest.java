package org.baton.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.baton.map.Operation.FORWARD_ACCESS_SIGNALLING;
import static org.baton.map.Tlv.hex;
import static org.baton.map.Tlv.tlv;

import org.baton.base.DecodeException;
import org.junit.jupiter.api.Test;

/** Tag [7] of ForwardAccessSignalling-Arg, which has two meanings that only its form tells apart. */
class FormerTagTest {
    private static final String SIGNAL = tlv("30", "0a0101", tlv("04", "00011b"));
    private static final String LIST = tlv("a7", tlv("30", "0403010801", "020105"));

    private static Parameters forwarded(String fields) {
        return MapCodec.decodeArgument(FORWARD_ACCESS_SIGNALLING, 3, hex(tlv("a3", SIGNAL, fields)));
    }

    @Test
    void thePrimitiveFormIsTheServiceHandoverAndIsSentAsPublished() {
        Parameters read = forwarded("870101");

        assertThat(read).isEqualTo(forwarded("890101"));
        assertThat(read.get(Parameter.BSSMAP_SERVICE_HANDOVER)).isEqualTo(hex("01"));
        assertThat(MapCodec.encodeArgument(FORWARD_ACCESS_SIGNALLING, 3, read))
                .isEqualTo(hex(tlv("a3", SIGNAL, "890101")));
    }

    @Test
    void theConstructedFormIsStillTheList() {
        Parameters read = forwarded(LIST + "870102");

        assertThat(read.get(Parameter.RADIO_RESOURCE_LIST)).containsExactly(new RadioResource(hex("010801"), 5));
        assertThat(read.get(Parameter.BSSMAP_SERVICE_HANDOVER)).isEqualTo(hex("02"));
    }

    @Test
    void bothTagsTogetherAreARepetition() {
        assertThatThrownBy(() -> forwarded("870101890101"))
                .isInstanceOf(DecodeException.class)
                .hasMessageContaining("bssmap-ServiceHandover is repeated");
    }
}
