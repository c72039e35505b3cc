// The diffraction orders of a periodic body, for one frequency and angle.

const diffraction = setting.diffraction;
const TOTAL_NAMES = ['reflectance', 'transmittance', 'absorptance'];
/** A share of the power below this is rounding, or the solver's error. */
const NO_POWER = 1e-9;
const MOST_LABELS = 12;

/** A code is twice the order's number, and one more if it is transmitted. */
const orderName = code => `${code & 1 ? 'transmitted' : 'reflected'} ${code >> 1}`.replace('-', '−');
const shareText = share => figure(Math.abs(share) < NO_POWER ? 0 : share);
const angleItems = angles => unpack(angles).map((phi, place) => ({phi, place, label: `${figure(phi, 6)}°`}));
const offeredNote = items => items.length < diffraction.angles ? `${items.length} of the ${diffraction.angles} angles are offered.` : '';

/** Each polarization's orders at the frequency on show, the strongest first. */
function fansAt(place) {
  return view.frame.fans[place].map((fan, i) => {
    const [phis, efficiencies] = [fan.phi, fan.efficiency].map(unpack);
    return {
      label: diffraction.polarizations[i], colour: COLOURS[i], propagating: fan.propagating, totals: unpack(fan.totals),
      orders: unpack(fan.codes).map((code, j) => ({code, phi: (phis[j] % 360 + 360) % 360, efficiency: efficiencies[j]})),
    };
  });
}

/** Rays as long as the efficiencies. Later polarizations are thinner, since they share the directions. */
function raySeries({label, colour, orders}, width) {
  const renderItem = ({dataIndex, coordSys: {cx, cy}}, api) => {
    const [x, y] = api.coord([orders[dataIndex].efficiency, orders[dataIndex].phi]);
    return {type: 'group', children: [
      {type: 'line', shape: {x1: cx, y1: cy, x2: x, y2: y}, style: {stroke: colour, lineWidth: width}},
      {type: 'circle', shape: {cx: x, cy: y, r: 2 + width / 2}, style: {fill: colour}},
    ]};
  };
  const formatter = ({dataIndex}) => {
    const {code, phi, efficiency} = orders[dataIndex];
    return tip([`${label}, ${orderName(code)}`, `efficiency ${figure(efficiency)}`, `towards φ = ${figure(phi, 6)}°`]);
  };
  return {
    type: 'custom', coordinateSystem: 'polar', name: label, color: colour, z: 6, renderItem, tooltip: {formatter},
    data: orders.map(({efficiency, phi}) => [efficiency, phi]),
  };
}

/** A row for each order, with its efficiency in every polarization. */
function orderRows(fans) {
  const rows = new Map();
  fans.forEach((fan, i) => fan.orders.forEach(({code, phi, efficiency}) => {
    const row = rows.get(code) ?? {name: orderName(code), code, phi, peak: 0};
    rows.set(code, {...row, [i]: efficiency, peak: Math.max(row.peak, efficiency)});
  }));
  return [...rows.values()].sort((a, b) => (a.code & 1) - (b.code & 1) || a.code - b.code);
}

/** The numbers of the strongest orders, on the rim, each with a guide from the centre. */
function numberSeries(rows) {
  const named = [...rows].sort((a, b) => b.peak - a.peak).slice(0, MOST_LABELS);
  const renderItem = ({dataIndex, coordSys: {cx, cy, r}}) => {
    const {code, phi} = named[dataIndex];
    const at = length => [cx + length * Math.cos(phi * Math.PI / 180), cy - length * Math.sin(phi * Math.PI / 180)];
    const [x, y] = at(r - 11);
    const style = {...caption(String(code >> 1).replace('-', '−')), fill: INK, stroke: '#fff', lineWidth: 3, align: 'center', verticalAlign: 'middle'};
    return {type: 'group', children: [
      {type: 'polyline', shape: {points: [at(0), at(r - 20)]}, style: {stroke: '#aab4bf', fill: null, lineDash: [2, 3]}},
      {type: 'text', x, y, style},
    ]};
  };
  return {type: 'custom', coordinateSystem: 'polar', z: 4, silent: true, data: named.map(({phi}) => [0, phi]), renderItem};
}

/** The orders as rays and as a table. Other cards may be put between the two. */
function orderCards(between) {
  const plot = plotCard('Diffraction orders');
  between();
  const list = element('div', 'tables orders');
  card('Efficiencies').section.append(list);
  const angles = angleItems(diffraction.fanAngles);
  const draw = paint(() => {
    const fans = fansAt(angle().place);
    const rows = orderRows(fans);
    const peak = extent(rows.map(row => row.peak))[1] || 1;
    const step = ticks([0, peak * 1.6])[1];
    plot.draw({
      legend: legend([...diffraction.polarizations, INCIDENCE.name]),
      tooltip: {confine: true},
      polar: {center: ['50%', '53%'], radius: '78%'},
      angleAxis: {...axis(''), min: 0, max: 360, interval: 30, startAngle: 0, clockwise: false, axisLabel: {color: MUTED, formatter: '{value}°'}},
      radiusAxis: {
        ...axis(''), min: 0, max: step * Math.ceil(1.2 * peak / step), interval: step, axisTick: {show: false},
        axisLabel: {...axis('').axisLabel, fontSize: 11, showMinLabel: false, showMaxLabel: false},
      },
      graphic: [{type: 'text', left: 2, bottom: 2, style: caption('efficiency')}],
      series: [...fans.map((fan, i) => raySeries(fan, 1.6 + 2 * (fans.length - 1 - i))), numberSeries(rows), polarArrow(angle().phi, 0)],
    });
    const totals = TOTAL_NAMES.map((name, total) => ({name, ...fans.map(fan => fan.totals[total])}));
    list.replaceChildren(table([...totals, ...rows], [
      [`from φ = ${angle().label}`, 'name'],
      ['towards φ', 'phi', phi => `${figure(phi, 6)}°`],
      ...fans.map((fan, i) => [fan.label, i, shareText]),
    ]));
    const [{orders, propagating}] = fans;
    plot.note.textContent = [
      orders.length < propagating ? `The strongest ${orders.length} of the ${propagating} orders are shown.` : '',
      setting.theta === 90 ? '' : 'The orders lie on a cone; this is their direction in the xy plane.',
      offeredNote(angles),
    ].filter(Boolean).join(' ');
  });
  const angle = menu(plot.bar, 'from φ', angles, draw, angles.length >> 1);
}
