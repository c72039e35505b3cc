// Strata and periods. The drawing holds one cell; this fills the plane round it.

/** A film of fewer pixels is drawn this thick. */
const THINNEST_FILM = 5;
/** The most copies of a cell in one plot, and the most points in all of them. */
const MOST_COPIES = 200;
const MOST_COPIED_POINTS = 400000;

const cell = setting.cell && unpack(setting.cell).map(value => value / scene.unit.size);
const period = setting.period && setting.period / scene.unit.size;
const strata = (setting.strata ?? []).map(({below, material, opaque}, i, all) => ({
  material, opaque,
  top: below / scene.unit.size,
  bottom: i + 1 < all.length ? all[i + 1].below / scene.unit.size : setting.ground ? 0 : -Infinity,
}));
const floorLevel = setting.ground ? 0 : strata.find(stratum => stratum.opaque)?.top;
const mostCopies = Math.max(5, Math.min(MOST_COPIES,
  Math.floor(MOST_COPIED_POINTS / [...scene.strokes.values()].flat().reduce((sum, line) => sum + line.points.length + 20, 1))));

/** The like point in the cell. */
const inCell = ([x, y]) => [period ? x - period * Math.floor((x - cell[0]) / period) : x, y];

/** The shifts of the copies in a plot; of too many, those in its middle. */
function copyShifts(port) {
  if (!period) return [0];
  const [first, last] = [port.box[0], port.box[2]].map(x => Math.floor((x - cell[0]) / period));
  const count = Math.min(mostCopies, last - first + 1);
  const start = Math.ceil((first + last + 1 - count) / 2);
  return Array.from({length: count}, (_, i) => (start + i) * period);
}

/** Draws a custom series in each copy of the cell. */
function repeated(series) {
  if (!cell) return series;
  const isWall = x => Math.min(Math.abs(x - cell[0]), Math.abs(x - cell[2])) < 1e-6 * (cell[2] - cell[0]);
  const renderItem = (item, api) => ({
    type: 'group',
    children: copyShifts(viewport(item.coordSys, point => api.coord(point))).map(shift => series.renderItem(item, {
      coord: ([x, y]) => {
        const [across, down] = api.coord([x + shift, y]);
        // Neighbours meet on whole pixels, or a seam would show.
        return [isWall(x) ? Math.round(across) : across, down];
      },
    }) ?? {type: 'group', children: []}),
  });
  return {...series, renderItem};
}

/** A series of shapes that reach the edges of the plot, wherever those are. */
function planeSeries(shapes, more) {
  const renderItem = ({coordSys}, api) => ({type: 'group', children: shapes(viewport(coordSys, point => api.coord(point)))});
  return {type: 'custom', clip: true, data: [[0, 0]], renderItem, ...more};
}

/** What can be seen of a box, as a list of one rectangle or none. */
function boxShapes({box, pixel, toPixel}, whole, fill) {
  const seen = overlap(whole, box.map((end, i) => end + (i < 2 ? -2 : 2) * pixel));
  if (!(seen[0] < seen[2] && seen[1] < seen[3])) return [];
  const [[left, y], [right, farY]] = [[seen[0], seen[3]], [seen[2], seen[1]]].map(toPixel);
  return [{type: 'rect', shape: {x: Math.round(left), y, width: Math.round(right) - Math.round(left), height: farY - y}, style: {fill}}];
}

const isFilm = ({top, bottom}, pixel) => top - bottom < THINNEST_FILM * pixel;

/** The strata as bands, under the objects that replace them. */
function bandSeries(hover) {
  return strata.map((stratum, i) => {
    const {material, opaque, top, bottom} = stratum;
    const colour = opaque ? GROUND_COLOUR : mediumColour(material);
    const shapes = port => {
      const film = isFilm(stratum, port.pixel);
      const more = film ? (THINNEST_FILM * port.pixel - top + bottom) / 2 : 0;
      return boxShapes(port, [-Infinity, bottom - more, Infinity, top + more], colour).map(shape => ({...shape, z2: film ? 1 : 0}));
    };
    const depth = Number.isFinite(bottom) ? `${lengthText((top - bottom) * scene.unit.size)} thick` : 'all the way down';
    return planeSeries(shapes, {
      name: opaque ? `${material} floor` : material, color: colour, z: LEVELS.strata,
      ...hover(() => [`stratum ${i + 1}: ${material}`, `below y = ${figure(top, 5)} ${scene.unit.name}, ${depth}`]),
    });
  });
}

