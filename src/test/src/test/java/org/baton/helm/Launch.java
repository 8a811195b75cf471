package org.baton.helm;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.fabric8.kubernetes.api.model.Container;
import io.fabric8.kubernetes.api.model.EnvVar;
import io.fabric8.kubernetes.api.model.KeyToPath;
import io.fabric8.kubernetes.api.model.PodSpec;
import io.fabric8.kubernetes.api.model.Secret;
import io.fabric8.kubernetes.api.model.VolumeProjection;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/**
 * What a kubelet would hand to a pod's container.
 *
 * @param files the contents of {@link #MOUNT}, by relative path
 */
public record Launch(List<String> arguments, Map<String, String> environment, Map<String, String> files) {
    public static final String MOUNT = "/etc/baton";

    /** Stands in for each Secret that the user is to supply. */
    static final String EXISTING_SECRET = "what-the-existing-secret-holds";

    private static final Pattern VARIABLE = Pattern.compile("\\$\\((\\w+)\\)");

    public static Launch of(Chart chart, PodSpec pod, String name, String address) {
        Container container = pod.getContainers().get(0);
        Map<String, String> fields = Map.of("metadata.name", name, "status.podIP", address);
        Map<String, String> environment = new HashMap<>();
        for (EnvVar variable : container.getEnv()) {
            environment.put(
                    variable.getName(),
                    variable.getValueFrom() == null
                            ? variable.getValue()
                            : fields.get(variable.getValueFrom().getFieldRef().getFieldPath()));
        }
        List<String> arguments = container.getArgs().stream()
                .map(argument -> VARIABLE.matcher(argument).replaceAll(found -> environment.get(found.group(1))))
                .toList();
        String volume = container.getVolumeMounts().stream()
                .filter(mount -> mount.getMountPath().equals(MOUNT))
                .findFirst()
                .orElseThrow()
                .getName();
        Map<String, String> files = new HashMap<>();
        pod.getVolumes().stream()
                .filter(each -> each.getName().equals(volume))
                .flatMap(each -> each.getProjected().getSources().stream())
                .forEach(source -> project(chart, source, files));
        return new Launch(arguments, environment, files);
    }

    private static void project(Chart chart, VolumeProjection source, Map<String, String> files) {
        if (source.getSecret() != null) {
            UnaryOperator<String> secret = secret(chart, source.getSecret().getName());
            source.getSecret().getItems().forEach(item -> files.put(item.getPath(), secret.apply(item.getKey())));
            return;
        }
        Map<String, String> data = chart.files(source.getConfigMap().getName());
        if (source.getConfigMap().getItems().isEmpty()) {
            files.putAll(data);
        }
        for (KeyToPath item : source.getConfigMap().getItems()) {
            assertThat(data).containsKey(item.getKey());
            files.put(item.getPath(), data.get(item.getKey()));
        }
    }

    private static UnaryOperator<String> secret(Chart chart, String name) {
        return key -> chart.all(Secret.class)
                .filter(each -> each.getMetadata().getName().equals(name))
                .map(each ->
                        new String(Base64.getDecoder().decode(each.getData().get(key)), UTF_8))
                .findFirst()
                .orElse(EXISTING_SECRET);
    }

    public Path writeTo(Path folder) {
        try {
            for (Map.Entry<String, String> file : files.entrySet()) {
                Path path = folder.resolve(file.getKey());
                Files.createDirectories(path.getParent());
                Files.writeString(path, file.getValue());
            }
            return folder;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
