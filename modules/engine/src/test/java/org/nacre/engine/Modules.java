package org.nacre.engine;

import java.io.File;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Where this build has the six modules and the libraries that they need. */
final class Modules {
    private Modules() {}

    /** Each entry of the tests' class path that declares a module, less the test libraries. */
    static List<Path> path() {
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(Path::of)
                .filter(entry -> Files.isDirectory(entry)
                        ? Files.exists(entry.resolve("module-info.class"))
                        : entry.getFileName().toString().matches("(nacre-(?!seeds)|guava|failureaccess|slf4j-api).*"))
                .toList();
    }

    static List<ModuleReference> ofNacre() {
        return ModuleFinder.of(path().toArray(Path[]::new)).findAll().stream()
                .filter(module -> module.descriptor().name().startsWith("org.nacre."))
                .toList();
    }
}
