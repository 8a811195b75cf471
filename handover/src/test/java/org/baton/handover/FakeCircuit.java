package org.baton.handover;

import org.baton.handover.Network.Circuit;

final class FakeCircuit implements Circuit {
    User user;
    boolean open = true;
    boolean answered;

    void hangUp() {
        open = false;
        user.onReleased();
    }

    @Override
    public void addressComplete() {}

    @Override
    public void answer() {
        answered = true;
    }

    @Override
    public void release() {
        open = false;
    }
}
