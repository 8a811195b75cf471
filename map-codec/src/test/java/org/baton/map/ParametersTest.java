package org.baton.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.baton.map.Tlv.hex;

import org.baton.base.Octets;
import org.baton.map.tcap.Component;
import org.junit.jupiter.api.Test;

class ParametersTest {
    private static final Parameters TWO =
            Parameters.EMPTY.with(Parameter.RAB_ID, 3).with(Parameter.IMSI, "0010155");

    @Test
    void changesMakeANewSet() {
        Parameters changed =
                TWO.withAll(Parameters.EMPTY.with(Parameter.RAB_ID, 4)).without(Parameter.IMSI);

        assertThat(changed).containsExactly(Parameter.RAB_ID).isNotEqualTo(TWO.without(Parameter.IMSI));
        assertThat(changed.get(Parameter.RAB_ID)).isEqualTo(4);
        assertThat(changed.raw(Parameter.IMSI)).isNull();
        assertThat(TWO).hasToString("{imsi=0010155, rab-Id=3}");
    }

    @Test
    void rawOctetsAndValuesAreTheSameThing() {
        assertThat(Parameters.EMPTY
                        .withRaw(Parameter.named("imsi"), hex("000151f5"))
                        .withRaw(Parameter.RAB_ID, hex("03")))
                .isEqualTo(TWO);
    }

    @Test
    void nullAndFalseRemove() {
        Parameters flagged = TWO.with(Parameter.HO_NUMBER_NOT_REQUIRED, true);

        assertThat(flagged.raw(Parameter.HO_NUMBER_NOT_REQUIRED)).isEqualTo(Octets.EMPTY);
        assertThat(flagged.with(Parameter.HO_NUMBER_NOT_REQUIRED, false)).isEqualTo(TWO);
        assertThat(TWO.with(Parameter.IMSI, null)).containsExactly(Parameter.RAB_ID);
    }

    @Test
    void aValueIsCheckedAsItComesIn() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> TWO.with(Parameter.RAB_ID, 256))
                .withMessage("rab-Id: the value must be 1 to 255, not 256");
        assertThatIllegalArgumentException().isThrownBy(() -> TWO.with(Parameter.UESBI_IU, hex("8005")));
        assertThatThrownBy(() -> TWO.withRaw(Parameter.ENCRYPTION_INFO, hex("abcdef")))
                .hasMessage("MAP encryptionInfo at offset 0: the value must have 18 to 100 octets, not 3");
    }

    @Test
    void keysAreNeverShown() {
        Octets key = hex("5a".repeat(18));
        AccessSignal signal = new AccessSignal(AccessProtocol.BSSAP, key);
        Parameters keys = TWO.with(Parameter.ENCRYPTION_INFO, key)
                .with(Parameter.INTEGRITY_PROTECTION_INFO, key)
                .with(Parameter.AN_APDU, signal);
        Octets argument = MapCodec.encodeArgument(Operation.PREPARE_HANDOVER, 3, keys);

        assertThat(keys + " " + signal + Component.invoke(1, 68, argument) + Component.result(1, 68, argument))
                .contains("encryptionInfo=(18 octets)")
                .doesNotContain("5a5a");
    }
}
