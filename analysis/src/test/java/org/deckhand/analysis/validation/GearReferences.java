package org.deckhand.analysis.validation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.deckhand.analysis.Study;
import org.deckhand.testing.GeneratedDoc;

/** The bow roller's and thruster's rows of the validation table, from what {@code analyse --json} prints. */
final class GearReferences {
    private static final String PUBLISHED = "published";
    private static final String DERIVED = "derived";
    private static final String LUMPED = "The design lumps 114.4 kg on a spline through five CAD points, and takes the"
            + " weight torque's absolute value, so gravity brakes its arm past the balance angle. We follow the rigid bodies.";

    private final List<Reference> rows = new ArrayList<>();

    private GearReferences() {}

    static List<Reference> bowRoller() {
        GearReferences table = new GearReferences();
        Analysed roller = Analysed.builtIn("bow-roller");
        table.rollerGeometry(roller);
        table.rollerForces(roller);
        return table.rows;
    }

    static List<Reference> thruster() {
        GearReferences table = new GearReferences();
        Analysed thruster = Analysed.builtIn("thruster");
        table.leg(thruster);
        table.propeller(thruster);
        table.strength(thruster);
        return table.rows;
    }

    private void rollerGeometry(Analysed roller) {
        angle("Coupler angle, shut, °", "130", roller.number("positions/0/coupler_deg"));
        angle("Rocker angle, shut, °", "122.2", roller.number("positions/0/rocker_deg"));
        angle("Coupler angle, open, °", "168", roller.number("positions/4/coupler_deg"));
        angle("Rocker angle, open, °", "20.6", roller.number("positions/4/rocker_deg"));
        add("Spring length, shut, mm", "600.23", PUBLISHED, roller.number("spring_min_mm"));
        add("Spring length, open, mm", "1094.30", PUBLISHED, roller.number("spring_max_mm"));
        add("Spring stroke, mm", "494.07", PUBLISHED, roller.number("spring_stroke_mm"));
        String[][] hatch = {
            {"102.75", "294", "1020"}, {"81.5", "558", "1079"}, {"60.25", "786", "1042"}, {"39", "887", "953"}
        };
        for (int i = 0; i < hatch.length; i++) {
            for (int axis = 0; axis < 2; axis++) {
                String name = axis == 0 ? "x" : "z";
                double ours = roller.number("paths/" + (i + 1) + "/" + name + "_mm");
                rows.add(Reference.of(
                                "Hatch centre at " + hatch[i][0] + "°, " + name + ", mm",
                                hatch[i][axis + 1],
                                PUBLISHED,
                                ours)
                        .within(3)
                        .because("Read from CAD, ±3 mm."));
            }
        }
        Path example = GeneratedDoc.ROOT.resolve("examples/linkages.yaml");
        Analysed found = Analysed.first(Study.load(example.toString()).sheets());
        add("Rocker from two poses, mm", "651.4", DERIVED, found.number("rocker_mm"));
        add("Its pivot's distance, mm", "435.4", DERIVED, found.number("pivot_mm"));
        add("Its pivot's direction, °", "130.8", DERIVED, found.number("pivot_deg"));
    }

    private void rollerForces(Analysed roller) {
        add("Anchor and chain in air, N", "2746.8", PUBLISHED, roller.number("tackle_n"));
        add("Wind load at 20 kn, N", "2712.2", PUBLISHED, roller.number("wind_load_n"));
        add("Windlass load, N", "5459", PUBLISHED, roller.number("windlass_load_n"));
        add("Weight torque, shut, N·m", "487.7", DERIVED, roller.number("shut_weight_nm"));
        add("Weight torque, open, N·m", "557.6", DERIVED, roller.number("open_weight_nm"));
        add("Balance angle, °", "90.87", DERIVED, roller.number("balance_deg"));
        add("Spring force that balances the shut arm, N", "1131.9", DERIVED, roller.number("required_spring_n"));
        add("Rating that starts the arm, N", "1100.6", DERIVED, roller.number("starting_rating_n"));
        add("Inertia about A, shut, kg·m²", "74.9", DERIVED, roller.number("shut_inertia_kg_m2"));
        add("Inertia about A, open, kg·m²", "57.7", DERIVED, roller.number("open_inertia_kg_m2"));
        add("Free opening, time, s", "0.946", DERIVED, roller.number("free_open_s"));
        add("Free opening, speed, rad/s", "6.64", DERIVED, roller.number("free_open_rad_s"));
        add("Free opening, energy, J", "1271", DERIVED, roller.number("free_open_j"));
        unlike("The design's spring force, N", "1200.06", roller.number("required_spring_n"), LUMPED);
        unlike("The design's opening time, s", "1.38", roller.number("free_open_s"), "As above.");
        unlike("The design's opening speed, rad/s", "4.94", roller.number("free_open_rad_s"), "As above.");
    }

