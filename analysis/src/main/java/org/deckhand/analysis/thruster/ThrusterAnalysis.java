package org.deckhand.analysis.thruster;

import org.deckhand.analysis.sheet.Analysis;
import org.deckhand.analysis.sheet.Sheet;
import org.deckhand.analysis.sheet.SheetSection;
import org.deckhand.controller.device.thruster.ThrusterSpec;
import org.deckhand.mechanics.design.ShockLoad;
import org.deckhand.mechanics.design.ThrusterDesign;

/** Leg, hydraulics, propeller and strength. */
public final class ThrusterAnalysis implements Analysis<ThrusterSpec> {
    @Override
    public Class<ThrusterSpec> specType() {
        return ThrusterSpec.class;
    }

    @Override
    public void write(ThrusterSpec spec, Sheet sheet) {
        ThrusterDesign design = spec.design();
        PropellerSections propeller = new PropellerSections(spec.propeller(), spec.motor(), design);
        new LegSections(spec, propeller.bollard().thrustN()).write(sheet);
        propeller.write(sheet);

        SheetSection strength = sheet.section("Strength when stowed");
        design.accelerationMS2()
                .ifPresentOrElse(
                        acceleration -> new StrengthSection(
                                        new ShockLoad(spec.leg(), acceleration),
                                        design,
                                        spec.pins().diameterM(),
                                        spec.pins().overhangM())
                                .write(strength),
                        () -> strength.needs(
                                "pin, bush and arm stresses", "design.acceleration_m_s2 or design.acceleration_g"));
    }
}
