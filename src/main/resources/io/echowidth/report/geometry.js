// The bodies, their mesh and what illuminates them.

const FILL_COLOURS = ['#9cc7ee', '#f6c79a', '#a9dbc0', '#d4bbe8', '#efe09a', '#f2b4cc', '#a5dfe8', '#d3c4b2'];
const OPAQUE_COLOUR = '#8792a0';
const GROUND_COLOUR = '#c3cad3';
const START_COLOUR = '#12805a';
const NODE_SIZE = 4;
/** What covers what. The rim of a thin graded solid hides bare outlines, but nothing opaque. */
const LEVELS = {strata: 1.5, fill: 2, interface: 2.2, rim: 2.4, opaque: 2.6, floor: 2.65, nodes: 3, surface: 4};

const scene = (() => {
  const box = unpack(setting.bounds);
  const unit = setting.unit
    ? {name: setting.unit, size: 1}
    : lengthUnit(2 * Math.max(box[2] - box[0], box[3] - box[1]));
  const strokes = new Map();
  for (const [object, material, points] of setting.strokes) {
    if (!strokes.has(material)) strokes.set(material, []);
    strokes.get(material).push({object, points: unpackPairs(points, unit.size)});
  }
  return {
    unit,
    strokes,
    box: box.map(value => value / unit.size),
    fills: setting.fills.map(fill => ({...fill, loops: fill.loops.map(loop => unpackPairs(loop, unit.size))})),
    sources: setting.sourceAt ? unpackPairs(setting.sourceAt, unit.size) : [],
  };
})();

const media = [...new Set([...scene.fills, ...(setting.strata ?? []).filter(stratum => !stratum.opaque)].map(one => one.material))]
  .filter(material => material && material !== 'vacuum');
const mediumColour = material => material === 'vacuum' ? '#fff' : FILL_COLOURS[media.indexOf(material) % FILL_COLOURS.length];

const surfaces = [...new Set([...scene.strokes.keys(), ...(setting.strata ?? []).filter(stratum => stratum.opaque).map(stratum => stratum.material)])]
  .filter(material => material && material !== 'PEC');
/** The colour and the width of a line of some material, or of a bare interface. */
const lineStyle = material => [surfaces.includes(material) ? COLOURS[surfaces.indexOf(material) % COLOURS.length] : material ? INK : MUTED, material ? 2.2 : 1];

const placeText = ([x, y]) => `x = ${figure(x, 5)}, y = ${figure(y, 5)} ${scene.unit.name}`;

function boxRound(points) {
  const [xs, ys] = [0, 1].map(i => extent(points.map(point => point[i])));
  return [xs[0], ys[0], xs[1], ys[1]];
}

/** Axes of one scale that hold a box: either filling the plot with a margin, or fitted to the box. */
function trueToScale(plot, box, margins, fitted) {
  const room = [plot.box.clientWidth - margins.left - margins.right, plot.box.clientHeight - margins.top - margins.bottom];
  const size = [box[2] - box[0], box[3] - box[1]];
  const perPixel = (fitted ? 1 : 1.12) * Math.max(size[0] / room[0], size[1] / room[1]) || 1 / room[1];
  const pixels = fitted ? size.map(length => length / perPixel) : room;
  const ranged = (base, i) => {
    const middle = (box[i] + box[i + 2]) / 2;
    const half = pixels[i] * perPixel / 2;
    return {...spanning(base, middle - half, middle + half), splitNumber: Math.max(2, Math.round(pixels[i] / 80))};
  };
  return {
    grid: {left: margins.left + (room[0] - pixels[0]) / 2, top: margins.top + (room[1] - pixels[1]) / 2, width: pixels[0], height: pixels[1]},
    xAxis: ranged(axis(`x (${scene.unit.name})`), 0),
    yAxis: ranged(upright(`y (${scene.unit.name})`), 1),
    dataZoom: [{type: 'inside', xAxisIndex: 0, filterMode: 'none'}, {type: 'inside', yAxisIndex: 0, filterMode: 'none'}],
  };
}

/** One outline for all loops, going back to its start after each, so that holes stay open. */
const joinedLoops = fill => fill.loops.flatMap(loop => [...loop, loop[0], fill.loops[0][0]]);

const signedArea = loop => loop.reduce((sum, [x, y], i) => sum + x * loop[(i + 1) % loop.length][1] - y * loop[(i + 1) % loop.length][0], 0) / 2;

