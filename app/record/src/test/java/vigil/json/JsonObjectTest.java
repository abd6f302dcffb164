package vigil.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import org.junit.jupiter.api.Test;

class JsonObjectTest {
    @Test
    void keysKeepTheirOrderAndNullsAreWritten() {
        JsonObject json = Json.object("z", 1, "a", null).with("m", Json.object().with("x", "y"));

        assertThat(Json.write(json)).isEqualTo("{\"z\":1,\"a\":null,\"m\":{\"x\":\"y\"}}");
    }

    @Test
    void absentKeysListsAndOtherObjectsKeepTheOrderToo() {
        JsonObject json = Json.object()
                .withUnlessNull("absent", null)
                .withEach("sizes", List.of("a", "bcd"), String::length)
                .withAll(Json.object("y", 1, "x", 2))
                .withUnlessNull("present", 0);

        assertThat(Json.write(json)).isEqualTo("{\"sizes\":[1,3],\"y\":1,\"x\":2,\"present\":0}");
    }

    @Test
    void aKeyWithoutAValueIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Json.object("a", 1, "b"))
                .withMessageContaining("key b");
    }
}
