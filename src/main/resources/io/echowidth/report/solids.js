// ε and μ in graded solids, from the polynomials that SolidMap fitted to them.

const MEDIUM_PARTS = ['Re ε', 'Im ε', 'Re μ', 'Im μ'];

const numbers = packed => typeof packed === 'number' ? [packed] : unpack(packed);

/** The box at the end of a path of halves: left, right, down or up. */
function halved(whole, path) {
  const box = [...whole];
  for (const side of path) {
    const moved = 'ruld'.indexOf(side);
    box[moved] = (box[moved] + box[(moved + 2) % 4]) / 2;
  }
  return box;
}

function readSolid([object, outlines, ...patches], material) {
  const loops = outlines.map(loop => unpackPairs(loop, scene.unit.size));
  const box = boxRound(loops.flat());
  // A loop stays open where the ground plane closes it.
  const sides = loops.flatMap(loop => loop.slice(1).map((point, i) => [loop[i], point]));
  const length = sides.reduce((sum, [from, to]) => sum + Math.hypot(to[0] - from[0], to[1] - from[1]), 0);
  return {
    object, material, loops, box, sides,
    thickness: 2 * Math.abs(signedArea(joinedLoops({loops}))) / length,
    patches: patches.map(([path, ...parts]) => ({box: halved(box, path), parts: parts.map(numbers)})),
  };
}

const gradedMaterials = (setting.gradedSolids ?? []).map(([name, lossAtOneHertz, rough, ranges, ...solids]) => {
  const material = {name, lossAtOneHertz, rough};
  material.ranges = ranges.map(numbers).map(ends => ({whole: extent(ends.slice(0, 2)), usual: extent(ends.slice(-2))}));
  material.solids = solids.map(solid => readSolid(solid, material));
  return material;
});

const mediumFrequency = () => view.frame?.frequency ?? setting.firstFrequency;

/** What a material's conductivity adds to a part. */
const conduction = (material, part) => part === 1 ? material.lossAtOneHertz / mediumFrequency() : 0;

function patchValue({box, parts}, part, x, y) {
  const u = 2 * (x - box[0]) / (box[2] - box[0] || 1) - 1;
  const v = 2 * (y - box[1]) / (box[3] - box[1] || 1) - 1;
  const c = i => parts[part][i] ?? 0;
  return c(0) + u * (c(1) + u * (c(3) + u * c(6) + v * c(7)) + v * c(4)) + v * (c(2) + v * (c(5) + u * c(8) + v * c(9)));
}

function leastBy(items, size) {
  const sizes = items.map(size);
  return items[sizes.indexOf(extent(sizes)[0])];
}

function solidValue(solid, part, [x, y]) {
  const patch = leastBy(solid.patches, ({box}) => Math.max(box[0] - x, x - box[2], box[1] - y, y - box[3]));
  return patchValue(patch, part, x, y) + conduction(solid.material, part);
}

/** The point itself if it lies in a solid, and else the nearest on the outline: the fits hold nowhere else. */
function placeIn(solid, [x, y]) {
  const crossed = solid.sides.filter(([[x0, y0], [x1, y1]]) => (y0 > y) !== (y1 > y) && x < x0 + (x1 - x0) * (y - y0) / (y1 - y0));
  if (crossed.length % 2) return [x, y];
  const feet = solid.sides.map(([[x0, y0], [x1, y1]]) => {
    const along = Math.max(0, Math.min(1, ((x - x0) * (x1 - x0) + (y - y0) * (y1 - y0)) / ((x1 - x0) ** 2 + (y1 - y0) ** 2) || 0));
    return [x0 + along * (x1 - x0), y0 + along * (y1 - y0)];
  });
  return leastBy(feet, foot => Math.hypot(foot[0] - x, foot[1] - y));
}

/** ε and μ at a point, to the digits that the fits are good for. */
function mediumLines(solid, point) {
  const {ranges, lossAtOneHertz} = solid.material;
  const [epsilon, mu] = [0, 2].map(first => [first, first + 1].map(part => {
    const {whole, usual} = ranges[part];
    const value = solidValue(solid, part, point);
    const step = 10 ** Math.floor(Math.log10((usual[1] - usual[0] || whole[1] - whole[0]) / 200));
    return Number(step ? (step * Math.round(value / step)).toPrecision(7) : value.toPrecision(4));
  }));
  const text = ([re, im]) => figure(re, 7) + (im ? ` ${im < 0 ? '−' : '+'} ${figure(Math.abs(im), 7)}j` : '');
  return [`ε = ${text(epsilon)}${lossAtOneHertz ? ` at ${frequencyText(mediumFrequency())}` : ''}`, `μ = ${text(mu)}`];
}
