package org.deckhand.analysis.shaft;

import java.util.List;
import org.deckhand.analysis.sheet.Analysis;
import org.deckhand.analysis.sheet.Sheet;
import org.deckhand.controller.device.shaft.ShaftDesign;
import org.deckhand.controller.device.shaft.ShaftSpec;

/** Every calculation for a shaft line, in the order that a designer meets them. */
public final class ShaftAnalysis implements Analysis<ShaftSpec> {
    @Override
    public Class<ShaftSpec> specType() {
        return ShaftSpec.class;
    }

    @Override
    public void write(ShaftSpec spec, Sheet sheet) {
        ShaftDesign design = spec.design();
        List<AlignedCondition> conditions = AlignedCondition.of(design);
        Sizes.describe(design, sheet.section("The line"));
        Sizes.write(design, sheet.section("Rule sizes"));
        OpenWater.write(design, sheet.section("Propeller"));
        new Loads(design, conditions, sheet.section("Alignment")).write();
        Offsets.write(design, conditions, sheet.section("Offsets"));
        Jacks.write(design, conditions.get(0), sheet.section("Jack loads"));
        GapAndSag.write(design, sheet.section("Gap and sag"));
        Vibration vibration = new Vibration(design);
        vibration.writeWhirling(sheet.section("Whirling"));
        vibration.writeTorsion(sheet.section("Torsion"));
    }
}
