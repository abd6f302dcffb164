package vigil.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;

class JsonObjectTest {
    @Test
    void keysKeepTheirOrderAndNullsAreWritten() {
        JsonObject json = Json.object("z", 1, "a", null).with("m", Json.object().with("x", "y"));

        assertThat(Json.write(json)).isEqualTo("{\"z\":1,\"a\":null,\"m\":{\"x\":\"y\"}}");
    }

    @Test
    void aKeyWithoutAValueIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Json.object("a", 1, "b"))
                .withMessageContaining("key b");
    }
}
