// Results over frequency.

const sweep = setting.sweep && (() => {
  const table = (rows, frequencies) => {
    const hertz = unpack(frequencies);
    return Object.entries(rows).map(([row, values]) => ({hertz: hertz[row], values: unpack(values)}));
  };
  const lines = table(data.lines, setting.sweep.lineFrequencies);
  const unit = frequencyUnit(lines[lines.length - 1].hertz);
  const {solverFigures, traceFigures} = setting.sweep;
  // Shards of the first release have no levels at single angles.
  const cutAngles = traces.map(trace => setting.sweep.cutAngles ? unpack(setting.sweep.cutAngles[trace.index]) : []);
  /** Of a figure by its name, or of a trace's level by the place of its angle. */
  const column = (name, trace) => {
    if (!trace) return solverFigures.indexOf(name);
    return solverFigures.length + (typeof name === 'number'
      ? traces.length * traceFigures.length + cutAngles.slice(0, trace.index).flat().length + name
      : trace.index * traceFigures.length + traceFigures.indexOf(name));
  };
  return {
    unit,
    lines,
    cutAngles,
    map: table(data.map, setting.sweep.mapFrequencies),
    has: (name, trace) => lines.some(row => row.values[column(name, trace)]),
    points: (name, trace, of = value => value) => lines.map(row => {
      const value = of(row.values[column(name, trace)], row.hertz);
      return [row.hertz / unit.size, Number.isFinite(value) ? value : null];
    }),
    axis: rows => spanning(axis(`frequency (${unit.name})`), ...extent(rows.map(row => row.hertz / unit.size))),
  };
})();

const DOTS = {type: 'scatter', symbolSize: 4};

function drawOverFrequency(plot, yAxis, unit, series) {
  plot.draw({
    zoomBox: true,
    grid: MARGINS,
    legend: legend(series.map(one => one.name)),
    tooltip: curveTip(value => `${figure(value, 7)} ${sweep.unit.name}`, unit),
    xAxis: sweep.axis(sweep.lines),
    yAxis,
    series,
  });
}

/** The choice of following one kind of pattern at an angle, if it has several. */
function angleFigure(monostatic) {
  const own = traces.filter(trace => trace.monostatic === monostatic && sweep.cutAngles[trace.index].length > 1);
  return own.length ? [{label: `${monostatic ? 'monostatic' : 'bistatic'} at φ`, monostatic, own, angles: sweep.cutAngles[own[0].index]}] : [];
}

function sweepLineCard() {
  const named = [
    {name: 'backscatter', label: traces.some(trace => trace.monostatic && trace.angles > 1) ? 'largest backscatter' : 'backscatter'},
    {name: 'conductance', label: 'input conductance', admittance: true},
    {name: 'susceptance', label: 'input susceptance', admittance: true},
    {name: 'peak', label: 'peak over angle'},
    {name: 'scattering', label: 'scattering width', total: true},
    {name: 'absorption', label: 'absorption width', total: true},
  ].filter(one => traces.some(trace => sweep.has(one.name, trace)));
  const figures = [...angleFigure(true), ...named, ...angleFigure(false)];
  if (!figures.length) return;
  const plot = plotCard('Over frequency');
  const draw = paint(() => {
    const {admittance, total, angle, own} = shown();
    const name = angle ? angle().place : shown().name;
    const label = angle ? `φ = ${angle().label}` : shown().label;
    const used = total && scale().label === 'dBsm' ? levelScales()[0] : scale();
    const sparse = data.totals.interpolated && (total || admittance);
    const series = (own ?? traces.filter(trace => sweep.has(name, trace)))
      .map(trace => curve(trace.label, sweep.points(name, trace, admittance ? undefined : used.of), trace.colour, sparse ? DOTS : {}));
    const title = admittance ? `${label} (SI units)` : total ? `${label} (${used.label})` : `${label}: ${used.axis}`;
    drawOverFrequency(plot, upright(title), admittance ? '' : used.label, series);
    figures.filter(one => one.angle).forEach(one => one.angle.control.hidden = one !== shown());
    plot.note.textContent = own && shown().angles.length < own[0].angles ? `${shown().angles.length} of the ${own[0].angles} angles are offered.`
      : sparse ? 'This is known only at the frequencies that were solved.' : '';
  });
  const shown = menu(plot.bar, 'show', figures, draw);
  for (const one of figures.filter(item => item.angles)) {
    const strongest = data.totals[one.monostatic ? 'backscatter' : 'peak']?.phi ?? 0;
    const items = one.angles.map((phi, place) => ({place, label: `${figure(phi, 6)}°`}));
    one.angle = menu(plot.bar, 'φ', items, draw, nearest(one.angles, strongest));
  }
  const scale = menu(plot.bar, 'in', levelScales(), draw);
}

function sweepMapCard() {
  const angles = setting.sweep.angles.map(unpack);
  const mapped = traces.filter(trace => angles[trace.index].length > 1);
  if (!mapped.length || sweep.map.length < 2) return;
  const plot = plotCard(`${PATTERN_NAME} over frequency and angle`);
  const draw = paint(() => {
    const {index, monostatic} = trace();
    const scale = levelScales()[0];
    const first = angles.slice(0, index).reduce((sum, own) => sum + own.length, 0);
    const xs = sweep.map.map(row => row.hertz / sweep.unit.size);
    const ys = angles[index];
    const levels = sweep.map.map(row => row.values.slice(first, first + ys.length).map(decibels));
    const range = decibelRange(levels.flat(), 50, 5);
    const describe = (column, row) => [
      `${figure(levels[column][row])} ${scale.label}`,
      `${frequencyText(sweep.map[column].hertz)}, φ = ${figure(ys[row], 6)}°`,
    ];
    plot.draw({
      zoomBox: true,
      grid: MAP_MARGINS,
      tooltip: {confine: true},
      xAxis: sweep.axis(sweep.map),
      yAxis: angleAxis(upright(`${monostatic ? 'monostatic' : 'bistatic'} angle φ (degrees)`), ...extent(ys)),
      graphic: [colourBar(plot, scale.axis, range, MAGNITUDE_COLOURS)],
      series: [colourMap(plot, {xs, ys, valueAt: (column, row) => levels[column][row], range, colours: MAGNITUDE_COLOURS, describe})],
    });
  });
  const trace = menu(plot.bar, 'show', mapped, draw);
}

function sweepSolverCard() {
  const figures = [
    {name: 'error', label: 'estimated error', unit: '', type: 'log'},
    {name: 'unknowns', label: 'unknowns', unit: '', type: 'value'},
    {name: 'seconds', label: 'time', unit: 's', type: 'value'},
  ].filter(one => sweep.has(one.name));
  const plot = plotCard('The solver over frequency', 'wide short');
  const draw = paint(() => {
    const {name, label, unit, type} = shown();
    // Interpolated frequencies have no unknowns and take no time.
    const series = [curve(label, sweep.points(name, undefined, value => value || NaN), COLOURS[0], {connectNulls: true})];
    if (name === 'error' && setting.tolerance) {
      series.push(curve('tolerance', sweep.points(name, undefined, () => setting.tolerance), MUTED, {dashed: true, showSymbol: false}));
    }
    drawOverFrequency(plot, upright(unit ? `${label} (${unit})` : label, {type}), unit, series);
  });
  const shown = menu(plot.bar, 'show', figures, draw);
}
