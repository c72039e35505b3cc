// What the plots share: colours, axes and tooltips.

const COLOURS = ['#1f6fc5', '#e0662b', '#24946a', '#9a55c4', '#c9a10c', '#d0457e', '#19a2b8', '#7b6650',
  '#0b2f5b', '#7a2a08', '#0c4a32', '#4a1f66'];
const WAVE_COLOUR = '#d1352b';
const INK = '#1d2733';
const MUTED = '#5d6b7a';
const MARGINS = {left: 66, right: 22, top: 40, bottom: 46};

const traceRank = trace => trace.envelope ? 2 : trace.monostatic ? 1 : 0;
[...traces].sort((a, b) => traceRank(a) - traceRank(b)).forEach((trace, i) => trace.colour = trace.envelope ? COLOURS[8 + i % 4] : COLOURS[i]);

/** A card with a plot in it. Its draw() replaces the plot. */
function plotCard(title, className) {
  const {bar, section} = card(title, className);
  const box = element('div', 'chart');
  const note = element('p', 'note');
  section.append(box, note);
  const plot = {bar, box, note, pointer: [0, 0]};
  box.addEventListener('mousemove', event => {
    const corner = box.getBoundingClientRect();
    plot.pointer = [event.clientX - corner.left, event.clientY - corner.top];
  }, true);
  plot.draw = ({zoomBox = false, ...option}) => {
    plot.chart ??= echarts.init(box);
    plot.chart.resize();
    const feature = {saveAsImage: {title: 'Save as PNG', name: title.toLowerCase().replace(/\W+/g, '-'), pixelRatio: 2}};
    if (zoomBox) feature.dataZoom = {filterMode: 'none', title: {zoom: 'Zoom to a box', back: 'Zoom back'}};
    plot.chart.setOption({
      animation: false,
      backgroundColor: '#fff',
      color: COLOURS,
      textStyle: {fontFamily: getComputedStyle(box).fontFamily},
      toolbox: {right: 4, top: 2, itemSize: 14, feature},
      ...option,
    }, true);
  };
  return plot;
}

const caption = text => ({text, fill: MUTED, fontSize: 12, fontFamily: getComputedStyle(main).fontFamily});
const legend = (names, hidden = []) => ({
  type: 'scroll', left: 0, width: '84%', top: 4, itemWidth: 18, itemHeight: 10, data: names,
  selected: Object.fromEntries(hidden.map(name => [name, false])),
});

function axis(name, more = {}) {
  return {
    type: 'value', name, nameLocation: 'middle', nameGap: 28, scale: true,
    nameTextStyle: {color: MUTED},
    axisLine: {show: true, onZero: false, lineStyle: {color: '#aab4bf'}},
    axisTick: {show: true},
    axisLabel: {color: MUTED, hideOverlap: true, formatter: value => figure(value, 7)},
    splitLine: {lineStyle: {color: '#edf0f3'}},
    ...more,
  };
}

const upright = (name, more) => axis(name, {nameGap: 50, ...more});

/** An axis between given ends, which are labelled only if they are round. */
function spanning(base, low, high) {
  const round = value => Number(value.toPrecision(3)) === Number(value.toPrecision(7));
  return low < high
    ? {...base, min: low, max: high, axisLabel: {...base.axisLabel, showMinLabel: round(low), showMaxLabel: round(high)}}
    : base;
}

/** Ticks at multiples of 30 or 45 degrees where the ends allow. */
function angleAxis(base, low, high) {
  const interval = [15, 30, 45, 90].find(step => high - low <= 8 * step);
  return {...spanning(base, low, high), ...(high - low >= 90 && low % interval === 0 ? {interval} : {})};
}

const tip = lines => element('div', '', ...lines.map(line => element('div', '', line)));

/** Lists every curve's value at the pointer. */
function curveTip(place, unit, along = 0) {
  return {
    trigger: 'axis',
    confine: true,
    formatter: items => tip([
      place(items[0].value[along]),
      ...items.map(item => `${item.seriesName}: ${figure(item.value[1 - along])} ${unit}`),
    ]),
  };
}

function curve(name, points, colour, more = {}) {
  return {
    type: 'line', name, data: points, color: colour, symbol: 'circle', symbolSize: 5,
    showSymbol: points.length < 30, lineStyle: {width: 1.6, type: more.dashed ? 'dashed' : more.dotted ? 'dotted' : 'solid'},
    emphasis: {lineStyle: {width: 1.6}}, ...more,
  };
}

/** A series of one shape, which is made from a function that turns data into pixels. */
function shapeSeries(shape, more) {
  return {
    type: 'custom', clip: true, data: [[0, 0]],
    renderItem: (_, api) => shape(point => api.coord(point)),
    ...more,
  };
}
