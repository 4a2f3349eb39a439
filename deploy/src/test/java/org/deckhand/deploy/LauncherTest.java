package org.deckhand.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.deckhand.testing.GeneratedDoc;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** When the launcher builds. Maven and Java are scripts here, and this Maven leaves a jar that exists alone. */
class LauncherTest {
    @TempDir
    Path root;

    @BeforeEach
    void checkOut() throws Exception {
        Files.copy(GeneratedDoc.ROOT.resolve("deckhand"), root.resolve("deckhand"));
        shell("""
                mkdir -p bin deploy/src/main deploy/target scenarios
                touch pom.xml deploy/pom.xml builds
                printf '#!/bin/sh\\necho ran\\n' > bin/java
                printf '#!/bin/sh\\necho >> builds; [ ! -e broken ] && : >> deploy/target/deckhand.jar\\n' > bin/mvn
                chmod +x bin/*
                """);
    }

    @Test
    void buildsOnceForAChangeThatLeavesTheJarAlone() throws Exception {
        assertThat(shell("sh deckhand; sh deckhand"))
                .containsOnlyOnce("building")
                .endsWith("ran\nran\n");

        ageTheBuild();
        assertThat(shell("sh deckhand; sh deckhand"))
                .containsOnlyOnce("building")
                .endsWith("ran\nran\n");
    }

    @Test
    void neverRunsTheOldJarAfterAFailedBuild() throws Exception {
        shell("sh deckhand; touch broken");
        ageTheBuild();

        assertThat(shell("sh deckhand; sh deckhand"))
                .contains("the build failed")
                .doesNotContain("ran");
        assertThat(Files.readAllLines(root.resolve("builds"))).hasSize(3);
    }

    @Test
    void takesAJarThatMavenHasJustMade() throws Exception {
        assertThat(shell("bin/mvn; sh deckhand")).isEqualTo("ran\n");
    }

    private void ageTheBuild() throws Exception {
        shell("touch -d '1 hour ago' deploy/target/* target/*");
    }

    private String shell(String script) throws Exception {
        ProcessBuilder shell = new ProcessBuilder("sh", "-c", "export JAVA_HOME=$PWD PATH=$PWD/bin:$PATH\n" + script);
        Process process =
                shell.directory(root.toFile()).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        process.waitFor();
        return output;
    }
}
