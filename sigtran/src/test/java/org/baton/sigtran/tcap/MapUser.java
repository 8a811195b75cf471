package org.baton.sigtran.tcap;

import java.util.ArrayList;
import java.util.List;
import org.baton.map.tcap.Component;

/** Accepts every dialogue and notes all that it hears. */
public final class MapUser implements TcapUser, DialogueListener {
    public final List<Dialogue> begun = new ArrayList<>();
    final List<Object> heard = new ArrayList<>();
    final List<Boolean> openAtComponent = new ArrayList<>();
    boolean overloaded;

    @Override
    public boolean isOverloaded() {
        return overloaded;
    }

    @Override
    public void onBegin(Dialogue dialogue) {
        begun.add(dialogue);
        dialogue.accept(this);
    }

    @Override
    public void onComponent(Dialogue dialogue, Component component) {
        heard.add(component);
        openAtComponent.add(dialogue.isOpen());
    }

    @Override
    public void onEnd(Dialogue dialogue, Ending ending) {
        heard.add(ending);
    }
}
