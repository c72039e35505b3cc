// The colour maps of graded solids, in the drawing of the geometry.

const MEDIUM_COLOURS = ['#440154', '#414487', '#2a788e', '#22a884', '#7ad151', '#fde725'];
const MEDIUM_PALETTE = palette(MEDIUM_COLOURS);
/** A solid of fewer pixels across gets a rim, since its outline would hide it. */
const THINNEST = 3;
const RIM_WIDTH = 3;
/** The pixels of all maps together, which are drawn anew at each step of a zoom. */
const MOST_MAP_PIXELS = 3e6;

const gradedSolids = gradedMaterials.flatMap(material => material.solids);

const partExtent = (part, kind) => extent(gradedMaterials.flatMap(material => material.ranges[part][kind].map(end => end + conduction(material, part))));

/** The parts that have more than one value, and the first of them that varies within a material. */
function partChoices() {
  const differ = ([low, high]) => high - low > 1e-6 * Math.abs(high);
  const all = MEDIUM_PARTS.map((label, part) => ({label, part}));
  const items = all.filter(({part}) => differ(partExtent(part, 'whole')));
  const start = items.findIndex(({part}) => gradedMaterials.some(material => differ(material.ranges[part].whole)));
  return {items: items.length ? items : all.slice(0, 1), start: Math.max(0, start)};
}

/** A colour scale with round ends. It leaves out the few values round a singular point. */
function mediumScale({label, part}) {
  const [whole, usual] = ['whole', 'usual'].map(kind => partExtent(part, kind));
  const span = ([low, high]) => high - low;
  const cut = span(whole) > 4 * span(usual) && span(usual) > 0.1 * Math.abs(usual[1] + usual[0]);
  const [low, high] = cut ? usual : whole;
  const step = 10 ** Math.floor(Math.log10(high - low)) / 10;
  const range = high - low > 1e-6 * Math.abs(high) ? [step * Math.floor(low / step + 0.05), step * Math.ceil(high / step - 0.05)] : [low - 1, high + 1];
  const dispersive = gradedMaterials.some(material => conduction(material, part));
  return {
    part, range, colours: MEDIUM_COLOURS,
    name: dispersive ? `${label} at ${frequencyText(mediumFrequency())}` : label,
    note: cut ? `The colours stop short of the extremes, where ${label} reaches ${figure(whole[1] - high > low - whole[0] ? whole[1] : whole[0], 2)} or beyond.` : '',
    colour: value => MEDIUM_PALETTE[Math.max(0, Math.min(255, Math.round(255 * (value - range[0]) / (range[1] - range[0]))))],
  };
}

const overlap = (one, other) => one.map((end, i) => (i < 2 ? Math.max : Math.min)(end, other[i]));
const boxSize = box => [Math.max(0, box[2] - box[0]), Math.max(0, box[3] - box[1])];

/** An image of a solid's values over a box. */
function solidImage(solid, {part, colour}, box, pixel) {
  const [width, height] = boxSize(box).map(length => Math.ceil(length / pixel));
  const [across, down] = [(box[2] - box[0]) / width, (box[3] - box[1]) / height];
  const pixels = new ImageData(width, height);
  const shift = conduction(solid.material, part);
  // The second pass fills the pixels that an outline crosses beyond the last patch.
  for (const margin of [0, 2]) {
    for (const patch of solid.patches) {
      const [left, top, right, bottom] = overlap([0, 0, width, height], [
        Math.round((patch.box[0] - box[0]) / across) - margin, Math.round((box[3] - patch.box[3]) / down) - margin,
        Math.round((patch.box[2] - box[0]) / across) + margin, Math.round((box[3] - patch.box[1]) / down) + margin,
      ]);
      for (let row = top; row < bottom; row++) {
        for (let column = left, at = 4 * (row * width + left); column < right; column++, at += 4) {
          if (pixels.data[at + 3]) continue;
          const shade = colour(shift + patchValue(patch, part, box[0] + (column + 0.5) * across, box[3] - (row + 0.5) * down));
          for (let channel = 0; channel < 3; channel++) pixels.data[at + channel] = shade[channel];
          pixels.data[at + 3] = 255;
        }
      }
    }
  }
  const image = Object.assign(element('canvas'), {width, height});
  image.getContext('2d').putImageData(pixels, 0, 0);
  return image;
}

