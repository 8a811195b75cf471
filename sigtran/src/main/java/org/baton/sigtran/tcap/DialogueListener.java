package org.baton.sigtran.tcap;

import org.baton.map.tcap.Component;

/** Hears what happens in a dialogue, until its end or until the user ends it. */
public interface DialogueListener {
    /** If the component came in an End, {@link Dialogue#isOpen} is false already. */
    void onComponent(Dialogue dialogue, Component component);

    /** The last call, made once. */
    void onEnd(Dialogue dialogue, Ending ending);
}
