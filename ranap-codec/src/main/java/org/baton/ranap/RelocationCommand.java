package org.baton.ranap;

import java.util.List;
import org.baton.base.Octets;
import org.jspecify.annotations.Nullable;

/** RELOCATION COMMAND (TS 25.413 9.1.12). */
public record RelocationCommand(Criticality criticality, Elements elements) implements RanapMessage {
    @Override
    public MessageType type() {
        return MessageType.RELOCATION_COMMAND;
    }

    public @Nullable TargetToSourceContainer container() {
        return elements.get(RanapIe.TARGET_TO_SOURCE_CONTAINER);
    }

    /** The container unopened, as BSSMAP carries it. */
    public @Nullable Octets rawContainer() {
        return elements.raw(RanapIe.TARGET_TO_SOURCE_CONTAINER.id());
    }

    public @Nullable Octets l3Information() {
        return elements.get(RanapIe.L3_INFORMATION);
    }

    public List<RabIdItem> rabsToRelease() {
        return elements.items(RanapIe.RAB_RELOCATION_RELEASE_LIST);
    }
}
