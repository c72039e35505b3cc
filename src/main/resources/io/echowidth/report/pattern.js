// The echo width over angle, in polar and Cartesian form.

const PATTERN_NAME = setting.source ? 'Far-field pattern' : 'Echo width';
const DYNAMIC_RANGE = 70;

/** The ways to show a level, which is σ/λ, or |F|² for a source. */
function levelScales() {
  if (setting.source) return [{label: 'dB', axis: '|F|² (dB)', of: decibels}];
  const scale = (label, of, name = 'echo width') => ({label, axis: `${name} (${label})`, of, linear: label === 'm'});
  return [
    scale('dB re λ', decibels),
    scale('dB re 1 m', (level, hertz) => decibels(level * LIGHT_SPEED / hertz)),
    scale('m', (level, hertz) => level * LIGHT_SPEED / hertz),
    ...(setting.length ? [scale('dBsm', level => decibels(2 * level * setting.length ** 2), 'radar cross section')] : []),
  ];
}

/** Round ends for a scale in decibels, which does not follow nulls all the way down. */
function decibelRange(values, depth = DYNAMIC_RANGE, coarse = 10) {
  const [low, high] = extent(values);
  const step = high - low > 25 ? coarse : 5;
  const top = step * Math.ceil(high / step);
  return [Math.min(top - step, Math.max(top - depth, step * Math.floor(low / step))), top];
}

/** Deep enough for most of a pattern, which on a long body lies far under the specular peak. */
function patternDepth(values) {
  const sorted = Float64Array.from(values.filter(Number.isFinite)).sort();
  const spread = sorted[sorted.length - 1] - sorted[sorted.length >> 1];
  return spread > DYNAMIC_RANGE - 15 && spread < 150 ? 20 * Math.ceil(spread / 20 + 1) : DYNAMIC_RANGE;
}

function patternCurves(shown, scale) {
  const curves = [];
  for (const trace of shown) {
    const own = view.frame.traces[trace.index];
    const phi = unpack(own.phi);
    const co = unpack(own.co);
    const cross = own.cross && unpack(own.cross);
    const add = (name, levels, style) => curves.push({name, colour: trace.colour, style, phi, values: levels.map(level => scale.of(level, view.frame.frequency))});
    // The tables, the tiles and the terminal give the total, so that is the main curve.
    if (own.whole) add(`${trace.label} with the source`, unpack(own.whole), {});
    add(own.whole ? `${trace.label} scattered` : cross ? `${trace.label} total` : trace.label, cross ? co.map((level, i) => level + cross[i]) : co, {dashed: Boolean(own.whole)});
    if (cross && !trace.envelope) {
      add(`${trace.label} co-polarized`, co, {dotted: true});
      add(`${trace.label} cross-polarized`, cross, {dashed: true});
    }
  }
  return curves;
}

/** The directions from which the waves of some bistatic curves come. */
function incidences(shown) {
  const angles = shown.filter(trace => !trace.monostatic).map(trace => view.frame.traces[trace.index].phi_inc_deg);
  return [...new Set(angles.filter(Number.isFinite))];
}

const INCIDENCE = {name: 'incident wave', color: WAVE_COLOUR, z: 6, silent: true, tooltip: {show: false}};

/** An arrow that enters a polar plot from where a wave comes. */
function polarArrow(phi, radius) {
  const [cos, sin] = [Math.cos(phi * Math.PI / 180), -Math.sin(phi * Math.PI / 180)];
  const renderItem = ({coordSys: {cx, cy, r}}) => {
    const at = (inward, across = 0) => [cx + (r - inward) * cos - across * sin, cy + (r - inward) * sin + across * cos];
    return {type: 'polyline', shape: {points: [at(-5), at(24), at(15, 5), at(24), at(15, -5)]}, style: {stroke: WAVE_COLOUR, fill: null, lineWidth: 2, lineJoin: 'round'}};
  };
  return {type: 'custom', coordinateSystem: 'polar', data: [[radius, 0]], renderItem, ...INCIDENCE};
}

