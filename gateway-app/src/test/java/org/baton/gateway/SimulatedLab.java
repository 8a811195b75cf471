package org.baton.gateway;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.baton.sigtran.Faults;
import org.baton.sigtran.link.Transport;
import org.baton.simulator.Cell;
import org.baton.simulator.Mobile;
import org.baton.simulator.Plan;
import org.baton.simulator.Profile;
import org.baton.simulator.Result;
import org.baton.simulator.Timing;
import org.baton.simulator.WireStage;

/** The lab's peers on real sockets, before a gateway that listens on a loopback port. */
public final class SimulatedLab implements AutoCloseable {
    public static final Duration PATIENCE = Duration.ofSeconds(30);

    public final WireStage stage;

    public SimulatedLab(int port) {
        stage = new WireStage(
                Timing.DEFAULT.withTransit(Duration.ofMillis(5)),
                site -> List.of(WireStage.dial(site, "127.0.0.1", port)
                        .transport(Transport.TCP)
                        .build()),
                Faults.IGNORED);
        stage.run(() -> LabNodes.addTo(stage.simulation()));
        assertThat(stage.awaitLinks(PATIENCE)).isTrue();
    }

    /** examples/lab.yaml on free ports. */
    public static String yaml() {
        return Checkout.lab().replace("port: 2905", "port: 0").replace("port: 8080", "port: 0");
    }

    public Mobile call(Cell cell) {
        return call(cell, Profile.DEFAULT);
    }

    public Mobile call(Cell cell, Profile profile) {
        Mobile mobile = stage.call(() -> stage.simulation().mobile(profile));
        assertThat(stage.perform(() -> mobile.call(cell)).outcome()).isEqualTo(Result.Outcome.COMPLETED);
        return mobile;
    }

    public Result.Outcome handOver(Mobile mobile, Plan plan) {
        return stage.perform(() -> mobile.handOver(plan)).outcome();
    }

    public void hangUp(Mobile... mobiles) {
        for (Mobile mobile : mobiles) {
            stage.perform(mobile::hangUp);
        }
        assertThat(stage.awaitIdle(PATIENCE)).isTrue();
    }

    public void await(BooleanSupplier condition) {
        assertThat(stage.await(condition, PATIENCE)).as("the awaited condition").isTrue();
    }

    @Override
    public void close() {
        stage.close();
    }
}
