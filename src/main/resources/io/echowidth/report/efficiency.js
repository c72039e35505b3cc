// A periodic body's efficiencies over frequency and over angle.

const TOTAL_COLOURS = [COLOURS[8], COLOURS[9], MUTED];
const LINE_TYPES = ['solid', 'dashed', 'dotted', [8, 3, 2, 3]];

/** The totals that are not nil, and the strongest orders. An order is NaN where it does not propagate. */
function efficiencyCurves({totals, orders}) {
  return [
    ...totals.map((values, total) => ({name: TOTAL_NAMES[total], total, values: unpack(values)}))
      .filter(({total, values}) => total === 0 || values.some(value => value > NO_POWER)),
    ...Object.keys(orders).map(Number).sort((a, b) => (a & 1) - (b & 1) || a - b).map(code => ({name: orderName(code), code, values: unpack(orders[code])})),
  ];
}

/** Adds the menus that both plots have, and returns what draws the curves of all polarizations. */
function efficiencyPainter(plot, draw) {
  const all = diffraction.polarizations.map((label, place) => ({label, places: [place]}));
  const choices = all.length > 1 ? [...all, {label: 'all', places: all.map((_, place) => place)}] : all;
  const polarization = menu(plot.bar, 'polarization', choices, draw);
  const scale = menu(plot.bar, 'scale', [{label: 'linear'}, {label: 'log', log: true}], draw);
  return (sets, xs, xAxis, place, notes) => {
    const {places} = polarization();
    const curves = places.map(i => efficiencyCurves(sets[i]));
    const codes = [...new Set(curves.flat().map(one => one.code).filter(Number.isFinite))];
    const series = curves.flatMap((own, i) => own.map(({name, total, code, values}) => curve(
      places.length > 1 ? `${all[i].label} ${name}` : name,
      values.map((value, j) => [xs[j], value > NO_POWER ? value : Number.isFinite(value) && !scale().log ? 0 : null]),
      TOTAL_COLOURS[total] ?? COLOURS[codes.indexOf(code) % 8],
      {lineStyle: {width: code === undefined ? 3 : 1.4, type: LINE_TYPES[i]}, emphasis: {disabled: true}})));
    plot.draw({
      zoomBox: true,
      grid: MARGINS,
      legend: legend(series.map(one => one.name)),
      tooltip: curveTip(place, ''),
      xAxis,
      yAxis: upright('share of the incident power', scale().log ? {type: 'log'} : {min: 0}),
      series,
    });
    const {orders, propagating} = sets[places[0]];
    const shown = Object.keys(orders).length;
    plot.note.textContent = [shown < propagating ? `The ${shown} strongest of the ${propagating} orders are shown.` : '', ...notes].filter(Boolean).join(' ');
  };
}

const frequencyAxis = xs => spanning(axis(`frequency (${sweep.unit.name})`), ...extent(xs));
const gridFrequencies = grid => unpack(grid.frequencies).map(hertz => hertz / sweep.unit.size);
const INCIDENCE_AXIS = 'incidence φ (degrees)';

function efficiencyOverFrequencyCard() {
  const plot = plotCard('Efficiency over frequency', 'wide');
  const xs = gridFrequencies(diffraction.lines);
  const angles = angleItems(diffraction.lines.angles);
  const draw = paint(() => show(data.orderLines[angle().place], xs, frequencyAxis(xs), value => `${figure(value, 7)} ${sweep.unit.name}`, [offeredNote(angles)]));
  const angle = menu(plot.bar, 'from φ', angles, draw, angles.length >> 1);
  const show = efficiencyPainter(plot, draw);
}

function efficiencyOverAngleCard() {
  const plot = plotCard('Efficiency over angle', 'wide');
  const xs = unpack(diffraction.curveAngles);
  const draw = paint(() => show(view.frame.overAngle, xs, angleAxis(axis(INCIDENCE_AXIS), ...extent(xs)), phi => `from φ = ${figure(phi, 7)}°`, [
    sweep ? `This is at ${frequencyText(view.frame.frequency)}; the menu at the top of the page has others.` : '',
  ]));
  const show = efficiencyPainter(plot, draw);
}

function efficiencyMapCard() {
  const plot = plotCard('Efficiency over frequency and angle');
  const [xs, ys] = [gridFrequencies(diffraction.map), unpack(diffraction.map.angles)];
  const maps = data.orderMaps.flatMap((set, i) => efficiencyCurves(set).map(one => ({...one, label: `${diffraction.polarizations[i]} ${one.name}`})));
  const draw = paint(() => {
    const {label, values} = shown();
    const valueAt = (column, row) => values[column * ys.length + row];
    const range = [0, Math.max(NO_POWER, extent(values)[1])];
    const describe = (column, row) => [
      Number.isFinite(valueAt(column, row)) ? `${label}: ${shareText(valueAt(column, row))}` : 'This order does not propagate.',
      `${figure(xs[column], 7)} ${sweep.unit.name}, from φ = ${figure(ys[row], 6)}°`,
    ];
    plot.draw({
      zoomBox: true,
      grid: MAP_MARGINS,
      tooltip: {confine: true},
      xAxis: frequencyAxis(xs),
      yAxis: angleAxis(upright(INCIDENCE_AXIS), ...extent(ys)),
      graphic: [colourBar(plot, label, range, MAGNITUDE_COLOURS)],
      series: [colourMap(plot, {xs, ys, valueAt, range, colours: MAGNITUDE_COLOURS, describe})],
    });
    const thinned = xs.length < data.totals.frequencies || ys.length < diffraction.angles;
    plot.note.textContent = thinned ? `The map has ${xs.length} of the frequencies and ${ys.length} of the angles, evenly spread.` : '';
  });
  const shown = menu(plot.bar, 'show', maps, draw);
}

function efficiencyCards() {
  const swept = sweep && gridFrequencies(diffraction.lines).length > 1;
  if (swept) efficiencyOverFrequencyCard();
  if (diffraction.angles > 1) efficiencyOverAngleCard();
  if (swept && data.orderMaps.length) efficiencyMapCard();
}