/** Other cards may be put between the two forms. */
function patternCards(between) {
  const kinds = [false, true]
    .map(monostatic => ({
      label: monostatic ? 'monostatic' : 'bistatic',
      traces: traces.filter(trace => trace.angles > (sweep ? 1 : 0) && trace.monostatic === monostatic),
    }))
    .filter(kind => kind.traces.length);
  const polar = kinds.length && plotCard(`${PATTERN_NAME}, polar`);
  between();
  if (!polar) return;
  const flat = plotCard(PATTERN_NAME);
  const draw = paint(() => {
    const curves = patternCurves(kind().traces, scale());
    const values = curves.flatMap(one => one.values);
    const [low, high] = scale().linear ? [0, undefined] : decibelRange(values, patternDepth(curves.filter(one => !one.style.dashed && !one.style.dotted).flatMap(one => one.values)));
    const place = phi => `${kind().label}, φ = ${figure(phi, 7)}°`;
    const from = incidences(kind().traces);
    const [first, last] = extent(curves[0].phi);
    const within = from.map(phi => phi - 360 * Math.floor((phi - first) / 360)).filter(phi => phi <= last);
    const names = legend([...curves.map(one => one.name), INCIDENCE.name], curves.filter(one => one.style.dotted).map(one => one.name));
    const radial = curveTip(place, scale().label, 1);
    polar.draw({
      legend: names,
      // The third value is the true one; the first stops at the centre.
      tooltip: {...radial, axisPointer: {axis: 'angle'}, formatter: items => radial.formatter(items.map(item => ({...item, value: [item.value[2], item.value[3]]})))},
      polar: {center: ['50%', '53%'], radius: '78%'},
      angleAxis: {
        ...axis(''), min: 0, max: 360, interval: 30, startAngle: 0, clockwise: false,
        axisLabel: {color: MUTED, formatter: '{value}°'},
      },
      radiusAxis: {
        ...axis(''), min: low, max: high, interval: scale().linear ? undefined : high - low > 80 ? 20 : high - low > 25 ? 10 : 5, z: 5, axisLine: {show: false}, axisTick: {show: false},
        splitLine: {lineStyle: {color: '#dfe4ea'}},
        axisLabel: {...axis('').axisLabel, fontSize: 11, showMaxLabel: false, textBorderColor: '#fff', textBorderWidth: 3},
      },
      graphic: [{type: 'text', left: 2, bottom: 2, style: caption(`${kind().label} ${scale().axis}`)}],
      series: curves.map(one => curve(
        one.name,
        one.values.map((value, i) => [Math.max(value, low), (one.phi[i] % 360 + 360) % 360, value, one.phi[i]]),
        one.colour,
        {coordinateSystem: 'polar', ...one.style})).concat(from.map(phi => polarArrow(phi, low))),
    });
    flat.draw({
      zoomBox: true,
      legend: names,
      tooltip: curveTip(place, scale().label),
      grid: MARGINS,
      xAxis: angleAxis(axis(`${kind().label} angle φ (degrees)`), first, last),
      yAxis: upright(scale().axis, {min: low, max: high}),
      series: curves.map(one => curve(
        one.name,
        one.values.map((value, i) => [one.phi[i], Number.isFinite(value) ? value : null]),
        one.colour,
        one.style)).concat(within.map(phi => shapeSeries(pixel => {
        const [x, y] = pixel([phi, low]);
        return {type: 'line', shape: {x1: x, y1: y, x2: x, y2: MARGINS.top}, style: {stroke: WAVE_COLOUR, lineDash: [2, 3]}};
      }, {...INCIDENCE, data: [[phi, low]]}))),
    });
    const [kept, all] = [curves[0].phi.length, kind().traces[0].angles];
    const peak = data.totals.peak;
    flat.note.textContent = [
      kept < all ? `${kept} of the ${all} angles are shown: the highest and the lowest of each short stretch.` : '',
      peak && peak.frequency !== view.frame.frequency ? `This is at ${frequencyText(view.frame.frequency)}; the run's peak is at ${frequencyText(peak.frequency)}.` : '',
    ].join(' ').trim();
  });
  const tops = kinds.map(one => extent(patternCurves(one.traces, levelScales()[0]).flatMap(own => own.values))[1]);
  // It opens on the pattern that holds the peak.
  const kind = menu(polar.bar, 'pattern', kinds, draw, tops[1] > tops[0] + 0.005 ? 1 : 0);
  const scale = menu(polar.bar, 'in', levelScales(), draw);
}
