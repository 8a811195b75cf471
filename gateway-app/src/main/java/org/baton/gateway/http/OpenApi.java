package org.baton.gateway.http;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.baton.gateway.trace.Words;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.util.ClassUtils;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;

/** Describes the API in OpenAPI 3.1 from the controllers and their records, so that the two cannot differ. */
final class OpenApi {
    private static final String JSON = MediaType.APPLICATION_JSON_VALUE;
    private static final Map<Class<?>, Map<String, Object>> PLAIN = Map.of(
            String.class, object("type", "string"),
            Instant.class, object("type", "string", "format", "date-time"),
            Integer.class, object("type", "integer", "format", "int32"),
            Long.class, object("type", "integer", "format", "int64"),
            Boolean.class, object("type", "boolean"),
            Map.class, object("type", "object"));

    private final Map<String, Map<String, Object>> paths = new TreeMap<>();
    private final Map<String, Object> schemas = new TreeMap<>();

    private OpenApi() {}

    static Map<String, Object> describe(String version, Class<?>... controllers) {
        OpenApi api = new OpenApi();
        for (Class<?> controller : controllers) {
            String base = controller.getAnnotation(RequestMapping.class).value()[0];
            for (Method method : controller.getDeclaredMethods()) {
                RequestMapping mapping = AnnotatedElementUtils.findMergedAnnotation(method, RequestMapping.class);
                if (mapping != null) {
                    api.paths
                            .computeIfAbsent(base + String.join("", mapping.path()), path -> new TreeMap<>())
                            .put(Words.of(mapping.method()[0]), api.operation(method, mapping));
                }
            }
        }
        String access = "A gateway with a token asks for it on every operation but this description. One without"
                + " serves only GET, and only on loopback.";
        return object(
                "openapi", "3.1.0",
                "info", object("title", "Baton", "version", version, "description", access),
                "security", List.of(object("token", List.of())),
                "paths", api.paths,
                "components",
                        object(
                                "securitySchemes",
                                object("token", object("type", "http", "scheme", "bearer")),
                                "schemas",
                                api.schemas));
    }

    private Map<String, Object> operation(Method method, RequestMapping mapping) {
        Map<String, Object> operation = object(
                "operationId",
                method.getName(),
                "summary",
                method.getAnnotation(Described.class).value());
        List<Object> parameters = new ArrayList<>();
        for (Parameter parameter : method.getParameters()) {
            boolean inPath = parameter.isAnnotationPresent(PathVariable.class);
            if (parameter.isAnnotationPresent(RequestBody.class)) {
                operation.put("requestBody", object("required", true, "content", content(JSON, parameter.getType())));
            } else if (inPath || parameter.isAnnotationPresent(RequestParam.class)) {
                parameters.add(described(
                        parameter,
                        object(
                                "name",
                                parameter.getName(),
                                "in",
                                inPath ? "path" : "query",
                                "required",
                                inPath,
                                "schema",
                                schema(parameter.getType()))));
            }
        }
        ResponseStatus declared = method.getAnnotation(ResponseStatus.class);
        HttpStatus status = declared == null ? HttpStatus.OK : declared.value();
        Map<String, Object> success = object("description", status.getReasonPhrase());
        if (mapping.produces().length > 0) {
            success.put("content", object(mapping.produces()[0], object()));
        } else if (method.getReturnType() != void.class) {
            success.put("content", content(JSON, method.getGenericReturnType()));
        }
        Map<String, Object> failure = object(
                "description",
                "Problem details",
                "content",
                content(MediaType.APPLICATION_PROBLEM_JSON_VALUE, Problem.class));
        operation.put("parameters", parameters);
        operation.put("responses", object(String.valueOf(status.value()), success, "default", failure));
        return operation;
    }

    private Map<String, Object> content(String mediaType, Type type) {
        return object(mediaType, object("schema", schema(type)));
    }

    private Map<String, Object> schema(Type type) {
        return schema(ResolvableType.forType(type));
    }

    private Map<String, Object> schema(ResolvableType type) {
        Class<?> raw = ClassUtils.resolvePrimitiveIfNecessary(type.toClass());
        if (raw == List.class) {
            return object("type", "array", "items", schema(type.getGeneric()));
        }
        if (raw.isEnum()) {
            return object(
                    "type",
                    "string",
                    "enum",
                    Arrays.stream(raw.getEnumConstants())
                            .map(each -> Words.of((Enum<?>) each))
                            .toList());
        }
        if (!raw.isRecord()) {
            return new LinkedHashMap<>(requireNonNull(PLAIN.get(raw), raw::getName));
        }
        String name = (type.hasGenerics() ? nameOf(type.getGeneric().toClass()) : "") + nameOf(raw);
        // The name is taken first, since a record may hold others of its own kind.
        if (schemas.putIfAbsent(name, object()) == null) {
            schemas.put(name, fields(type));
        }
        return object("$ref", "#/components/schemas/" + name);
    }

    private static String nameOf(Class<?> type) {
        Class<?> outer = type.getEnclosingClass();
        boolean ours = type.getPackage() == OpenApi.class.getPackage();
        return (outer == null || ours ? "" : outer.getSimpleName())
                + type.getSimpleName().replace("View", "");
    }

    private Map<String, Object> fields(ResolvableType type) {
        Map<String, Object> properties = object();
        List<String> required = new ArrayList<>();
        for (RecordComponent field : type.toClass().getRecordComponents()) {
            Map<String, Object> schema = schema(ResolvableType.forType(field.getGenericType(), type));
            if (field.getAnnotatedType().isAnnotationPresent(Nullable.class)) {
                schema = object("anyOf", List.of(schema, object("type", "null")));
            } else {
                required.add(field.getName());
            }
            properties.put(field.getName(), described(field, schema));
        }
        return object("type", "object", "required", required, "properties", properties);
    }

    private static Map<String, Object> described(AnnotatedElement element, Map<String, Object> object) {
        Described text = element.getAnnotation(Described.class);
        if (text != null) {
            object.put("description", text.value());
        }
        return object;
    }

    /** Names and values in turn. */
    private static Map<String, Object> object(Object... members) {
        Map<String, Object> object = new LinkedHashMap<>();
        for (int i = 0; i < members.length; i += 2) {
            object.put((String) members[i], members[i + 1]);
        }
        return object;
    }
}
