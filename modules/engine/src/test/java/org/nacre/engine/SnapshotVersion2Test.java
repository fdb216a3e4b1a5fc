package org.nacre.engine;

/**
 * Every later Nacre must open this file, which was written in format 2 at the end of {@link EveryFeature}. If a test here
 * fails, mend the reader: never write the file again.
 */
class SnapshotVersion2Test extends SnapshotVersion1Test {
    @Override
    String file() {
        return "/version-2.snapshot";
    }

    @Override
    long nextTradeId() {
        return 4;
    }
}