/** The part of the plane that a plot shows, and the length of a pixel in it. */
function viewport({x, y, width, height}, toPixel) {
  const [left, bottom] = scene.box;
  const size = Math.max(...boxSize(scene.box));
  const [from, to] = [toPixel([left, bottom]), toPixel([left + size, bottom + size])];
  const place = (along, i) => scene.box[i] + size * (along - from[i]) / (to[i] - from[i]);
  return {toPixel, box: [place(x, 0), place(y + height, 1), place(x + width, 0), place(y, 1)], pixel: size / (to[0] - from[0])};
}

const isThin = (solid, pixel) => solid.thickness < THINNEST * pixel;

function solidShape(solid, scale, {box, pixel, toPixel}) {
  const seen = overlap(solid.box, box);
  const [width, height] = boxSize(seen);
  if (!(width * height > 0)) return undefined;
  const coarsest = Math.sqrt(width * height * gradedSolids.length / MOST_MAP_PIXELS);
  const [[x, y], [farX, farY]] = [[seen[0], seen[3]], [seen[2], seen[1]]].map(toPixel);
  return {
    type: 'image', cursor: 'crosshair',
    style: {image: solidImage(solid, scale, seen, Math.max(pixel, coarsest)), x, y, width: farX - x, height: farY - y},
    clipPath: {type: 'polygon', shape: {points: joinedLoops(solid).map(toPixel)}},
  };
}

/** The fractions of a line between which it lies in a box. */
function within(box, from, to) {
  const [xs, ys] = [0, 1].map(i => [box[i], box[i + 2]].map(end => (end - from[i]) / (to[i] - from[i])).sort((a, b) => a - b));
  return [Math.max(0, xs[0], ys[0]), Math.min(1, xs[1], ys[1])];
}

/** Short lines just outside the outline, each in the colour of the value there. */
function rimLines(solid, {part, colour}, {box, pixel, toPixel}) {
  const lines = [];
  for (const [from, to] of solid.sides) {
    const [x, y] = [to[0] - from[0], to[1] - from[1]];
    const length = Math.hypot(x, y);
    const [first, last] = within(box, from, to);
    const count = Math.ceil((last - first) * length / (RIM_WIDTH * pixel));
    const at = (step, aside) => {
      const along = first + (last - first) * step / count;
      return [from[0] + along * x + aside * y / length, from[1] + along * y - aside * x / length];
    };
    for (let step = 0; step < count; step++) {
      const stroke = `rgb(${colour(solidValue(solid, part, at(step + 0.5, 0))).slice(0, 3)})`;
      const points = [step, step + 1].map(end => toPixel(at(end, 0.4 * RIM_WIDTH * pixel)));
      const before = lines[lines.length - 1];
      const end = before?.shape.points[before.shape.points.length - 1];
      if (before?.style.stroke === stroke && Math.hypot(end[0] - points[0][0], end[1] - points[0][1]) < RIM_WIDTH) before.shape.points.push(...points);
      else lines.push({type: 'polyline', cursor: 'crosshair', shape: {points}, style: {stroke, fill: null, lineWidth: RIM_WIDTH, lineCap: 'round', lineJoin: 'round'}});
    }
  }
  return lines;
}

/** Two series for each material: its maps, and the rims that go over the outlines of thin solids. */
function solidSeries(plot, scale) {
  return gradedMaterials.flatMap(({name, solids}) => {
    const formatter = ({dataIndex}) => {
      const solid = solids[dataIndex];
      const pointer = plot.chart.convertFromPixel('grid', plot.pointer);
      const point = placeIn(solid, inCell(pointer));
      return tip([`object ${solid.object}`, ...mediumLines(solid, point), placeText(period ? pointer : point)]);
    };
    const series = (z, shape) => ({
      type: 'custom', name, color: MEDIUM_COLOURS[2], clip: true, z, progressive: 0, tooltip: {formatter},
      data: solids.map(solid => solid.loops[0][0]),
      renderItem: ({dataIndex, coordSys}, api) => shape(solids[dataIndex], viewport(coordSys, point => api.coord(point))),
    });
    return [
      series(LEVELS.fill, (solid, port) => solidShape(solid, scale, port)),
      series(LEVELS.rim, (solid, port) => isThin(solid, port.pixel) ? {type: 'group', children: rimLines(solid, scale, port)} : undefined),
    ];
  });
}

function solidNotes(scale, pixel) {
  return [
    scale.note,
    setting.background ? 'ε and μ are relative to free space, not to the background.' : '',
    gradedSolids.some(solid => isThin(solid, pixel)) ? 'Thin graded solids are drawn wider than they are, until you zoom in.' : '',
    gradedMaterials.some(material => material.rough) ? 'ε and μ have more detail than this page can hold, so their maps are rough.' : '',
  ];
}
