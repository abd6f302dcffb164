// A head from above, with a disc at each site. Lengths are in the drawing's units.
import { svg } from '../kit/dom.js';

const RADIUS = 103;
const SPREAD = 86;
const DISC = 14.5;
/** With more sites than this, the discs shrink. */
const ROOM_FOR = 21;
const NUDGES = 40;

/** `describe` takes a site's label and gives its disc's {tone, word, detail}. */
export function head(channels, describe) {
  const placed = channels.filter(channel => channel.x != null);
  const scale = Math.min(1, Math.sqrt(ROOM_FOR / placed.length));
  return svg('svg', { viewBox: '-112 -116 224 222', role: 'img', 'aria-label': 'The electrodes, seen from above with the nose up' },
    svg('path', { class: 'outline', d: 'M-12-102 0-114 12-102M-102-16a8 16 0 0 0 0 32M102-16a8 16 0 0 1 0 32' }),
    svg('circle', { class: 'outline', r: RADIUS }),
    svg('text', { x: -96, y: -100, class: 'side' }, 'Left'),
    svg('text', { x: 96, y: -100, class: 'side' }, 'Right'),
    placed.length === 0 && svg('text', { class: 'side' }, 'No scalp sites are known for this board.'),
    layOut(placed, scale * (2 * DISC + 1.5)).map(site => disc(site, scale, describe(site.label))));
}

/** Close neighbours are nudged apart, so that one crowded spot does not make every disc too small to read. */
function layOut(channels, spacing) {
  const reach = SPREAD / Math.max(0.8, ...channels.map(({ x, y }) => Math.hypot(x, y)));
  const sites = channels.map(({ label, x, y }) => ({ label, x: x * reach, y: -y * reach }));
  for (let round = 0; round < NUDGES; round++) {
    const pushes = sites.map(site => sites.reduce(([x, y], other) => {
      const distance = Math.hypot(site.x - other.x, site.y - other.y);
      const share = distance > 0 && distance < spacing ? (spacing - distance) / distance / 3 : 0;
      return [x + share * (site.x - other.x), y + share * (site.y - other.y)];
    }, [site.x, site.y]));
    pushes.forEach(([x, y], i) => {
      const inward = Math.min(1, (RADIUS - spacing / 2) / Math.hypot(x, y));
      Object.assign(sites[i], { x: x * inward, y: y * inward });
    });
  }
  return sites;
}

/** A small disc leaves out the detail, which the list beside the head has. */
function disc({ label, x, y }, scale, { tone, word, detail }) {
  const lines = [label, word, scale > 0.85 && detail].filter(Boolean);
  return svg('g', { class: `site ${tone}`, 'data-site': label, transform: `translate(${x} ${y}) scale(${scale})` },
    svg('circle', { r: DISC }),
    svg('g', { transform: `scale(${lines.length < 3 ? 1.25 : 1})` },
      lines.map((text, i) => svg('text', { y: 2.3 + 7.2 * (i - (lines.length - 1) / 2) }, text))));
}