function fillSeries(fill, colour, more) {
  const points = joinedLoops(fill);
  return repeated(shapeSeries(pixel => ({type: 'polygon', shape: {points: points.map(pixel)}, style: {fill: colour}}),
    {name: fill.material, color: colour, z: fill.material ? LEVELS.fill : LEVELS.opaque, ...more}));
}

function strokeSeries(material, colour, width, more) {
  const lines = scene.strokes.get(material);
  return repeated({
    type: 'custom', name: material, color: colour, clip: true, z: LEVELS.surface, progressive: 0,
    data: lines.map(line => line.points[0]),
    renderItem: ({dataIndex}, api) => ({
      type: 'polyline',
      shape: {points: lines[dataIndex].points.map(point => api.coord(point))},
      style: {stroke: colour, fill: null, lineWidth: width, lineJoin: 'round'},
    }),
    ...more,
  });
}

function groundSeries() {
  if (!setting.ground) return [];
  const shape = pixel => ({type: 'rect', shape: {x: 0, y: pixel([0, 0])[1], width: 1e4, height: 1e6}, style: {fill: GROUND_COLOUR}});
  return [shapeSeries(shape, {name: 'ground plane', color: GROUND_COLOUR, z: LEVELS.opaque, silent: true})];
}

function sourceSeries() {
  if (!scene.sources.length) return [];
  return [{
    type: 'scatter', name: setting.source, data: scene.sources, symbol: 'diamond', symbolSize: scene.sources.length > 16 ? 7 : 12, color: WAVE_COLOUR, z: 5,
    tooltip: {formatter: ({dataIndex, value}) => tip([setting.source + (scene.sources.length > 1 ? ` ${dataIndex + 1}` : ''), placeText(value)])},
  }];
}

/** Arrows from where each wave comes; a monostatic sweep has a few, from its first angle to its last. */
function waveArrows() {
  const angles = setting.incidences ? unpack(setting.incidences) : [];
  if (setting.swept) {
    const [first, last] = unpack(setting.swept);
    angles.push(...[0, 1, 2, 3, 4].map(i => first + i * (last - first) / 4));
  }
  const [left, bottom, right, top] = scene.box;
  const size = Math.hypot(right - left, top - bottom) || 1;
  const centre = [(left + right) / 2, cell ? top : setting.ground ? Math.max(0, bottom) : (bottom + top) / 2];
  return [...new Set(angles)].map(phi => {
    const [cos, sin] = [Math.cos(phi * Math.PI / 180), Math.sin(phi * Math.PI / 180)];
    const exit = Math.min(((right - left) / 2 + 0.05 * size) / Math.abs(cos), (top - centre[1] + 0.05 * size) / Math.abs(sin));
    const at = (along, across = 0) => [
      centre[0] + (exit + along * size) * cos - across * size * sin,
      centre[1] + (exit + along * size) * sin + across * size * cos,
    ];
    return {phi, points: [at(0.17), at(0), at(0.04, 0.016), at(0), at(0.04, -0.016)]};
  });
}

function arrowSeries(arrow) {
  const style = {stroke: WAVE_COLOUR, fill: null, lineWidth: 2, lineJoin: 'round', lineCap: 'round'};
  return shapeSeries(pixel => ({type: 'polyline', shape: {points: arrow.points.map(pixel)}, style}), {
    name: 'incident wave', color: WAVE_COLOUR, z: 5,
    tooltip: {formatter: () => tip([`from φ = ${figure(arrow.phi, 6)}°, θ = ${figure(setting.theta, 6)}°`])},
  });
}

/** Where s starts on the object whose currents are on show, and which way it runs. */
function startOfOutline() {
  const start = view.frame?.traces.flatMap(trace => trace.currents).find(one => one.body === view.body)?.start;
  if (!start) return undefined;
  const [x, y, dx, dy, s] = unpack(start);
  return {at: [x / scene.unit.size, y / scene.unit.size], angle: dx || dy ? Math.atan2(dy, dx) : undefined, label: `s = ${figure(s / scene.unit.size, 3)}`};
}

