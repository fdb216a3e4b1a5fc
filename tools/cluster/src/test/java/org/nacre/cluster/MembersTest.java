package org.nacre.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class MembersTest {
    @Test
    void aPortAloneIsOnLoopback() {
        assertThat(Members.parse("19000, 127.0.0.1:19010,[::1]:19000"))
                .hasToString("127.0.0.1:19000,127.0.0.1:19010,[::1]:19000");
    }

    @Test
    void aBadListIsRefusedWithItsCause() {
        for (String bad : List.of("", "19000,", "127.0.0.1", "127.0.0.1:x", ":19000", "0", "65527", "99999999999")) {
            assertThatThrownBy(() -> Members.parse(bad))
                    .hasMessageEndingWith("is not HOST:PORT with a port from 1 to 65526");
        }
        assertThatThrownBy(() -> Members.parse("19000,19009")).hasMessageContaining("127.0.0.1:19009 overlap");
        assertThatThrownBy(() -> Members.parse("0.0.0.0:19000")).hasMessageContaining("not the address of one machine");
        assertThatThrownBy(() ->
                        ClusterClient.builder().addShard(Members.parse("19000")).addShard(Members.parse("19005")))
                .hasMessageContaining("shares ports with another shard");
    }
}