    private void leg(Analysed thruster) {
        add("Stroke, mm", "459.6", DERIVED, thruster.number("stroke_mm"));
        add("Stroke as the design rounds it, mm", "460", PUBLISHED, thruster.number("stroke_mm"));
        add("Coupler angle, down, °", "64.78", DERIVED, thruster.number("positions/0/coupler_deg"));
        add("Coupler angle, up, °", "16.78", DERIVED, thruster.number("positions/4/coupler_deg"));
        add("Propeller axis, down, x, mm", "749.8", DERIVED, thruster.number("paths/0/x_mm"));
        add("Propeller axis, down, z, mm", "-2254.9", DERIVED, thruster.number("paths/0/z_mm"));
        add("Propeller axis, up, x, mm", "749.8", DERIVED, thruster.number("paths/4/x_mm"));
        add("Propeller axis, up, z, mm", "-850.9", DERIVED, thruster.number("paths/4/z_mm"));
        String[] forces = {"25757", "40698", "44725", "50109"};
        for (int i = 0; i < forces.length; i++) {
            double ours = thruster.number("stroke_forces/" + i + "/cylinder_n");
            add("Cylinder force at " + 25 * i + " % of the crank's travel, N", forces[i], DERIVED, ours);
        }
        add("Cylinder force, up, N", "61776", PUBLISHED, thruster.number("peak_cylinder_n"));
        add("Pressure for that force, bar", "122.9", DERIVED, thruster.number("min_supply_bar"));
        add("Least bore at 125 bar, mm", "79.3", PUBLISHED, thruster.number("min_bore_mm"));
        add("Cylinder force, 13 kN ahead, N", "44866", DERIVED, thruster.number("thrust_forces/0/cylinder_n"));
        add("Cylinder force, 13 kN astern, N", "6648", DERIVED, thruster.number("thrust_forces/1/cylinder_n"));
        add("Oil flow for 30 s, L/min", "9.24", PUBLISHED, thruster.number("flow_l_min"));
    }

    private void propeller(Analysed thruster) {
        Analysed larger = Analysed.builtIn("thruster", "diameter_mm: 1070", "diameter_mm: 1100");
        add("13 kN at 3 kn, D 1.07 m, rpm", "266.80", PUBLISHED, thruster.number("design_rpm"));
        add("Its torque, N·m", "1790.7", PUBLISHED, thruster.number("design_torque_nm"));
        add("Its power, kW", "50.03", PUBLISHED, thruster.number("design_power_kw"));
        add("Its torque at the bollard, N·m", "1902", PUBLISHED, thruster.number("working_points/1/torque_nm"));
        add("13 kN at 3 kn, D 1.10 m, rpm", "253.58", PUBLISHED, larger.number("design_rpm"));
        add("Its torque, N·m", "1851.9", PUBLISHED, larger.number("design_torque_nm"));
        add("Its power, kW", "49.18", PUBLISHED, larger.number("design_power_kw"));
        add("Keller's least area ratio", "0.246", PUBLISHED, thruster.number("keller_area_ratio"));
    }

    private void strength(Analysed thruster) {
        add("Joint B under 285 kN, kN", "1080", PUBLISHED, thruster.number("shock_joints/1/force_n") / 1000);
        add("Joint C under 285 kN, kN", "975", PUBLISHED, thruster.number("shock_joints/2/force_n") / 1000);
        add("Joint E under 285 kN, kN", "1174", PUBLISHED, thruster.number("shock_joints/4/force_n") / 1000);
        stress("Lock pin, bending, MPa", "696.7", thruster.number("lock_pin_mpa"));
        stress("Joint pin, von Mises, MPa", "731", thruster.number("joint_pin_mpa"));
        stress("Crank, bending, MPa", "730", thruster.number("crank_bending_mpa"));
        stress("Crank, axial, MPa", "39", thruster.number("crank_axial_mpa"));
        stress("Crank, both, MPa", "769", thruster.number("crank_mpa"));
        rows.add(Reference.of("The rule's acceleration, g", "190", PUBLISHED, thruster.number("rule_shock_g"))
                .because("The design applies this figure as 190 m/s², and so do the rows above."));
    }

    private void add(String quantity, String reference, String source, double ours) {
        rows.add(Reference.of(quantity, reference, source, ours));
    }

    private void angle(String quantity, String reference, double ours) {
        rows.add(Reference.of(quantity, reference, PUBLISHED, ours).within(0.1));
    }

    private void stress(String quantity, String reference, double ours) {
        rows.add(Reference.of(quantity, reference, PUBLISHED, ours).withinPercent(1));
    }

    private void unlike(String quantity, String reference, double ours, String why) {
        rows.add(Reference.of(quantity, reference, PUBLISHED, ours).differsBecause(why));
    }
}