/** A ring on the outline, and an arrow beside it so that it hides nothing. */
function startSeries() {
  const start = startOfOutline();
  if (!start) return [];
  const shape = pixel => {
    const [x, y] = pixel(start.at);
    const [cos, sin] = [Math.cos(start.angle ?? 0), -Math.sin(start.angle ?? 0)];
    const at = (along, right) => [x + along * cos - right * sin, y + along * sin + right * cos];
    const style = {stroke: START_COLOUR, fill: null, lineWidth: 2, lineJoin: 'round'};
    const [textX, textY] = at(-14, 27);
    return {type: 'group', children: [
      {type: 'circle', shape: {cx: x, cy: y, r: 4.5}, style},
      {type: 'polyline', shape: {points: [at(0, 5), at(0, 13), at(32, 13), at(25, 9), at(32, 13), at(25, 17)]}, style, ignore: start.angle === undefined},
      {type: 'text', x: textX, y: textY, style: {...caption(start.label), fill: START_COLOUR, stroke: '#fff', lineWidth: 3, align: 'center', verticalAlign: 'middle'}},
    ]};
  };
  return [shapeSeries(shape, {z: 6, clip: false, silent: true})];
}

/** Whether dots would cover much of some material, as they do on a thin layer. */
function dotsWouldHide(nodes, unitsPerPixel) {
  const dots = nodes.length * (NODE_SIZE * unitsPerPixel) ** 2;
  return scene.fills.some(fill => fill.material && dots > 0.15 * Math.abs(signedArea(joinedLoops(fill))));
}

function geometryCard(className) {
  const plot = plotCard('Geometry', className);
  const hover = lines => ({tooltip: {formatter: item => tip([...lines(item), placeText(plot.chart.convertFromPixel('grid', plot.pointer))])}});
  const draw = paint(() => {
    const solidScale = gradedSolids.length ? mediumScale(part()) : undefined;
    const scales = [sheetScale, solidScale].filter(Boolean);
    const arrows = waveArrows();
    const series = [
      ...groundSeries(),
      ...bandSeries(hover),
      ...scene.fills.flatMap(fill => fill.material
        ? [fillSeries(fill, mediumColour(fill.material), hover(() => [fill.material]))]
        : opaqueSeries(fill, hover(() => ['opaque']))),
      ...floorSeries(),
      ...interfaceSeries(lineStyle),
      ...solidSeries(plot, solidScale).map(repeated),
      ...sheetSeries(hover).map(repeated),
      ...[...scene.strokes].filter(([material]) => !isGradedSheet(material)).map(([material, lines]) => strokeSeries(
        material,
        ...lineStyle(material),
        {z: material ? LEVELS.surface : LEVELS.interface, ...hover(item => [lines[item.dataIndex].object ? `object ${lines[item.dataIndex].object}` : 'strata', material || 'interface'])})),
      ...periodSeries(),
      ...startSeries(),
      ...sourceSeries(),
    ];
    const nodes = view.frame ? unpackPairs(view.frame.mesh, scene.unit.size) : [];
    if (nodes.length) {
      series.push({
        type: 'scatter', name: 'mesh nodes', data: nodes, symbolSize: scene.fills.some(fill => fill.material) || nodes.length > 400 ? NODE_SIZE : 6, z: LEVELS.nodes, progressive: 0,
        itemStyle: {color: '#f5b400', opacity: 1},
        tooltip: {formatter: item => tip(['mesh node', placeText(item.value)])},
      });
    }
    series.push(...arrows.map(arrowSeries));
    const held = [scene.box.slice(0, 2), scene.box.slice(2), ...arrows.flatMap(arrow => arrow.points)];
    held.push(...scene.sources);
    if (setting.ground) held.push([scene.box[0], 0]);
    const axes = trueToScale(plot, boxRound(held), {...MARGINS, right: MARGINS.right + scales.length * BAR_WIDTH}, false);
    const unitsPerPixel = (axes.xAxis.max - axes.xAxis.min) / axes.grid.width;
    const hidden = nodes.length > 0 && (scales.length > 0 || dotsWouldHide(nodes, unitsPerPixel));
    plot.draw({
      ...axes,
      legend: legend([...new Set(series.map(one => one.name).filter(name => name && name !== 'vacuum'))], hidden ? ['mesh nodes'] : []),
      tooltip: {confine: true},
      graphic: scales.map(({name, range, colours}, i) => colourBar(plot, name, range, colours, i)),
      series,
    });
    plot.note.textContent = [
      startOfOutline() ? `The green arrow is the direction of s on object ${setting.objects[view.body]}.` : '',
      hidden ? 'Mesh nodes would hide a material: click them in the legend to see them.' : '',
      nodes.length < view.frame?.nodes ? `${nodes.length} of the ${view.frame.nodes} mesh nodes are kept.` : '',
      ...strataNotes(axes, unitsPerPixel),
      ...(solidScale ? solidNotes(solidScale, unitsPerPixel) : []),
    ].filter(Boolean).join(' ');
  });
  const choices = partChoices();
  const part = menu(plot.bar, 'show', choices.items, draw, choices.start);
}
