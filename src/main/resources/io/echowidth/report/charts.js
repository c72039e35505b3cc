// What the plots share: colours, axes, tooltips and colour maps.

const COLOURS = ['#1f6fc5', '#e0662b', '#24946a', '#9a55c4', '#c9a10c', '#d0457e', '#19a2b8', '#7b6650'];
const MAGNITUDE_COLOURS = ['#0b0724', '#3b0f70', '#8c2981', '#de4968', '#fe9f6d', '#fcfdbf'];
const SIGNED_COLOURS = ['#123f7a', '#3f86c2', '#a9cfe5', '#f8f7f5', '#f5b699', '#d2553f', '#7d0f22'];
const INK = '#1d2733';
const MUTED = '#5d6b7a';
const MARGINS = {left: 66, right: 22, top: 40, bottom: 46};
const MAP_MARGINS = {...MARGINS, right: 92};

traces.filter(trace => !trace.monostatic).concat(traces.filter(trace => trace.monostatic))
  .forEach((trace, i) => trace.colour = COLOURS[i]);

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
const legend = names => ({type: 'scroll', left: 0, width: '82%', top: 4, itemWidth: 18, itemHeight: 10, data: names});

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
    showSymbol: points.length < 30, lineStyle: {width: 1.6, type: more.dashed ? 'dashed' : 'solid'},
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

function nearest(sorted, value) {
  const sign = sorted[sorted.length - 1] < sorted[0] ? -1 : 1;
  let low = 0;
  let high = sorted.length - 1;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sign * value > sign * (sorted[middle] + sorted[middle + 1]) / 2) low = middle + 1;
    else high = middle;
  }
  return low;
}

/**
 * A colour map of valueAt(column, row) as one image, which stays quick where a shape for each cell
 * would not. A smooth one has a pixel to a cell and needs even spacing.
 */
function colourMap(plot, {xs, ys, valueAt, range, colours, smooth, describe}) {
  const [[left, right], [bottom, top]] = [xs, ys].map(places => {
    const [low, high] = extent(places);
    const margin = smooth ? (high - low) / (places.length - 1) / 2 : 0;
    return [low - margin, high + margin];
  });
  const image = element('canvas');
  [image.width, image.height] = smooth ? [xs.length, ys.length] : [900, 722];
  const stops = colours.map(colour => echarts.color.parse(colour));
  const palette = Array.from({length: 256}, (_, i) => echarts.color.fastLerp(i / 255, stops));
  const columns = Array.from({length: image.width}, (_, i) => nearest(xs, left + (i + 0.5) / image.width * (right - left)));
  const pixels = new ImageData(image.width, image.height);
  for (let j = 0, at = 0; j < image.height; j++) {
    const row = nearest(ys, top - (j + 0.5) / image.height * (top - bottom));
    for (const column of columns) {
      const shade = Math.round(255 * (valueAt(column, row) - range[0]) / (range[1] - range[0]));
      const colour = palette[Math.max(0, Math.min(255, shade))];
      for (let channel = 0; channel < 3; channel++) pixels.data[at++] = colour?.[channel];
      pixels.data[at++] = colour ? 255 : 0;
    }
  }
  image.getContext('2d').putImageData(pixels, 0, 0);
  const formatter = () => {
    const [x, y] = plot.chart.convertFromPixel('grid', plot.pointer);
    return tip(describe(nearest(xs, x), nearest(ys, y)));
  };
  return shapeSeries(pixel => {
    const [x, y] = pixel([left, top]);
    const [farX, farY] = pixel([right, bottom]);
    return {type: 'image', style: {image, x, y, width: farX - x, height: farY - y}, cursor: 'crosshair'};
  }, {z: 1, tooltip: {formatter}});
}

function colourBar(unit, range, colours, seriesIndex = []) {
  const visualMap = {
    type: 'continuous', min: range[0], max: range[1], inRange: {color: colours}, seriesIndex, dimension: 2,
    right: 22, top: 'middle', itemWidth: 12, itemHeight: 220, hoverLink: false, textStyle: {color: MUTED},
    text: [figure(range[1], 3), figure(range[0], 3)],
  };
  return {visualMap, graphic: [{type: 'text', right: 6, top: 'middle', rotation: Math.PI / 2, style: caption(unit)}]};
}
