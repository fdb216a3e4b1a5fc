/** Backtests a strategy on recorded order flow, under the exchange's rules. */
module org.nacre.replay {
    requires transitive org.nacre.model;
    requires org.nacre.engine;
    requires org.nacre.pricing;
    requires org.nacre.scenario;
    requires com.github.luben.zstd_jni;
    requires com.google.common;
    requires de.siegmar.fastcsv;
    requires static org.jspecify;

    exports org.nacre.replay;
    exports org.nacre.replay.internal to
            org.nacre.cli;
    exports org.nacre.replay.flow to
            org.nacre.bench;
}
