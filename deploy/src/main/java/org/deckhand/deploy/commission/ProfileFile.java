package org.deckhand.deploy.commission;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.deckhand.controller.config.Document;
import org.deckhand.controller.config.Node;
import org.deckhand.controller.profile.Profile;
import org.deckhand.protocol.BadInput;
import org.deckhand.protocol.Unit;
import org.deckhand.protocol.UnitFamily;
import org.jspecify.annotations.Nullable;

/** Changes settings in a profile's file, and no other byte: comments, layout and encoding stay. */
final class ProfileFile {
    /** With any unit that was typed after it. */
    private static final String NUMBER = "[ \\t]*([\"']?)[-+0-9.,eE]*[0-9](?: ?[a-z]+)?\\3";

    private static final String PAIR = "\\s*\\[[^\\]]*\\]|(?:\\s+- [^\\r\\n]*){2}";
    private static final Pattern LINE_END = Pattern.compile("\\r\\n|\\r|\\n");

    private final Path file;
    private @Nullable Path backup;

    ProfileFile(Path file) {
        this.file = file;
    }

    /** Replaces the file only by one that passes every check. Returns where it is kept as it first was. */
    Path write(CalibratedValue setting) throws Unusable {
        try {
            Path real = file.toRealPath();
            byte[] edited = edit(Files.readAllBytes(real), setting);
            Path pending = Files.createTempFile(real.getParent(), ".deckhand", ".yaml");
            try {
                // The copy carries the owner and the mode, by which the service reads it.
                Files.copy(real, pending, StandardCopyOption.REPLACE_EXISTING, StandardCopyOption.COPY_ATTRIBUTES);
                Files.write(pending, edited, StandardOpenOption.TRUNCATE_EXISTING, StandardOpenOption.SYNC);
                verify(Document.text(pending), setting);
                Path kept =
                        backup == null ? Files.copy(real, freeName(real), StandardCopyOption.COPY_ATTRIBUTES) : backup;
                backup = kept;
                Files.move(pending, real, StandardCopyOption.ATOMIC_MOVE);
                return kept;
            } finally {
                Files.deleteIfExists(pending);
            }
        } catch (AccessDeniedException e) {
            throw new Unusable("there is no permission to change " + file + ". Put the value in by hand, or use sudo.");
        } catch (IOException e) {
            throw new Unusable(file + " cannot be changed: " + e.getMessage() + ". Put the value in by hand.");
        } catch (BadInput e) {
            throw new Unusable(
                    "the profile would then be refused, so put it in by hand and mend this too: " + e.getMessage());
        }
    }

    private byte[] edit(byte[] bytes, CalibratedValue setting) throws Unusable {
        Charset charset = lossless(bytes);
        String text = new String(bytes, charset);
        int line = lineOf(setting);
        int lineStart = line == 1
                ? 0
                : LINE_END.matcher(text)
                        .results()
                        .skip(line - 2L)
                        .findFirst()
                        .map(end -> end.end())
                        .orElse(0);
        // The key may end in another unit, and keeps it.
        String stem = setting.key()
                .substring(0, setting.key().length() - setting.unit().ending().length());
        Matcher value = Pattern.compile("(?i)\\b(" + stem + "\\w*)[\"']?[ \\t]*:("
                        + (setting.values().size() == 1 ? NUMBER : PAIR) + ")")
                .matcher(text);
        if (!value.find(lineStart)) {
            throw entangled();
        }
        Unit written = UnitFamily.standsFor(value.group(1).toLowerCase(Locale.ROOT), setting.key())
                .orElseThrow(this::entangled);
        return (text.substring(0, value.start(2)) + " " + setting.text(written) + text.substring(value.end(2)))
                .getBytes(charset);
    }

    /** Latin-1 gives back every byte of any encoding that writes ASCII as ASCII. */
    private static Charset lossless(byte[] bytes) {
        int[] zeros = new int[2];
        for (int i = 0; i < bytes.length; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (zeros[0] == zeros[1]) {
            return StandardCharsets.ISO_8859_1;
        }
        return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }

    private int lineOf(CalibratedValue setting) {
        return Document.read(file.toString(), Document.text(file), root -> {
            root.ignore();
            Node node = root;
            for (String key : setting.path()) {
                node = node.get(key);
            }
            return node.line();
        });
    }

    private void verify(String edited, CalibratedValue setting) throws Unusable {
        List<CalibratedValue> wanted =
                CalibratedValue.allOf(Profile.parse(file.toString(), Document.text(file))).stream()
                        .map(each -> each.path().equals(setting.path()) ? setting : each)
                        .toList();
        List<CalibratedValue> found = CalibratedValue.allOf(Profile.parse(file.toString(), edited));
        if (found.size() != wanted.size()
                || IntStream.range(0, found.size()).anyMatch(i -> !found.get(i).matches(wanted.get(i)))) {
            throw entangled();
        }
    }

    private Unusable entangled() {
        return new Unusable(
                "in " + file + " it cannot be changed alone, as when an alias shares it. Put it in by hand.");
    }

    private static Path freeName(Path real) {
        return IntStream.iterate(1, n -> n + 1)
                .mapToObj(n -> real.resolveSibling(real.getFileName() + "." + n + ".bak"))
                .filter(name -> !Files.exists(name))
                .findFirst()
                .orElseThrow();
    }
}
