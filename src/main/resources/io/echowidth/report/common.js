// The data, units and page elements. Users' text enters the page through text nodes only.

const data = JSON.parse(document.getElementById('data').textContent);
const setting = data.setting;
const LIGHT_SPEED = 299792458;

/** Reads an array: a digit for the bytes kept of each double, then those bytes in base 64. */
function unpack(text) {
  const width = Number(text[0]);
  const bytes = atob(text.slice(1));
  const view = new DataView(new ArrayBuffer(8));
  return Array.from({length: bytes.length / width}, (_, i) => {
    for (let b = 0; b < width; b++) view.setUint8(b, bytes.charCodeAt(i * width + b));
    return view.getFloat64(0);
  });
}

function unpackPairs(text, scale = 1) {
  const values = unpack(text);
  return Array.from({length: values.length / 2}, (_, i) => [values[2 * i] / scale, values[2 * i + 1] / scale]);
}

function figure(value, digits = 4) {
  if (value === null || !Number.isFinite(value)) return '–';
  const rounded = Number(value.toPrecision(digits));
  const size = Math.abs(rounded);
  return (size && (size < 1e-3 || size >= 1e6) ? rounded.toExponential() : String(rounded)).replace('e+', 'e');
}

/** The least and the greatest finite value. */
function extent(values) {
  let low = Infinity;
  let high = -Infinity;
  for (const value of values) {
    if (Number.isFinite(value)) {
      low = Math.min(low, value);
      high = Math.max(high, value);
    }
  }
  return low <= high ? [low, high] : [0, 0];
}

function unitFor(value, units) {
  const [name, size] = units.find(unit => value >= unit[1]) ?? units[units.length - 1];
  return {name, size};
}

const lengthUnit = metres => unitFor(metres || 1, [['m', 1], ['mm', 1e-3], ['µm', 1e-6], ['nm', 1e-9]]);
const frequencyUnit = hertz => unitFor(hertz, [['THz', 1e12], ['GHz', 1e9], ['MHz', 1e6], ['kHz', 1e3], ['Hz', 1]]);
const inUnit = (value, unit, digits) => `${figure(value / unit.size, digits)} ${unit.name}`;
const lengthText = metres => inUnit(metres, Math.abs(metres) < 1e-9 ? lengthUnit(1) : lengthUnit(Math.abs(metres)));
const frequencyText = (hertz, digits = 6) => inUnit(hertz, frequencyUnit(hertz), digits);
const decibels = power => 10 * Math.log10(power);

function element(tag, className, ...children) {
  const node = document.createElement(tag);
  if (className) node.className = className;
  node.append(...children);
  return node;
}

/** Adds a menu to a bar if there is a choice, and returns a function that gives the chosen item and holds the control. */
function menu(bar, label, items, changed, start = 0) {
  const select = element('select', '', ...items.map(item => element('option', '', item.label)));
  select.selectedIndex = start;
  select.addEventListener('change', changed);
  const control = element('label', '', label, select);
  if (items.length > 1) bar.append(control);
  return Object.assign(() => items[select.selectedIndex], {control});
}

const main = element('main');

function card(title, className = '') {
  const bar = element('div', 'bar', element('h2', '', title));
  const section = element('section', className, bar);
  main.append(section);
  return {bar, section};
}

const frames = (data.frames ?? []).sort((a, b) => a.frequency - b.frequency);
const traces = (setting.traces ?? []).map((trace, index) => ({...trace, index}));

/** The frequency on show, the object whose currents are, and what to redraw when it or the window changes. */
const view = {frame: frames[frames.length - 1], body: undefined, painters: []};

function paint(painter) {
  view.painters.push(painter);
  return painter;
}
