package org.nacre.replay.flow;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OrderFlowTest {
    @Test
    void everyMessageNamesAnOpenOrder(@TempDir Path folder) throws IOException {
        Path file =
                Files.writeString(folder.resolve("mbo.csv"), """
                ts_event,action,side,price,size,order_id
                00,C,B,10.00,5,9
                01,A,B,10.00,100,1
                02,M,B,10.00,80,1
                03,F,B,10.00,30,1
                03,C,B,10.00,30,1
                04,M,B,9.99,50,1
                05,T,N,10.00,7,0
                06,C,B,9.99,50,1
                07,A,A,10.01,5,2
                08,R,N,,0,0
                """.replaceAll("(?m)^(\\d\\d),", "2026-01-05T14:30:$1Z,"));
        List<String> seen = new ArrayList<>();

        OrderFlow.read(file, each -> seen.add(each.kind() + " " + each.id() + " " + each.size() + " " + each.price()));

        assertThat(seen)
                .containsExactly(
                        "ADD 1 100 10.00",
                        "REDUCE 1 20 10.00",
                        "EXECUTE 1 30 10.00",
                        "DELETE 1 50 10.00",
                        "ADD 1 50 9.99",
                        "DELETE 1 50 9.99",
                        "ADD 2 5 10.01",
                        "DELETE 2 5 10.01");
    }
}
