package org.nacre.fix;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a new day, with two clients logged on. */
abstract class OnAVenue {
    @TempDir
    Path temp;

    Served venue;
    Wire alice;
    Wire bob;

    @BeforeEach
    void open() {
        venue = new Served(temp.resolve("data"));
        alice = venue.logOn("ALICE");
        bob = venue.logOn("BOB");
    }

    @AfterEach
    void close() {
        venue.close();
    }
}
