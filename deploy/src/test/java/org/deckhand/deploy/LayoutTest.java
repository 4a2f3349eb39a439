package org.deckhand.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.deckhand.testing.GeneratedDoc;
import org.junit.jupiter.api.Test;

/** Reads the sources themselves: compiled classes lose the constants that they use, and leave out the modules above. */
class LayoutTest {
    private static final Pattern CLASS_NAME = Pattern.compile("(org\\.deckhand(?:\\.[a-z0-9]+)+)\\.[A-Z]");

    @Test
    void noPackageIsInACycle() throws IOException {
        Map<String, Set<String>> uses = new TreeMap<>();
        for (Path file : sources("main")) {
            String own =
                    file.getParent().toString().replaceFirst(".*/java/", "").replace('/', '.');
            CLASS_NAME
                    .matcher(Files.readString(file))
                    .results()
                    .map(found -> found.group(1))
                    .filter(other -> !other.equals(own))
                    .forEach(other ->
                            uses.computeIfAbsent(own, name -> new TreeSet<>()).add(other));
        }
        assertThat(uses).containsKeys("org.deckhand.controller.core", "org.deckhand.benchmarks");
        assertThat(inCycles(uses)).isEmpty();
    }

    @Test
    void aCycleOfAnyLengthIsFound() {
        assertThat(inCycles(Map.of("a", Set.of("b"), "b", Set.of("c", "d"), "c", Set.of("a"), "e", Set.of("a"))))
                .containsExactly("a", "b", "c");
    }

    @Test
    void noClassNameIsUsedTwice() throws IOException {
        assertThat(Stream.concat(sources("main").stream(), sources("test").stream())
                        .map(file -> file.getFileName().toString())
                        .filter(name -> !name.equals("package-info.java")))
                .contains("Core.java", "LayoutTest.java")
                .doesNotHaveDuplicates();
    }

    @Test
    void noModuleReadsAnotherByPath() throws IOException {
        List<Path> modules = modules();
        for (Path module : modules) {
            assertThat(Files.readString(module.resolve("pom.xml")))
                    .as(module.toString())
                    .doesNotContain(modules.stream()
                            .map(other -> "../" + other.getFileName())
                            .toList());
        }
    }

    private static Set<String> inCycles(Map<String, Set<String>> uses) {
        Set<String> found = new TreeSet<>();
        for (String start : uses.keySet()) {
            Set<String> reached = new HashSet<>();
            Deque<String> next = new ArrayDeque<>(uses.get(start));
            while (!next.isEmpty()) {
                String each = next.pop();
                if (reached.add(each)) {
                    next.addAll(uses.getOrDefault(each, Set.of()));
                }
            }
            if (reached.contains(start)) {
                found.add(start);
            }
        }
        return found;
    }

    private static List<Path> modules() throws IOException {
        try (Stream<Path> all = Files.list(GeneratedDoc.ROOT)) {
            return all.filter(folder -> Files.exists(folder.resolve("pom.xml"))).toList();
        }
    }

    private static List<Path> sources(String set) throws IOException {
        List<Path> found = new ArrayList<>();
        for (Path module : modules()) {
            Path folder = module.resolve("src/" + set + "/java");
            if (Files.isDirectory(folder)) {
                try (Stream<Path> all = Files.walk(folder)) {
                    all.filter(file -> file.toString().endsWith(".java")).forEach(found::add);
                }
            }
        }
        return found;
    }
}