/** An opaque floor over all else, but for what the objects cut from it. */
function floorSeries() {
  if (!strata.some(stratum => stratum.opaque)) return [];
  const beside = period ? [] : [[-Infinity, -Infinity, cell[0], floorLevel], [cell[2], -Infinity, Infinity, floorLevel]];
  const shapes = port => [[-Infinity, -Infinity, Infinity, Math.min(floorLevel, cell[1] + port.pixel)], ...beside].flatMap(box => boxShapes(port, box, GROUND_COLOUR));
  return [planeSeries(shapes, {z: LEVELS.floor, silent: true})];
}

/** The opaque part of the cell has the floor's colour below that. */
function opaqueSeries(fill, more) {
  if (!cell || floorLevel === undefined || floorLevel <= cell[1]) return [fillSeries(fill, OPAQUE_COLOUR, more)];
  // Moving points onto the level flattens all that lies beyond it.
  const part = side => ({...fill, loops: fill.loops.map(loop => cutAt(loop, floorLevel).map(([x, y]) => [x, side(y, floorLevel)]))});
  return [fillSeries(part(Math.max), OPAQUE_COLOUR, more), fillSeries(part(Math.min), GROUND_COLOUR, {silent: true})];
}

/** Adds the points at which a loop crosses a level. */
function cutAt(loop, level) {
  return loop.flatMap(([x, y], i) => {
    const [nextX, nextY] = loop[(i + 1) % loop.length];
    return (y - level) * (nextY - level) < 0 ? [[x, y], [x + (nextX - x) * (level - y) / (nextY - y), level]] : [[x, y]];
  });
}

/** The interfaces where the drawing of the cell does not have them. */
function interfaceSeries(styleOf) {
  if (!cell) return [];
  const levels = [...strata, ...(setting.ground ? [{top: 0, material: 'PEC', opaque: true}] : [])];
  const slack = 1e-6 * (cell[3] - cell[1]);
  const shapes = ({box, toPixel}) => levels.filter(({top}) => top > box[1] && top < box[3]).flatMap(({top, material, opaque}) => {
    const crosses = top > cell[1] + slack && top < cell[3] - slack;
    const spans = !crosses ? [[box[0], box[2]]] : period ? [] : [[box[0], Math.min(box[2], cell[0])], [Math.max(box[0], cell[2]), box[2]]];
    const [stroke, lineWidth] = styleOf(opaque ? material : '');
    return spans.filter(([from, to]) => from < to)
      .map(span => ({type: 'polyline', shape: {points: span.map(x => toPixel([x, top]))}, style: {stroke, lineWidth, fill: null}}));
  });
  return [planeSeries(shapes, {z: LEVELS.interface + 0.5, silent: true})];
}

/** Dashed walls round one period, and its length between them. */
function periodSeries() {
  if (!period) return [];
  const shapes = ({box, toPixel}) => {
    const [[left, top], [right, bottom]] = [[cell[0], box[3]], [cell[2], box[1]]].map(toPixel);
    const y = bottom - 12;
    const line = (points, lineDash) => ({type: 'polyline', shape: {points}, style: {stroke: MUTED, fill: null, lineDash}});
    const style = {...caption(`period ${lengthText(setting.period)}`), fill: INK, stroke: '#fff', lineWidth: 3, align: 'center', verticalAlign: 'bottom'};
    return [
      ...[left, right].map(x => line([[x, top], [x, bottom]], [4, 4])),
      line([[left + 6, y - 3], [left, y], [left + 6, y + 3], [left, y], [right, y], [right - 6, y - 3], [right, y], [right - 6, y + 3]]),
      {type: 'text', x: (left + right) / 2, y: y - 3, style},
    ];
  };
  return [planeSeries(shapes, {z: 5, silent: true})];
}

function strataNotes({xAxis, yAxis}, pixel) {
  const unseen = strata.filter(({top}) => top < yAxis.min || top > yAxis.max).length;
  return [
    strata.some(stratum => isFilm(stratum, pixel)) ? 'Thin strata are drawn thicker than they are, until you zoom in.' : '',
    unseen ? `${unseen} of the ${strata.length} interfaces ${unseen > 1 ? 'are' : 'is'} out of view.` : '',
    copiesNote(xAxis),
  ];
}

const copiesNote = ({min, max}) => period && max - min > (mostCopies - 1) * period ? `Only ${mostCopies} periods are drawn.` : '';
