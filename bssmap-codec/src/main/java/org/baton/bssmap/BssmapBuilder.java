package org.baton.bssmap;

import java.util.ArrayList;
import java.util.List;
import org.baton.base.Octets;
import org.jspecify.annotations.Nullable;

/**
 * Builds a message with its elements in wire order, whatever the order of adding. Repeats fill their slots in turn, so
 * add the serving cell before the target. Elements outside the layout go last.
 */
public final class BssmapBuilder {
    private final MessageType type;
    private final List<Element> elements = new ArrayList<>();

    BssmapBuilder(MessageType type) {
        this.type = type;
    }

    public BssmapBuilder add(Element element) {
        elements.add(element);
        return this;
    }

    public <T> BssmapBuilder add(Ie<T> ie, T value) {
        return add(Element.of(ie, value));
    }

    public <T> BssmapBuilder addIfPresent(Ie<T> ie, @Nullable T value) {
        return value == null ? this : add(ie, value);
    }

    /** Adds an element that has no value, such as Response Request. */
    public BssmapBuilder flag(Ie<Octets> ie) {
        return add(ie, Octets.EMPTY);
    }

    /** Does not insist on mandatory elements: {@link Bssmap#missing} lists them. */
    public Bssmap build() {
        return Bssmap.of(type.code(), WireOrder.sort(type.layout(), elements));
    }
}
