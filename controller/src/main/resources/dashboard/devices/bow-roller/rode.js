// The boat at anchor: depth, rode and target. Only the lengths are known, so the curve of the chain is a sketch.

import { set, svg, write } from '../../js/dom.js';
import { HEIGHT, WIDTH, clamp, label, mix, pair, path, place, through } from '../../js/scene.js';
import { withUnit } from '../../js/units.js';
import { anchorShape } from './arm.js';

const LEFT = 322;
const SPAN = WIDTH - LEFT;
const SURFACE = 78;
const SEABED = 212;
const ROLLER = [50, SURFACE - 15];
const GAUGE = { left: 12, width: SPAN - 24, top: 258 };

export function rodeView({ chain_m: chainM, roller_height_m: rollerM }) {
  const chain = path('chain.far');
  const anchor = anchorShape(15);
  const seabed = svg('g', svg('rect.seabed', { y: SEABED, width: SPAN, height: 22 }), path('outline', `M0 ${SEABED}H${SPAN}`));
  const depth = label('figure.end', SPAN - 20, SURFACE + 24);
  const caption = label('caption', GAUGE.left, GAUGE.top - 7);
  const paid = svg('rect.level', { x: GAUGE.left, y: GAUGE.top, height: 8 });
  const target = path('pointer', 'M0 0l-5 9h10Z');
  const along = metres => clamp(metres / chainM, 0, 1) * GAUGE.width;

  function draw({ rode_m: rodeM, rode_lost: lost, depth_m: depthM, target_m: targetM }) {
    const out = Math.max(0, rodeM ?? 0);
    const drop = depthM == null ? chainM : depthM + rollerM;
    if (out <= drop) {
      const end = [ROLLER[0], mix(ROLLER[1], SEABED - 18, out / drop)];
      set(chain, { d: through(ROLLER, end) });
      place(anchor, end, 90);
    } else {
      const spare = out / drop - 1;
      const lying = clamp(spare * 5, 0, 1);
      const end = [ROLLER[0] + (SPAN - ROLLER[0] - 28) * (1 - Math.exp(-spare * 0.7)), mix(SEABED - 18, SEABED - 5, lying)];
      set(chain, { d: `M${pair(ROLLER)}Q${pair([mix(ROLLER[0], end[0], 0.15), end[1]])} ${pair(end)}` });
      place(anchor, end, 90 * (1 - lying));
    }
    set(anchor, { visibility: out > 0.3 ? null : 'hidden' });
    set(seabed, { visibility: depthM == null ? 'hidden' : null });
    write(depth, depthM == null ? 'depth ?' : withUnit('depth_m', depthM));
    set(paid, { width: along(out).toFixed(1) });
    set(place(target, [GAUGE.left + along(targetM ?? 0), GAUGE.top + 9]), { visibility: targetM > 0 ? null : 'hidden' });
    const stored = lost ? 'Chain out: not known' : `${withUnit('chain_m', chainM - out, 0)} in the locker`;
    write(caption, targetM > 0 ? `Going to ${withUnit('target_m', targetM)}` : stored);
  }

  const node = svg('svg', { x: LEFT, width: SPAN, height: HEIGHT },
    svg('rect.water', { y: SURFACE, width: SPAN, height: SEABED - SURFACE }),
    path('surface', `M0 ${SURFACE}H${SPAN}`),
    seabed,
    path('boat', `M-4 ${SURFACE - 11}L${pair(ROLLER)}L41 ${SURFACE + 7}L-4 ${SURFACE + 11}ZM-4 ${SURFACE - 22}H12L22 ${SURFACE - 13}L-4 ${SURFACE - 11}Z`),
    path('dimension', `M${SPAN - 12} ${SURFACE}V${SEABED}m-3 -7l3 7l3 -7M${SPAN - 15} ${SURFACE + 7}l3 -7l3 7`),
    chain, anchor, depth, caption,
    svg('rect.track', { x: GAUGE.left, y: GAUGE.top, width: GAUGE.width, height: 8 }), paid, target,
    path('divider', `M0 0V${HEIGHT}`));
  return { node, draw };
}
