package org.deckhand.controller.device.windlass;

import org.deckhand.controller.core.Finding;
import org.deckhand.protocol.Command;
import org.jspecify.annotations.Nullable;

/** Works out the rode that a {@code deploy} asks for, by its length, by a scope or as so much more, and whether it can be given. */
final class RodeChoice {
    private final WindlassGear gear;
    private final WindlassSpec spec;
    private final ScopeWatch watch;

    RodeChoice(WindlassGear gear, ScopeWatch watch) {
        this.gear = gear;
        this.watch = watch;
        spec = gear.spec;
    }

    @Nullable
    Finding refusal(Command deploy) {
        boolean byScope = !givesLength(deploy);
        double askedM = askedM(deploy);
        if (deploy.arguments().size() > 1) {
            return Finding.of(WindlassReason.RODE_AND_SCOPE);
        }
        if (Double.isNaN(askedM)) {
            return Finding.of(WindlassReason.DEPTH_UNKNOWN);
        }
        if (askedM > spec.greatestRodeM() && !deploy.override()) {
            return Finding.of(WindlassReason.TOO_DEEP, askedM, spec.greatestRodeM());
        }
        if (haulsIn(deploy)) {
            return byScope && !watch.depthSteady() ? Finding.of(WindlassReason.DEPTH_UNSTEADY) : null;
        }
        return possibleM(deploy) + gear.counter.doubtM() > spec.greatestRodeM()
                ? Finding.of(WindlassReason.COUNT_UNCERTAIN, gear.counter.rodeM(), gear.counter.doubtM())
                : null;
    }

    /** A deploy that names no length never does, because whoever sends it wants the anchor down. */
    boolean haulsIn(Command deploy) {
        return (deploy.has(WindlassSpec.RODE_M) || deploy.has(WindlassSpec.SCOPE))
                && !gear.anchor.home()
                && Math.min(askedM(deploy), spec.greatestRodeM()) < gear.counter.rodeM();
    }

    double targetM(Command deploy) {
        return haulsIn(deploy) ? possibleM(deploy) : Math.max(possibleM(deploy), gear.counter.rodeM());
    }

    /** NaN for a deploy that gives a length. */
    double scope(Command deploy) {
        return givesLength(deploy) ? Double.NaN : askedM(deploy) / watch.heightM();
    }

    private static boolean givesLength(Command deploy) {
        return deploy.has(WindlassSpec.RODE_M) || deploy.has(WindlassSpec.MORE_M);
    }

    /** Call in each evaluation, so that an order which went by a false echo is put right. */
    void review(WindlassOrder order) {
        if (order.awaitsSounding()) {
            order.sound(
                    watch.heightM(),
                    Math.max(gear.counter.rodeM(), spec.limits().approachM()));
        }
    }

    private double possibleM(Command deploy) {
        return Math.max(spec.limits().approachM(), Math.min(askedM(deploy), spec.greatestRodeM()));
    }

    /** NaN for a scope while the depth is unknown. */
    private double askedM(Command deploy) {
        if (deploy.has(WindlassSpec.MORE_M)) {
            return Math.max(0, gear.counter.rodeM()) + deploy.argument(WindlassSpec.MORE_M, 0);
        }
        double scopeM = deploy.argument(WindlassSpec.SCOPE, spec.limits().scope()) * watch.heightM();
        // The profile's scope is for chain, and rope needs more. One that the crew name is taken as they say it.
        return deploy.argument(
                WindlassSpec.RODE_M,
                deploy.has(WindlassSpec.SCOPE)
                        ? scopeM
                        : spec.tackle().rope().asGoodAsM(scopeM, spec.limits().scope()));
    }
}
