// Colour maps and their bars.

const MAGNITUDE_COLOURS = ['#0b0724', '#3b0f70', '#8c2981', '#de4968', '#fe9f6d', '#fcfdbf'];
const SIGNED_COLOURS = ['#123f7a', '#3f86c2', '#a9cfe5', '#f8f7f5', '#f5b699', '#d2553f', '#7d0f22'];
const BAR_WIDTH = 78;
const MAP_MARGINS = {...MARGINS, right: MARGINS.right + BAR_WIDTH};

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

/** 256 shades, each as red, green and blue. */
function palette(colours) {
  const stops = colours.map(colour => echarts.color.parse(colour));
  return Array.from({length: 256}, (_, i) => echarts.color.fastLerp(i / 255, stops));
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
  const shades = palette(colours);
  const columns = Array.from({length: image.width}, (_, i) => nearest(xs, left + (i + 0.5) / image.width * (right - left)));
  const pixels = new ImageData(image.width, image.height);
  for (let j = 0, at = 0; j < image.height; j++) {
    const row = nearest(ys, top - (j + 0.5) / image.height * (top - bottom));
    for (const column of columns) {
      const shade = Math.round(255 * (valueAt(column, row) - range[0]) / (range[1] - range[0]));
      const colour = shades[Math.max(0, Math.min(255, shade))];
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

/** Up to eight round values within a range. */
function ticks([low, high]) {
  const power = 10 ** Math.floor(Math.log10((high - low) / 7));
  const step = power * [1, 2, 5, 10].find(multiple => (high - low) / (multiple * power) <= 7.001);
  const first = Math.ceil(low / step - 1e-6);
  return Array.from({length: Math.floor(high / step + 1e-6) - first + 1}, (_, i) => (first + i) * step);
}

/** The graphic of a bar with ticks. Places count from the plot's right edge. */
function colourBar(plot, name, range, colours, place = 0) {
  const [width, height] = [12, 240];
  const y = value => height * (range[1] - value) / (range[1] - range[0]);
  const widest = Math.max(...ticks(range).map(value => figure(value, 7).length));
  const fill = {type: 'linear', x: 0, y: 1, x2: 0, y2: 0, colorStops: colours.map((color, i) => ({color, offset: i / (colours.length - 1)}))};
  return {
    type: 'group', silent: true, x: plot.box.clientWidth - (place + 1) * BAR_WIDTH - 6, y: (plot.box.clientHeight - height) / 2,
    children: [
      {type: 'rect', shape: {x: 0, y: 0, width, height}, style: {fill, stroke: '#aab4bf', lineWidth: 0.6}},
      ...ticks(range).flatMap(value => [
        {type: 'line', shape: {x1: width, y1: y(value), x2: width + 4, y2: y(value)}, style: {stroke: MUTED}},
        {type: 'text', x: width + 7, y: y(value), style: {...caption(figure(value, 7)), verticalAlign: 'middle'}},
      ]),
      {type: 'text', x: Math.min(BAR_WIDTH - 4, width + 20 + 7 * widest), y: height / 2, rotation: Math.PI / 2, style: {...caption(name), align: 'center', verticalAlign: 'middle'}},
    ],
  };
}
