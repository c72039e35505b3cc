// Where the echoes of a monostatic sweep come from.

const radar = data.radar;
const radarTraces = (radar?.traces ?? []).map(own => ({...traces[own.index], ...own}));
const ECHO_AXIS = 'echo (dB re λ)';
const roughLength = metres => inUnit(metres, scene.unit, 3);

/** Pairs of range and level, from the nearest. */
function rangeProfile(trace, place) {
  const farthest = unpack(radar.farthest)[place];
  return unpack(trace.profiles[place]).map((power, bin) => [(farthest - bin * radar.binWidth) / scene.unit.size, decibels(power)]).reverse();
}

function rangeProfileCard() {
  const angles = unpack(radar.angles);
  const plot = plotCard('Range profile');
  const draw = paint(() => {
    const profiles = radarTraces.map(trace => rangeProfile(trace, angle().place));
    const [min, max] = decibelRange(profiles.flat().map(point => point[1]), 60);
    const ranges = extent(profiles[0].map(point => point[0]));
    plot.draw({
      zoomBox: true,
      grid: MARGINS,
      legend: legend(radarTraces.map(trace => trace.label)),
      tooltip: curveTip(range => `range ${figure(range, 5)} ${scene.unit.name}`, 'dB re λ'),
      xAxis: spanning(axis(`range beyond the origin, seen from φ = ${angle().label} (${scene.unit.name})`), ...ranges),
      yAxis: upright(ECHO_AXIS, {min, max}),
      series: radarTraces.map((trace, i) => curve(trace.label, profiles[i], trace.colour)),
    });
    const repeats = radar.rangePeriod < (ranges[1] - ranges[0]) * scene.unit.size;
    plot.note.textContent = `The band resolves about ${roughLength(2 * radar.resolution)}. Echoes that bounce or creep arrive late.`
      + (repeats ? ` Each repeats falsely every ${roughLength(radar.rangePeriod)}; use more frequencies.` : '');
  });
  const items = angles.map((phi, place) => ({place, label: `${figure(phi, 6)}°`}));
  const angle = menu(plot.bar, 'φ', items, draw, nearest(angles, data.totals.backscatter?.phi ?? 0));
}

function isarCard() {
  const [xs, ys] = [radar.x, radar.y].map(places => unpack(places).map(place => place / scene.unit.size));
  const plot = plotCard('ISAR image');
  const draw = paint(() => {
    const levels = unpack(trace().image).map(decibels);
    const range = decibelRange(levels, 35, 5);
    const valueAt = (column, row) => Math.max(range[0], levels[row * xs.length + column]);
    const describe = (column, row) => [`${figure(levels[row * xs.length + column], 3)} dB re λ`, placeText([xs[column], ys[row]])];
    plot.draw({
      ...trueToScale(plot, [xs[0], ys[0], xs.at(-1), ys.at(-1)], MAP_MARGINS, true),
      tooltip: {confine: true},
      graphic: [colourBar(plot, ECHO_AXIS, range, MAGNITUDE_COLOURS)],
      series: [
        colourMap(plot, {xs, ys, valueAt, range, colours: MAGNITUDE_COLOURS, smooth: true, describe}),
        ...[...scene.strokes.keys()].map(material => strokeSeries(material, '#35d0e8', 1.2, {silent: true})),
      ],
    });
  });
  const side = (xs.at(-1) - xs[0]) * scene.unit.size;
  plot.note.textContent = [
    'Each point shows its strongest co-polarized echo over the angles.',
    setting.ground ? 'Echoes by way of the ground plane appear on or below it.' : '',
    radar.rangePeriod < side ? `Ghosts lie ${roughLength(radar.rangePeriod)} apart in range; use more frequencies.` : '',
    radar.crossRangePeriod < side ? `Ghosts lie ${roughLength(radar.crossRangePeriod)} or more apart across the range; use finer angles.` : '',
  ].filter(Boolean).join(' ');
  const trace = menu(plot.bar, 'show', radarTraces, draw);
}

function radarCards() {
  if (radar) rangeProfileCard();
  if (radar?.x) isarCard();
}
