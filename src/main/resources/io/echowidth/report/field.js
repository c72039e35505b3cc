// The near field: a map on a grid, a curve along a cut, and coloured dots at loose points.

const FIELD_KIND = setting.scattered ? 'scattered' : 'total';

/** What can be shown of one trace's field. */
function fieldQuantities(trace) {
  const near = frames[0].traces[trace.index].near;
  if (!near) return [];
  const quantities = [];
  const add = (name, unit, signed, values) => quantities.push({label: `${trace.label}: ${name}`, name, unit, signed, values: () => values(view.frame.traces[trace.index].near)});
  for (const [part, unit] of [['Ez', 'V/m'], ['Hz', 'A/m']].filter(([name]) => near[name])) {
    const pairs = own => own[part] ? unpackPairs(own[part]) : [];
    add(`|${part}|`, unit, false, own => pairs(own).map(value => Math.hypot(...value)));
    add(`Re ${part}`, unit, true, own => pairs(own).map(value => value[0]));
  }
  if (near.E) add('|E|', 'V/m', false, own => own.E ? unpack(own.E) : []);
  return quantities.map(quantity => ({...quantity, trace}));
}

/** The top of the colour scale: the peak, unless a few points by a source or an edge stand far out. */
function colourLimit(values) {
  const sizes = Float64Array.from(values, Math.abs).sort();
  const peak = sizes[sizes.length - 1];
  const usual = sizes[Math.floor(0.995 * sizes.length)];
  return {peak, limit: (usual > 0 && peak > 1.5 * usual ? usual : peak) || 1};
}

function outlineSeries(colour) {
  const style = material => [colour, material ? 1.8 : 0.9];
  return [
    ...groundSeries(),
    ...scene.fills.filter(fill => !fill.material).flatMap(fill => opaqueSeries(fill, {silent: true})),
    ...floorSeries(),
    ...interfaceSeries(style),
    ...[...scene.strokes.keys()].map(material => strokeSeries(material, ...style(material), {silent: true})),
    ...sourceSeries(),
  ];
}

/** Draws the field as a curve if the points lie along x or along y, and says whether they do. */
function drawCut(plot, points, values, {name, unit, trace}) {
  const along = [0, 1].find(i => points.every(point => point[1 - i] === points[0][1 - i]));
  if (along === undefined || points.length < 4) return false;
  const [running, fixed] = along ? 'yx' : 'xy';
  const samples = points.map((point, i) => [point[along], values[i]]).sort((a, b) => a[0] - b[0]);
  const title = `${running} (${scene.unit.name}) at ${fixed} = ${figure(points[0][1 - along], 5)}`;
  plot.draw({
    zoomBox: true,
    grid: MARGINS,
    tooltip: curveTip(place => `${running} = ${figure(place, 5)} ${scene.unit.name}`, unit),
    xAxis: spanning(axis(title), ...extent(samples.map(sample => sample[0]))),
    yAxis: upright(`${FIELD_KIND} ${name} (${unit})`),
    series: [curve(name, samples, trace.colour)],
  });
  return true;
}

function fieldCard() {
  const quantities = traces.flatMap(fieldQuantities);
  if (!quantities.length) return;
  const plot = plotCard(`${setting.scattered ? 'Scattered' : 'Total'} near field`);
  const draw = paint(() => {
    const {name, unit, signed, trace} = quantity();
    const values = quantity().values();
    const {peak, limit} = colourLimit(values);
    const range = [signed ? -limit : 0, limit];
    const colours = signed ? SIGNED_COLOURS : MAGNITUDE_COLOURS;
    const describe = (point, value) => [`${name} = ${figure(value, 3)} ${unit}`, placeText(point)];
    const from = view.frame.traces[trace.index].phi_inc_deg;
    plot.note.textContent = `${setting.scattered ? 'The total field less' : 'The scattered field plus'} that of the ${setting.source ?? `wave from φ = ${figure(from, 6)}°`}.`;
    let axes;
    let field;
    if (setting.grid) {
      const [xs, ys] = [setting.grid.x, setting.grid.y].map(places => unpack(places).map(place => place / scene.unit.size));
      const valueAt = (column, row) => values[setting.grid.alongX ? row * xs.length + column : column * ys.length + row];
      axes = trueToScale(plot, boxRound([[xs[0], ys[0]], [xs[xs.length - 1], ys[ys.length - 1]]]), MAP_MARGINS, true);
      field = colourMap(plot, {xs, ys, valueAt, range, colours, smooth: true, describe: (column, row) => describe([xs[column], ys[row]], valueAt(column, row))});
    } else {
      const points = unpackPairs(view.frame.traces[trace.index].near.at, scene.unit.size);
      if (drawCut(plot, points, values, quantity())) return;
      axes = trueToScale(plot, boxRound([...points, scene.box.slice(0, 2), scene.box.slice(2)]), MAP_MARGINS, false);
      field = {
        type: 'scatter', z: 6, progressive: 0, data: points.map((point, i) => [...point, values[i]]),
        symbolSize: points.length > 200 ? 6 : 11,
        itemStyle: {opacity: 1, borderColor: MUTED, borderWidth: points.length > 200 ? 0 : 0.6},
        tooltip: {formatter: item => tip(describe(item.value, item.value[2]))},
      };
    }
    plot.draw({
      ...axes,
      tooltip: {confine: true},
      visualMap: {show: false, min: range[0], max: range[1], inRange: {color: colours}, seriesIndex: setting.grid ? [] : [0], dimension: 2},
      graphic: [colourBar(plot, `${FIELD_KIND} ${name} (${unit})`, range, colours)],
      series: [field, ...outlineSeries(setting.grid && !signed ? '#fff' : INK)],
    });
    if (copiesNote(axes.xAxis)) plot.note.append(` ${copiesNote(axes.xAxis)}`);
    if (limit < peak) plot.note.append(` The colours stop short of the peak, which is ${figure(peak, 3)} ${unit}.`);
  });
  const quantity = menu(plot.bar, 'show', quantities, draw);
}
