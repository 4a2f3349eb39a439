package org.deckhand.sim.fmea;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.StreamSupport;
import org.deckhand.controller.journal.replay.Csv;
import org.deckhand.controller.profile.BuiltInProfiles;
import org.deckhand.controller.profile.Profile;
import org.deckhand.protocol.BadInput;
import org.deckhand.sim.scenario.Results;
import org.deckhand.sim.scenario.Scenario;

/** What an analysis leaves in its folder, and how the folders of its shards are joined. */
public final class FmeaFiles {
    static final String SCENARIOS = "fmea-scenarios";

    private static final String SHARDS = "fmea-shard-*.json";
    private static final ObjectMapper JSON =
            new ObjectMapper().enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES);

    private final Profile profile;
    private final Results folder;
    private final Results scenarios;
    private final String profileName;

    public FmeaFiles(Path out, Profile profile) {
        this.profile = profile;
        folder = Results.in(out);
        scenarios = Results.in(out.resolve(SCENARIOS));
        String kept = folder.keep(profile);
        profileName = BuiltInProfiles.NAMES.contains(kept) ? kept : "../" + kept;
    }

    public Path scenarios() {
        return scenarios.folder().normalize();
    }

    public void write(FmeaRow row, Scenario scenario) {
        scenarios.write(row.scenario(), scenario.yaml(profileName));
    }

    /** Stores a shard's results, and joins them with those of the same analysis that are in the folder already. */
    public FmeaResults withOtherShards(FmeaResults shard) {
        int count = shard.origin().shardCount();
        if (count == 1) {
            return shard;
        }
        folder.write(
                SHARDS.replace("*", shard.shards().get(0) + "-of-" + count),
                JSON.valueToTree(shard).toString());
        FmeaResults all = shard;
        for (Path file : shardFiles(folder.folder())) {
            // Another shard may be writing its own at this moment. It will find this one when it has done.
            Optional<FmeaResults> other = readIfWhole(file);
            all = other.isPresent() && other.get().origin().equals(shard.origin()) ? all.with(other.get()) : all;
        }
        return all;
    }

    /** Joins the shards in these folders, and gathers their scenarios here. */
    public FmeaResults merge(List<Path> folders) {
        FmeaResults all = null;
        for (Path from : folders) {
            List<Path> files = shardFiles(from);
            if (files.isEmpty()) {
                throw new BadInput(from + ": it holds no " + SHARDS + ". Give the --out folders of runs with --shard.");
            }
            for (Path file : files) {
                FmeaResults shard = readIfWhole(file)
                        .orElseThrow(() -> new BadInput(
                                file + ": it is damaged, or is not from this version. Run that shard again."));
                if (!shard.origin().profileHash().equals(FmeaResults.hashOf(profile))) {
                    throw new BadInput(file + ": it is an analysis of another profile than " + profile.source() + ".");
                }
                if (all != null && !shard.origin().equals(all.origin())) {
                    throw new BadInput(
                            file
                                    + ": it differs from the other shards in its version, --pairs, --without or number of shards.");
                }
                shard.rows().forEach(row -> gather(from.resolve(SCENARIOS).resolve(row.scenario())));
                all = all == null ? shard : all.with(shard);
            }
        }
        return Objects.requireNonNull(all);
    }

    private void gather(Path scenario) {
        try {
            scenarios.write(scenario.getFileName().toString(), Files.readString(scenario));
        } catch (IOException e) {
            throw new BadInput(scenario + ": it cannot be read. Copy the whole of each shard's folder.", e);
        }
    }

    private static List<Path> shardFiles(Path from) {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(from, SHARDS)) {
            return StreamSupport.stream(files.spliterator(), false).sorted().toList();
        } catch (IOException e) {
            throw new BadInput(from + ": there is no such folder, or it cannot be read.", e);
        }
    }

    private static Optional<FmeaResults> readIfWhole(Path file) {
        try {
            return Optional.ofNullable(JSON.readValue(file.toFile(), FmeaResults.class));
        } catch (JacksonException e) {
            return Optional.empty();
        } catch (IOException e) {
            throw new BadInput(file + ": it cannot be read.", e);
        }
    }

    /** Writes the table and the page, and returns the page's path. */
    public Path report(FmeaResults results) {
        StringWriter text = new StringWriter();
        Csv csv = new Csv(new PrintWriter(text));
        csv.row(
                "device",
                "fault",
                "situation",
                "noticed_s",
                "code",
                "rule_broken",
                "waiver",
                "still_works",
                "works_how",
                "moved",
                "scenario");
        for (FmeaRow row : results.rows()) {
            Usability service = row.service();
            csv.row(
                    row.device(),
                    row.fault(),
                    row.situation(),
                    row.noticedS(),
                    row.code(),
                    row.ruleBroken(),
                    String.join("; ", row.waivers()),
                    service == null ? "" : String.valueOf(service.works()),
                    service == null ? "" : service.words(),
                    row.moved(),
                    SCENARIOS + "/" + row.scenario());
        }
        folder.write("fmea.csv", text.toString());
        return folder.write("fmea.html", FmeaPage.html(results)).normalize();
    }
}
