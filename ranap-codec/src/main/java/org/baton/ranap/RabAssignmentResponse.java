package org.baton.ranap;

import java.util.List;

/** RAB ASSIGNMENT RESPONSE (TS 25.413 9.1.4). */
public record RabAssignmentResponse(Criticality criticality, Elements elements) implements RanapMessage {
    @Override
    public MessageType type() {
        return MessageType.RAB_ASSIGNMENT_RESPONSE;
    }

    public List<RabSetupOrModifiedItem> rabsSetUpOrModified() {
        return elements.items(RanapIe.RAB_SETUP_OR_MODIFIED_LIST);
    }

    public List<RabReleasedItem> rabsReleased() {
        return elements.items(RanapIe.RAB_RELEASED_LIST);
    }

    public List<RabIdItem> rabsQueued() {
        return elements.items(RanapIe.RAB_QUEUED_LIST);
    }

    public List<RabCauseItem> rabsFailed() {
        return elements.items(RanapIe.RAB_FAILED_LIST);
    }

    public List<RabCauseItem> rabsFailedToRelease() {
        return elements.items(RanapIe.RAB_RELEASE_FAILED_LIST);
    }

    public List<GeranRabFailedItem> geranRabsFailed() {
        return elements.items(RanapIe.GERAN_IU_MODE_RAB_FAILED_LIST);
    }
}
