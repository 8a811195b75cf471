package org.baton.ranap;

import java.util.List;

/** RAB ASSIGNMENT REQUEST (TS 25.413 9.1.3). */
public record RabAssignmentRequest(Criticality criticality, Elements elements) implements RanapMessage {
    @Override
    public MessageType type() {
        return MessageType.RAB_ASSIGNMENT_REQUEST;
    }

    public List<RabSetupOrModifyItem> rabsToSetUpOrModify() {
        return elements.items(RanapIe.RAB_SETUP_OR_MODIFY_LIST);
    }

    public List<RabCauseItem> rabsToRelease() {
        return elements.items(RanapIe.RAB_RELEASE_LIST);
    }
}
