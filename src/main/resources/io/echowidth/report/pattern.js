// The echo width over angle, in polar and Cartesian form.

const PATTERN_NAME = setting.source ? 'Scattered pattern' : 'Echo width';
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

function patternCurves(shown, scale) {
  const curves = [];
  for (const trace of shown) {
    const own = view.frame.traces[trace.index];
    const phi = unpack(own.phi);
    for (const part of own.cross ? ['co', 'cross'] : ['co']) {
      const values = unpack(own[part]).map(level => scale.of(level, view.frame.frequency));
      curves.push({
        name: own.cross ? `${trace.label} ${part}-polarized` : trace.label,
        colour: trace.colour,
        dashed: part === 'cross',
        phi,
        values,
      });
    }
  }
  return curves;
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
    const [low, high] = scale().linear ? [0, undefined] : decibelRange(values);
    const place = phi => `${kind().label}, φ = ${figure(phi, 7)}°`;
    const names = legend(curves.map(one => one.name));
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
        ...axis(''), min: low, max: high, interval: scale().linear ? undefined : high - low > 25 ? 10 : 5, z: 5, axisLine: {show: false}, axisTick: {show: false},
        splitLine: {lineStyle: {color: '#dfe4ea'}},
        axisLabel: {...axis('').axisLabel, fontSize: 11, showMaxLabel: false, textBorderColor: '#fff', textBorderWidth: 3},
      },
      graphic: [{type: 'text', left: 2, bottom: 2, style: caption(`${kind().label} ${scale().axis}`)}],
      series: curves.map(one => curve(
        one.name,
        one.values.map((value, i) => [Math.max(value, low), (one.phi[i] % 360 + 360) % 360, value, one.phi[i]]),
        one.colour,
        {coordinateSystem: 'polar', dashed: one.dashed})),
    });
    flat.draw({
      zoomBox: true,
      legend: names,
      tooltip: curveTip(place, scale().label),
      grid: MARGINS,
      xAxis: angleAxis(axis(`${kind().label} angle φ (degrees)`), ...extent(curves[0].phi)),
      yAxis: upright(scale().axis, {min: low, max: high}),
      series: curves.map(one => curve(
        one.name,
        one.values.map((value, i) => [one.phi[i], Number.isFinite(value) ? value : null]),
        one.colour,
        {dashed: one.dashed})),
    });
    const [kept, all] = [curves[0].phi.length, kind().traces[0].angles];
    flat.note.textContent = kept < all ? `${kept} of the ${all} angles are shown: the highest and the lowest of each short stretch.` : '';
  });
  const kind = menu(polar.bar, 'pattern', kinds, draw);
  const scale = menu(polar.bar, 'in', levelScales(), draw);
}
