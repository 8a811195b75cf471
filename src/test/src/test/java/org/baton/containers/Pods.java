package org.baton.containers;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.dockerjava.api.model.Bind;
import com.github.dockerjava.api.model.Capability;
import com.github.dockerjava.api.model.Network.Ipam;
import io.fabric8.kubernetes.api.model.Container;
import io.fabric8.kubernetes.api.model.PodSpec;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.baton.helm.Chart;
import org.baton.helm.Launch;
import org.testcontainers.containers.GenericContainer;
import org.testcontainers.containers.Network;

/** Runs the chart's pods as containers, with their arguments, environment, files and security context. */
final class Pods implements AutoCloseable {
    private static final String SUBNET = "172.30.0.";

    private final Network network = Network.builder()
            .createNetworkCmdModifier(
                    create -> create.withIpam(new Ipam().withConfig(new Ipam.Config().withSubnet(SUBNET + "0/24"))))
            .build();
    private final List<Pod> started = new ArrayList<>();
    private final Path volumes;

    Pods(Path volumes) {
        this.volumes = volumes;
    }

    String nextAddress() {
        return SUBNET + (10 + started.size());
    }

    /** Its name stands in for its Service's. */
    Pod start(Chart chart, PodSpec spec, String name, String... otherNames) throws IOException {
        return start(spec, Launch.of(chart, spec, name, nextAddress()), name, otherNames);
    }

    /** Returns as soon as the process has been started. */
    Pod start(PodSpec spec, Launch launch, String name, String... otherNames) throws IOException {
        Container container = spec.getContainers().get(0);
        assertThat(container.getCommand()).as("the image's entry point is used").isEmpty();
        Path volume = mount(launch, name, spec.getSecurityContext().getFsGroup().intValue());
        String address = nextAddress();
        Pod pod = new Pod(name, container, launch)
                .withNetwork(network)
                .withNetworkAliases(name)
                .withNetworkAliases(otherNames)
                .withEnv(launch.environment())
                .withCommand(launch.arguments().toArray(String[]::new))
                .withTmpFs(Map.of("/tmp", "rw,exec,mode=1777"))
                .withCreateContainerCmdModifier(create -> create.withIpv4Address(address)
                        .withUser(spec.getSecurityContext().getRunAsUser() + ":"
                                + spec.getSecurityContext().getRunAsGroup())
                        .getHostConfig()
                        .withBinds(Bind.parse(volume + ":" + Launch.MOUNT + ":ro"))
                        .withReadonlyRootfs(container.getSecurityContext().getReadOnlyRootFilesystem())
                        .withCapDrop(Capability.ALL)
                        .withSecurityOpts(List.of("no-new-privileges")));
        started.add(pod);
        pod.start();
        return pod;
    }

    /** Only the pod's group may read a file, as in a projected volume with the chart's mode. */
    private Path mount(Launch launch, String name, int group) throws IOException {
        Path volume = launch.writeTo(volumes.resolve(name));
        try (Stream<Path> paths = Files.walk(volume)) {
            for (Path path : paths.toList()) {
                Files.setAttribute(path, "unix:gid", group);
                Files.setPosixFilePermissions(
                        path, PosixFilePermissions.fromString(Files.isDirectory(path) ? "rwxr-x---" : "r--r-----"));
            }
        }
        return volume;
    }

    @Override
    public void close() {
        started.forEach(GenericContainer::stop);
        network.close();
    }
}
