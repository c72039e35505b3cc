// The surface currents along a body.

const CURRENT_KINDS = [
  {label: 'electric', parts: ['Jz', 'Jt'], symbol: 'J', unit: 'A/m'},
  {label: 'magnetic', parts: ['Mz', 'Mt'], symbol: 'M', unit: 'V/m'},
];

/** Each component that a body has, for each trace. */
function currentCurves(body, kind, unit) {
  const curves = [];
  for (const trace of traces) {
    const own = view.frame.traces[trace.index];
    const samples = own.currents.find(one => one.body === body);
    const parts = kind.parts.filter(part => samples?.[part]);
    for (const part of parts) {
      curves.push({
        name: `${part}, ${trace.label}${trace.monostatic ? ` from ${figure(own.phi_inc_deg, 6)}°` : ''}`,
        colour: trace.colour,
        dashed: part !== parts[0],
        s: unpack(samples.s).map(s => s / unit.size),
        values: unpackPairs(samples[part]),
        all: samples.samples,
      });
    }
  }
  return curves;
}

/** Breaks the line where the phase wraps round. */
function phasePoints({s, values}) {
  const phases = values.map(([re, im]) => re || im ? Math.atan2(im, re) * 180 / Math.PI : null);
  return phases.flatMap((phase, i) => Math.abs(phase - phases[i - 1]) > 180
    ? [[(s[i - 1] + s[i]) / 2, null], [s[i], phase]]
    : [[s[i], phase]]);
}

function currentCards() {
  const all = frames.flatMap(frame => frame.traces).flatMap(trace => trace.currents);
  const kinds = CURRENT_KINDS.filter(kind => all.some(samples => kind.parts.some(part => samples[part])));
  if (!kinds.length) return;
  const bodies = [...new Set(all.map(samples => samples.body))].map(index => ({index, label: setting.objects[index]}));
  const magnitude = plotCard('Current magnitude', 'short');
  const phase = plotCard('Current phase', 'short');
  const draw = paint(() => {
    const curves = currentCurves(body().index, kind(), scene.unit);
    const place = s => `object ${body().label}, s = ${figure(s, 5)} ${scene.unit.name}`;
    const shared = {
      zoomBox: true,
      grid: MARGINS,
      legend: legend(curves.map(one => one.name)),
      xAxis: spanning(axis(`distance s along the object (${scene.unit.name})`), ...extent(curves.flatMap(one => one.s))),
    };
    const thinned = curves.find(one => one.s.length < one.all);
    const series = (points, more) => curves.map(one => curve(one.name, points(one), one.colour, {dashed: one.dashed, ...more}));
    const sizes = curves.flatMap(one => one.values.map(value => Math.hypot(...value))).filter(Boolean).sort((a, b) => a - b);
    // Currents are infinite at edges, and would flatten the rest of a linear plot.
    const singular = sizes[sizes.length - 1] > 12 * sizes[Math.floor(0.75 * sizes.length)];
    const floor = 10 ** Math.floor(Math.log10(Math.max(sizes[0], sizes[sizes.length >> 1] / 1e3)));
    magnitude.draw({
      ...shared,
      tooltip: curveTip(place, kind().unit),
      yAxis: upright(`|${kind().symbol}| (${kind().unit})`, singular ? {type: 'log', min: floor} : {min: 0}),
      series: series(one => one.values.map((value, i) => [one.s[i], Math.hypot(...value) || (singular ? null : 0)])),
    });
    phase.draw({
      ...shared,
      tooltip: curveTip(place, 'degrees'),
      yAxis: upright(`phase of ${kind().symbol} (degrees)`, {min: -180, max: 180, interval: 90}),
      // The phase may turn many times between the samples that are kept, so no line joins them.
      series: series(phasePoints, thinned && {type: 'scatter', symbolSize: 2, progressive: 0}),
    });
    const present = Math.max(...view.frame.traces.map(trace => trace.bodies));
    const start = startOfOutline();
    phase.note.textContent = [
      start ? `The drawing of the geometry marks ${start.label} and the direction of s.` : '',
      thinned ? 'The phase is that of the samples kept for the magnitude.' : '',
    ].join(' ').trim();
    magnitude.note.textContent = [
      curves.length ? '' : view.frame.runs.length ? `This object has no ${kind().label} current.` : 'This frequency was interpolated, and has no currents.',
      thinned ? `${thinned.s.length} of the ${thinned.all} samples are shown: the strongest and the weakest of each short stretch.` : '',
      bodies.length < present ? `${bodies.length} of the ${present} objects are offered.` : '',
    ].join(' ').trim();
  });
  view.body = bodies[0].index;
  const body = menu(magnitude.bar, 'object', bodies, () => {
    view.body = body().index;
    repaint();
  });
  const kind = menu(magnitude.bar, 'current', kinds, draw);
}
