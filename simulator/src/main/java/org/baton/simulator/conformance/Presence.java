package org.baton.simulator.conformance;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.baton.map.Parameter;
import org.baton.map.Parameters;
import org.baton.simulator.Observation;
import org.jspecify.annotations.Nullable;

/** Which parameters a message must have and must lack; or else, another such rule. */
record Presence(
        List<Parameter<?>> present,
        List<Parameter<?>> absent,
        @Nullable Presence otherwise) {
    static Presence has(Parameter<?>... parameters) {
        return new Presence(List.of(parameters), List.of(), null);
    }

    Presence without(Parameter<?>... parameters) {
        return new Presence(present, List.of(parameters), otherwise);
    }

    Presence or(Presence other) {
        return new Presence(present, absent, other);
    }

    void check(Bench bench, Observation message) {
        List<Parameter<?>> found = new ArrayList<>();
        message.parameters().forEach(found::add);
        bench.check(holdsFor(message.parameters()), Bench.label(message) + " has " + names(found, ", ") + ".");
    }

    private boolean holdsFor(Parameters parameters) {
        return (present.stream().allMatch(parameters::has) && absent.stream().noneMatch(parameters::has))
                || (otherwise != null && otherwise.holdsFor(parameters));
    }

    private static String names(List<Parameter<?>> parameters, String between) {
        return parameters.isEmpty()
                ? "no parameter"
                : parameters.stream().map(Parameter::name).collect(Collectors.joining(between));
    }

    @Override
    public String toString() {
        String lacks = absent.isEmpty() ? "" : "no " + names(absent, " or ");
        String own = present.isEmpty() ? lacks : names(present, " and ") + (lacks.isEmpty() ? "" : ", and " + lacks);
        return otherwise == null ? own : own + "; or else " + otherwise;
    }
}
