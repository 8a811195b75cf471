package org.baton.rules;

import java.util.List;
import org.baton.map.Parameters;

/**
 * A message, with the MAP parameters that travel beside it on the E-interface.
 *
 * @param rows the rule rows that chose the message and its cause; empty for one that was received
 */
public record Signal(Pdu pdu, Parameters parameters, List<Row> rows) implements Trigger {
    public static Signal of(Pdu pdu) {
        return of(pdu, Parameters.EMPTY);
    }

    public static Signal of(Pdu pdu, Parameters parameters) {
        return new Signal(pdu, parameters, List.of());
    }

    @Override
    public String name() {
        return pdu.name();
    }
}
