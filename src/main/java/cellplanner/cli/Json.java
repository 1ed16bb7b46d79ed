package cellplanner.cli;

import cellplanner.tables.Problem;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.function.Function;

/** Builds and writes JSON. It is plain ASCII, so that no terminal's code page can damage a name. */
final class Json {
    private Json() {}

    static ObjectNode object() {
        return JsonNodeFactory.instance.objectNode();
    }

    static <T> ArrayNode array(Collection<T> items, Function<T, JsonNode> each) {
        return JsonNodeFactory.instance
                .arrayNode()
                .addAll(items.stream().map(each).toList());
    }

    static ArrayNode strings(Collection<String> items) {
        return array(items, JsonNodeFactory.instance::textNode);
    }

    static ArrayNode problems(Collection<Problem> problems) {
        return array(
                problems,
                problem -> object().put("sheet", problem.sheet())
                        .put("cell", problem.cell())
                        .put("message", problem.message()));
    }

    static String write(JsonNode json) {
        try {
            return JsonMapper.builder()
                    .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
                    .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
                    .build()
                    .writeValueAsString(json);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }
}
