package org.baton.sigtran.link;

import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import org.junit.jupiter.api.Test;

class LinkSettingsTest {
    private static final ApplicationServer BSS = ApplicationServer.of("bss", 1).withRoutingContext(1);

    private static LinkSettings.Builder connecting() {
        return LinkSettings.connect("x", "localhost", 2905).pointCodes(List.of(1));
    }

    private static void refused(LinkSettings.Builder settings, String text) {
        assertThatIllegalArgumentException()
                .isThrownBy(settings::build)
                .withMessageStartingWith("link x: ")
                .withMessageContaining(text);
    }

    @Test
    void settingsThatCannotWorkNameTheLinkAndTheFix() {
        refused(LinkSettings.listen("x", 0), "needs an application server");
        refused(LinkSettings.listen("x", 65_536).server(BSS), "local port");
        refused(
                LinkSettings.listen("x", 0)
                        .server(BSS)
                        .server(ApplicationServer.of("b", 2).withRoutingContext(1)),
                "context 1");
        refused(connecting().pointCodes(List.of()), "point codes that are reached");
        refused(connecting().register(true), "local point codes to register");
        refused(connecting().routingContexts(List.of(1, 2)), "one routing context for each");
        refused(connecting().protocol(Protocol.IPA), "exactly one local point code");
        refused(connecting().protocol(Protocol.IPA).transport(Transport.SCTP), "only over TCP");
        refused(connecting().transport(Transport.TCP).localAddresses(List.of("127.0.0.1", "127.0.0.2")), "only SCTP");
    }

    @Test
    void aPermittedAddressIsNeverAName() {
        assertThatIllegalArgumentException().isThrownBy(() -> BSS.withRemoteAddresses("localhost"));
        assertThatIllegalArgumentException().isThrownBy(() -> BSS.withRemoteAddresses("127.0.0.1/33"));
    }
}
